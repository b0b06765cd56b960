// Whether a broken claim is a defect.
import { IMPLICATIONS } from "../spec/claims.ts";
import type { ClaimResult, Result } from "../results/result.ts";
import type { Excuse } from "./excuses.ts";
import { type Terms, termsOf } from "./promises.ts";

export interface Audited {
  readonly project: string;
  readonly version: string;
  /** A preset's name, or module:name. */
  readonly name: string;
  readonly result: Result;
  /** The module that was scanned. A preset has none. */
  readonly module?: string;
}

export type Standing = Excuse | "promised" | "unexplained";

export function termsFor({ name, result }: Audited): Terms {
  return termsOf(name, result.archive.as);
}

/** With what follows from them. A scope is no part of a promise: an input outside it needs an excuse. */
export function promisedClaims(audited: Audited): string[] {
  const own = audited.result.claims.filter(({ decides, scopes }) => decides || scopes).map(({ id }) => id);
  const promised = new Set([...own, ...(termsFor(audited).also ?? [])]);
  for (const { premises, conclusion } of IMPLICATIONS)
    if (premises.every((id) => promised.has(id))) promised.add(conclusion);
  return audited.result.claims.map(({ id }) => id).filter((id) => promised.has(id));
}

export function standingOf(audited: Audited, { id, counterexample }: ClaimResult): Standing {
  const covers = ({ claims, when }: Excuse) =>
    claims.includes(id) && (!when || (counterexample && when(counterexample)));
  const excuse = termsFor(audited).excuses.find(covers);
  const promised = promisedClaims(audited).includes(id);
  // Only an excuse that looks at the input can outweigh a promise.
  if (excuse && (excuse.when || !promised)) return excuse;
  return promised ? "promised" : "unexplained";
}
