import type { Vector } from "./vector.ts";

export type Beats = (a: Vector, b: Vector) => boolean;

/** Non-dominated sorting: a point's front, from 0, is one behind the worst front of those that beat it. */
export function frontsOf(points: readonly Vector[], beats: Beats): number[] {
  const betters = points.map((point) => points.flatMap((other, k) => (beats(other, point) ? [k] : [])));
  const fronts = points.map(() => 0);
  // Whatever beats a point is beaten by fewer, so its front is known by then.
  for (const k of [...points.keys()].toSorted((a, b) => betters[a].length - betters[b].length))
    fronts[k] = betters[k].reduce((worst, other) => Math.max(worst, fronts[other] + 1), 0);
  return fronts;
}
