// Under constraints a sample has one more value, its infeasibility: the constraint violation, which is 0 if it is feasible.
import type { Beats } from "./fronts.ts";
import type { Order } from "./order.ts";
import type { Vector } from "./vector.ts";

export function infeasibilityOf(sample: Vector): number {
  return sample[sample.length - 1];
}

export function objectivesOf(sample: Vector): Vector {
  return sample.slice(0, -1);
}

/** The objectives of the feasible samples. */
export function feasibleOf(samples: readonly Vector[]): Vector[] {
  return samples.filter((sample) => infeasibilityOf(sample) === 0).map(objectivesOf);
}

/** The less infeasible wins. Between equally infeasible samples some libraries look at the objectives, and some do not. */
export function constrainedOrders(order: Order): Beats[] {
  return [false, true].map((byObjectives) => (a, b) => {
    if (infeasibilityOf(a) !== infeasibilityOf(b)) return infeasibilityOf(a) < infeasibilityOf(b);
    return (byObjectives || infeasibilityOf(a) === 0) && order.dominates(objectivesOf(a), objectivesOf(b));
  });
}
