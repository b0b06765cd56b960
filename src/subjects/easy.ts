import { overlap } from "../../calling/range.ts";
import type { Driver } from "../../fuzz/driver.ts";
import { remember } from "../../fuzz/journal.ts";
import { type Pins, pinsOf, spread } from "../../fuzz/pins.ts";
import { type Finding, TracedRun } from "../../fuzz/run.ts";
import { nearestCapacity, type Space, spaceFor } from "../../fuzz/space.ts";
import type { Config, Step } from "../../spec/case.ts";
import type { Claim } from "../../spec/claim.ts";
import { DEFAULT_TOLERANCE, type EpsilonKind } from "../../spec/epsilon.ts";
import type { Vector } from "../../spec/vector.ts";
import { acceptsOf, type Profile } from "./subject.ts";

/** Easy inputs are laid out from 0, the best, to this, the worst. */
export const WORST = 10_000;
const EASY_CAPACITY = 5;
const EASY_EPSILON = 0.1;
/** Longer inputs are not kept as suspects for a leak. */
const LONGEST_REMEMBERED = 30;

export function easyConfig(space: Space, kind: EpsilonKind | undefined = space.epsilonKinds[0]): Config {
  const { pins } = space;
  const objectives = space.objectives.find((count) => count >= 2) ?? space.objectives[0];
  return {
    objectives,
    sense: spread(pins.sense ?? [space.senses[0]], objectives),
    epsilon: kind ? { kind, values: spread(pins.epsilon ?? [EASY_EPSILON], objectives) } : null,
    capacity: nearestCapacity(space, EASY_CAPACITY),
    seed: 1,
  };
}

/** The value that lies so far along from 0 to WORST, in the range that the subject takes. */
export function easyValue({ range }: Pick<Space, "range">, along: number): number {
  const { min, max } = overlap(range, { min: 0, max: WORST });
  if (min < max) return min + (along * (max - min)) / WORST;
  const width = Math.min(WORST, range.max - range.min);
  return (range.max <= 0 ? range.max - width : range.min) + (along * width) / WORST;
}

/** A sample that is so bad in the first two objectives. Further ones go along with the first. */
export function easySample(space: Space, { sense }: Config, first: number, second: number): Vector {
  return sense.map((one, i) => {
    const badness = i === 1 ? second : first;
    return easyValue(space, one === "min" ? badness : WORST - badness);
  });
}

export async function runEasy(
  driver: Driver,
  config: Config,
  steps: readonly Step[],
  claims: readonly Claim[] = [],
): Promise<TracedRun> {
  driver.patience = "full";
  const run = new TracedRun(driver, config, { claims, tolerance: DEFAULT_TOLERANCE });
  await run.feed(steps);
  if (!run.over && run.monitor.ledger.rows <= LONGEST_REMEMBERED) remember(driver, { config, steps });
  return run;
}

/** An exception says that an input is not taken. An exit or a hang is a fault, which the search must hear of. */
export function fatalityOf(run: TracedRun): Finding | undefined {
  return run.findings().find(({ violation: { crash } }) => crash && crash.kind !== "exception");
}

/** Probes are feasible, and free of the pins that learning is to find out about. */
export function probingSpace(profile: Profile, pins: Pins, claims: readonly string[] = profile.claims): Space {
  const open = { ...pinsOf(pins), constraints: undefined, capacity: undefined, batch: undefined };
  const sized = pins.capacity ? { capacities: {} } : {};
  const space = spaceFor({ ...sized, ...acceptsOf(profile, open) }, open, claims, profile.shape);
  return { ...space, meaning: profile.meaning };
}
