import type { Claim } from "../spec/claim.ts";
import { FOLLOWS } from "../spec/claims/follows.ts";
import { noCrash } from "../spec/claims/no-crash.ts";
import { BOUNDS } from "../spec/claims/size-bounds.ts";
import { feasibleFirst } from "./constrained.ts";
import { complete, epsCoverage } from "./coverage.ts";
import { byDefinition } from "./definition.ts";
import { noDeterioration } from "./deterioration.ts";
import { noDuplicates, nonDominated, paretoOnly } from "./dominance.ts";
import { efficiencyPreserving, negativeEfficiencyPreserving } from "./efficiency.ts";
import { follows } from "./follows.ts";
import { keepsBest } from "./keeps-best.ts";
import type { Oracle } from "./ledger.ts";
import { membership } from "./membership.ts";
import { onePerBox } from "./one-per-box.ts";
import { ranks } from "./ranks.ts";
import { setMonotone } from "./set-monotone.ts";
import { capacity, gridBound, printedBound } from "./size.ts";
import { distinctFirst, elitist, fills, frontOrder, keepsExtremes, noClones, thinsCrowds } from "./survival.ts";

export const ORACLES: ReadonlyMap<string, Oracle> = new Map([
  ["membership", membership],
  ["non-dominated", nonDominated],
  ["no-duplicates", noDuplicates],
  ["pareto-only", paretoOnly],
  ["complete", complete],
  ["eps-coverage", epsCoverage],
  ["one-per-box", onePerBox],
  ["size-bound", gridBound("size-bound")],
  ["box-size-bound", gridBound("box-size-bound")],
  ["capacity", capacity],
  ["no-deterioration", noDeterioration],
  ["set-monotone", setMonotone],
  ["efficiency-preserving", efficiencyPreserving],
  ["negative-efficiency-preserving", negativeEfficiencyPreserving],
  ["no-clones", noClones],
  ["fills", fills],
  ["elitist", elitist],
  ["front-order", frontOrder],
  ["keeps-best", keepsBest],
  ["keeps-extremes", keepsExtremes],
  ["distinct-first", distinctFirst],
  ["thins-crowds", thinsCrowds],
  ...FOLLOWS.map((claim) => [claim.id, follows(claim)] as const),
  ["feasible-first", feasibleFirst],
  ["ranks", ranks],
  ["printed-size-bound", printedBound(BOUNDS["printed-size-bound"])],
  ["printed-box-size-bound", printedBound(BOUNDS["printed-box-size-bound"])],
]);

/** A crash is told to the monitor, and cycles and unusual input are judged where they are made, so those have none. */
export function oracleFor(claim: Claim): Oracle | undefined {
  const isJudgedElsewhere = claim === noCrash || claim.repeated || claim.manner;
  return isJudgedElsewhere ? undefined : (ORACLES.get(claim.id) ?? byDefinition(claim));
}
