import { dyadic, greater, plus, times } from "./dyadic.ts";
import type { Order } from "./order.ts";
import type { Vector } from "./vector.ts";

export type EpsilonKind = "additive" | "multiplicative";

export interface Epsilon {
  readonly kind: EpsilonKind;
  /** One value for each objective. */
  readonly values: readonly number[];
}

export const DEFAULT_TOLERANCE = 1e-12;
/** A miss of this share of ε is a real one, unless doubles are too coarse to tell. */
const REAL_SHARE = 1e-3;
/** What a handful of floating-point operations can lose, relative to the value. */
const ROUNDING = 16 * Number.EPSILON;

/**
 * The largest miss that counts as rounding, among values of this magnitude. A tolerance relative to the value would
 * swallow whole boxes far from the origin, so unless it was raised above the default it is capped.
 */
export function allowance(kind: EpsilonKind, epsilon: number, magnitude: number, tolerance: number): number {
  const additive = kind === "additive";
  const scale = additive ? Math.max(magnitude, epsilon) : magnitude;
  if (tolerance > DEFAULT_TOLERANCE || tolerance === 0 || scale === 0) return tolerance * scale;
  const share = REAL_SHARE * (additive ? epsilon : epsilon * scale);
  // A multiplicative box comes from a logarithm, whose error grows with its size.
  const rounding = ROUNDING * (additive ? 1 : Math.max(1, Math.abs(Math.log(scale))));
  return Math.min(tolerance * scale, Math.max(share, rounding * scale));
}

/** Whether `high` lies more than ε above `low`, by more than the allowance. Exact for any doubles. */
export function beyond(kind: EpsilonKind, epsilon: number, high: number, low: number, tolerance: number): boolean {
  if (high <= low) return false;
  if (high === Infinity || low === -Infinity) return true;
  const additive = kind === "additive";
  const gap = high - low;
  // Rounding is monotone, so a rounded gap on one side of ε has its true gap on that side.
  if (additive && gap < epsilon) return false;
  if (additive && tolerance === 0) {
    if (gap > epsilon) return true;
    const lowPart = gap - high;
    return high - (gap - lowPart) + (-low - lowPart) > 0;
  }
  const slack = additive ? epsilon : epsilon * low;
  const allowed = allowance(kind, epsilon, Math.max(Math.abs(high), Math.abs(low)), tolerance);
  const excess = gap - slack - allowed;
  if (Math.abs(excess) > 1e-15 * (gap + Math.abs(slack) + allowed) + 1e-300) return excess > 0;
  const exactSlack = additive ? dyadic(epsilon) : times(dyadic(epsilon), dyadic(low));
  return greater(dyadic(high), plus(plus(dyadic(low), exactSlack), dyadic(allowed)));
}

/** Definition 3, and Equation 6 for additive ε: `member` ε-dominates `sample`. */
export function covers(order: Order, epsilon: Epsilon, member: Vector, sample: Vector, tolerance = 0): boolean {
  for (let i = 0; i < member.length; i++) {
    const high = order.worse[i] > 0 ? member[i] : sample[i];
    const low = order.worse[i] > 0 ? sample[i] : member[i];
    if (beyond(epsilon.kind, epsilon.values[i], high, low, tolerance)) return false;
  }
  return true;
}

/** The least factor on `epsilon` at which `member` covers `sample`. Floating point: for reports, not verdicts. */
export function factorNeeded(order: Order, epsilon: Epsilon, member: Vector, sample: Vector): number {
  let needed = 0;
  for (let i = 0; i < member.length; i++) {
    const high = order.worse[i] > 0 ? member[i] : sample[i];
    const low = order.worse[i] > 0 ? sample[i] : member[i];
    if (high <= low) continue;
    const gap = epsilon.kind === "additive" ? high - low : (high - low) / Math.max(low, 0);
    needed = Math.max(needed, gap / epsilon.values[i]);
  }
  return needed;
}

/**
 * A minimised corner for index queries, a little generous. With `side` +1, whatever covers `vector` is at most the
 * corner; with −1, whatever `vector` covers is at least the corner.
 */
export function reach(order: Order, epsilon: Epsilon, vector: Vector, side: 1 | -1, tolerance = 0): Vector {
  const margin = 4 * tolerance + 1e-14;
  const corner = vector.slice();
  for (let i = 0; i < corner.length; i++) {
    const x = vector[i];
    const step = epsilon.values[i];
    const up = order.worse[i] * side;
    const far = epsilon.kind === "additive" ? x + up * step : up > 0 ? x * (1 + step) : x / (1 + step);
    const padded = far + up * (margin * (Math.abs(x) + Math.abs(far)) + 1e-300);
    corner[i] = Number.isNaN(padded) ? side * Infinity : padded * order.worse[i];
  }
  return corner;
}

export function uniformEpsilon(kind: EpsilonKind, value: number, objectives: number): Epsilon {
  return { kind, values: Array.from({ length: objectives }, () => value) };
}

/** Definition 4. */
export function isApproximateSet(
  order: Order,
  epsilon: Epsilon,
  set: readonly Vector[],
  of: readonly Vector[],
): boolean {
  return of.every((g) => set.some((f) => covers(order, epsilon, f, g)));
}

/** Definition 5. */
export function isEpsilonParetoSet(
  order: Order,
  epsilon: Epsilon,
  set: readonly Vector[],
  of: readonly Vector[],
): boolean {
  const front = order.paretoSet(of);
  const onFront = (f: Vector) => front.some((g) => order.weaklyDominates(f, g) && order.weaklyDominates(g, f));
  return isApproximateSet(order, epsilon, set, of) && set.every(onFront);
}
