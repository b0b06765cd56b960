import { type Box, boxOf } from "../../spec/grid.ts";
import type { Vector } from "../../spec/vector.ts";
import { compounded } from "./growing-epsilon.ts";
import { type Boxed, EpsPareto } from "./eps-pareto.ts";

/** Section 6.2 as written: Algorithm 3, refusing every sample with an even box index. */
export class LiteralAlternateBoxes<Payload> extends EpsPareto<Payload> {
  protected override offer(sample: Vector, payload: Payload | undefined): void {
    const odd = boxOf(this.epsilon, sample).every((index) =>
      typeof index === "bigint" ? index % 2n !== 0n : index % 2 !== 0,
    );
    if (odd) super.offer(sample, payload);
  }
}

function touch(a: Box, b: Box): boolean {
  return a.every((index, i) => {
    const other = b[i];
    if (typeof index === "number" && typeof other === "number") return index === other || Math.abs(index - other) <= 1;
    const infinite = [index, other].some((either) => either === Infinity || either === -Infinity);
    return !infinite && (BigInt(index) - BigInt(other)) ** 2n <= 1n;
  });
}

/**
 * Section 6.2, fixed: Algorithm 3 runs on every sample, and of its members only those in boxes that do not touch are
 * shown. Any two are then a whole box apart in some objective, and they cover the history at twice ε.
 */
export class AlternateBoxes<Payload> extends EpsPareto<Payload> {
  override readonly reportsChanges = false;
  private shown: Boxed<Payload>[] | undefined;

  epsilonInForce(): readonly number[] {
    return compounded(this.epsilon, this.epsilon).values;
  }

  protected override replace(leavers: readonly Boxed<Payload>[], newcomer: Boxed<Payload>): void {
    super.replace(leavers, newcomer);
    this.shown = undefined;
  }

  protected override held(): readonly Boxed<Payload>[] {
    if (this.shown) return this.shown;
    // Sorted, so that the choice depends on the boxes alone and not on the order of arrival.
    const sorted = super.held().toSorted((a, b) => a.key.map((x, i) => x - b.key[i]).find(Boolean) ?? 0);
    const shown: Boxed<Payload>[] = [];
    for (const member of sorted) if (!shown.some((other) => touch(other.box, member.box))) shown.push(member);
    return (this.shown = shown);
  }
}
