// The ways in which samples are handed to MATLAB and R code.
import type { Container, Form } from "../../calling/reading.ts";
import { habitsOf } from "../languages/languages.ts";
import type { Outline } from "../languages/outline.ts";
import type { Presentation } from "./options.ts";
import * as names from "../hints/names.ts";

const MOST_FIELDS = 4;
const MOST_COLUMNS = 4;

const vector = (as: Container): Form => ({ is: "vector", as });

/** What a field beside the objectives is given, if anything. */
function asideFor(name: string): Form | undefined {
  if (names.isInfeasibility(name)) return { is: "infeasibility" };
  if (names.isFeasibility(name)) return { is: "feasibility" };
  return names.isPayload(name) && !names.isColumn(name) ? { is: "payload" } : undefined;
}

export function matrixPresentations(outline: Outline, constraints: boolean): Presentation[] {
  const { fields = [] } = outline;
  const { vectors = [], frames: hasFrames = false } = habitsOf(outline).matrices ?? {};
  const asides = fields.flatMap((name) => [asideFor(name) ?? []].flat().map((form) => [name, form] as const));
  const beside = Object.fromEntries(asides);
  const free = fields.filter((name) => !asideFor(name) && !names.isBookkeeping(name));
  const likeliest = free
    .toSorted((a, b) => Number(names.isVector(b)) - Number(names.isVector(a)))
    .slice(0, MOST_FIELDS);
  const always: Record<string, Form> = {
    id: { is: "payload" },
    ...(constraints && { violation: { is: "infeasibility" } }),
  };
  // A field whose name says nothing may be a flag, such as for feasibility. It then gets the same value in every sample.
  const flags = Object.fromEntries(
    free.slice(0, MOST_FIELDS).map((name): [string, Form] => [name, { is: "constant", value: 1 }]),
  );
  const objects = [{}, ...(free.length > 1 ? [flags] : [])].flatMap((others) =>
    likeliest.flatMap((name) =>
      vectors.map((as): Presentation => ({
        takes: "objects",
        sample: { is: "object", fields: { ...always, ...beside, ...others, [name]: vector(as) } },
        container: "list",
      })),
    ),
  );
  // The first few of the fields, as one objective each.
  const columns = free.slice(0, MOST_COLUMNS).map((name, index) => [name, { is: "objective", index }] as const);
  const named = columns.slice(1).map((_, k) => ({ ...Object.fromEntries(columns.slice(0, k + 2)), ...beside }));
  const frames = [vector("array"), ...named.map((own): Form => ({ is: "record", fields: own }))];
  return [
    { takes: "array", sample: vector("array"), container: "array" },
    ...(hasFrames ? frames : []).map((sample): Presentation => ({ takes: "frame", sample, container: "frame" })),
    ...objects,
    ...named.map((own): Presentation => ({
      takes: "objects",
      sample: { is: "object", fields: own },
      container: "list",
    })),
    { takes: "lists", sample: vector("array"), container: "list" },
  ];
}
