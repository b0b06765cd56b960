import type { Case, Step } from "../../spec/case.ts";
import type { Vector } from "../../spec/vector.ts";
import type { Space } from "../space.ts";
import type { Observation } from "../trial.ts";

export interface Shrinking {
  readonly space: Space;
  /** The simplest failure so far. */
  readonly best: Observation;
  /** Out of time. */
  readonly over: boolean;
  /** Runs the candidate if it is legal and simpler, and makes it the best if it fails in the same way. */
  offer(candidate: Case): Promise<boolean>;
}

export type Pass = (shrinking: Shrinking) => Promise<void>;

export function mapSamples(given: Case, change: (sample: Vector) => Vector): Case {
  const mapped = (steps: readonly Step[]) => steps.map((step) => step.map((sample) => change(sample)));
  return { ...given, steps: mapped(given.steps), cycle: given.cycle && mapped(given.cycle) };
}

export function mapObjective(given: Case, objective: number, change: (value: number) => number): Case {
  return mapSamples(given, (sample) => sample.with(objective, change(sample[objective])));
}

export function samplesOf({ steps, cycle = [] }: Case): Vector[] {
  return [...steps, ...cycle].flat();
}
