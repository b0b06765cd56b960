// Finds out, for a stream that is known whole, when each point leaves the Pareto front. In many objectives a point is
// nearly always very low in one of them, and only the few points that are as low there can dominate it. So the points
// are sorted by each objective in turn, and bit sets of the other objectives are searched over that short stretch.
import { cutsFor, levelOf, LEVELS } from "./index/levels.ts";
import { atMost, equal, type Vector } from "../spec/vector.ts";

/** The points by their level in one objective. A level starts at a new word, and keeps the order of the stream. */
interface Sorted {
  /** The point of each bit, or −1. */
  readonly points: Int32Array;
  /** The first word of each level, and then the number of words. */
  readonly starts: Int32Array;
  /** A row of words for each objective and level: the points at or below that level. */
  readonly bits: Int32Array;
}

class Stream {
  readonly count: number;
  readonly axes: number;
  /** For each point, the objective in which its level is lowest. */
  readonly lowestAxis: Uint16Array;
  private readonly keyAt: (point: number) => Vector;
  private readonly levels: Uint8Array;
  private readonly rows: Int32Array;
  private readonly ranks: Int32Array;

  constructor(count: number, keyAt: (point: number) => Vector) {
    const cuts = cutsFor(count, keyAt);
    const axes = cuts.length;
    this.count = count;
    this.axes = axes;
    this.keyAt = keyAt;
    this.levels = new Uint8Array(count * axes);
    this.lowestAxis = new Uint16Array(count);
    this.rows = new Int32Array(axes);
    this.ranks = new Int32Array(axes);
    for (let point = 0; point < count; point++) {
      const key = keyAt(point);
      for (let axis = 0; axis < axes; axis++) {
        this.levels[point * axes + axis] = levelOf(cuts[axis], key[axis]);
        if (this.level(point, axis) < this.level(point, this.lowestAxis[point])) this.lowestAxis[point] = axis;
      }
    }
  }

  /** It leaves out the levels above every point that is lowest in this objective. */
  sortedBy(by: number): Sorted {
    const { count, axes } = this;
    const sizes = new Int32Array(LEVELS);
    let highest = 0;
    for (let point = 0; point < count; point++) {
      sizes[this.level(point, by)]++;
      if (this.lowestAxis[point] === by) highest = Math.max(highest, this.level(point, by));
    }
    sizes.fill(0, highest + 1);
    const starts = new Int32Array(LEVELS + 1);
    for (let level = 0; level < LEVELS; level++) starts[level + 1] = starts[level] + Math.ceil(sizes[level] / 32);
    const words = starts[LEVELS];
    const points = new Int32Array(32 * words).fill(-1);
    const bits = new Int32Array(axes * LEVELS * words);
    const next = starts.map((word) => 32 * word);
    for (let point = 0; point < count; point++) {
      if (this.level(point, by) > highest) continue;
      const slot = next[this.level(point, by)]++;
      points[slot] = point;
      for (let axis = 0; axis < axes; axis++)
        bits[(axis * LEVELS + this.level(point, axis)) * words + (slot >> 5)] |= 1 << (slot & 31);
    }
    for (let axis = 0; axis < axes; axis++)
      for (let at = (axis * LEVELS + 1) * words; at < (axis + 1) * LEVELS * words; at++) bits[at] |= bits[at - words];
    return { points, starts, bits };
  }

  /** `sorted` is by the point's lowest objective. */
  fateOf(point: number, sorted: Sorted): number {
    this.findRows(point, sorted.starts[LEVELS]);
    let fate = this.count;
    for (let level = this.ranks[0]; level >= 0 && fate > point; level--)
      fate = this.firstIn(level, point, fate, sorted);
    return fate;
  }

  private level(point: number, axis: number): number {
    return this.levels[point * this.axes + axis];
  }

  /** The row that rules out most comes first. */
  private findRows(point: number, words: number): void {
    const { rows, ranks } = this;
    for (let axis = 0; axis < this.axes; axis++) {
      const level = this.level(point, axis);
      let at = axis;
      for (; at > 0 && ranks[at - 1] > level; at--) {
        ranks[at] = ranks[at - 1];
        rows[at] = rows[at - 1];
      }
      ranks[at] = level;
      rows[at] = (axis * LEVELS + level) * words;
    }
  }

  /** The first point of a level that beats this one, or `before` if none comes before that. */
  private firstIn(level: number, point: number, before: number, { points, starts, bits }: Sorted): number {
    const { rows, axes } = this;
    // The first row is that of the sort, which the level already stands for.
    const a = rows[1];
    const b = rows[2];
    const c = rows[3];
    const d = rows[4];
    for (let word = starts[level], end = starts[level + 1]; word < end; word++) {
      let left = bits[a + word] & bits[b + word] & bits[c + word] & bits[d + word];
      if (left === 0) continue;
      for (let k = 5; k < axes; k++) left &= bits[rows[k] + word];
      for (; left !== 0; left &= left - 1) {
        const other = points[32 * word + 31 - Math.clz32(left & -left)];
        if (other >= before) return before;
        if (other !== point && this.beats(other, point)) return other;
      }
    }
    return before;
  }

  /** Of two equal points, the earlier one stays. */
  private beats(other: number, point: number): boolean {
    const [its, own] = [this.keyAt(other), this.keyAt(point)];
    return atMost(its, own) && (other < point || !equal(its, own));
  }
}

/**
 * For each point, the later point at which it leaves the front, or `count` if it stays. A point that never joins the
 * front gets an earlier point. The keys are minimised, and have at least five objectives.
 */
export function fatesOf(count: number, keyAt: (point: number) => Vector): Int32Array {
  const stream = new Stream(count, keyAt);
  const fates = new Int32Array(count);
  for (let axis = 0; axis < stream.axes; axis++) {
    const sorted = stream.sortedBy(axis);
    for (const point of sorted.points)
      if (point >= 0 && stream.lowestAxis[point] === axis) fates[point] = stream.fateOf(point, sorted);
  }
  return fates;
}
