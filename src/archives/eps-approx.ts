import { covers, reach } from "../../spec/epsilon.ts";
import type { Vector } from "../../spec/vector.ts";
import { epsilonOf, type Held } from "./base.ts";
import { IndexedArchive } from "./indexed.ts";

/** Algorithm 2: refuse what a member covers; otherwise take it in place of what it dominates. */
export class EpsApprox<Payload> extends IndexedArchive<Payload, Held<Payload>> {
  private readonly epsilon = epsilonOf(this.config);

  protected offer(sample: Vector, payload: Payload | undefined): void {
    const { order, epsilon, index } = this;
    if (index.findAtMost(reach(order, epsilon, sample, 1), (member) => covers(order, epsilon, member.value, sample)))
      return;
    const newcomer = this.hold(sample, payload);
    this.replace(index.allAtLeast(newcomer.key), newcomer);
  }
}
