// Each objective is cut into levels that hold equally many items, and each level has a bit set of the items at or below
// it. ANDing a few of those rules out 32 items at a time, and the rest are compared exactly.
import { atMost, equal, type Vector } from "../vector.ts";
import type { Keyed, Store } from "./store.ts";

const LEVELS = 64;
/** How many items the levels are worked out from. */
const SAMPLE = 2048;

function levelOf(cuts: Float64Array, value: number): number {
  let level = 0;
  for (let step = LEVELS >> 1; step > 0; step >>= 1) level += step * +(cuts[level + step] <= value);
  return level;
}

/** Equal keys have equal digests. */
function digestOf(key: Vector): number {
  let sum = 0;
  for (let axis = 0; axis < key.length; axis++) sum = sum * 1.618 + key[axis];
  return sum;
}

/** It needs at least four objectives. */
export class BitTable<T extends Keyed> implements Store<T> {
  size = 0;
  /** An item's slot is its bit. A removed one leaves a gap until the next rebuild. */
  private slots: (T | undefined)[] = [];
  private readonly slotsByDigest = new Map<number, number[]>();
  /** For each objective, where each level begins. */
  private cuts: Float64Array[] = [];
  /** A row of `words` for each objective and level, after an empty row that stands for "below level 0". */
  private bits = new Int32Array(0);
  private words = 0;

  constructor(items: readonly T[]) {
    this.rebuild(items);
  }

  insert(item: T): void {
    const { slots, bits, words, cuts } = this;
    if (slots.length === 32 * words || slots.length > 4 * this.size + SAMPLE)
      return this.rebuild([...this.all(), item]);
    const slot = slots.push(item) - 1;
    this.size++;
    for (let axis = 0; axis < cuts.length; axis++) {
      const end = this.rowOf(axis, LEVELS);
      for (let at = this.rowOf(axis, levelOf(cuts[axis], item.key[axis])) + (slot >> 5); at < end; at += words)
        bits[at] |= 1 << (slot & 31);
    }
    const digest = digestOf(item.key);
    const alike = this.slotsByDigest.get(digest);
    if (alike) alike.push(slot);
    else this.slotsByDigest.set(digest, [slot]);
  }

  remove(item: T): void {
    const slot = this.slotsByDigest.get(digestOf(item.key))?.find((one) => this.slots[one] === item);
    if (slot === undefined) return;
    this.slots[slot] = undefined;
    this.size--;
  }

  findAtMost(corner: Vector, accept?: (item: T) => boolean): T | undefined {
    return this.search(corner, 0, (item) => atMost(item.key, corner) && (accept?.(item) ?? true));
  }

  findAtLeast(corner: Vector, accept?: (item: T) => boolean): T | undefined {
    return this.search(corner, -1, (item) => atMost(corner, item.key) && (accept?.(item) ?? true));
  }

  findEqual(key: Vector, except?: T): T | undefined {
    for (const slot of this.slotsByDigest.get(digestOf(key)) ?? []) {
      const item = this.slots[slot];
      if (item && item !== except && equal(item.key, key)) return item;
    }
    return undefined;
  }

  all(): T[] {
    return this.slots.filter((item) => item !== undefined);
  }

  private rowOf(axis: number, level: number): number {
    return (1 + axis * LEVELS + level) * this.words;
  }

  /** The rows for a corner, the one that rules out most first. To be at least it is to be not in the row below it. */
  private rowsFor(corner: Vector, flip: number): number[] {
    const [rows, ranks]: number[][] = [[], []];
    for (let axis = 0; axis < corner.length; axis++) {
      const level = levelOf(this.cuts[axis], corner[axis]) + flip;
      const rank = level ^ flip;
      let at = axis;
      for (; at > 0 && ranks[at - 1] > rank; at--) {
        ranks[at] = ranks[at - 1];
        rows[at] = rows[at - 1];
      }
      ranks[at] = rank;
      rows[at] = level < 0 ? 0 : this.rowOf(axis, level);
    }
    return rows;
  }

  /** `flip` is 0 to look below the corner, and −1, which inverts every bit, to look above it. The newest come first. */
  private search(corner: Vector, flip: number, matches: (item: T) => boolean): T | undefined {
    const { bits, slots } = this;
    const rows = this.rowsFor(corner, flip);
    const [a, b, c, d] = rows;
    for (let word = (slots.length - 1) >> 5; word >= 0; word--) {
      let left = (bits[a + word] ^ flip) & (bits[b + word] ^ flip) & (bits[c + word] ^ flip) & (bits[d + word] ^ flip);
      if (left === 0) continue;
      for (let k = 4; k < rows.length; k++) left &= bits[rows[k] + word] ^ flip;
      for (; left !== 0; left &= left - 1) {
        const item = slots[32 * word + 31 - Math.clz32(left & -left)];
        if (item && matches(item)) return item;
      }
    }
    return undefined;
  }

  private rebuild(items: readonly T[]): void {
    const every = Math.ceil(items.length / SAMPLE);
    const sample = items.filter((_, k) => k % every === 0);
    this.cuts = items[0].key.map((_, axis) => {
      const sorted = Float64Array.from(sample, ({ key }) => key[axis]).toSorted();
      return Float64Array.from({ length: LEVELS }, (__, level) => sorted[Math.floor((level * sorted.length) / LEVELS)]);
    });
    // An odd length keeps the rows from meeting in the processor's cache.
    this.words = ((items.length >> 4) + SAMPLE / 32 + 1) | 1;
    this.bits = new Int32Array((1 + this.cuts.length * LEVELS) * this.words);
    this.slots = [];
    this.slotsByDigest.clear();
    this.size = 0;
    for (const item of items) this.insert(item);
  }
}
