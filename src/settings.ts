import * as z from "zod";
import { NSGA2 } from "../spec/algorithms/nsga2.ts";
import { INDICATOR_NAMES } from "../spec/meaning.ts";
import { objectivesSchema, precisionSchema, rangeSchema } from "../calling/range-schemas.ts";
import { epsilonKindSchema, levelSchema, senseSchema, vectorSchema } from "../results/schemas.ts";
import { RETURNS, TAKES } from "./learn/options.ts";

const whole = z.int({ error: "expected a whole number" });
export const count = whole.min(1, { error: "expected 1 or more" });
export const positive = z
  .number({ error: "expected a finite number" })
  .positive({ error: "expected a number above 0" });

function oneOrEach<Item extends z.ZodType>(item: Item) {
  const list = z.array(item).min(1);
  return z.union([list, item]).transform((given) => (Array.isArray(given) ? given : [given]) as z.output<typeof list>);
}

const regionSchema = z
  .strictObject({ lower: vectorSchema, upper: vectorSchema })
  .refine(
    ({ lower, upper }) => lower.length === upper.length && lower.every((x, i) => x <= upper[i]),
    "each lower end must be at most its upper end",
  );

/** The settings that the command line, the gate config and the library share. */
export const settingFields = {
  objectives: objectivesSchema.optional().describe('The number of objectives, or a range such as "2-20" or "2-".'),
  sense: oneOrEach(senseSchema).optional().describe("min or max, for all objectives or for each."),
  epsilon: oneOrEach(positive).optional().describe("ε, for all objectives or for each."),
  epsilonKind: epsilonKindSchema.optional(),
  capacity: count.optional(),
  constraints: z.boolean().optional().describe("Samples carry a constraint violation."),
  batch: count.max(1e6).optional().describe("Samples in each step."),
  region: regionSchema.optional().describe("The preferred region: only samples inside it need covering."),
  reference: z.array(z.number()).optional().describe("The reference point of the hypervolume archiver."),
  domain: levelSchema.optional().describe("The highest level of values to try."),
  range: rangeSchema.optional().describe('The values that the code takes, such as "0:1" or "0:".'),
  precision: precisionSchema.optional().describe("The decimals that the code rounds to, or float32."),
  maxSamples: count.optional().describe("Keeps cases to about this many samples."),
  variant: oneOrEach(z.enum(NSGA2.variants.map(({ id }) => id)))
    .optional()
    .describe("The variant of the algorithm that a follows- claim checks."),
  seed: whole.optional(),
  runs: count.optional().describe("How many cases to try."),
  tolerance: z
    .number({ error: "expected a number" })
    .min(0)
    .max(0.1)
    .optional()
    .describe("Relative misses up to this count as rounding."),
  timeout: positive.optional().describe("How many seconds to wait for an answer before we call it a hang."),
  startTimeout: positive.optional().describe("Seconds to wait for an adapter to start."),
  shrinkTime: positive.optional().describe("Seconds allowed for shrinking each counterexample."),
};

const oneOf = <const Names extends readonly [string, ...string[]]>(names: Names) =>
  z.enum(names, { error: `expected one of ${names.join(", ")}` });

/** The settings that override a part of how code is read. */
export const readingFields = {
  takes: oneOf(TAKES).optional().describe("How it takes samples."),
  returns: oneOf(RETURNS).optional().describe("What it returns."),
  indicator: oneOf(INDICATOR_NAMES).optional().describe("Which indicator it computes."),
  members: z.string().optional().describe("The attribute or getter that has its members."),
  kwargs: z.record(z.string(), z.unknown()).optional().describe("Further arguments, by name."),
};
