// Each level of each objective has a bit set of the items at or below it. ANDing a few of those rules out 32 items at a
// time, and the rest are compared exactly.
import { atMost, equal, hashOf, type Vector } from "../../spec/vector.ts";
import { cutsFor, levelOf, LEVELS, SAMPLE } from "./levels.ts";
import type { Keyed, Store } from "./store.ts";

const FEW_WORDS = 32;

/** It needs at least four objectives. */
export class BitTable<T extends Keyed> implements Store<T> {
  size = 0;
  /** An item's slot is its bit. A removed one leaves a gap until the next rebuild. */
  private slots: (T | undefined)[] = [];
  private cuts: Float64Array[] = [];
  /** A row of `words` for each objective and level, after an empty row that stands for "below level 0". */
  private bits = new Int32Array(0);
  private words = 0;
  /** Bits are set a whole word at a time, when a search needs them. Later slots are compared one by one. */
  private wordsSet = 0;
  /** An open-addressing table of slot + 1, by the hash of the key. It is filled when a lookup needs it. */
  private hashed = new Int32Array(0);
  private slotsHashed = 0;
  private readonly ranks: number[];

  constructor(items: readonly T[]) {
    this.ranks = Array.from(items[0].key, () => 0);
    this.rebuild(items);
  }

  insert(item: T): void {
    const { slots, words } = this;
    if (slots.length === 32 * words || slots.length > 4 * this.size + SAMPLE)
      return this.rebuild([...this.all(), item]);
    slots.push(item);
    this.size++;
  }

  remove(item: T): void {
    const slot = this.slotWith(item.key, (one) => one === item);
    if (slot < 0) return;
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
    const slot = this.slotWith(key, (item) => item !== except && equal(item.key, key));
    return slot < 0 ? undefined : this.slots[slot];
  }

  all(): T[] {
    return this.slots.filter((item) => item !== undefined);
  }

  /** −1 if no item with this key matches. */
  private slotWith(key: Vector, matches: (item: T) => boolean): number {
    const { hashed, slots } = this;
    const mask = hashed.length - 1;
    for (; this.slotsHashed < slots.length; this.slotsHashed++) {
      let at = hashOf((slots[this.slotsHashed] as T).key) & mask;
      while (hashed[at] !== 0) at = (at + 1) & mask;
      hashed[at] = this.slotsHashed + 1;
    }
    for (let at = hashOf(key) & mask; hashed[at] !== 0; at = (at + 1) & mask) {
      const item = slots[hashed[at] - 1];
      if (item && matches(item)) return hashed[at] - 1;
    }
    return -1;
  }

  private rowOf(axis: number, level: number): number {
    return (1 + axis * LEVELS + level) * this.words;
  }

  private setBits(): void {
    const { slots, cuts, bits } = this;
    const atLevel = new Int32Array(LEVELS);
    for (; this.wordsSet < slots.length >> 5; this.wordsSet++) {
      const word = this.wordsSet;
      for (let axis = 0; axis < cuts.length; axis++) {
        atLevel.fill(0);
        for (let bit = 0; bit < 32; bit++) {
          const item = slots[32 * word + bit];
          if (item) atLevel[levelOf(cuts[axis], item.key[axis])] |= 1 << bit;
        }
        for (let level = 0, soFar = 0; level < LEVELS; level++) {
          soFar |= atLevel[level];
          bits[this.rowOf(axis, level) + word] = soFar;
        }
      }
    }
  }

  /** The rows for a corner, the one that rules out most first. To be at least it is to be not in the row below it. */
  private rowsFor(corner: Vector, flip: number): number[] {
    const { ranks } = this;
    const rows = ranks.slice();
    // In a short table the order saves less than it costs.
    const isSorted = this.wordsSet > FEW_WORDS;
    for (let axis = 0; axis < rows.length; axis++) {
      const level = levelOf(this.cuts[axis], corner[axis]) + flip;
      const rank = level ^ flip;
      let at = axis;
      for (; isSorted && at > 0 && ranks[at - 1] > rank; at--) {
        ranks[at] = ranks[at - 1];
        rows[at] = rows[at - 1];
      }
      ranks[at] = rank;
      rows[at] = level < 0 ? 0 : this.rowOf(axis, level);
    }
    return rows;
  }

  /** `flip` is 0 to look below the corner, and −1, which inverts every bit, to look above it. */
  private search(corner: Vector, flip: number, matches: (item: T) => boolean): T | undefined {
    const { bits, slots } = this;
    if (this.wordsSet < slots.length >> 5) this.setBits();
    const rows = this.rowsFor(corner, flip);
    const a = rows[0];
    const b = rows[1];
    const c = rows[2];
    const d = rows[3];
    for (let word = this.wordsSet - 1; word >= 0; word--) {
      let left = (bits[a + word] ^ flip) & (bits[b + word] ^ flip) & (bits[c + word] ^ flip) & (bits[d + word] ^ flip);
      if (left === 0) continue;
      for (let k = 4; k < rows.length; k++) left &= bits[rows[k] + word] ^ flip;
      for (; left !== 0; left &= left - 1) {
        const item = slots[32 * word + 31 - Math.clz32(left & -left)];
        if (item && matches(item)) return item;
      }
    }
    for (let slot = slots.length - 1; slot >= 32 * this.wordsSet; slot--) {
      const item = slots[slot];
      if (item && matches(item)) return item;
    }
    return undefined;
  }

  private rebuild(items: readonly T[]): void {
    this.cuts = cutsFor(items.length, (k) => items[k].key);
    // An odd length keeps the rows from meeting in the processor's cache.
    this.words = ((items.length >> 4) + SAMPLE / 32 + 1) | 1;
    this.bits = new Int32Array((1 + this.cuts.length * LEVELS) * this.words);
    this.hashed = new Int32Array(2 ** Math.ceil(Math.log2(64 * this.words)));
    this.slots = [...items];
    this.size = items.length;
    this.wordsSet = this.slotsHashed = 0;
  }
}
