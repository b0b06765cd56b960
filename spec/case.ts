import type { Epsilon } from "./epsilon.ts";
import type { Extent } from "./grid.ts";
import type { Sense, Vector } from "./vector.ts";

export interface Config {
  readonly objectives: number;
  readonly sense: readonly Sense[];
  readonly epsilon: Epsilon | null;
  readonly capacity: number | null;
  readonly seed: number;
  /** The preferred region of Section 6.3: only samples inside it need covering. */
  readonly region?: Extent;
  /** The reference point of the hypervolume archiver. */
  readonly reference?: Vector;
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

/** What one step did to an archive, as observed. */
export interface Change {
  readonly added: readonly Vector[];
  readonly removed: readonly Vector[];
  /** The ε in force, when the archive reported a new one. */
  readonly epsilon?: readonly number[];
}

export type Domain = "ordinary" | "extreme";
export const ORDINARY_MAGNITUDE = 1e15;
export const MAX_OBJECTIVES = 1000;

export function sampleCount(steps: readonly Step[]): number {
  return steps.reduce((count, step) => count + step.length, 0);
}

/** Why an archive need not take this sample, if there is a reason. */
export function illegalSample(config: Config, sample: Vector): string | undefined {
  if (sample.length !== config.objectives) return `it has ${sample.length} values, not ${config.objectives}`;
  const positiveOnly = config.epsilon?.kind === "multiplicative";
  for (let i = 0; i < sample.length; i++) {
    const x = sample[i];
    if (typeof x !== "number" || Number.isNaN(x)) return `objective ${i + 1} is not a number`;
    if (positiveOnly && x <= 0) return `objective ${i + 1} is ${x}, and multiplicative ε needs positive samples`;
  }
  return undefined;
}
