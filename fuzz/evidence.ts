import type { ClaimResult, Counterexample } from "../results/result.ts";
import { describeScope, EVERYWHERE, PLAIN } from "../results/scope.ts";
import { claimResult } from "../results/verdict.ts";
import type { Variants } from "../spec/case.ts";
import type { Claim } from "../spec/claim.ts";
import { FOLLOWS, variantsFor } from "../spec/claims/follows.ts";
import type { Campaign } from "./campaign.ts";
import { type Rank, ranksBefore } from "./rank.ts";
import { effortIn, shareNeeded, type Tally } from "./tally.ts";

const LEAST_SHARE_NEEDED = 0.01;
/** One silence may be the machine's. Two, in two processes, are the archive's. */
const SILENCES_OF_A_HANG = 2;

/** A claim's best finding, shrunk and tried again. */
export interface Verified {
  readonly claim: string;
  readonly rank: Rank;
  readonly counterexample: Counterexample;
}

/** For each claim, the one of least weight; of equals, the first. */
export function bestOfEachClaim(all: readonly Verified[], weight: (verified: Verified) => Rank): Verified[] {
  const best = new Map<string, Verified>();
  for (const verified of all) {
    const rival = best.get(verified.claim);
    if (ranksBefore(weight(verified), rival && weight(rival))) best.set(verified.claim, verified);
  }
  return [...best.values()];
}

/** A wrong member was seen for certain. These were not, unless they came again. */
export function doubtAbout({ repeats, violation, cycle }: Counterexample, tally: Tally): string | undefined {
  if (repeats !== "no" && repeats !== "untried") return undefined;
  if (cycle) return UNSETTLED;
  if (violation.crash?.kind === "hang" && tally.silences < SILENCES_OF_A_HANG) {
    const advice = "if it is only slow, raise --timeout";
    return `a step gave ${violation.crash.message}, and that did not happen again; ${advice}`;
  }
  // A reply too many puts every later one against the wrong step.
  const outOfStep = tally.complaint !== undefined && !violation.stray && !violation.crash;
  return outOfStep ? "it seemed to fail once, but the replies around that failure broke the protocol" : undefined;
}

const UNSETTLED =
  "when the same samples were offered again and again, it kept changing and never repeated itself. An archive that uses chance may do that, and we cannot tell whether it would stop";

function doubtIn(tally: Tally, { repeated, relaxedByEpsilon }: Claim): string | undefined {
  if (repeated && tally.unsettled > 0) return UNSETTLED;
  const share = relaxedByEpsilon && tally.epsilonUse ? shareNeeded(tally.epsilonUse) : 0;
  return share > 0 && share < LEAST_SHARE_NEEDED
    ? "the archive always reported a much larger ε than it needed, so the check of coverage could not fail"
    : undefined;
}

/** What a search showed of each claim. A claim has held only if something put it to the test, inside its scope. */
export function searchedClaims(
  {
    claims,
    demands,
    bounded,
    variants,
  }: Pick<Campaign, "claims" | "demands"> & { readonly bounded: boolean; readonly variants?: Variants },
  tally: Tally,
  verified: readonly Verified[],
): ClaimResult[] {
  return claims.map((judged) => {
    const { id } = judged;
    const events = judged.testedBy(bounded);
    const scopes = demands[id] ?? [EVERYWHERE];
    const isTested = (one: string) => events.some((name) => effortIn(tally, one).events[name] > 0);
    const scope = scopes.find(isTested) ?? scopes[0];
    const effort = effortIn(tally, scope);
    const idle = isTested(scope) ? undefined : `no ${events.join(" or ")} in ${effort.cases} ${describeScope(scope)}`;
    const seen = verified.find(({ claim }) => claim === id)?.counterexample;
    const unsure = seen && doubtAbout(seen, tally);
    const counterexample = unsure ? undefined : seen;
    const result = claimResult(id, demands, { counterexample, doubt: unsure ?? idle ?? doubtIn(tally, judged) });
    const { algorithm } = FOLLOWS.find((claim) => claim.id === id) ?? {};
    return {
      ...result,
      variant:
        algorithm && result.status === "held"
          ? variantsFor(id, algorithm, { follows: { variants } })[0].words
          : undefined,
      cases: effort.cases,
      plainCases: counterexample && counterexample.level !== PLAIN ? effortIn(tally, PLAIN).cases : undefined,
      tested: Object.fromEntries(events.map((name) => [name, effort.events[name]])),
      rounding: tally.rounding[id],
    };
  });
}
