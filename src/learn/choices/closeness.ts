// How near what a subject did with some easy inputs is to right, for each way that the objectives could point.
import type { Placing } from "../../../spec/case.ts";
import { frontsOf } from "../../../spec/fronts.ts";
import { Order } from "../../../spec/order.ts";
import { distinct } from "../../../spec/pool.ts";
import { without } from "../../../spec/trace.ts";
import type { Sense, Vector } from "../../../spec/vector.ts";

/** What became of one population. With neither `kept` nor `placings`, it gave no answer that could be read. */
export interface Outcome {
  readonly population: readonly Vector[];
  readonly kept?: readonly Vector[];
  readonly placings?: readonly Placing[];
  /** It was told to keep no more than this. */
  readonly keep?: number;
  /** An archive may have a limit or an ε of its own, so what it lacks says less than what it holds. */
  readonly mayForget?: boolean;
}

/** 0 is right, and 1 is wrong on every point. Up to this, a subject is a faulty one of its kind and not something else. */
export const NEAR = 0.45;
const UNANSWERED = 0.5;
const FORGETTING = 0.3;
/** Right but for one objective that it never looks at. */
const IGNORING = 0.2;
/** With more, only all minimised and all maximised are considered. */
const MOST_MIXED = 5;

function errorOfSelection({ population, kept = [], keep = 0 }: Outcome, order: Order): number {
  const leftOut = without(population, kept);
  const beaten = kept.filter((member) => leftOut.some((out) => order.dominates(out, member))).length;
  const lacking = Math.max(0, Math.min(keep, distinct(order.paretoSet(population)).length) - kept.length);
  const foreign = without(kept, population).length;
  return Math.min(
    1,
    (beaten + lacking + foreign + Math.max(0, kept.length - keep)) / Math.max(1, Math.min(keep, kept.length)),
  );
}

function errorOf(outcome: Outcome, order: Order): number {
  const { population, kept, placings, keep, mayForget } = outcome;
  if (placings) {
    const fronts = frontsOf(population, (a, b) => order.dominates(a, b));
    const right = new Set(
      placings.filter(([position, front]) => fronts[position] === front).map(([position]) => position),
    );
    return 1 - right.size / Math.max(population.length, placings.length);
  }
  if (!kept) return UNANSWERED;
  if (keep !== undefined) return errorOfSelection(outcome, order);
  const front = distinct(order.paretoSet(population));
  const held = distinct(kept);
  const extra = without(held, front).length;
  const lacking = without(front, held).length * (mayForget && held.length > 0 ? FORGETTING : 1);
  return (extra + lacking) / (front.length + extra);
}

/** Under an order that looks only at these objectives. */
class PartialOrder extends Order {
  private readonly seen: readonly number[];

  constructor(sense: readonly Sense[], seen: readonly number[]) {
    super(sense);
    this.seen = seen;
  }

  override dominates(a: Vector, b: Vector): boolean {
    const lead = (i: number) => this.worse[i] * (b[i] - a[i]);
    return this.seen.every((i) => lead(i) >= 0) && this.seen.some((i) => lead(i) > 0);
  }
}

export function meanError(outcomes: readonly Outcome[], sense: readonly Sense[], seen = [...sense.keys()]): number {
  const order = new PartialOrder(sense, seen);
  return outcomes.reduce((sum, outcome) => sum + errorOf(outcome, order), 0) / outcomes.length;
}

/** It left no sample out, and so has shown no preference. */
export function keepsAll(outcomes: readonly Outcome[]): boolean {
  return outcomes.length > 0 && outcomes.every(({ kept, population }) => kept?.length === population.length);
}

/** It dropped most of the dominated points that it could, and kept trade-offs. A wrong call seldom does both. */
export function choosesByDominance(outcomes: readonly Outcome[], sense: readonly Sense[]): boolean {
  const order = new Order(sense);
  let [droppable, dropped, hasTradeOffs] = [0, 0, false];
  for (const { population, kept, placings, keep = 0 } of outcomes) {
    const best =
      kept ??
      placings?.flatMap(([position, front]) => (front === 0 && population[position] ? [population[position]] : []));
    if (!best) continue;
    const front = order.paretoSet(population);
    const dominated = without(population, front);
    droppable += Math.min(dominated.length, Math.max(0, population.length - keep));
    dropped += without(dominated, best).length;
    hasTradeOffs ||= front.length - without(front, best).length > 1;
  }
  return hasTradeOffs && 2 * dropped > droppable;
}

export function uniformSense(sense: Sense, objectives: number): Sense[] {
  return Array.from({ length: objectives }, () => sense);
}

export function sensesFor(objectives: number): Sense[][] {
  const uniform = [uniformSense("min", objectives), uniformSense("max", objectives)];
  const patterns = objectives > MOST_MIXED ? 0 : 2 ** objectives - 2;
  const mixed = Array.from({ length: patterns }, (_, k) =>
    uniform[0].map((one, i) => ((k + 1) & (1 << i) ? "max" : one)),
  );
  return [...uniform, ...mixed];
}

export interface Closeness {
  readonly sense: readonly Sense[];
  readonly error: number;
}

/** The senses under which it is nearest to right. Mixed ones must be plainly better, or a slip would pass for one. */
export function closest(outcomes: readonly Outcome[], objectives: number): Closeness {
  const all = uniformSense("min", objectives).map((_, i) => i);
  const scored = sensesFor(objectives).map((sense, k) => {
    const whole = meanError(outcomes, sense);
    const ignoring =
      k < 2 && whole > IGNORING && objectives > 1
        ? [0, objectives - 1].map((i) => IGNORING + meanError(outcomes, sense, all.toSpliced(i, 1)))
        : [];
    const error = Math.min(whole, ...ignoring);
    return { sense, error, cost: k >= 2 && error > 0 ? error + 0.15 : error };
  });
  const { sense, error } = scored.reduce((best, next) => (next.cost < best.cost ? next : best));
  return { sense, error };
}
