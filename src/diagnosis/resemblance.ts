// Which variant of NSGA-II or SPEA2 a subject fits, if any. The search then holds it to that one in all cases.
import { isFunction } from "../../calling/shapes.ts";
import type { Driver } from "../../fuzz/driver.ts";
import type { Space } from "../../fuzz/space.ts";
import type { Variant } from "../../spec/algorithm.ts";
import { FOLLOWS } from "../../spec/claims/follows.ts";
import { type Cut, fits, LARGEST_POOL } from "../../spec/cut.ts";
import { easyConfig } from "../subjects/easy.ts";
import type { Profile } from "../subjects/subject.ts";
import { type Observation, REVERSED_CROWDING } from "./mistakes.ts";
import { Observer } from "./observe.ts";

const POOLS_A_ROUND = 30;
const MOST_ROUNDS = 5;
const MANY = 0.15;

const cutsIn = (observations: readonly Observation[]) => observations.flatMap(({ cut }) => cut ?? []);

/** The nearest. None if many cuts fit no variant, since the search can then show a pool that is wrong for them all. */
function heldTo(variants: readonly Variant[], cuts: readonly Cut[]): Variant[] {
  const misses = variants.map((variant) => cuts.map((cut) => !fits(variant, cut)));
  const unexplained = cuts.filter((_, k) => misses.every((missed) => missed[k]));
  if (unexplained.length > MANY * cuts.length) return [];
  const counts = misses.map((missed) => missed.filter(Boolean).length);
  return variants.filter((_, k) => counts[k] === Math.min(...counts));
}

export async function resemblanceOf(driver: Driver, space: Space): Promise<NonNullable<Profile["resemblance"]>> {
  const config = easyConfig(space);
  if (!space.hasPlain || (config.capacity ?? Infinity) >= LARGEST_POOL)
    return { variants: {}, isJudgeable: false, reversesCrowding: false };
  const observer = new Observer(driver, space, config);
  const observations: Observation[] = [];
  let held: Variant[][] = [];
  // An archive drops one point at a time, and so cannot tell all the variants apart.
  for (let round = 0; round < (isFunction(space.shape) ? MOST_ROUNDS : 1); round++) {
    observations.push(...(await observer.cuts(POOLS_A_ROUND)));
    held = FOLLOWS.map(({ algorithm }) => heldTo(algorithm.variants, cutsIn(observations)));
    if (held.every((variants) => variants.length <= 1)) break;
  }
  return {
    variants: Object.fromEntries(FOLLOWS.map(({ id }, k) => [id, held[k].map((variant) => variant.id)])),
    isJudgeable: cutsIn(observations).length > 0,
    reversesCrowding: REVERSED_CROWDING.agrees(observations),
  };
}
