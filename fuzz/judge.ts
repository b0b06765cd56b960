import { claimById } from "../spec/claims.ts";
import type { ClaimResult, Counterexample } from "../spec/result.ts";
import { type Campaign, shareNeeded, type Totals } from "./campaign.ts";

const LEAST_SHARE_NEEDED = 0.01;

/** What became of a claim's best finding. No counterexample means that it did not come again. */
export interface Outcome {
  readonly claim: string;
  readonly rank: readonly [number, number];
  readonly counterexample?: Counterexample;
}

type Judging = Pick<Campaign, "claims" | "deciding"> & { readonly bounded: boolean };

function doubt(id: string, totals: Totals, outcome: Outcome | undefined): string | undefined {
  if (id === "limit-stable" && (outcome || totals.unsettled > 0)) {
    return "on some repeated sets it kept changing without an exact cycle, as a randomised archive may; a finite run cannot tell if it would stop";
  }
  const share = id === "eps-coverage" && totals.epsilonUse ? shareNeeded(totals.epsilonUse) : 0;
  if (share > 0 && share < LEAST_SHARE_NEEDED)
    return "in every case the archive reported an ε far beyond any that it needed, so coverage could not fail";
  if (id === "membership" && totals.garbled > 0)
    return "some replies were unreadable in a used process but not in a fresh one, so state leaks between archives";
  return undefined;
}

/** A claim has held only if something put it to the test. */
export function judge(
  { claims, deciding, bounded }: Judging,
  totals: Totals,
  outcomes: readonly Outcome[],
): ClaimResult[] {
  return claims.map((id) => {
    const outcome = outcomes.find((one) => one.claim === id);
    const events = claimById(id).testedBy(bounded);
    const tested = Object.fromEntries(events.map((name) => [name, totals.events[name]]));
    const counts = { decides: deciding.includes(id), cases: totals.cases, tested, rounding: totals.rounding[id] };
    if (outcome?.counterexample) return { id, status: "violated", ...counts, counterexample: outcome.counterexample };
    const reason = events.some((name) => tested[name] > 0)
      ? doubt(id, totals, outcome)
      : `no ${events.join(" or ")} in ${totals.cases} cases`;
    return { id, status: reason ? "untested" : "held", ...counts, reason };
  });
}
