import { realpathSync } from "node:fs";
import { isTold, looksLikeSlip, violationsOf } from "../../reports/order.ts";
import { SetupError, UsageError } from "../../spec/errors.ts";
import type { ClaimResult, Result } from "../../spec/result.ts";
import { scriptingFor } from "./scripting.ts";
import { ScriptWriter } from "./write.ts";

/** For the counterexamples that are not told in full, all together. */
const SURVEY_MS = 2000;

export interface Destination {
  readonly folder: string;
  /** Where the subject's name starts from. */
  readonly cwd: string;
  /** The scripts are tried on a copy of the project. */
  readonly onCopy?: boolean;
  readonly stemFor: (claim: ClaimResult) => string;
  readonly signal?: AbortSignal;
}

/** The result, with a script beside each counterexample that one could be made for. */
export async function withScripts(
  result: Result,
  { folder, cwd, onCopy, stemFor, signal }: Destination,
): Promise<Result> {
  const wanted = violationsOf(result).filter(({ counterexample }) => counterexample);
  const scripts = new Map<string, string | undefined>();
  try {
    const scripting =
      wanted.length > 0 && !signal?.aborted
        ? await scriptingFor(result.archive, { cwd, onCopy }, realpathSync(folder))
        : undefined;
    if (!scripting) return result;
    const writer = new ScriptWriter(scripting, result, { cwd, onCopy });
    const deadline = Date.now() + SURVEY_MS;
    for (const claim of wanted) {
      const worthIt = isTold(claim) || looksLikeSlip(result, claim) || Date.now() < deadline;
      if (worthIt && !signal?.aborted) scripts.set(claim.id, await writer.write(claim, stemFor(claim)));
    }
  } catch (error) {
    // The counterexample stands without one.
    if (!(error instanceof UsageError || error instanceof SetupError)) throw error;
  }
  return { ...result, claims: result.claims.map((claim) => ({ ...claim, script: scripts.get(claim.id) })) };
}
