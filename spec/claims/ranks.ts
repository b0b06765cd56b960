import type { Placing } from "../case.ts";
import { defineClaim, type Witness } from "../claim.ts";
import { constrainedOrders, objectivesOf } from "../constraints.ts";
import { frontsOf } from "../fronts.ts";
import { showVector, type Vector } from "../vector.ts";

/** The misplaced point nearest the first front, on whichever of the right sorts comes nearest to the one given. */
export function misplaced(
  population: readonly Vector[],
  placings: readonly Placing[],
  rightSorts: readonly (readonly number[])[],
): Witness | undefined {
  const given = population.map((): number[] => []);
  for (const [position, front] of placings) {
    if (!given[position]) return { points: [], fronts: [front] };
    given[position].push(front);
  }
  const wrongIn = (right: readonly number[]) => [...right.keys()].filter((k) => given[k].join() !== String(right[k]));
  const [right] = rightSorts.toSorted((a, b) => wrongIn(a).length - wrongIn(b).length);
  const [worst] = wrongIn(right).toSorted((a, b) => right[a] - right[b]);
  return worst === undefined ? undefined : { points: [population[worst]], fronts: [right[worst], ...given[worst]] };
}

export const ranks = defineClaim({
  id: "ranks",
  statement: "a sort puts each point in its front",
  source: "non-dominated sorting, as in NSGA-II",
  about: "sort",
  evidence: "live archive",
  testedBy: () => ["sorts of several fronts"],
  violation({ offered, constrained, value, order }) {
    const placings = value?.placings;
    if (!placings) return undefined;
    const population = constrained?.offered ?? offered;
    const orders = constrained ? constrainedOrders(order) : [(a: Vector, b: Vector) => order.dominates(a, b)];
    return misplaced(
      constrained ? population.map(objectivesOf) : population,
      placings,
      orders.map((beats) => frontsOf(population, beats)),
    );
  },
  explain({ points: [point], fronts = [] }) {
    const [right, ...given] = fronts.map((front) => front + 1);
    if (!point) return `Front ${right} lists something that is not in the population.`;
    const where = given.length > 1 ? `it is listed in fronts ${given.join(" and ")}` : `it is in front ${given[0]}`;
    return `${showVector(point)} belongs in front ${right}, and ${given.length === 0 ? "it is in none" : where}.`;
  },
});
