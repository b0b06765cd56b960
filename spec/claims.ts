import { suggestion, UsageError } from "../base/errors.ts";
import type { Claim } from "./claim.ts";
import { capacity } from "./claims/capacity.ts";
import { complete } from "./claims/complete.ts";
import { crowding } from "./claims/crowding.ts";
import { distinctFirst } from "./claims/distinct-first.ts";
import { dominance } from "./claims/dominance.ts";
import { efficiencyPreserving } from "./claims/efficiency-preserving.ts";
import { elitist } from "./claims/elitist.ts";
import { epsCoverage } from "./claims/eps-coverage.ts";
import { feasibleFirst } from "./claims/feasible-first.ts";
import { fills } from "./claims/fills.ts";
import { FOLLOWS } from "./claims/follows.ts";
import { frontOrder } from "./claims/front-order.ts";
import { indicator } from "./claims/indicator.ts";
import { keepsBest } from "./claims/keeps-best.ts";
import { keepsExtremes } from "./claims/keeps-extremes.ts";
import { limitStable } from "./claims/limit-stable.ts";
import { membership } from "./claims/membership.ts";
import { negativeEfficiencyPreserving } from "./claims/negative-efficiency-preserving.ts";
import { noClones } from "./claims/no-clones.ts";
import { noCrash } from "./claims/no-crash.ts";
import { noDeterioration } from "./claims/no-deterioration.ts";
import { noDuplicates } from "./claims/no-duplicates.ts";
import { nonDominated } from "./claims/non-dominated.ts";
import { onePerBox } from "./claims/one-per-box.ts";
import { paretoOnly } from "./claims/pareto-only.ts";
import { ranks } from "./claims/ranks.ts";
import { setMonotone } from "./claims/set-monotone.ts";
import { boxSizeBound, printedBoxSizeBound, printedSizeBound, sizeBound } from "./claims/size-bounds.ts";
import { thinsCrowds } from "./claims/thins-crowds.ts";
import { UNUSUAL_INPUT } from "./claims/unusual-input.ts";

export const CLAIMS: readonly Claim[] = [
  noCrash,
  membership,
  nonDominated,
  noDuplicates,
  paretoOnly,
  complete,
  epsCoverage,
  onePerBox,
  sizeBound,
  boxSizeBound,
  capacity,
  noDeterioration,
  setMonotone,
  efficiencyPreserving,
  negativeEfficiencyPreserving,
  limitStable,
  noClones,
  fills,
  elitist,
  frontOrder,
  keepsBest,
  keepsExtremes,
  distinctFirst,
  thinsCrowds,
  ...FOLLOWS,
  feasibleFirst,
  ranks,
  dominance,
  crowding,
  indicator,
  ...UNUSUAL_INPUT,
  printedSizeBound,
  printedBoxSizeBound,
];

export const BUNDLES: ReadonlyMap<string, readonly string[]> = new Map([
  ["theorem-1", ["membership", "eps-coverage", "size-bound"]],
  ["theorem-2", ["membership", "eps-coverage", "pareto-only", "box-size-bound", "no-deterioration"]],
  ["pareto-front", ["membership", "pareto-only", "complete"]],
  ["bounded", ["membership", "non-dominated", "capacity"]],
  ["survival", ["membership", "no-clones", "capacity", "fills", "elitist"]],
]);

/** Each is proved in proofs/implications.smt2. When the conclusion fails, a premise has failed with it. */
export const IMPLICATIONS: readonly { premises: readonly string[]; conclusion: string }[] = [
  { premises: ["membership", "pareto-only"], conclusion: "non-dominated" },
  { premises: ["membership", "pareto-only"], conclusion: "no-deterioration" },
  { premises: ["membership", "complete"], conclusion: "set-monotone" },
  { premises: ["complete"], conclusion: "eps-coverage" },
  { premises: ["one-per-box"], conclusion: "non-dominated" },
  { premises: ["one-per-box"], conclusion: "no-duplicates" },
  { premises: ["no-clones"], conclusion: "membership" },
  { premises: ["front-order"], conclusion: "elitist" },
  { premises: ["membership", "pareto-only"], conclusion: "elitist" },
  { premises: ["no-duplicates"], conclusion: "distinct-first" },
];

export function claimById(id: string): Claim {
  const claim = CLAIMS.find((known) => known.id === id);
  if (claim) return claim;
  const names = [...CLAIMS.map((known) => known.id), ...BUNDLES.keys()];
  throw new UsageError(`Unknown claim "${id}".${suggestion(id, names)} "paretocheck list" shows them all.`);
}

/** The ids that a claim's or a bundle's name stands for. */
export function membersOf(name: string): readonly string[] {
  return BUNDLES.get(name) ?? [claimById(name).id];
}

/** In the order given. */
export function claimsById(ids: readonly string[]): Claim[] {
  return ids.map(claimById);
}

/** A search may have claims that are not in the catalogue. A crash or a stray breaks one that is, watched or not. */
export function claimAmong(claims: readonly Claim[], id: string): Claim {
  return claims.find((claim) => claim.id === id) ?? claimById(id);
}
