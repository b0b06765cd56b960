import * as z from "zod";
import { UsageError } from "../base/errors.ts";
import { meaningSchema, readingSchema } from "../calling/reading.ts";
import { SHAPE_NAMES } from "../calling/shapes.ts";
import { type Case, illegalSample, MANNERS, MAX_OBJECTIVES } from "../spec/case.ts";
import { EVENTS } from "../spec/events.ts";
import { levelOf, LEVELS } from "../spec/level.ts";
import { mismatchSchema } from "../spec/mismatch.ts";
import { FORMAT } from "./result.ts";

/** Infinities are written as strings. */
export const coordinate = z.union([z.number(), z.enum(["Infinity", "-Infinity"]).transform(Number)], {
  error: 'expected a number, "Infinity" or "-Infinity"',
});
export const vectorSchema = z.array(coordinate);
export const senseSchema = z.enum(["min", "max"]);
export const epsilonKindSchema = z.enum(["additive", "multiplicative"]);
export const levelSchema = z.enum(LEVELS);
export const formatSchema = z.literal(FORMAT, {
  error: ({ input }) =>
    typeof input === "number" && input > FORMAT
      ? `format ${input} needs a newer paretocheck`
      : `expected "format": ${FORMAT}`,
});

const configSchema = z
  .object({
    objectives: z.int().min(1).max(MAX_OBJECTIVES),
    sense: z.array(senseSchema),
    epsilon: z
      .object({ kind: epsilonKindSchema, values: z.array(z.number().positive()) })
      .nullable()
      .default(null),
    capacity: z.int().min(1).nullable().default(null),
    seed: z.int().default(1),
    generations: z.int().min(1).max(1000).optional(),
    constraints: z.boolean().optional(),
    region: z.object({ lower: vectorSchema, upper: vectorSchema }).optional(),
    reference: vectorSchema.optional(),
    references: z.array(vectorSchema).optional(),
    manner: z.enum(MANNERS).optional(),
    meaning: meaningSchema.optional(),
    follows: z
      .object({
        isArchive: z.boolean().optional(),
        variants: z.record(z.string(), z.array(z.string()).optional()).optional(),
      })
      .optional(),
  })
  .refine(
    ({ objectives, sense, epsilon, region, reference, references = [] }) =>
      [sense, epsilon?.values, region?.lower, region?.upper, reference, ...references].every(
        (list) => !list || list.length === objectives,
      ),
    "sense, epsilon, region and reference need one entry for each objective",
  );

const stepsSchema = z.array(z.array(vectorSchema));

function checkSamples(parsed: Case, context: z.RefinementCtx): void {
  for (const part of ["steps", "cycle"] as const) {
    // Only a generation may have evaluated nothing new.
    const empty =
      parsed[part]?.findIndex((step, i) => step.length === 0 && (i === 0 || !parsed.config.generations)) ?? -1;
    if (empty >= 0)
      context.addIssue({ code: "custom", path: [part, empty], message: "a step needs at least one sample" });
    parsed[part]?.forEach((step, i) =>
      step.forEach((sample, j) => {
        const message = illegalSample(parsed.config, sample);
        if (message) context.addIssue({ code: "custom", path: [part, i, j], message });
      }),
    );
  }
}

const caseFields = { config: configSchema, steps: stepsSchema };

const straySchema = z.object({ shown: z.string(), fault: z.string() });

const violationSchema = z.object({
  step: z.int().min(0),
  points: z.array(vectorSchema),
  miss: coordinate.optional(),
  size: z.number().optional(),
  bound: coordinate.optional(),
  earlierStep: z.int().optional(),
  objective: z.int().optional(),
  fronts: z.array(z.number()).optional(),
  infeasibilities: vectorSchema.optional(),
  crash: z.object({ kind: z.enum(["exception", "exit", "hang"]), message: z.string() }).optional(),
  stray: straySchema.optional(),
  mismatch: mismatchSchema.optional(),
  departure: z
    .object({
      variant: z.string(),
      isOnlyVariant: z.boolean(),
      measure: z.string(),
      rows: z.array(
        z.object({
          point: vectorSchema,
          front: z.int(),
          value: coordinate.optional(),
          expected: z.boolean(),
          kept: z.boolean(),
        }),
      ),
    })
    .optional(),
});

const observedFields = {
  violation: violationSchema,
  trace: z.array(
    z.object({
      added: z.array(vectorSchema),
      removed: z.array(vectorSchema),
      epsilon: vectorSchema.optional(),
      stray: straySchema.optional(),
      placings: z.array(z.tuple([z.number(), z.number()])).optional(),
      code: z.string().optional(),
      numbers: z.array(z.union([coordinate, z.literal("NaN").transform(Number)])).optional(),
      refusal: z.string().optional(),
    }),
  ),
  repeats: z.enum(["alone", "after earlier cases", "no", "untried"]),
  notes: z.array(z.string()).optional(),
};

const inputFields = {
  ...caseFields,
  cycle: stepsSchema.min(1).optional(),
  before: z.array(z.object(caseFields).superRefine(checkSamples)).optional(),
};

export const caseSchema = z.object(inputFields).superRefine(checkSamples);
/** The level follows from the case, so a file need not have it. */
export const counterexampleSchema = z
  .object({ ...inputFields, ...observedFields })
  .transform((stored) => ({ ...stored, level: levelOf(stored) }));
export const eventsSchema = z.partialRecord(z.enum(EVENTS), z.number());

export const subjectFields = {
  archive: z.string().optional(),
  exec: z.string().optional(),
  python: z.string().optional(),
  classpath: z.string().optional(),
  as: z.enum(SHAPE_NAMES, { error: `expected one of ${SHAPE_NAMES.join(", ")}` }).optional(),
  reading: readingSchema.optional(),
};

/** As much of a saved result as a replay needs. */
export const savedResultSchema = z.object({
  format: formatSchema,
  archive: z.object(subjectFields).optional(),
  tolerance: z.number().min(0).optional(),
  claims: z.array(z.object({ id: z.string(), counterexample: caseSchema.optional() })),
});

export function describeIssue({ path, message }: z.core.$ZodIssue): string {
  const place = path
    .map((part) => (typeof part === "number" ? `[${part}]` : `.${String(part)}`))
    .join("")
    .replace(/^\./, "");
  return place ? `${place}: ${message}` : message;
}

/** Validates what a user gave, or throws an error that names `place` and the field. */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown, place: string): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw new UsageError(`${place}: ${describeIssue(parsed.error.issues[0])}`);
}
