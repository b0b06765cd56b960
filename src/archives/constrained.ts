import type { Vector } from "../../spec/vector.ts";

interface Infeasible<Payload> {
  readonly value: Vector;
  readonly payload: Payload | undefined;
  readonly violation: number;
}

/** Until a feasible sample comes, any built-in holds the first of the least infeasible ones, and after that none. */
export class LeastInfeasible<Payload> {
  private best: Infeasible<Payload> | undefined;
  private feasibleSeen = false;

  /** True if the sample is feasible, and so is for the archive itself. */
  offer(sample: Vector, payload: Payload | undefined, violation: number): boolean {
    this.feasibleSeen ||= violation === 0;
    if (this.feasibleSeen) this.best = undefined;
    else if (!this.best || violation < this.best.violation) this.best = { value: sample.slice(), payload, violation };
    return violation === 0;
  }

  held(): Infeasible<Payload>[] | undefined {
    return this.best && [this.best];
  }
}
