import { BOUNDS } from "../spec/claims/size-bounds.ts";
import { complete, epsCoverage } from "./coverage.ts";
import { noDeterioration } from "./deterioration.ts";
import { noDuplicates, nonDominated, paretoOnly } from "./dominance.ts";
import { efficiencyPreserving, negativeEfficiencyPreserving } from "./efficiency.ts";
import type { Oracle } from "./ledger.ts";
import { membership } from "./membership.ts";
import { onePerBox } from "./one-per-box.ts";
import { setMonotone } from "./set-monotone.ts";
import { capacity, gridBound, printedBound } from "./size.ts";

/** `no-crash` and `limit-stable` are about a run rather than a state, and are observed by whoever runs it. */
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
  ["printed-size-bound", printedBound(BOUNDS["printed-size-bound"])],
  ["printed-box-size-bound", printedBound(BOUNDS["printed-box-size-bound"])],
]);
