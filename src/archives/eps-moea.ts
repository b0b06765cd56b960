import type { Box } from "../../spec/grid.ts";
import type { Vector } from "../../spec/vector.ts";
import { type Boxed, EpsPareto } from "./eps-pareto.ts";

/** The box archive of ε-MOEA and Borg: in a shared box, dominance first, then nearness to the best corner. */
export class EpsMoea<Payload> extends EpsPareto<Payload> {
  protected override winsBox(sample: Vector, { value, box }: Boxed<Payload>): boolean {
    if (this.order.weaklyDominates(value, sample)) return false;
    return this.order.dominates(sample, value) || this.fromCorner(sample, box) < this.fromCorner(value, box);
  }

  /** Every operation is monotone, so a dominated point is never the nearer one. */
  private fromCorner(point: Vector, box: Box): number {
    return point.reduce((sum, x, i) => {
      const worse = this.order.worse[i];
      const corner = (Number(box[i]) + (worse > 0 ? 0 : 1)) * this.epsilon.values[i];
      return Number.isFinite(x) ? sum + Math.max(0, worse * (x - corner)) ** 2 : sum;
    }, 0);
  }
}
