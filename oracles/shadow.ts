import type { Vector } from "../spec/vector.ts";

const MOST_CELLS = 2 ** 17;
const MOST_CELLS_ON_AN_AXIS = 128;
const SAMPLED_POINTS = 1000;
const SHARE_INSIDE = 0.95;

/**
 * A coarse picture of what a front dominates. It answers for most samples of a long stream with one look-up, in place of a
 * search. Over all objectives but the last lies a grid, and each cell knows the least last value among the points that are
 * in a lower cell on every axis. It never claims too much, and stays true when more samples come.
 */
export class Shadow {
  private readonly origin: Vector;
  private readonly scale: Vector;
  private readonly side: number;
  private readonly floors: Float64Array;

  /** `keys` are minimised, and there is at least one. */
  constructor(keys: readonly Vector[]) {
    const axes = keys[0].length - 1;
    // A few outliers must not stretch the grid, so it is fitted to all but the worst of a sample of the points.
    const some = keys.filter((_, k) => k % Math.ceil(keys.length / SAMPLED_POINTS) === 0);
    const sorted = Array.from({ length: axes }, (_, axis) => Float64Array.from(some, (key) => key[axis]).toSorted());
    const lower = sorted.map((values) => values[0]);
    const upper = sorted.map((values) => values[Math.floor(SHARE_INSIDE * values.length)]);
    const side = Math.min(MOST_CELLS_ON_AN_AXIS, Math.floor(MOST_CELLS ** (1 / axes)));
    this.side = side;
    this.origin = lower;
    this.scale = lower.map((least, axis) => (side - 1) / (upper[axis] - least));
    // Nothing is at least NaN, not even an infinite value.
    const floors = new Float64Array(side ** axes).fill(NaN);
    const lowerTo = (cell: number, value: number) => {
      if (value < floors[cell] || Number.isNaN(floors[cell])) floors[cell] = value;
    };
    for (const key of keys) {
      const above = lower.map((_, axis) => this.place(key, axis) + 1);
      if (!above.includes(side))
        lowerTo(
          above.reduce((cell, place) => cell * side + place, 0),
          key[axes],
        );
    }
    for (let stride = 1; stride < floors.length; stride *= side)
      for (let cell = stride; cell < floors.length; cell++)
        if (Math.floor(cell / stride) % side > 0) lowerTo(cell, floors[cell - stride]);
    this.floors = floors;
  }

  /** True only if one of the points weakly dominates the key. */
  hides(key: Vector): boolean {
    const axes = key.length - 1;
    let cell = 0;
    for (let axis = 0; axis < axes; axis++) cell = cell * this.side + this.place(key, axis);
    return key[axes] >= this.floors[cell];
  }

  /** It never falls as the value rises, whatever the rounding. */
  private place(key: Vector, axis: number): number {
    const place = (key[axis] - this.origin[axis]) * this.scale[axis];
    return place >= this.side ? this.side - 1 : place > 0 ? place | 0 : 0;
  }
}
