import { DominanceIndex, type Keyed } from "../../oracles/index/dominance-index.ts";
import { BaseArchive, type Entry } from "./base.ts";

/** Members in a dominance index, for archives that can grow large. */
export abstract class IndexedArchive<Payload, Item extends Entry<Payload> & Keyed> extends BaseArchive<Payload> {
  override readonly reportsChanges: boolean = true;
  protected readonly index = new DominanceIndex<Item>();

  protected replace(leavers: readonly Item[], newcomer: Item): void {
    for (const leaver of leavers) {
      this.index.remove(leaver);
      this.watcher?.removed(leaver.value);
    }
    this.index.insert(newcomer);
    this.watcher?.added(newcomer.value);
  }

  protected held(): readonly Item[] {
    return this.index.all();
  }
}
