import { type Events, noEvents } from "../oracles/events.ts";
import { type Case, sampleCount } from "../spec/case.ts";
import { EVENTS } from "../spec/claim.ts";
import type { EpsilonUse } from "../spec/result.ts";
import type { Scope } from "./exhaustive.ts";
import type { Space } from "./space.ts";
import type { Observation } from "./trial.ts";

/** A search, as plain data. It is cut into chunks, each a function of this and its index alone. */
export interface Campaign {
  readonly space: Space;
  readonly claims: readonly string[];
  /** The claims that count toward the verdict. */
  readonly deciding: readonly string[];
  readonly tolerance: number;
  readonly seed: number;
  readonly runs: number;
  readonly bail: boolean;
  readonly shrinkSeconds: number;
  readonly exhaustive?: Scope;
}

export function chunkSize(campaign: Campaign): number {
  return campaign.exhaustive ? 1000 : 50;
}

export interface Finding extends Observation {
  /** Lower is a better start for the shrinker: its size, then the number of its case. */
  readonly rank: readonly [number, number];
  /** Some of the cases that its process had run before it. */
  readonly earlier: readonly Case[];
}

/** Counts that add up over chunks and shards, in any order. */
export interface Totals {
  cases: number;
  events: Events;
  rounding: Record<string, number>;
  /** Repeated sets on which the archive neither stood still nor came round. */
  unsettled: number;
  /** Replies that broke the protocol in a used process and not in a fresh one. */
  garbled: number;
  /** Big cases given up because the archive was slow on them. */
  abandoned: number;
  /** Restarts, weighted by what they cost. */
  setbacks: number;
  epsilonUse?: EpsilonUse;
}

export interface Tally extends Totals {
  findings: Map<string, Finding>;
}

export function emptyTally(): Tally {
  return {
    cases: 0,
    events: noEvents(),
    rounding: {},
    unsettled: 0,
    garbled: 0,
    abandoned: 0,
    setbacks: 0,
    findings: new Map(),
  };
}

export function rankOf({ case: found, violation }: Observation, caseIndex: number): Finding["rank"] {
  // A hang is only a suspicion until it is confirmed, so it must not push out a plain crash.
  const suspicion = violation.crash?.kind === "hang" ? 1e9 : 0;
  return [sampleCount(found.steps) + sampleCount(found.cycle ?? []) + suspicion, caseIndex];
}

export function ranksBefore(a: Finding["rank"], b: Finding["rank"] | undefined): boolean {
  return !b || (a[0] - b[0] || a[1] - b[1]) < 0;
}

export function shareNeeded({ needed, reported }: EpsilonUse): number {
  return needed[0] / reported[0];
}

/** Any adaptive archive is loose on some streams. What gives away one that overstates its ε is that it is never tight. */
export function tighterUse(a: EpsilonUse | undefined, b: EpsilonUse | undefined): EpsilonUse | undefined {
  if (!a || !b) return a ?? b;
  const share = (use: EpsilonUse) => Math.min(1, Number(shareNeeded(use).toPrecision(1)));
  const plainness = (use: EpsilonUse) => -JSON.stringify(use.reported).length;
  return (share(b) - share(a) || plainness(b) - plainness(a) || Number(JSON.stringify(b) > JSON.stringify(a))) > 0
    ? b
    : a;
}

export function addTotals(sum: Totals, part: Totals): void {
  sum.cases += part.cases;
  sum.unsettled += part.unsettled;
  sum.garbled += part.garbled;
  sum.abandoned += part.abandoned;
  sum.setbacks += part.setbacks;
  sum.epsilonUse = tighterUse(sum.epsilonUse, part.epsilonUse);
  for (const name of EVENTS) sum.events[name] += part.events[name];
  for (const [claim, count] of Object.entries(part.rounding)) sum.rounding[claim] = (sum.rounding[claim] ?? 0) + count;
}

export function addTally(sum: Tally, part: Tally): void {
  addTotals(sum, part);
  for (const [claim, finding] of part.findings) {
    if (ranksBefore(finding.rank, sum.findings.get(claim)?.rank)) sum.findings.set(claim, finding);
  }
}
