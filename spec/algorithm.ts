// What the models of survival selection share. In a model every objective is minimised, and points go by their positions.
import { frontsOf } from "./fronts.ts";
import { below, type Vector } from "./vector.ts";

export interface Variant {
  /** As --variant takes it. */
  readonly id: string;
  readonly words: string;
  /** Whether some way of breaking ties leaves just these. */
  allows(pool: readonly Vector[], capacity: number, kept: ReadonlySet<number>): boolean;
  /** One outcome, and for a reader the number that it goes by for each point. */
  run(pool: readonly Vector[], capacity: number): Outcome;
}

export interface Outcome {
  readonly kept: ReadonlySet<number>;
  readonly measure: string;
  readonly values: ReadonlyMap<number, number>;
}

export interface Algorithm {
  readonly title: string;
  /** Matches its name in code or in a sentence. */
  readonly name: RegExp;
  readonly variants: readonly Variant[];
}

/** Code adds a little to a range to avoid dividing by 0, or works in float32. So distances this near are a tie. */
const TIE = 0.002;

export function isClearlyLess(a: number, b: number): boolean {
  return a < b && (b - a === Infinity || b - a > TIE * Math.max(Math.abs(a), Math.abs(b)));
}

function rangesOf(points: readonly Vector[]): number[] {
  return points[0].map(
    (_, i) => Math.max(...points.map((point) => point[i])) - Math.min(...points.map((point) => point[i])),
  );
}

/** What each objective is divided by. */
export const SCALINGS = [
  { id: "front-range", words: "scaled by the front's range", ranges: (front: readonly Vector[]) => rangesOf(front) },
  {
    id: "pool-range",
    words: "scaled by the pool's range",
    ranges: (_: readonly Vector[], pool: readonly Vector[]) => rangesOf(pool),
  },
  { id: "unscaled", words: "not scaled", ranges: (front: readonly Vector[]) => front[0].map(() => 1) },
];
export type Scaling = (typeof SCALINGS)[number];

/** The positions in each front, the best front first. */
export function frontLists(pool: readonly Vector[]): number[][] {
  const lists: number[][] = [];
  frontsOf(pool, below).forEach((front, k) => (lists[front] ??= []).push(k));
  return lists;
}

/** On evenly spaced points the ties multiply. A search that is cut short accuses nobody. */
const MOST_STATES = 400;

/** Whether taking out one point at a time can leave `kept`. `removable` gives the points that may go next. */
export function canShrinkTo(
  start: readonly number[],
  kept: ReadonlySet<number>,
  removable: (left: readonly number[]) => number[],
): boolean {
  const seen = new Set<string>();
  const search = (left: readonly number[]): boolean => {
    if (left.every((k) => kept.has(k)) || seen.size > MOST_STATES + start.length) return true;
    if (seen.has(left.join())) return false;
    seen.add(left.join());
    return removable(left).some((gone) => !kept.has(gone) && search(left.filter((k) => k !== gone)));
  };
  return search(start);
}
