import { within } from "../../spec/grid.ts";
import type { Vector } from "../../spec/vector.ts";
import { EpsPareto } from "./eps-pareto.ts";

/** Section 6.3: Algorithm 3, with everything outside the preferred region as the range of non-acceptance. */
export class PreferredRegion<Payload> extends EpsPareto<Payload> {
  protected override offer(sample: Vector, payload: Payload | undefined): void {
    const { region } = this.config;
    if (!region || within(region, sample)) super.offer(sample, payload);
  }
}
