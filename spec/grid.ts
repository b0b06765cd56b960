import { dyadic, floorRatio } from "./dyadic.ts";
import { allowance, type Epsilon, type EpsilonKind } from "./epsilon.ts";
import { exactLogFloor } from "./exact-log.ts";
import type { Order } from "./order.ts";
import type { Vector } from "./vector.ts";

/** A bigint only beyond the safe integers, so `===` and `<` both work. Infinite samples have infinite boxes. */
export type BoxIndex = number | bigint;
export type Box = readonly BoxIndex[];

export function narrow(index: bigint): BoxIndex {
  return Number.isSafeInteger(Number(index)) ? Number(index) : index;
}

function additiveIndex(f: number, epsilon: number): BoxIndex {
  const quotient = f / epsilon;
  const floor = Math.floor(quotient);
  // Rounding never carries a quotient past an integer, only onto one.
  if (floor !== quotient) return floor;
  if (!Number.isFinite(f)) return f;
  if (Math.abs(quotient) > 2 ** 50) return narrow(floorRatio(dyadic(f), dyadic(epsilon)));
  const remainder = f % epsilon;
  const roundedUp = remainder > 0 ? 2 * remainder > epsilon : remainder < 0 && -2 * remainder < epsilon;
  return roundedUp ? floor - 1 : floor + 0;
}

function multiplicativeIndex(f: number, epsilon: number): BoxIndex {
  if (f <= 0) return -Infinity;
  if (f === Infinity) return f;
  if (f === 1) return 0;
  const quotient = Math.log(f) / Math.log1p(epsilon);
  const error = Math.abs(quotient) * 2e-15;
  const floor = Math.floor(quotient - error);
  return floor === Math.floor(quotient + error) ? floor : narrow(exactLogFloor(f, epsilon));
}

/** One coordinate of Algorithm 4, exact for any doubles. */
export function boxIndex(kind: EpsilonKind, epsilon: number, f: number): BoxIndex {
  return kind === "additive" ? additiveIndex(f, epsilon) : multiplicativeIndex(f, epsilon);
}

/** Algorithm 4. */
export function boxOf(epsilon: Epsilon, vector: Vector): Box {
  return vector.map((f, i) => boxIndex(epsilon.kind, epsilon.values[i], f));
}

/** The highest (`side` +1) or lowest (−1) box that a value within the tolerance of f falls in. */
export function lenientIndex(
  epsilon: Epsilon,
  objective: number,
  f: number,
  side: number,
  tolerance: number,
): BoxIndex {
  const step = epsilon.values[objective];
  const moved = f + side * allowance(epsilon.kind, step, Math.abs(f), tolerance);
  return boxIndex(epsilon.kind, step, Number.isFinite(moved) ? moved : f);
}

/**
 * Whether a's box equals or dominates b's wherever rounding puts the box edges.
 * Any grid is monotone, so a value that is no worse never counts as being in a worse box.
 */
export function surelyBoxDominates(order: Order, epsilon: Epsilon, a: Vector, b: Vector, tolerance: number): boolean {
  return order.worse.every((worse, i) => {
    if (worse > 0 ? a[i] <= b[i] : a[i] >= b[i]) return true;
    const worstOfA = lenientIndex(epsilon, i, a[i], worse, tolerance);
    const bestOfB = lenientIndex(epsilon, i, b[i], -worse, tolerance);
    return worse > 0 ? worstOfA <= bestOfB : worstOfA >= bestOfB;
  });
}

/** The least and greatest value of each objective. */
export interface Extent {
  readonly lower: Vector;
  readonly upper: Vector;
}

export function extentOf(vectors: Iterable<Vector>, objectives: number): Extent {
  const lower = Array.from({ length: objectives }, () => Infinity);
  const upper = lower.map(() => -Infinity);
  for (const vector of vectors) {
    for (let i = 0; i < objectives; i++) {
      if (vector[i] < lower[i]) lower[i] = vector[i];
      if (vector[i] > upper[i]) upper[i] = vector[i];
    }
  }
  return { lower, upper };
}

export function within(extent: Extent, vector: Vector): boolean {
  return vector.every((x, i) => extent.lower[i] <= x && x <= extent.upper[i]);
}

/** nᵢ: how many grid boxes the extent spans in each objective. */
export function boxesSpanned(epsilon: Epsilon, { lower, upper }: Extent, tolerance: number): number[] {
  return lower.map((least, i) => {
    if (least > upper[i]) return 0;
    const first = lenientIndex(epsilon, i, least, -1, tolerance);
    const last = lenientIndex(epsilon, i, upper[i], 1, tolerance);
    if (first === last) return 1;
    if (first === -Infinity || last === Infinity) return Infinity;
    return Number(BigInt(last) - BigInt(first)) + 1;
  });
}
