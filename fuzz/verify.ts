import type { Case } from "../spec/case.ts";
import { confirm } from "../spec/confirm.ts";
import { ProtocolError } from "../spec/errors.ts";
import { toJson } from "../spec/json.ts";
import type { Counterexample } from "../spec/result.ts";
import { attempt } from "./attempt.ts";
import type { Finding } from "./campaign.ts";
import type { Driver } from "./driver.ts";
import type { Shrunk } from "./search.ts";
import { shrink, type ShrinkSettings } from "./shrink/shrinker.ts";
import type { Observation } from "./trial.ts";

/** Has the plain definition judge what was observed. If it disagrees with the oracle, the fault is ours. */
export function toCounterexample(
  { claim, case: found, trace, violation }: Observation,
  tolerance: number,
  repeats: Counterexample["repeats"],
  notes: readonly string[] = [],
): Counterexample {
  // A crash has no state to judge, and a cycle was judged by the definition in the first place.
  const confirmed = violation.crash || found.cycle ? violation : confirm(claim, found, trace, tolerance);
  if (!confirmed) throw new Error(`The ${claim} oracle and its definition disagree on ${toJson(found).slice(0, 2000)}`);
  return { ...found, violation: confirmed, trace, repeats, ...(notes.length > 0 && { notes }) };
}

function shrinkNotes({ timedOut }: Shrunk, { shrinkSeconds }: ShrinkSettings): string[] {
  return timedOut
    ? [`Shrinking stopped at its time cap of ${shrinkSeconds} s (--shrink-time), so a smaller case may exist.`]
    : [];
}

/** Whether another seed makes the archive act otherwise on the same cycle. */
async function dependsOnSeed(driver: Driver, found: Observation, tolerance: number): Promise<boolean> {
  const reseeded = { ...found.case, config: { ...found.case.config, seed: found.case.config.seed + 1 } };
  const other = await attempt(driver, reseeded, found.claim, tolerance);
  return toJson(other.found?.trace) !== toJson(found.trace);
}

/**
 * Tries a shrunk finding in a fresh instance, and works out what it needs if that is not enough.
 * Undefined for a hang or a cycle that does not come again: unlike a wrong member, neither was ever seen for certain.
 */
export async function verify(
  settings: ShrinkSettings,
  finding: Finding,
  shrunk: Shrunk,
  driver: Driver,
  signal?: AbortSignal,
): Promise<Counterexample | undefined> {
  const { claim } = finding;
  const { tolerance } = settings;
  const afresh = async (candidate: Case) => {
    if (signal?.aborted) return undefined;
    driver.stop();
    driver.patience = "full";
    const outcome = await attempt(driver, candidate, claim, tolerance).catch((error: unknown) => {
      if (error instanceof ProtocolError || signal?.aborted) return undefined;
      throw error;
    });
    return signal?.aborted ? undefined : outcome?.found;
  };
  const report = async (found: Observation, how: Shrunk) => {
    const notes = shrinkNotes(how, settings);
    if (found.case.before)
      notes.push("It fails only after the earlier case in the same process: state leaks from one archive to the next.");
    if (found.case.cycle && (await dependsOnSeed(driver, found, tolerance))) {
      notes.push(
        "The archive is randomised: this cycle held for this seed and this many turns, and chance may yet end it.",
      );
    }
    return toCounterexample(found, tolerance, found.case.before ? "after earlier cases" : "alone", notes);
  };

  const again = await afresh(shrunk.observation.case);
  if (again) return report(again, shrunk);

  const uncertain = finding.violation.crash?.kind === "hang" || finding.case.cycle !== undefined;
  const leaks = driver.isolated && !uncertain ? [finding.earlier.slice(-1), [finding.case], finding.earlier] : [];
  const starts = [
    finding.case,
    ...leaks.filter((before) => before.length > 0).map((before) => ({ ...finding.case, before })),
  ];
  for (const start of starts) {
    // Twice, so that an archive that fails by chance is not taken for one that leaks.
    const found = (await afresh(start)) && (await afresh(start));
    if (!found) continue;
    const isolated = uncertain
      ? { observation: found, timedOut: false }
      : await shrink(settings, found, driver, { isolate: true, signal });
    const last = uncertain ? found : await afresh(isolated.observation.case);
    if (last) return report(last, isolated);
  }
  if (uncertain) return undefined;
  if (signal?.aborted)
    return toCounterexample(shrunk.observation, tolerance, "untried", [
      "The run was interrupted before this was fully shrunk and tried again.",
    ]);
  const note =
    "This happened as shown, but did not repeat in a fresh instance: the archive has randomness that ignores the seed, or keeps state between cases.";
  return toCounterexample(shrunk.observation, tolerance, "no", [note]);
}
