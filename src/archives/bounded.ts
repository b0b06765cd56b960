import { atMost, type Vector } from "../../spec/vector.ts";
import { BaseArchive, capacityOf, type Held } from "./base.ts";

/** A list of distinct, mutually non-dominated members, oldest first. Subclasses say how it keeps to its capacity. */
export abstract class BoundedArchive<Payload> extends BaseArchive<Payload> {
  protected readonly capacity = capacityOf(this.config);
  protected list: Held<Payload>[] = [];

  protected offer(sample: Vector, payload: Payload | undefined): void {
    const key = this.order.minimised(sample);
    for (const member of this.list) if (atMost(member.key, key)) return;
    this.list = this.list.filter((member) => !atMost(key, member.key));
    this.list.push(this.hold(sample, payload));
    const leaver = this.list.length > this.capacity ? this.chooseLeaver() : undefined;
    if (leaver !== undefined) this.list.splice(leaver, 1);
  }

  /** The position of the one to go; the newcomer is last. Undefined leaves it to the end of the step. */
  protected abstract chooseLeaver(): number | undefined;

  protected held(): readonly Held<Payload>[] {
    return this.list;
  }
}
