import type { Epsilon } from "../../spec/epsilon.ts";
import { type Box, boxOf, narrow } from "../../spec/grid.ts";
import type { Vector } from "../../spec/vector.ts";
import { BaseArchive, capacityOf, type Entry, epsilonOf } from "./base.ts";
import { boxAtLeastAsGood } from "./eps-pareto.ts";
import { checkGrowth, compounded } from "./growing-epsilon.ts";

interface Placed<Payload> extends Entry<Payload> {
  box: Box;
}

/**
 * Section 6.4.2 as written: Algorithm 3, from the config's ε. On overflow boxes are joined in pairs, so that no edge
 * moves, and the oldest member of each joined box stays.
 */
export class LiteralAdaptiveEpsPareto<Payload> extends BaseArchive<Payload> {
  private readonly capacity = capacityOf(this.config);
  private readonly firstEpsilon = epsilonOf(this.config);
  private epsilon: Epsilon = this.firstEpsilon;
  /** A box of today is (first box + offset) >> joins. */
  private joins = 0n;
  private offset = 0n;
  protected list: Placed<Payload>[] = [];

  epsilonInForce(): readonly number[] {
    return this.epsilon.values;
  }

  protected offer(sample: Vector, payload: Payload | undefined): void {
    const box = this.place(sample);
    const others = this.list.filter((member) => !this.boxDominates(box, member.box));
    if (others.length < this.list.length) this.list = others;
    else {
      const rival =
        others.find((member) => this.sameBox(member.box, box)) ??
        others.find((member) => this.boxDominates(member.box, box));
      if (rival && !(this.sameBox(rival.box, box) && this.order.dominates(sample, rival.value))) return;
      this.list = others.filter((member) => member !== rival);
    }
    this.list.push({ value: sample.slice(), box, payload });
    while (this.list.length > this.capacity) this.join();
  }

  protected join(): void {
    checkGrowth(this.epsilon);
    // Halving never joins boxes −1 and 0. When only those are left, pair the boxes the other way.
    if (this.list.every(({ box }) => box.every((index) => index === 0 || index === -1)))
      this.offset += 1n << this.joins;
    this.joins++;
    this.epsilon = compounded(this.epsilon, this.epsilon);
    for (const member of this.list) member.box = this.place(member.value);
    this.list = this.list.filter(({ box }, i, list) => list.findIndex((other) => this.sameBox(other.box, box)) === i);
  }

  protected boxDominates(a: Box, b: Box): boolean {
    return boxAtLeastAsGood(this.order.worse, a, b) && !this.sameBox(a, b);
  }

  private sameBox(a: Box, b: Box): boolean {
    return a.every((index, i) => index === b[i]);
  }

  private place(sample: Vector): Box {
    return boxOf(this.firstEpsilon, sample).map((index) =>
      this.joins === 0n || index === Infinity || index === -Infinity
        ? index
        : narrow((BigInt(index) + this.offset) >> this.joins),
    );
  }

  protected held(): readonly Entry<Payload>[] {
    return this.list;
  }
}

/** Section 6.4.2, fixed: members whose joined box is dominated go too. */
export class AdaptiveEpsPareto<Payload> extends LiteralAdaptiveEpsPareto<Payload> {
  protected override join(): void {
    super.join();
    this.list = this.list.filter(({ box }, _, list) => !list.some((other) => this.boxDominates(other.box, box)));
  }
}
