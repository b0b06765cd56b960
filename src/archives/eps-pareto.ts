import { type Box, boxIndex, type BoxIndex } from "../../spec/grid.ts";
import type { Vector } from "../../spec/vector.ts";
import { type Entry, epsilonOf } from "./base.ts";
import { IndexedArchive } from "./indexed.ts";

/** `key` is the box, minimised. Past 2^53 it is rounded, so it only narrows a search that `box` then decides. */
export interface Boxed<Payload> extends Entry<Payload> {
  readonly box: Box;
  readonly key: Vector;
}

export function boxAtLeastAsGood(worse: readonly number[], a: Box, b: Box): boolean {
  for (let i = 0; i < a.length; i++) if (worse[i] > 0 ? a[i] > b[i] : a[i] < b[i]) return false;
  return true;
}

/** Algorithm 3: one member in each non-dominated box, replaced only by a sample that dominates it. */
export class EpsPareto<Payload> extends IndexedArchive<Payload, Boxed<Payload>> {
  protected readonly epsilon = epsilonOf(this.config);
  // Most samples are refused, so their box goes into arrays that are reused.
  private readonly box: BoxIndex[] = this.config.sense.map(() => 0);
  private readonly key: number[] = this.config.sense.map(() => 0.5);
  private readonly holdsBack = (member: Boxed<Payload>) => boxAtLeastAsGood(this.order.worse, member.box, this.box);

  protected offer(sample: Vector, payload: Payload | undefined): void {
    const {
      box,
      key,
      epsilon,
      index,
      order: { worse },
    } = this;
    for (let i = 0; i < sample.length; i++) {
      const coordinate = boxIndex(epsilon.kind, epsilon.values[i], sample[i]);
      box[i] = coordinate;
      key[i] = worse[i] * (typeof coordinate === "number" ? coordinate : Number(coordinate));
    }
    const rival = index.findAtMost(key, this.holdsBack);
    if (rival && !(boxAtLeastAsGood(worse, box, rival.box) && this.winsBox(sample, rival))) return;
    const leavers = rival
      ? [rival]
      : index.allAtLeast(key).filter((member) => boxAtLeastAsGood(worse, box, member.box));
    this.replace(leavers, { value: sample.slice(), box: box.slice(), key: key.slice(), payload });
  }

  protected winsBox(sample: Vector, occupant: Boxed<Payload>): boolean {
    return this.order.dominates(sample, occupant.value);
  }
}
