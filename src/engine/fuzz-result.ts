import type { Campaign } from "../../fuzz/campaign.ts";
import { searchedClaims, type Verified } from "../../fuzz/evidence.ts";
import { effortIn, type Tally } from "../../fuzz/tally.ts";
import type { Result } from "../../results/result.ts";
import { EVERYWHERE } from "../../results/scope.ts";
import type { Draft } from "../../results/verdict.ts";
import type { Variants } from "../../spec/case.ts";
import type { Claim } from "../../spec/claim.ts";
import { claimsById } from "../../spec/claims.ts";

/** What a search set out to do. The shards of one search have equal briefs. */
export interface Brief
  extends Pick<Campaign, "demands" | "tolerance" | "seed">, Pick<Result, "archive" | "readAs" | "budget"> {
  readonly claims: readonly string[];
  readonly bounded: boolean;
  readonly variants?: Variants;
  /** A digest of the cases that could be tried, and of the release that tried them. */
  readonly digest: string;
}

/** A search that has ended, or one shard of it. */
export interface SearchRecord {
  readonly brief: Brief;
  readonly tally: Tally;
  readonly verified: readonly Verified[];
  readonly notes: readonly string[];
}

export function searchDraft(
  { brief, tally, verified, notes }: SearchRecord,
  claims: readonly Claim[] = claimsById(brief.claims),
): Draft {
  const { archive, readAs, seed, tolerance, budget } = brief;
  const { cases, events } = effortIn(tally, EVERYWHERE);
  const { inconclusive } = tally;
  const slow =
    "We gave up some cases because they were too slow. Use --timeout to wait longer, or --max-samples to keep the cases short.";
  return {
    command: "fuzz",
    archive,
    readAs,
    seed,
    tolerance,
    budget,
    cases,
    inconclusive: Object.keys(inconclusive).length > 0 ? inconclusive : undefined,
    steps: events.steps,
    events,
    epsilonInForce: tally.epsilonUse,
    claims: searchedClaims({ ...brief, claims }, tally, verified),
    notes: inconclusive["too slow"] ? [slow, ...notes] : notes,
    error: tally.complaint,
  };
}
