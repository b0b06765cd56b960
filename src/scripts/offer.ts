import { isTold, looksLikeSlip, violationsOf } from "../../reports/order.ts";
import { SetupError, UsageError } from "../../base/errors.ts";
import type { ClaimResult, Result } from "../../results/result.ts";
import type { Place } from "../launch/launch.ts";
import { hasCaller, openSubject } from "../subjects/open.ts";
import { ScriptWriter } from "./write.ts";

/** For the counterexamples that are not told in full, all together. */
const SURVEY_MS = { binding: 2000, byClock: 250 };

export interface Destination extends Place {
  readonly stemFor: (claim: ClaimResult) => string;
  readonly signal?: AbortSignal;
}

/** Opens the subject of a result again, for a job that writes its scripts. Undefined if it gets none. */
export async function withWriter<Done>(
  result: Result,
  place: Place,
  job: (writer: ScriptWriter) => Promise<Done>,
): Promise<Done | undefined> {
  if (!hasCaller(result.archive, place.cwd)) return undefined;
  const subject = await openSubject(result.archive, place);
  try {
    return subject.caller && (await job(new ScriptWriter(subject, subject.caller, result, place)));
  } finally {
    await subject.connection.close();
  }
}

/** The result, with a script beside each counterexample that one could be made for. */
export async function withScripts(result: Result, destination: Destination): Promise<Result> {
  const { stemFor, signal } = destination;
  const wanted = violationsOf(result).filter(({ counterexample }) => counterexample);
  if (wanted.length === 0 || signal?.aborted) return result;
  const scripts = new Map<string, string | undefined>();
  await withWriter(result, destination, async (writer) => {
    const deadline = Date.now() + SURVEY_MS[result.budget?.binding === false ? "byClock" : "binding"];
    for (const claim of wanted) {
      const worthIt = isTold(claim) || looksLikeSlip(result, claim) || Date.now() < deadline;
      if (worthIt && !signal?.aborted) scripts.set(claim.id, await writer.write(claim, stemFor(claim)));
    }
  }).catch((error: unknown) => {
    // The counterexample stands without one.
    if (!(error instanceof UsageError || error instanceof SetupError)) throw error;
  });
  return { ...result, claims: result.claims.map((claim) => ({ ...claim, script: scripts.get(claim.id) })) };
}
