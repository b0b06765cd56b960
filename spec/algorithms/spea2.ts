// Zitzler, Laumanns and Thiele (2001): the non-dominated points, thinned by their neighbours or filled up by raw fitness.
import {
  type Algorithm,
  canShrinkTo,
  frontLists,
  isClearlyLess,
  type Scaling,
  SCALINGS,
  type Variant,
} from "../algorithm.ts";
import { below, type Vector } from "../vector.ts";

type Neighbours = readonly { readonly position: number; readonly distance: number }[];

/** A point's strength is how many it dominates. Its raw fitness is the strength of all that dominate it. */
function rawFitness(pool: readonly Vector[]): number[] {
  const strengths = pool.map((point) => pool.filter((other) => below(point, other)).length);
  return pool.map((point) => pool.reduce((sum, other, k) => sum + (below(other, point) ? strengths[k] : 0), 0));
}

/** For each point of the front, the others, the nearest first. */
function neighboursIn(pool: readonly Vector[], front: readonly number[], scaling: Scaling): Map<number, Neighbours> {
  const ranges = scaling.ranges(
    front.map((k) => pool[k]),
    pool,
  );
  const apart = (a: number, b: number) => Math.hypot(...ranges.map((range, i) => (pool[a][i] - pool[b][i]) / range));
  const around = (k: number) =>
    front.filter((other) => other !== k).map((position) => ({ position, distance: apart(k, position) }));
  return new Map(front.map((k) => [k, around(k).toSorted((a, b) => a.distance - b.distance)]));
}

/** The point with the nearest neighbour goes. Two that are nearest to each other go by their next neighbours. */
function mostCrowded(neighbours: ReadonlyMap<number, Neighbours>, left: readonly number[]): number[] {
  const present = new Set(left);
  const nearestTwo = new Map(left.map((k) => [k, firstTwo(neighbours.get(k) ?? [], present)]));
  const distance = (k: number, place: number) => nearestTwo.get(k)?.at(place)?.distance ?? Infinity;
  const least = Math.min(...left.map((k) => distance(k, 0)));
  return left.filter((k) => {
    const partner = nearestTwo.get(k)?.at(0)?.position ?? k;
    return !isClearlyLess(least, distance(k, 0)) && !isClearlyLess(distance(partner, 1), distance(k, 1));
  });
}

function firstTwo(neighbours: Neighbours, present: ReadonlySet<number>): Neighbours {
  const found = [];
  for (const neighbour of neighbours) if (present.has(neighbour.position) && found.push(neighbour) === 2) break;
  return found;
}

function variantOf(scaling: Scaling): Variant {
  return {
    id: scaling.id,
    words: `distances ${scaling.words}`,
    allows(pool, capacity, kept) {
      const [front] = frontLists(pool);
      if (kept.size !== Math.min(capacity, pool.length)) return false;
      if (front.length > capacity) {
        const neighbours = neighboursIn(pool, front, scaling);
        return (
          [...kept].every((k) => front.includes(k)) && canShrinkTo(front, kept, (left) => mostCrowded(neighbours, left))
        );
      }
      const fitness = rawFitness(pool);
      const worstKept = Math.max(...fitness.filter((_, k) => kept.has(k)));
      return fitness.every((value, k) => kept.has(k) || value >= worstKept);
    },
    run(pool, capacity) {
      let [left] = frontLists(pool);
      if (left.length <= capacity) {
        const fitness = rawFitness(pool);
        const fittestFirst = [...pool.keys()].toSorted((a, b) => fitness[a] - fitness[b]);
        return {
          kept: new Set(fittestFirst.slice(0, capacity)),
          measure: "raw fitness",
          values: new Map(fitness.entries()),
        };
      }
      const neighbours = neighboursIn(pool, left, scaling);
      const values = new Map([...neighbours].map(([k, [nearest]]) => [k, nearest.distance]));
      while (left.length > capacity) left = left.toSpliced(left.indexOf(mostCrowded(neighbours, left)[0]), 1);
      return { kept: new Set(left), measure: "nearest neighbour", values };
    },
  };
}

/** The paper does not scale, so that variant comes first, and is the one that a table shows. */
export const SPEA2: Algorithm = {
  title: "SPEA2",
  name: /spea[\W_]?(?:2|ii)(?![i\d])/i,
  variants: SCALINGS.toReversed().map(variantOf),
};
