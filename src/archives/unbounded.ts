import type { Vector } from "../../spec/vector.ts";
import type { Held } from "./base.ts";
import { IndexedArchive } from "./indexed.ts";

/** The Pareto set of everything offered (Definition 2). */
export class Unbounded<Payload> extends IndexedArchive<Payload, Held<Payload>> {
  protected offer(sample: Vector, payload: Payload | undefined): void {
    const key = this.order.minimised(sample);
    if (!this.index.findAtMost(key)) this.replace(this.index.allAtLeast(key), this.hold(sample, payload));
  }
}
