import { type Case, sampleCount } from "../spec/case.ts";
import { decidesOn, type Demands } from "../results/demands.ts";
import { LEVELS } from "../spec/level.ts";
import { traitsOf } from "../results/scope.ts";
import type { Finding } from "./run.ts";
import { BLOCK_CASES, SMALL } from "./schedule.ts";

const FAR_SHORTER = 4;

/** Compared from the left; lower is better. */
export type Rank = readonly number[];

export function ranksBefore(a: Rank, b: Rank | undefined): boolean {
  if (!b) return true;
  const differing = a.findIndex((cost, k) => cost !== b[k]);
  return differing >= 0 && a[differing] < b[differing];
}

/** A case on which the claim decides matters more than one on which it does not, and then the plainer does. */
export function gravity(demands: Demands, claim: string, given: Case): Rank {
  const traits = traitsOf(given);
  return [Number(!decidesOn(demands, claim, traits)), LEVELS.indexOf(traits.level)];
}

/** The best finding of a claim so far, which is where the shrinker will start. */
export interface RankedFinding extends Finding {
  readonly rank: Rank;
  /** Some of the cases that its process had run before it. */
  readonly earlier: readonly Case[];
}

/** `doubtful` is a silence that did not come again, which must not push out a crash that did. */
export function rankOf(demands: Demands, { claim, case: found }: Finding, caseIndex: number, doubtful: boolean): Rank {
  const size = sampleCount(found.steps) + sampleCount(found.cycle ?? []);
  const { objectives } = found.config;
  // Two objectives can be drawn, and the code may be meant for no more.
  const isClear = objectives === 2 && size <= SMALL;
  return [
    Number(doubtful),
    ...gravity(demands, claim, found),
    Number(objectives === 1),
    Number(!isClear),
    // The first failure is shrunk and shown at once, so only one that is far shorter takes its place.
    Math.ceil(Math.log(Math.max(1, size / SMALL)) / Math.log(FAR_SHORTER)),
    Math.floor(caseIndex / BLOCK_CASES),
    size,
    caseIndex,
  ];
}

/** No later case can give a better one: it is plain, has two objectives and is small. */
export function isUnbeatable({ rank }: RankedFinding): boolean {
  const [doubtful, , level, oneObjective, unclear] = rank;
  return doubtful + level + oneObjective + unclear === 0;
}

export type Findings = Map<string, RankedFinding>;

export function keepBest(findings: Findings, finding: RankedFinding): void {
  if (ranksBefore(finding.rank, findings.get(finding.claim)?.rank)) findings.set(finding.claim, finding);
}
