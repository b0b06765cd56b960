import * as z from "zod";
import { UsageError } from "../base/errors.ts";
import type { Range } from "../calling/range.ts";
import type { Shape } from "../calling/shapes.ts";
import { pinnedObjectives, type Pins, spread } from "../fuzz/pins.ts";
import { violationsOf } from "../reports/order.ts";
import { failureText } from "../reports/step-table.ts";
import { standing, verdictText } from "../reports/words.ts";
import type { Result } from "../results/result.ts";
import { subjectFields, validate } from "../results/schemas.ts";
import { fails } from "../results/verdict.ts";
import type { Config } from "../spec/case.ts";
import type { BuiltinArchive } from "./archives/base.ts";
import { builtinNamed } from "./archives/builtins.ts";
import { fuzzArchive, fuzzSubject } from "./engine/fuzz.ts";
import { withSubject } from "./engine/setup-failure.ts";
import type { ReadingOptions } from "./learn/options.ts";
import { count, positive, readingFields, settingFields } from "./settings.ts";
import type { ArchiveSource } from "./subjects/definition.ts";
import { inMemorySubject } from "./subjects/in-memory.ts";
import type { Optimiser } from "./subjects/optimiser-in-memory.ts";

export { cases } from "../fuzz/arbitraries.ts";
export type { Accepts, Archive, ArchiveDefinition } from "../calling/archive.ts";
export type { Case, Config } from "../spec/case.ts";
export type { ClaimResult, Counterexample, Result } from "../results/result.ts";
export type { Sense, Vector } from "../spec/vector.ts";
export type { BuiltinArchive } from "./archives/base.ts";
export { type ArchiveSource, fromFilter, fromSelection, fromSort } from "./subjects/definition.ts";

type OneOrEach<T> = T | readonly T[];

/** The options that pin a config, as on the command line. */
export interface ConfigOptions extends Pick<Pins, "epsilonKind" | "capacity" | "region" | "reference"> {
  readonly objectives?: number;
  readonly sense?: OneOrEach<"min" | "max">;
  readonly epsilon?: OneOrEach<number>;
  readonly seed?: number;
}

export interface FuzzOptions
  extends
    Omit<ConfigOptions, "objectives">,
    Pick<Pins, "batch" | "constraints" | "domain" | "maxSamples">,
    ReadingOptions {
  /** For an archive given by name: how it is called. */
  readonly as?: Shape;
  /** A number, or a range such as "2-20" or `{ min: 2 }`. */
  readonly objectives?: Pins["objectives"] | string;
  /** The values that the code takes, such as "0:", `[0, 1]` or `{ min: 0 }`. */
  readonly range?: Range | string | readonly [number | null, number | null];
  /** Claims or bundles, each perhaps with a scope such as `@plain`. By default all that apply are surveyed, and the declared ones decide. */
  readonly claims?: OneOrEach<string>;
  /** The variant that a `follows-` claim holds it to, such as "front-range". By default, the one that it fits. */
  readonly variant?: OneOrEach<string>;
  readonly runs?: number;
  /** Seconds. */
  readonly time?: number;
  readonly bail?: boolean;
  readonly tolerance?: number;
  readonly timeout?: number;
  readonly shrinkTime?: number;
  readonly jobs?: number;
  readonly python?: string;
  readonly classpath?: string;
}

const optionsSchema = z.strictObject({
  ...settingFields,
  ...readingFields,
  as: subjectFields.as,
  claims: z.preprocess((given) => (typeof given === "string" ? [given] : given), z.array(z.string()).min(1).optional()),
  time: positive.optional(),
  bail: z.boolean().optional(),
  jobs: count.optional(),
  python: z.string().optional(),
  classpath: z.string().optional(),
});

/**
 * Searches for counterexamples. `archive` is your own class or factory, a whole optimiser, or a name as on the command line.
 * The optimiser's type has no signature, since a second one would take the type from a factory's `config`.
 */
export async function fuzz(
  archive: ArchiveSource | CallableFunction | string,
  options: FuzzOptions = {},
): Promise<Result> {
  const { python, classpath, ...given } = validate(optionsSchema, options, "fuzz options");
  const settings = { ...given, regression: true };
  if (typeof archive === "string") return fuzzArchive({ archive, python, classpath, as: settings.as }, settings);
  const open = () => inMemorySubject(archive as ArchiveSource | Optimiser, settings);
  return withSubject({ command: "fuzz", ref: {}, claims: settings.claims }, open, (subject) =>
    fuzzSubject(subject, settings),
  );
}

/** Why a result is not a pass, with a step table for each counterexample; empty for a pass. */
export function explain(result: Result): string {
  const failures = violationsOf(result).filter(fails);
  const untested = result.error ? [] : result.claims.filter(({ decides, status }) => decides && status === "untested");
  return [
    ...failures.map((claim) => failureText(result, claim)),
    ...(result.error ? [[result.error, result.log].filter(Boolean).join("\n")] : []),
    ...untested.map((claim) => `${claim.id} ${standing(claim)}`),
    ...(result.verdict === "unknown" && !result.error ? [`Verdict: ${verdictText(result)}`] : []),
    ...(result.verdict === "pass" ? [] : result.notes),
  ].join("\n\n");
}

function configFrom(options: ConfigOptions | Config): Config {
  if (
    "epsilon" in options &&
    (options.epsilon === null || (typeof options.epsilon === "object" && "kind" in options.epsilon))
  )
    return options as Config;
  const pins = validate(z.strictObject(settingFields), options, "createArchive options");
  const objectives = pinnedObjectives(pins);
  if (objectives === undefined) throw new UsageError("createArchive needs the number of objectives.");
  const {
    sense = ["min" as const],
    epsilon,
    epsilonKind: kind = "additive",
    capacity = null,
    seed = 1,
    region,
    reference,
  } = pins;
  return {
    objectives,
    sense: spread(sense, objectives),
    epsilon: epsilon ? { kind, values: spread(epsilon, objectives) } : null,
    capacity,
    seed,
    region,
    reference,
  };
}

/** A built-in archive, for use in an optimiser. Each sample may carry a payload, such as its decision vector. */
export function createArchive<Payload = unknown>(
  name: string,
  options: ConfigOptions | Config,
): BuiltinArchive<Payload> {
  const { Archive } = builtinNamed(name);
  return new Archive<Payload>(configFrom(options));
}
