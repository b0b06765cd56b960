import type { Totals } from "../../fuzz/campaign.ts";
import { judge, type Outcome } from "../../fuzz/judge.ts";
import { type ArchiveInfo, FORMAT, type Result, verdictOf } from "../../spec/result.ts";

/** What a search was, apart from how it went. Shards of one search have equal briefs. */
export interface Brief {
  readonly archive: ArchiveInfo;
  readonly claims: readonly string[];
  readonly deciding: readonly string[];
  readonly bounded: boolean;
  readonly tolerance: number;
  readonly seed: number;
  readonly runs: number;
  /** A digest of the cases that could be tried, and of the release that tried them. */
  readonly space: string;
  readonly notes: readonly string[];
}

export function fuzzResult(
  brief: Brief,
  totals: Totals,
  outcomes: readonly Outcome[],
  extraNotes: readonly string[] = [],
): Result {
  const claims = judge(brief, totals, outcomes);
  const slow =
    totals.abandoned > 0 || outcomes.some((outcome) => outcome.claim === "no-crash" && !outcome.counterexample);
  const slowNote = slow
    ? [
        "Some cases were given up as too slow, which is not a hang. --timeout waits longer; --max-samples keeps cases short.",
      ]
    : [];
  return {
    format: FORMAT,
    command: "fuzz",
    verdict: verdictOf(claims),
    archive: brief.archive,
    seed: brief.seed,
    tolerance: brief.tolerance,
    cases: totals.cases,
    steps: totals.events.steps,
    events: totals.events,
    epsilonInForce: totals.epsilonUse,
    claims,
    notes: [...brief.notes, ...slowNote, ...extraNotes],
  };
}
