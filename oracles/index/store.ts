import type { Vector } from "../../spec/vector.ts";

/** `key` is minimised in every objective, and never changes while the item is in an index. */
export interface Keyed {
  readonly key: Vector;
}

/** How a dominance index holds its items. */
export interface Store<T extends Keyed> {
  readonly size: number;
  insert(item: T): void;
  remove(item: T): void;
  findAtMost(corner: Vector, accept?: (item: T) => boolean): T | undefined;
  findAtLeast(corner: Vector, accept?: (item: T) => boolean): T | undefined;
  findEqual(key: Vector, except?: T): T | undefined;
  all(): T[];
}
