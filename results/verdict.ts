import { decidesOn, type Demands } from "./demands.ts";
import { type ClaimResult, type Comparison, FORMAT, type Result, type Verdict } from "./result.ts";
import { EVERYWHERE, type Traits, traitsOf } from "./scope.ts";

/** A search that the clock ends has to judge this many cases to pass. */
export const FEWEST_CASES = 100;

/** What is known of a claim. */
export interface Evidence extends Pick<ClaimResult, "counterexample" | "finding"> {
  /** Of a finding that has no counterexample. Without them it cannot be shown to lie outside a scope. */
  readonly traits?: Traits;
  /** Why having seen no violation would not show that it holds. */
  readonly doubt?: string;
}

/** The one rule for held, violated and untested. A violation outside the claim's scope is reported and decides nothing. */
export function claimResult(id: string, demands: Demands, evidence: Evidence): ClaimResult {
  const { counterexample, finding, doubt } = evidence;
  const scopes = demands[id];
  const limited = scopes !== undefined && !scopes.includes(EVERYWHERE);
  const base = { id, decides: scopes !== undefined, scopes: limited ? scopes : undefined };
  if (!counterexample && !finding) return { ...base, status: doubt ? "untested" : "held", reason: doubt };
  const seen = { ...base, counterexample, finding };
  const traits = limited && counterexample ? traitsOf(counterexample) : evidence.traits;
  if (!limited || !traits || decidesOn(demands, id, traits)) return { ...seen, status: "violated" };
  return doubt ? { ...seen, status: "untested", reason: doubt } : { ...seen, status: "violated", decides: false };
}

/** Whether this claim makes its result fail. */
export function fails({ status, decides, expected }: ClaimResult): boolean {
  return decides && status === (expected ? "held" : "violated");
}

export type Draft = Omit<Result, "format" | "verdict" | "doubt">;

/** Why the work done is too little for a pass, if it is. */
function shortfall({ interrupted, error, budget, cases = 0, inconclusive = {} }: Draft): string | undefined {
  if (interrupted) return "the run was interrupted";
  if (error) return "the archive could not be run, or broke the protocol";
  if (!budget || cases >= (budget.cases ?? Infinity)) return undefined;
  if (budget.binding) {
    return inconclusive["too slow"]
      ? "some cases were too slow to judge; raise --timeout, or shorten them with --max-samples"
      : "fewer cases were judged than asked for";
  }
  if (cases >= FEWEST_CASES) return undefined;
  return `a pass needs ${FEWEST_CASES} cases; give it longer with --time or --runs, or shorten them with --max-samples`;
}

/** The one rule for pass, fail and unknown. */
export function conclude<Given extends Draft>(draft: Given): Given & Result {
  const lacking = shortfall(draft);
  // Only a whole search can show that an expected failure has gone, or that a claim is never tested.
  const whole = !lacking && !draft.partial;
  const claims = draft.claims.map((claim): ClaimResult => {
    if (whole || !claim.expected || claim.status !== "held") return claim;
    return { ...claim, status: "untested", reason: "it is expected to fail, and not all of the search was run" };
  });
  const untested = draft.partial ? undefined : claims.find(({ decides, status }) => decides && status === "untested");
  const doubt = lacking ?? (untested && `${untested.id} is untested`);
  const verdict = claims.some(fails) ? "fail" : doubt ? "unknown" : "pass";
  const head = { format: FORMAT, command: draft.command, verdict };
  return { ...head, ...draft, ...head, claims, doubt: verdict === "unknown" ? doubt : undefined } as Given & Result;
}

export function worstVerdict(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes("fail") ? "fail" : verdicts.includes("unknown") ? "unknown" : "pass";
}

/** Several results are as good as the worst of them. `doubt` is about them all, such as an interruption. */
export function concludeAll(draft: Omit<Comparison, "format" | "verdict">): Comparison {
  const verdict = worstVerdict([...draft.results.map((result) => result.verdict), draft.doubt ? "unknown" : "pass"]);
  const head = { format: FORMAT, command: draft.command, verdict };
  return { ...head, ...draft, ...head };
}
