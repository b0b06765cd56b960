import { alongMembers, behindDropped, sweep } from "./archive-tactics.ts";
import { nearFront } from "./front-tactics.ts";
import { boxEdge, collide, creep, epsilonApart, equalDistances, limp, sameBox } from "./grid-tactics.ts";
import { aroundZero, duplicate, extremeValue, permuted, tie, tinyGap } from "./near-tactics.ts";
import type { Tactic } from "./scene.ts";

export const TACTICS: readonly Tactic[] = [
  nearFront,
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
  limp,
  collide,
  sweep,
  behindDropped,
  alongMembers,
];

/** These can wipe out a front that took long to build, so big cases keep them for the end. */
export const SWEEPING: ReadonlySet<Tactic> = new Set([sweep, extremeValue, aroundZero, collide, permuted]);
