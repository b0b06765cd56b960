// Estimates a hypervolume by the random places, or probes, that a set dominates. Every objective is minimised. All sets
// are measured on the same probes, so the difference of two estimates is much more precise than either.
import { extentOf } from "../../../spec/grid.ts";
import { BitTable } from "../../../oracles/index/bit-table.ts";
import { Random } from "../../../base/random.ts";
import { atMost, type Vector } from "../../../spec/vector.ts";

const BATCH = 1024;
const WORDS = BATCH / 32;
/** Below this share of its box, a front is hit too seldom by even probes. */
const THIN_SHARE = 0.1;
const MOST_GUIDES = 64;
/** How many standard errors are reported as the error. */
const MARGIN = 3;

/** A bit for each probe. */
export type Cover = Int32Array;

interface Axis {
  /** Falling. */
  readonly values: Float64Array;
  /** At `WORDS * k`: the bits of the first k probes in that order. */
  readonly prefixes: Int32Array;
}

function axisOf(probes: readonly Vector[], objective: number): Axis {
  const order = probes.map((_, k) => k).toSorted((a, b) => probes[b][objective] - probes[a][objective]);
  const prefixes = new Int32Array(WORDS * (BATCH + 1));
  order.forEach((probe, k) => {
    prefixes.copyWithin(WORDS * (k + 1), WORDS * k, WORDS * (k + 1));
    prefixes[WORDS * (k + 1) + (probe >> 5)] |= 1 << (probe & 31);
  });
  return { values: Float64Array.from(order, (probe) => probes[probe][objective]), prefixes };
}

function countAtLeast(falling: Float64Array, value: number): number {
  let [low, high] = [0, BATCH];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (falling[middle] >= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** It needs at least four objectives. */
export class Probes {
  private readonly places: Vector[] = [];
  private readonly batches: Axis[][] = [];
  /** The volume that each probe stands for. */
  private readonly weights: number[] = [];
  private readonly bits = new Int32Array(WORDS);

  /** Each probe is drawn evenly from the box between one of the corners and the reference, so weights undo the overlap. */
  private constructor(corners: readonly Vector[], reference: Vector, batches: number, seed: number) {
    const random = new Random(seed);
    const sizes = corners.map((corner) => corner.reduce((product, x, i) => product * (reference[i] - x), 1));
    const total = batches * BATCH;
    const draws = corners.map((_, k) => Math.ceil((total - k) / corners.length));
    for (let batch = 0; batch < batches; batch++) {
      const probes = Array.from({ length: BATCH }, (_, k) =>
        corners[(batch * BATCH + k) % corners.length].map((x, i) => x + random.next() * (reference[i] - x)),
      );
      for (const probe of probes)
        this.weights.push(1 / corners.reduce((sum, one, k) => sum + (atMost(one, probe) ? draws[k] / sizes[k] : 0), 0));
      this.places.push(...probes);
      this.batches.push(reference.map((_, i) => axisOf(probes, i)));
    }
  }

  /** For sets that `front` weakly dominates. */
  static under(front: readonly Vector[], reference: Vector, batches: number, seed: number): Probes {
    const ideal = extentOf(front, reference.length).lower;
    const every = Math.ceil(front.length / MOST_GUIDES);
    const guides = front.filter((_, k) => k % every === 0);
    const pilot = new Probes([ideal], reference, 1, seed + 1);
    const isThin = pilot.volumeOf(pilot.coverOf(guides)) < THIN_SHARE * pilot.volumeOf(pilot.coverOf([ideal]));
    return new Probes(isThin ? [ideal, ...guides] : [ideal], reference, batches, seed);
  }

  /** Adds to `cover`, if one is given. */
  coverOf(points: readonly Vector[], cover: Cover = new Int32Array(WORDS * this.batches.length)): Cover {
    if (points.length > BATCH) this.coverProbeByProbe(points, cover);
    else this.coverPointByPoint(points, cover);
    return cover;
  }

  private coverProbeByProbe(points: readonly Vector[], cover: Cover): void {
    const table = new BitTable(points.map((key) => ({ key })));
    this.places.forEach((place, k) => {
      const bit = 1 << (k & 31);
      if (!(cover[k >> 5] & bit) && table.findAtMost(place)) cover[k >> 5] |= bit;
    });
  }

  private coverPointByPoint(points: readonly Vector[], cover: Cover): void {
    const { bits } = this;
    this.batches.forEach((axes, batch) => {
      for (const point of points) {
        bits.fill(-1);
        for (let i = 0; i < axes.length; i++) {
          const { values, prefixes } = axes[i];
          const start = WORDS * countAtLeast(values, point[i]);
          for (let word = 0; word < WORDS; word++) bits[word] &= prefixes[start + word];
        }
        for (let word = 0; word < WORDS; word++) cover[WORDS * batch + word] |= bits[word];
      }
    });
  }

  /** Leaves out what `except` covers. */
  volumeOf(cover: Cover, except?: Cover): number {
    let sum = 0;
    for (let word = 0; word < cover.length; word++) {
      for (let rest = cover[word] & ~(except?.[word] ?? 0); rest !== 0; rest &= rest - 1)
        sum += this.weights[32 * word + 31 - Math.clz32(rest & -rest)];
    }
    return sum;
  }

  errorOf(cover: Cover): number {
    const mean = this.volumeOf(cover) / this.weights.length;
    const terms = this.weights.map((weight, k) => ((cover[k >> 5] >> (k & 31)) & 1 ? weight : 0));
    const spread = Math.sqrt(terms.reduce((sum, term) => sum + (term - mean) ** 2, 0));
    // Where every probe is hit, or none, the spread is 0 and the estimate is still not exact.
    return MARGIN * Math.max(spread, mean);
  }
}
