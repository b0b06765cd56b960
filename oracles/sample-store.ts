import { hashOf, type Vector } from "../spec/vector.ts";

const PAGE_BITS = 15;
const PAGE_ROWS = 1 << PAGE_BITS;

/** Millions of samples at eight bytes a value, in pages so that growing never copies. */
export class SampleStore {
  readonly objectives: number;
  length = 0;
  /** The first page is a plain array, which is far cheaper to make for a short case. */
  private first = [0.5];
  /** The others are in memory that a second thread can read. */
  private later: Float64Array[] = [];
  /** An open-addressing table of row + 1, built only if someone looks a sample up. */
  private slots: Int32Array | undefined;
  private indexed = 0;

  constructor(objectives: number) {
    this.objectives = objectives;
  }

  /** From a store that came in a message, which has lost its methods. */
  static revived({ objectives, length, first, later }: SampleStore): SampleStore {
    const store = new SampleStore(objectives);
    [store.length, store.later] = [length, later];
    // The numbers of an array arrive each in a box, and every sample that was cut from it would be twice as slow to compare.
    for (let k = 0; k < first.length; k++) store.first[k] = first[k];
    return store;
  }

  push(sample: ArrayLike<number>): void {
    const { objectives, first, later } = this;
    const row = this.length++;
    const start = (row & (PAGE_ROWS - 1)) * objectives;
    if (row < PAGE_ROWS) {
      for (let i = 0; i < objectives; i++) first[start + i] = sample[i];
      return;
    }
    if (start === 0) later.push(new Float64Array(new SharedArrayBuffer(8 * PAGE_ROWS * objectives)));
    const page = later[later.length - 1];
    for (let i = 0; i < objectives; i++) page[start + i] = sample[i];
  }

  /** A fresh copy. */
  at(row: number): number[] {
    const { objectives } = this;
    // A literal is made in place, where slice is a call that costs more than judging the sample.
    if (objectives === 2) return [this.value(row, 0), this.value(row, 1)];
    if (objectives === 3) return [this.value(row, 0), this.value(row, 1), this.value(row, 2)];
    if (row < PAGE_ROWS) return this.first.slice(row * objectives, (row + 1) * objectives);
    const sample = this.first.slice(0, objectives);
    for (let i = 0; i < objectives; i++) sample[i] = this.value(row, i);
    return sample;
  }

  value(row: number, objective: number): number {
    const at = (row & (PAGE_ROWS - 1)) * this.objectives + objective;
    return row < PAGE_ROWS ? this.first[at] : this.later[(row >>> PAGE_BITS) - 1][at];
  }

  slice(from: number, to: number): Vector[] {
    const samples: Vector[] = [];
    for (let row = from; row < to; row++) samples.push(this.at(row));
    return samples;
  }

  matches(row: number, vector: Vector): boolean {
    for (let i = 0; i < this.objectives; i++) if (this.value(row, i) !== vector[i]) return false;
    return true;
  }

  /** The samples among the first `rows` that equal the vector. */
  copiesOf(vector: Vector, rows: number): Vector[] {
    const copies: Vector[] = [];
    for (let row = 0; row < rows; row++) if (this.matches(row, vector)) copies.push(this.at(row));
    return copies;
  }

  /** The first row that equals the vector, or −1. */
  rowOf(vector: Vector): number {
    if (this.slots === undefined || this.slots.length < 1.5 * this.length) {
      this.slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * this.length + 16)));
      this.indexed = 0;
    }
    const { slots } = this;
    for (; this.indexed < this.length; this.indexed++)
      slots[this.slotOf(slots, this.at(this.indexed))] ||= this.indexed + 1;
    return slots[this.slotOf(slots, vector)] - 1;
  }

  private slotOf(slots: Int32Array, vector: Vector): number {
    const mask = slots.length - 1;
    let slot = hashOf(vector) & mask;
    while (slots[slot] !== 0 && !this.matches(slots[slot] - 1, vector)) slot = (slot + 1) & mask;
    return slot;
  }
}
