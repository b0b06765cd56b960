import type { Claim } from "./claim.ts";
import { capacity } from "./claims/capacity.ts";
import { complete } from "./claims/complete.ts";
import { efficiencyPreserving } from "./claims/efficiency-preserving.ts";
import { epsCoverage } from "./claims/eps-coverage.ts";
import { limitStable } from "./claims/limit-stable.ts";
import { membership } from "./claims/membership.ts";
import { negativeEfficiencyPreserving } from "./claims/negative-efficiency-preserving.ts";
import { noCrash } from "./claims/no-crash.ts";
import { noDeterioration } from "./claims/no-deterioration.ts";
import { noDuplicates } from "./claims/no-duplicates.ts";
import { nonDominated } from "./claims/non-dominated.ts";
import { onePerBox } from "./claims/one-per-box.ts";
import { paretoOnly } from "./claims/pareto-only.ts";
import { setMonotone } from "./claims/set-monotone.ts";
import { boxSizeBound, printedBoxSizeBound, printedSizeBound, sizeBound } from "./claims/size-bounds.ts";
import { suggestion, UsageError } from "./errors.ts";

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
  printedSizeBound,
  printedBoxSizeBound,
];

export const BUNDLES: ReadonlyMap<string, readonly string[]> = new Map([
  ["theorem-1", ["membership", "eps-coverage", "size-bound"]],
  ["theorem-2", ["membership", "eps-coverage", "pareto-only", "box-size-bound", "no-deterioration"]],
  ["pareto-front", ["membership", "pareto-only", "complete"]],
  ["bounded", ["membership", "non-dominated", "capacity"]],
]);

/** Each is proved in proofs/implications.smt2. When the conclusion fails, a premise has failed with it. */
export const IMPLICATIONS: readonly { premises: readonly string[]; conclusion: string }[] = [
  { premises: ["membership", "pareto-only"], conclusion: "non-dominated" },
  { premises: ["membership", "pareto-only"], conclusion: "no-deterioration" },
  { premises: ["membership", "complete"], conclusion: "set-monotone" },
  { premises: ["complete"], conclusion: "eps-coverage" },
  { premises: ["one-per-box"], conclusion: "non-dominated" },
  { premises: ["one-per-box"], conclusion: "no-duplicates" },
];

export function claimById(id: string): Claim {
  const claim = CLAIMS.find((known) => known.id === id);
  if (claim) return claim;
  const names = [...CLAIMS.map((known) => known.id), ...BUNDLES.keys()];
  throw new UsageError(`Unknown claim "${id}".${suggestion(id, names)} "paretocheck list" shows them all.`);
}

/** Claims and bundles as claim ids, each once, in the order of CLAIMS. */
export function expandClaims(names: readonly string[]): string[] {
  const wanted = new Set(names.flatMap((name) => BUNDLES.get(name) ?? [claimById(name).id]));
  return CLAIMS.map((claim) => claim.id).filter((id) => wanted.has(id));
}
