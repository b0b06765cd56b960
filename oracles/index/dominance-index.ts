import { BitTable } from "./bit-table.ts";
import { KdTree } from "./kd-tree.ts";
import type { Keyed, Store } from "./store.ts";
import { atMost, equal, type Vector } from "../../spec/vector.ts";

export type { Keyed };

/** From so many objectives on, a tree rules out too little of a large front, and bit sets take over. */
const BITS_FROM = { objectives: 6, size: 128 };

/** Answers the two questions that dominance asks: what is at most this corner, and what is at least it. */
export class DominanceIndex<T extends Keyed> {
  private store: Store<T> = new KdTree<T>();
  /** What answered the last query; in a stream it usually answers the next. */
  private lastHit: T | undefined;

  get size(): number {
    return this.store.size;
  }

  insert(item: T): void {
    const { store } = this;
    store.insert(item);
    if (store.size === BITS_FROM.size && item.key.length >= BITS_FROM.objectives && store instanceof KdTree)
      this.store = new BitTable<T>(this.all());
  }

  remove(item: T): void {
    if (this.lastHit === item) this.lastHit = undefined;
    this.store.remove(item);
  }

  findAtMost(corner: Vector, accept?: (item: T) => boolean): T | undefined {
    const { lastHit } = this;
    if (lastHit !== undefined && atMost(lastHit.key, corner) && (accept === undefined || accept(lastHit)))
      return lastHit;
    const hit = this.store.findAtMost(corner, accept);
    if (hit !== undefined) this.lastHit = hit;
    return hit;
  }

  findAtLeast(corner: Vector, accept?: (item: T) => boolean): T | undefined {
    return this.store.findAtLeast(corner, accept);
  }

  findDominating(key: Vector): T | undefined {
    return this.findAtMost(key, (item) => !equal(item.key, key));
  }

  findDominated(key: Vector): T | undefined {
    return this.findAtLeast(key, (item) => !equal(item.key, key));
  }

  findEqual(key: Vector, except?: T): T | undefined {
    return this.store.findEqual(key, except);
  }

  allAtMost(corner: Vector): T[] {
    const found: T[] = [];
    this.store.findAtMost(corner, collectInto(found));
    return found;
  }

  allAtLeast(corner: Vector): T[] {
    const found: T[] = [];
    this.store.findAtLeast(corner, collectInto(found));
    return found;
  }

  all(): T[] {
    return this.store.all();
  }

  /** Inserts the item in place of everything that it weakly dominates, and returns those. */
  insertOver(item: T): T[] {
    const beaten = this.allAtLeast(item.key);
    for (const old of beaten) this.remove(old);
    this.insert(item);
    return beaten;
  }
}

/** Accepts nothing, so that the search goes on to every match. */
function collectInto<T>(found: T[]): (item: T) => boolean {
  return (item) => {
    found.push(item);
    return false;
  };
}
