import { misplaced } from "../spec/claims/ranks.ts";
import { infeasibilityOf, objectivesOf } from "../spec/constraints.ts";
import type { Order } from "../spec/order.ts";
import type { Vector } from "../spec/vector.ts";
import { fastFronts } from "./fronts.ts";
import type { Oracle } from "./ledger.ts";

/** Each degree of infeasibility is sorted by itself, behind all the lesser ones. */
function constrainedFronts(population: readonly Vector[], order: Order, byObjectives: boolean): number[] {
  const degrees = new Map<number, number[]>();
  population.forEach((sample, k) => {
    const positions = degrees.get(infeasibilityOf(sample)) ?? [];
    positions.push(k);
    degrees.set(infeasibilityOf(sample), positions);
  });
  const fronts = population.map(() => 0);
  let first = 0;
  for (const [degree, positions] of [...degrees].toSorted(([a], [b]) => a - b)) {
    const keys = positions.map((k) => order.minimised(objectivesOf(population[k])));
    const within = byObjectives || degree === 0 ? fastFronts(keys) : keys.map(() => 0);
    positions.forEach((k, j) => (fronts[k] = first + within[j]));
    first += 1 + within.reduce((last, front) => Math.max(last, front), 0);
  }
  return fronts;
}

export const ranks: Oracle = {
  everyStep: () => true,
  start: (ledger) => () => {
    const { value: { placings } = {}, constrained, order } = ledger;
    if (!placings) return undefined;
    const population = constrained?.offered ?? ledger.offered();
    const rightSorts = constrained
      ? [false, true].map((byObjectives) => constrainedFronts(population, order, byObjectives))
      : [fastFronts(population.map((sample) => order.minimised(sample)))];
    if (rightSorts[0].includes(1)) ledger.events["sorts of several fronts"]++;
    return misplaced(constrained ? population.map(objectivesOf) : population, placings, rightSorts);
  },
};
