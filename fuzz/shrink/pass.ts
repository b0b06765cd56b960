import type { Case, Step } from "../../spec/case.ts";
import { infeasibilityOf, objectivesOf } from "../../spec/constraints.ts";
import type { Vector } from "../../spec/vector.ts";
import type { Finding } from "../run.ts";
import type { Space } from "../space.ts";

export interface Shrinking {
  readonly space: Space;
  /** The simplest failure so far. */
  readonly best: Finding;
  /** Out of time. */
  readonly over: boolean;
  /** Runs the candidate if it is legal and simpler, and makes it the best if it fails in the same way. */
  offer(candidate: Case): Promise<boolean>;
}

/** Nobody reads a longer case step by step, so it is shrunk for speed, in few steps. */
export const LONG_CASE = 60;

/** Beyond this many samples, values are changed only all at once: one by one would take the whole time allowed. */
export const FEW_SAMPLES = 30;

export type Pass = (shrinking: Shrinking) => Promise<void>;

/** With any infeasibility, as the steps have them. */
export function mapWholeSamples(given: Case, change: (sample: Vector) => Vector): Case {
  const mapped = (steps: readonly Step[]) => steps.map((step) => step.map((sample) => change(sample)));
  const { references } = given.config;
  const config = references ? { ...given.config, references: mapped([references])[0] } : given.config;
  return { ...given, config, steps: mapped(given.steps), cycle: given.cycle && mapped(given.cycle) };
}

/** Changes the objectives, and leaves any infeasibility as it is. */
export function mapSamples(given: Case, change: (objectives: Vector) => Vector): Case {
  if (!given.config.constraints) return mapWholeSamples(given, change);
  return mapWholeSamples(given, (sample) => [...change(objectivesOf(sample)), infeasibilityOf(sample)]);
}

/** One past the last objective is the infeasibility. */
export function mapObjective(given: Case, objective: number, change: (value: number) => number): Case {
  return mapWholeSamples(given, (sample) => sample.with(objective, change(sample[objective])));
}

/** An indicator's reference points count too, so that a rewrite keeps their order with the samples. */
export function samplesOf({ config, steps, cycle = [] }: Case): Vector[] {
  return [...steps, ...cycle, config.references ?? []].flat();
}
