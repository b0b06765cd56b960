import { attempt } from "../../fuzz/attempt.ts";
import { toCounterexample } from "../../fuzz/verify.ts";
import type { Case } from "../../spec/case.ts";
import { type ClaimResult, FORMAT, type Result, verdictOf } from "../../spec/result.ts";
import type { Subject } from "../subjects/subject.ts";
import { checkConfig } from "./selection.ts";

export interface SavedCase {
  readonly claim: string;
  readonly case: Case;
}

/** Runs one saved case in a fresh instance. A crash on the way is a finding of its own. */
export async function replayCase(
  subject: Subject,
  { claim, case: saved }: SavedCase,
  tolerance: number,
): Promise<ClaimResult[]> {
  checkConfig(subject, saved.config, [claim], "the saved case");
  const driver = subject.open();
  const { trial, found } = await attempt(driver, saved, claim, tolerance).finally(() => driver.stop());
  const crash = claim === "no-crash" ? undefined : trial.observation("no-crash");
  const violated = [found, crash].flatMap((observed): ClaimResult[] => {
    if (!observed) return [];
    const counterexample = toCounterexample(
      observed,
      tolerance,
      observed.case.before ? "after earlier cases" : "alone",
    );
    return [{ id: observed.claim, status: "violated", decides: true, cases: 1, counterexample }];
  });
  if (found) return violated;
  const reason = trial.crashed
    ? `the archive ${crash ? "crashed first" : "was too slow; raise --timeout"}`
    : claim === "limit-stable" && !saved.cycle
      ? "the saved case has no cycle"
      : undefined;
  return [{ id: claim, status: reason ? "untested" : "held", decides: true, cases: 1, reason }, ...violated];
}

export async function replayCases(subject: Subject, cases: readonly SavedCase[], tolerance: number): Promise<Result> {
  const claims: ClaimResult[] = [];
  for (const saved of cases) claims.push(...(await replayCase(subject, saved, tolerance)));
  const distinct = claims.filter(
    (claim) =>
      claim ===
      (claims.find((other) => other.id === claim.id && other.counterexample) ??
        claims.find((other) => other.id === claim.id)),
  );
  return {
    format: FORMAT,
    command: "replay",
    verdict: verdictOf(distinct),
    archive: subject.info,
    tolerance,
    cases: cases.length,
    claims: distinct,
    notes: [],
  };
}
