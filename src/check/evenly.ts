import type { Vector } from "../../spec/vector.ts";

/** At most `most` of `count` points, at even steps. */
export function evenly(count: number, most: number, at: (position: number) => Vector): Vector[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, k) => at(Math.floor((k * count) / length)));
}

export function thinned(points: readonly Vector[], most: number): Vector[] {
  return evenly(points.length, most, (k) => points[k]);
}
