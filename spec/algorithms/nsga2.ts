// Deb, Pratap, Agarwal and Meyarivan (2002): whole fronts, and then the least crowded points of the next front.
import {
  type Algorithm,
  canShrinkTo,
  frontLists,
  isClearlyLess,
  type Scaling,
  SCALINGS,
  type Variant,
} from "../algorithm.ts";
import type { Vector } from "../vector.ts";

/** A number for each point of a front. The largest are kept. */
export type Distances = (front: readonly Vector[], ranges: readonly number[]) => number[];

/** For each objective, the gap between a point's two neighbours. `atEnd` is what an end gets, which has only one. */
export function crowdingDistances(
  front: readonly Vector[],
  ranges: readonly number[],
  atEnd = Infinity,
  atWorstEnd = atEnd,
): number[] {
  const distances = front.map(() => 0);
  ranges.forEach((range, i) => {
    const line = [...front.keys()].toSorted((a, b) => front[a][i] - front[b][i]);
    line.forEach((k, place) => {
      if (place === 0) distances[k] += atEnd;
      else if (place === line.length - 1) distances[k] += atWorstEnd;
      else distances[k] += (front[line[place + 1]][i] - front[line[place - 1]][i]) / range;
    });
  });
  return distances;
}

/** The points of the fronts that fit whole, and the front that has to be cut. */
function divide(pool: readonly Vector[], capacity: number): { whole: number[]; last: number[] } {
  const whole: number[] = [];
  for (const front of frontLists(pool)) {
    if (whole.length + front.length > capacity) return { whole, last: front };
    whole.push(...front);
  }
  return { whole, last: [] };
}

function variantOf(scaling: Scaling, stepwise: boolean, distances: Distances): Variant {
  const measure = (pool: readonly Vector[], left: readonly number[]) => {
    const front = left.map((k) => pool[k]);
    const values = front.length > 0 ? distances(front, scaling.ranges(front, pool)) : [];
    return new Map(left.map((k, place) => [k, values[place]]));
  };
  const leastFirst = (values: ReadonlyMap<number, number>) => [...values].toSorted(([, a], [, b]) => a - b || 0);
  const mostCrowded = (pool: readonly Vector[], left: readonly number[]) => {
    const ordered = leastFirst(measure(pool, left));
    return ordered.filter(([, value]) => !isClearlyLess(ordered[0][1], value)).map(([k]) => k);
  };
  return {
    id: `${scaling.id}${stepwise ? "-stepwise" : ""}`,
    words: `crowding distance ${scaling.words}${stepwise ? ", one point removed at a time" : ""}`,
    allows(pool, capacity, kept) {
      const { whole, last } = divide(pool, capacity);
      const chosen = last.filter((k) => kept.has(k));
      const size = Math.min(capacity, pool.length);
      if (kept.size !== size || !whole.every((k) => kept.has(k)) || whole.length + chosen.length !== size) return false;
      if (stepwise) return canShrinkTo(last, kept, (left) => mostCrowded(pool, left));
      const values = [...measure(pool, last)];
      const leastKept = Math.min(...values.filter(([k]) => kept.has(k)).map(([, value]) => value));
      return values.every(([k, value]) => kept.has(k) || !isClearlyLess(leastKept, value));
    },
    run(pool, capacity) {
      const { whole, last } = divide(pool, capacity);
      const values = measure(pool, last);
      let left = leastFirst(values).map(([k]) => k);
      while (whole.length + left.length > capacity)
        left = (stepwise ? leastFirst(measure(pool, left)).map(([k]) => k) : left).slice(1);
      return { kept: new Set([...whole, ...left]), measure: "crowding distance", values };
    },
  };
}

/** With other distances, these are the models of mistakes. */
export function nsga2Variants(distances: Distances = crowdingDistances): Variant[] {
  return [false, true].flatMap((stepwise) => SCALINGS.map((scaling) => variantOf(scaling, stepwise, distances)));
}

/** Deb's own C code does this. In two objectives it makes no difference. */
const BEST_ENDS = nsga2Variants((front, ranges) => crowdingDistances(front, ranges, Infinity, 0)).map((variant) => ({
  ...variant,
  id: `${variant.id}-best-ends`,
  words: `${variant.words}, with only the best end of each objective protected`,
}));

export const NSGA2: Algorithm = {
  title: "NSGA-II",
  name: /nsga[\W_]?(?:2|ii)(?![i\d])/i,
  variants: [...nsga2Variants(), ...BEST_ENDS],
};
