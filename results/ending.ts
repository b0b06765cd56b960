import type { Crash } from "../spec/claim.ts";

/** Why a case tells nothing for certain. */
export const REASONS = ["too slow", "unreadable", "stopped"] as const;
export type Reason = (typeof REASONS)[number];

/** How a case ended. A crash is a judgement too: it breaks a claim. */
export type Ending =
  | { readonly as: "judged"; readonly crash?: Crash; readonly atReset?: boolean }
  | { readonly as: "inconclusive"; readonly reason: Reason; readonly detail?: string };

export const JUDGED: Ending = { as: "judged" };
export const STOPPED: Ending = { as: "inconclusive", reason: "stopped" };

export function crashOf(ending: Ending): Crash | undefined {
  return ending.as === "judged" ? ending.crash : undefined;
}

export function describeThrown(error: unknown): string {
  return error instanceof Error ? (error.stack ?? `${error.name}: ${error.message}`) : String(error);
}

export function threw(error: unknown, atReset: boolean): Ending {
  return { as: "judged", crash: { kind: "exception", message: describeThrown(error) }, atReset };
}

/** Why a run that ended so says nothing of the claims that it did not break. */
export function doubtAfter(ending: Ending): string | undefined {
  if (ending.as === "judged") return crashOf(ending) && "the archive crashed first";
  if (ending.reason === "too slow") return "the archive was too slow; raise --timeout";
  return ending.reason === "stopped" ? "the run was interrupted" : `a reply was unreadable. ${ending.detail}`;
}
