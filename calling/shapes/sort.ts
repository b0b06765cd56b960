import { formOfFronts, placingsOf } from "../answers/fronts.ts";
import type { Placing, Step } from "../../spec/case.ts";
import type { ShapeRecord } from "../shape.ts";

const pointsOf = (placings: readonly Placing[], given: Step) =>
  placings.flatMap(([position]) => (given[position] ? [given[position]] : []));

export const sort: ShapeRecord = {
  noun: "a sort",
  input: "population",
  claims: ["ranks"],
  value: {
    title: "fronts",
    fields: ["ranks", "fronts"],
    expected: "ranks, lists of fronts or a mapping",
    read(shown, given, objectives, answer) {
      const placings = placingsOf(shown, given, objectives, answer?.is === "fronts" ? answer : {});
      return placings && { placings };
    },
    formOf: (shown, answer) => (answer.is === "fronts" ? formOfFronts(shown, answer) : undefined),
    lines(given, { placings = [] }, list) {
      const fronts = [...new Set(placings.map(([, front]) => front))].toSorted((a, b) => a - b);
      const placedIn = (front: number) => placings.filter(([, its]) => its === front);
      const lines = fronts.map((front) => `front ${front + 1}: ${list(pointsOf(placedIn(front), given))}`);
      return lines.length > 0 ? lines : ["no fronts"];
    },
    printed: (given, { placings = [] }) => pointsOf(placings, given),
  },
};
