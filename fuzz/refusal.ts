import type { Accepts } from "../calling/archive.ts";
import { levelHolds } from "../spec/level.ts";
import { allows, type Counts, describeCounts, overlap } from "../calling/range.ts";
import { pinnedObjectives, type Pins } from "./pins.ts";
import { highestLevel, objectiveCounts } from "./space.ts";

/** Why the archive does not take these pins, if it does not. */
export function refusal(accepts: Accepts, pins: Pins): string | undefined {
  const { senses, epsilonKinds, capacities } = accepts;
  if (objectiveCounts(pins, accepts.objectives).length === 0) {
    const asked = pinnedObjectives(pins) ?? describeCounts((pins.objectives ?? {}) as Counts);
    return `takes ${describeCounts(accepts.objectives ?? {})} objectives, not ${asked}`;
  }
  if (senses && pins.sense?.some((sense) => !senses.includes(sense))) return `takes only --sense ${senses.join()}`;
  if (epsilonKinds && pins.epsilonKind && !epsilonKinds.includes(pins.epsilonKind))
    return `takes only ${epsilonKinds.join()} ε`;
  if (accepts.uniformEpsilon && new Set(pins.epsilon).size > 1) return "takes one --epsilon for all objectives";
  if (capacities && pins.capacity && !allows(capacities, pins.capacity))
    return `takes a capacity of ${describeCounts(capacities)}, not ${pins.capacity}`;
  if (pins.constraints && !accepts.constraints) return "does not take --constraints";
  if (pins.domain && !levelHolds(highestLevel(accepts), pins.domain)) return `does not take --domain ${pins.domain}`;
  const { min, max } = overlap(accepts.range, pins.range);
  return min < max ? undefined : `takes only --range ${accepts.range?.min ?? ""}:${accepts.range?.max ?? ""}`;
}
