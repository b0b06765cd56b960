import { isOptimiser } from "../../calling/shapes.ts";
import { attempt } from "../../fuzz/attempt.ts";
import { journalOf } from "../../fuzz/journal.ts";
import { toCounterexample } from "../../fuzz/verify.ts";
import { type Demands, liveDemandsOf } from "../../results/demands.ts";
import { doubtAfter } from "../../results/ending.ts";
import type { ClaimResult, Result } from "../../results/result.ts";
import { claimResult, conclude } from "../../results/verdict.ts";
import type { Case, SavedCase } from "../../spec/case.ts";
import { claimsById } from "../../spec/claims.ts";
import { infoOf, type Subject } from "../subjects/subject.ts";
import { checkConfig } from "./fit.ts";
import { loadingNotes } from "./loading-notes.ts";

/** What each generation of an optimiser evaluated is a step for any other subject. */
function withoutGenerations(given: Case): Case {
  const { generations, ...config } = given.config;
  return generations ? { ...given, config, steps: given.steps.filter((step) => step.length > 0) } : given;
}

/** Runs one saved case in a fresh instance. The claim comes first; a crash on the way is a finding of its own. */
export async function replayCase(
  subject: Subject,
  saved: SavedCase,
  demands: Demands,
  tolerance: number,
): Promise<ClaimResult[]> {
  const { claim } = saved;
  const given = isOptimiser(subject.profile.shape) ? saved.case : withoutGenerations(saved.case);
  checkConfig(subject, given.config, [claim], "the saved case");
  const [driver] = subject.drivers;
  if (journalOf(driver).length > 0) driver.stop();
  driver.patience = "full";
  const claims = claimsById([claim]);
  const { run, found } = await attempt(driver, given, claims, { tolerance }).finally(() => driver.stop());
  const lacksCycle = claims[0].repeated && !given.cycle;
  const doubt = doubtAfter(run.ending) ?? (lacksCycle ? "the saved case has no cycle" : undefined);
  return [...new Set([claim, ...run.monitor.violations.keys()])].map((id) => {
    const finding = found(id);
    const repeats = given.before?.length ? "after earlier cases" : "alone";
    const counterexample = finding && toCounterexample(finding, { claims, tolerance }, repeats);
    return { ...claimResult(id, demands, { counterexample, doubt }), cases: 1 };
  });
}

/** `asked` may give the claims scopes. */
export async function replayCases(
  subject: Subject,
  cases: readonly SavedCase[],
  tolerance: number,
  { claims: asked, signal }: { claims?: readonly string[]; signal?: AbortSignal } = {},
): Promise<Result> {
  const demands = liveDemandsOf(asked ?? cases.map(({ claim }) => claim));
  const claims = new Map<string, ClaimResult>();
  for (const saved of cases) {
    for (const claim of await replayCase(subject, saved, demands, tolerance)) {
      const earlier = claims.get(claim.id);
      if (!earlier || (claim.counterexample && !earlier.counterexample)) claims.set(claim.id, claim);
    }
  }
  return conclude({
    command: "replay",
    archive: infoOf(subject),
    readAs: subject.words.readAs,
    readBy: subject.words.readBy,
    tolerance,
    cases: cases.length,
    claims: [...claims.values()],
    protection: subject.connection.host?.protection,
    notes: loadingNotes(subject),
    interrupted: signal?.aborted || undefined,
  });
}
