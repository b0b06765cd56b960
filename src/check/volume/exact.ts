// Hypervolume in floating point, for fronts of any size in up to four objectives. Every objective is minimised, and every
// point must lie below the reference. The rational one in spec/ judges other people's code, on a few points.
import { atMost, type Vector } from "../../../spec/vector.ts";

export const MOST_EXACT = 4;

function area(points: readonly Vector[], [right, top]: Vector): number {
  let [sum, lowest] = [0, top];
  for (const [x, y] of points.toSorted((a, b) => a[0] - b[0])) {
    if (y >= lowest) continue;
    sum += (right - x) * (lowest - y);
    lowest = y;
  }
  return sum;
}

/** The front of the first two objectives, and its area. */
class Staircase {
  area = 0;
  private readonly xs: number[];
  private readonly ys: number[];

  constructor([right, top]: Vector) {
    this.xs = [-Infinity, right];
    this.ys = [top, -Infinity];
  }

  add(x: number, y: number): void {
    const { xs, ys } = this;
    let [first, high] = [1, xs.length - 1];
    while (first < high) {
      const middle = (first + high) >> 1;
      if (xs[middle] < x) first = middle + 1;
      else high = middle;
    }
    if (ys[first - 1] <= y || (xs[first] === x && ys[first] <= y)) return;
    let end = first;
    this.area += (xs[first] - x) * (ys[first - 1] - y);
    for (; ys[end] >= y; end++) this.area += (xs[end + 1] - xs[end]) * (ys[end] - y);
    xs.splice(first, end - first, x);
    ys.splice(first, end - first, y);
  }
}

/** Sweeps the last objective. `grow` adds a point to the cross-section, and returns its new size. */
function swept(points: readonly Vector[], reference: Vector, grow: (point: Vector) => number): number {
  const last = reference.length - 1;
  const sorted = points.toSorted((a, b) => a[last] - b[last]);
  let sum = 0;
  for (let k = 0; k < sorted.length; k++)
    sum += grow(sorted[k]) * ((sorted[k + 1] ?? reference)[last] - sorted[k][last]);
  return sum;
}

function volumeIn3(points: readonly Vector[], reference: Vector): number {
  const stairs = new Staircase(reference);
  return swept(points, reference, (point) => {
    stairs.add(point[0], point[1]);
    return stairs.area;
  });
}

function volumeIn4(points: readonly Vector[], reference: Vector): number {
  const corner = reference.slice(0, 3);
  let section: Vector[] = [];
  let size = 0;
  return swept(points, reference, (point) => {
    const projected = point.slice(0, 3);
    const gain = addedVolume(projected, section, corner);
    if (gain === 0) return size;
    section = section.filter((other) => !atMost(projected, other));
    section.push(projected);
    size += gain;
    return size;
  });
}

export function exactVolume(points: readonly Vector[], reference: Vector): number {
  if (reference.length === 1) return points.reduce((most, [x]) => Math.max(most, reference[0] - x), 0);
  return [area, volumeIn3, volumeIn4][reference.length - 2](points, reference);
}

/** What `point` would add to the hypervolume of `others`. */
export function addedVolume(point: Vector, others: readonly Vector[], reference: Vector): number {
  // A neighbour that is worse in one objective alone is a wall. Few points lie inside the walls, and only those matter.
  const walls = reference.slice();
  for (const other of others) {
    let [worseIn, count] = [0, 0];
    for (let i = 0; i < walls.length; i++) {
      if (other[i] <= point[i]) continue;
      worseIn = i;
      count++;
    }
    if (count === 0) return 0;
    if (count === 1 && other[worseIn] < walls[worseIn]) walls[worseIn] = other[worseIn];
  }
  const clipped: Vector[] = [];
  for (const other of others) {
    let i = 0;
    while (i < walls.length && other[i] < walls[i]) i++;
    if (i === walls.length) clipped.push(point.map((x, j) => Math.max(x, other[j])));
  }
  const box = walls.reduce((product, wall, i) => product * (wall - point[i]), 1);
  return Math.max(0, box - exactVolume(clipped, walls));
}
