import { covers, type Epsilon } from "../../spec/epsilon.ts";
import type { Vector } from "../../spec/vector.ts";
import { BaseArchive, capacityOf, epsilonOf, type Held } from "./base.ts";
import { checkGrowth, compounded, epsilonForRange } from "./growing-epsilon.ts";

/**
 * Section 6.4.1 as written: Algorithm 2, from the config's ε. On overflow ε grows by Equation 9 (or doubles, where
 * that is no growth), and each member that an older one now covers is dropped.
 */
export class LiteralAdaptiveEpsApprox<Payload> extends BaseArchive<Payload> {
  private readonly capacity = capacityOf(this.config);
  protected epsilon = epsilonOf(this.config);
  private list: Held<Payload>[] = [];

  epsilonInForce(): readonly number[] {
    return this.epsilon.values;
  }

  /** Thins the members at a larger ε. */
  growTo(larger: Epsilon): void {
    const kept: Held<Payload>[] = [];
    for (const member of this.list)
      if (!kept.some((older) => covers(this.order, larger, older.value, member.value))) kept.push(member);
    this.list = kept;
    this.epsilon = this.inForceAfter(larger);
  }

  protected inForceAfter(larger: Epsilon): Epsilon {
    return larger;
  }

  protected offer(sample: Vector, payload: Payload | undefined): void {
    const { order, capacity } = this;
    if (this.list.some((member) => covers(order, this.epsilon, member.value, sample))) return;
    this.list = [...this.list.filter((member) => !order.dominates(sample, member.value)), this.hold(sample, payload)];
    while (this.list.length > capacity) {
      checkGrowth(this.epsilon);
      const { kind, values } = this.epsilon;
      const byRange = Math.max(...epsilonForRange(kind, this.members(), capacity ** (1 / sample.length)));
      this.growTo({
        kind,
        values: values.map((value) => Math.min(byRange > value ? byRange : 2 * value, Number.MAX_VALUE)),
      });
    }
  }

  protected held(): readonly Held<Payload>[] {
    return this.list;
  }
}

/** Section 6.4.1, fixed: what a dropped member covered is now covered through it, at the compounded ε. */
export class AdaptiveEpsApprox<Payload> extends LiteralAdaptiveEpsApprox<Payload> {
  protected override inForceAfter(larger: Epsilon): Epsilon {
    return compounded(this.epsilon, larger);
  }
}
