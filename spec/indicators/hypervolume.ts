// Hypervolume in exact arithmetic, for small sets. Every objective is minimised.
import { dyadic } from "../dyadic.ts";
import type { Vector } from "../vector.ts";

/** How far a point is from the reference point in each objective, in whole units. */
type Box = readonly bigint[];

const covers = (a: Box, b: Box) => a.every((side, i) => side >= b[i]);

/** Cuts the union of the boxes into slices along the first objective. */
function unionVolume(boxes: readonly Box[]): bigint {
  if (boxes.length === 0) return 0n;
  if (boxes[0].length === 0) return 1n;
  const tallestFirst = boxes.toSorted((a, b) => Number(b[0] - a[0]));
  let slice: Box[] = [];
  let volume = 0n;
  tallestFirst.forEach(([height, ...base], k) => {
    if (!slice.some((other) => covers(other, base))) slice = [...slice.filter((other) => !covers(base, other)), base];
    const thickness = height - (tallestFirst[k + 1]?.[0] ?? 0n);
    if (thickness > 0n) volume += thickness * unionVolume(slice);
  });
  return volume;
}

/** The volume that `points` dominate and `without` do not. Only the result is rounded. */
export function exactHypervolume(
  points: readonly Vector[],
  reference: Vector,
  without: readonly Vector[] = [],
): number {
  const values = [...points, ...without, reference].flat();
  const unit = Math.min(...values.map((x) => dyadic(x).exponent));
  const whole = (x: number) => dyadic(x).mantissa << BigInt(dyadic(x).exponent - unit);
  const volumeOf = (set: readonly Vector[]) =>
    unionVolume(
      set
        .filter((point) => point.every((x, i) => x < reference[i]))
        .map((point) => point.map((x, i) => whole(reference[i]) - whole(x))),
    );
  const volume = volumeOf(points) - volumeOf(without);
  // The count of units may be too large for a double.
  const spare = Math.max(0, volume.toString(2).length - 64);
  return Number(volume >> BigInt(spare)) * 2 ** (spare + unit * reference.length);
}
