import { hashOf, type Vector } from "../spec/vector.ts";

const PAGE_BITS = 15;
const PAGE_ROWS = 1 << PAGE_BITS;

/** Millions of samples at eight bytes a value, in pages so that growing never copies. */
export class SampleStore {
  readonly objectives: number;
  length = 0;
  /** Plain arrays of doubles are as compact as typed ones, and far cheaper to make for a short case. */
  private readonly pages: number[][] = [];
  /** An open-addressing table of row + 1, built only if someone looks a sample up. */
  private slots: Int32Array | undefined;
  private indexed = 0;

  constructor(objectives: number) {
    this.objectives = objectives;
  }

  push(sample: ArrayLike<number>): void {
    const { objectives, pages } = this;
    const row = this.length++ & (PAGE_ROWS - 1);
    if (row === 0) pages.push(pages.length === 0 ? [0.5] : pages[0].slice());
    const page = pages[pages.length - 1];
    for (let i = 0; i < objectives; i++) page[row * objectives + i] = sample[i];
  }

  /** A fresh copy. */
  at(row: number): number[] {
    const start = (row & (PAGE_ROWS - 1)) * this.objectives;
    const page = this.pages[row >>> PAGE_BITS];
    // A literal is made in place, where slice is a call that costs more than judging the sample.
    if (this.objectives === 2) return [page[start], page[start + 1]];
    if (this.objectives === 3) return [page[start], page[start + 1], page[start + 2]];
    return page.slice(start, start + this.objectives);
  }

  value(row: number, objective: number): number {
    return this.pages[row >>> PAGE_BITS][(row & (PAGE_ROWS - 1)) * this.objectives + objective];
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
