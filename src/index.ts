import { z } from "zod";
import { failureText } from "../reports/step-table.ts";
import { standing } from "../reports/words.ts";
import type { Config } from "../spec/case.ts";
import { pinnedObjectives, type Pins, spread } from "../fuzz/space.ts";
import { UsageError } from "../spec/errors.ts";
import { fails, type Result } from "../spec/result.ts";
import { validate } from "../spec/schemas.ts";
import type { BuiltinArchive } from "./archives/base.ts";
import { builtinNamed } from "./archives/builtins.ts";
import { fuzzArchive, fuzzSubject } from "./engine/fuzz.ts";
import { withSubject } from "./engine/setup-failure.ts";
import { count, positive, settingFields } from "./settings.ts";
import type { ArchiveSource } from "./subjects/definition.ts";
import { inMemorySubject } from "./subjects/in-memory.ts";

export { cases } from "../fuzz/arbitraries.ts";
export type { Accepts, Archive, ArchiveDefinition } from "../spec/archive.ts";
export type { Case, Config } from "../spec/case.ts";
export type { ClaimResult, Counterexample, Result } from "../spec/result.ts";
export type { Sense, Vector } from "../spec/vector.ts";
export type { BuiltinArchive } from "./archives/base.ts";
export { type ArchiveSource, fromFilter, fromSelection } from "./subjects/definition.ts";

type OneOrEach<T> = T | readonly T[];

/** The options that pin a config, as on the command line. */
export interface ConfigOptions extends Pick<Pins, "objectives" | "epsilonKind" | "capacity" | "region" | "reference"> {
  readonly sense?: OneOrEach<"min" | "max">;
  readonly epsilon?: OneOrEach<number>;
  readonly seed?: number;
}

export interface FuzzOptions extends ConfigOptions, Pick<Pins, "batch" | "domain" | "maxSamples"> {
  /** Claims or bundles. By default all that apply are surveyed, and the declared ones decide. */
  readonly claims?: OneOrEach<string>;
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
  claims: z.preprocess((given) => (typeof given === "string" ? [given] : given), z.array(z.string()).min(1).optional()),
  time: positive.optional(),
  bail: z.boolean().optional(),
  jobs: count.optional(),
  python: z.string().optional(),
  classpath: z.string().optional(),
});

/** Searches for counterexamples. `archive` is your own class or factory, or a name as on the command line. */
export async function fuzz(archive: ArchiveSource | string, options: FuzzOptions = {}): Promise<Result> {
  const { python, classpath, ...settings } = validate(optionsSchema, options, "fuzz options");
  if (typeof archive === "string") return fuzzArchive({ archive, python, classpath }, settings);
  const open = () => inMemorySubject(archive, settings.timeout);
  return withSubject({ command: "fuzz", ref: {}, claims: settings.claims }, open, (subject) =>
    fuzzSubject(subject, settings),
  );
}

/** Why a result is not a pass, with a step table for each counterexample; empty for a pass. */
export function explain(result: Result): string {
  if (result.error) return [result.error, result.log].filter(Boolean).join("\n");
  const untested = result.claims.filter(({ decides, status }) => decides && status === "untested");
  return [
    ...result.claims.filter(fails).map((claim) => failureText(result, claim)),
    ...untested.map((claim) => `${claim.id} ${standing(claim)}`),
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
