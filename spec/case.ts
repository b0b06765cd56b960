import type { Epsilon } from "./epsilon.ts";
import type { Extent } from "./grid.ts";
import type { Meaning } from "./meaning.ts";
import type { Sense, Vector } from "./vector.ts";

export interface Config {
  readonly objectives: number;
  readonly sense: readonly Sense[];
  readonly epsilon: Epsilon | null;
  readonly capacity: number | null;
  readonly seed: number;
  /** For a whole optimiser: how long it runs. Each step is then what one generation evaluated. */
  readonly generations?: number;
  /** Each sample has one more value, its constraint violation. */
  readonly constraints?: boolean;
  /** The preferred region of Section 6.3: only samples inside it need covering. */
  readonly region?: Extent;
  /** The reference point of the hypervolume archiver. */
  readonly reference?: Vector;
  /** For an indicator: its reference point, or the points of its reference set. */
  readonly references?: readonly Vector[];
  readonly manner?: Manner;
  /** For a shape that computes a formula. The subject is never told this. */
  readonly meaning?: Meaning;
  /** For the `follows-` claims. The subject is never told this. */
  readonly follows?: { readonly isArchive?: boolean; readonly variants?: Variants };
}

/**
 * Something unusual about how the input is handed over. `twice`: the second of two calls with the same arguments counts.
 * `integers`: whole numbers have an integer type, where the language has one.
 */
export const MANNERS = ["twice", "integers", "empty", "with NaN"] as const;
export type Manner = (typeof MANNERS)[number];

/** For each `follows-` claim, the variants that a subject is held to. */
export type Variants = Readonly<Record<string, readonly string[] | undefined>>;

/** The config as a subject gets it. */
export function forSubject(given: Config): Config {
  const { follows: _follows, meaning: _meaning, manner: _manner, ...config } = given;
  return config;
}

export type Step = readonly Vector[];

export interface Case {
  readonly config: Config;
  readonly steps: readonly Step[];
  /** For `limit-stable`: offered again and again after `steps`. */
  readonly cycle?: readonly Step[];
  /** Cases that the same process must have run first. */
  readonly before?: readonly Case[];
}

export interface SavedCase {
  readonly claim: string;
  readonly case: Case;
}

/** What a shape that has no members answered. Each such shape has a field here. */
export interface Value {
  readonly placings?: readonly Placing[];
  /** A predicate's answer, as JSON. */
  readonly code?: string;
  readonly numbers?: readonly number[];
  /** It gave no answer, but an error that its author meant for such input. */
  readonly refusal?: string;
}

/** What one step did, as observed. For a shape that answers with a value, nothing is added or removed. */
export interface Change extends Value {
  readonly added: readonly Vector[];
  readonly removed: readonly Vector[];
  /** The ε in force, when the archive reported a new one. */
  readonly epsilon?: readonly number[];
  readonly stray?: Stray;
}

/** A sort has put the sample at this position of the step in this front. Both count from 0; −1 is no sample. */
export type Placing = readonly [position: number, front: number];

/** Something among the members that can be no sample. */
export interface Stray {
  /** As the archive gave it. */
  readonly shown: string;
  /** Completes "It holds …, which". */
  readonly fault: string;
}

export const MAX_OBJECTIVES = 1000;

export function sampleCount(steps: readonly Step[]): number {
  return steps.reduce((count, step) => count + step.length, 0);
}

/** Why an archive need not take this sample, if there is a reason. */
export function illegalSample(config: Config, sample: Vector): string | undefined {
  const length = config.objectives + (config.constraints ? 1 : 0);
  if (sample.length !== length) return `it has ${sample.length} values, not ${length}`;
  if (config.constraints && !(sample[config.objectives] >= 0)) return "its constraint violation is not 0 or more";
  const positiveOnly = config.epsilon?.kind === "multiplicative";
  for (let i = 0; i < config.objectives; i++) {
    const x = sample[i];
    if (typeof x !== "number" || Number.isNaN(x)) return `objective ${i + 1} is not a number`;
    if (positiveOnly && x <= 0) return `objective ${i + 1} is ${x}, and multiplicative ε needs positive samples`;
  }
  return undefined;
}
