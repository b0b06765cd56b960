import { type Reason, REASONS } from "../results/ending.ts";
import { type Events, EVENTS, noEvents } from "../spec/events.ts";
import type { EpsilonUse } from "../results/result.ts";
import type { Scope } from "../results/scope.ts";

/** Judged cases, and what happened in them. */
export interface Effort {
  cases: number;
  readonly events: Events;
}

/** Counts that add up over blocks and shards. */
export interface Tally {
  readonly efforts: Record<Scope, Effort>;
  readonly inconclusive: Partial<Record<Reason, number>>;
  /** What was wrong with the first unreadable reply. */
  complaint?: string;
  readonly rounding: Record<string, number>;
  /** Repeated sets on which the archive neither stood still nor came round. */
  unsettled: number;
  /** Steps that went unanswered for the whole timeout. */
  silences: number;
  epsilonUse?: EpsilonUse;
}

export function emptyTally(): Tally {
  return { efforts: {}, inconclusive: {}, rounding: {}, unsettled: 0, silences: 0 };
}

export function effortIn({ efforts }: Tally, scope: Scope): Effort {
  return efforts[scope] ?? { cases: 0, events: noEvents() };
}

export function addEffort(tally: Tally, scope: Scope, { cases, events }: Effort): void {
  const sum = effortIn(tally, scope);
  sum.cases += cases;
  for (const name of EVENTS) sum.events[name] += events[name];
  tally.efforts[scope] = sum;
}

export function shareNeeded({ needed, reported }: EpsilonUse): number {
  return needed[0] / reported[0];
}

/** Any adaptive archive is loose on some streams. What gives away one that overstates its ε is that it is never tight. */
export function tighterUse(a: EpsilonUse | undefined, b: EpsilonUse | undefined): EpsilonUse | undefined {
  if (!a || !b) return a ?? b;
  const share = (use: EpsilonUse) => Math.min(1, Number(shareNeeded(use).toPrecision(1)));
  if (share(a) !== share(b)) return share(a) > share(b) ? a : b;
  // The shorter to read; and failing that any fixed order, so that shards add up alike.
  const length = (use: EpsilonUse) => JSON.stringify(use.reported).length;
  if (length(a) !== length(b)) return length(a) < length(b) ? a : b;
  return JSON.stringify(a) >= JSON.stringify(b) ? a : b;
}

export function addTally(sum: Tally, part: Tally): void {
  for (const [scope, effort] of Object.entries(part.efforts)) addEffort(sum, scope, effort);
  for (const reason of REASONS) {
    const count = part.inconclusive[reason];
    if (count) sum.inconclusive[reason] = (sum.inconclusive[reason] ?? 0) + count;
  }
  for (const [claim, count] of Object.entries(part.rounding)) sum.rounding[claim] = (sum.rounding[claim] ?? 0) + count;
  sum.complaint ??= part.complaint;
  sum.unsettled += part.unsettled;
  sum.silences += part.silences;
  sum.epsilonUse = tighterUse(sum.epsilonUse, part.epsilonUse);
}
