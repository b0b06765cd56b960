import { alongMembers, behindDropped, sweep } from "./archive-tactics.ts";
import { boxEdge, collide, creep, epsilonApart, equalDistances, sameBox } from "./grid-tactics.ts";
import { aroundZero, duplicate, extremeValue, permuted, tie, tinyGap } from "./near-tactics.ts";
import type { Tactic } from "./scene.ts";

const onFront: Tactic = (scene) => [scene.front.next(false)];

export const TACTICS: readonly Tactic[] = [
  onFront,
  duplicate,
  tie,
  tinyGap,
  aroundZero,
  permuted,
  extremeValue,
  boxEdge,
  sameBox,
  equalDistances,
  epsilonApart,
  creep,
  collide,
  sweep,
  behindDropped,
  alongMembers,
];

/** These can wipe out a front that took long to build, so big cases keep them for the end. */
export const SWEEPING: ReadonlySet<Tactic> = new Set([sweep, extremeValue, aroundZero, collide, permuted]);
