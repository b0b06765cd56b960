import { formOfFronts, placingsOf } from "../answers/fronts.ts";
import type { ShapeRecord } from "../shape.ts";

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
    parts(given, { placings = [] }) {
      const fronts = [...new Set(placings.map(([, front]) => front))].toSorted((a, b) => a - b);
      return fronts.map((front) => ({
        title: `front ${front + 1}`,
        points: placings.flatMap(([position, its]) => (its === front && given[position] ? [given[position]] : [])),
      }));
    },
  },
};
