import { CEILING } from "../../spec/level.ts";
import { atMost, type Vector } from "../../spec/vector.ts";
import { BoundedArchive } from "./bounded.ts";

/** A member gives way only to a gain that rounding cannot explain, so the true hypervolume never falls. */
const CLEAR_GAIN = 1 - 1e-9;

function volume(lower: Vector, upper: Vector): number {
  return lower.reduce((product, x, i) => product * Math.max(0, upper[i] - x), 1);
}

/**
 * The volume between the corners that no point dominates, or some value from `enough` up.
 * It only adds up boxes, never subtracts, so a tiny contribution beside a far reference point keeps its digits.
 */
function freeVolume(lower: Vector, upper: Vector, points: readonly Vector[], enough: number): number {
  const inside = points.filter((point) => point.every((x, i) => x < upper[i]));
  if (inside.length === 0) return volume(lower, upper);
  if (inside.some((point) => atMost(point, lower))) return 0;
  const clipped = inside.map((point) => point.map((x, i) => Math.max(x, lower[i])));
  const cuts = (point: Vector) => point.filter((x, i) => x > lower[i]).length;
  const pivot = clipped.reduce((best, point) =>
    (cuts(point) - cuts(best) || (atMost(point, best) ? -1 : 1)) < 0 ? point : best,
  );
  const from = lower.slice();
  let free = 0;
  for (let i = 0; i < pivot.length && free < enough; i++) {
    if (pivot[i] > from[i]) free += freeVolume(from.slice(), upper.with(i, pivot[i]), inside, enough - free);
    from[i] = pivot[i];
  }
  return free;
}

/** The hypervolume archiver (Knowles 2002) with a fixed reference point: the least contributor leaves. */
export class Hypervolume<Payload> extends BoundedArchive<Payload> {
  private readonly reference = this.config.reference
    ? this.order.minimised(this.config.reference)
    : this.config.sense.map(() => 10 * CEILING.ordinary);

  protected chooseLeaver(): number {
    const keys = this.list.map((member) => member.key);
    const contribution = (i: number, enough: number) =>
      freeVolume(keys[i], this.reference, keys.toSpliced(i, 1), enough);
    let leaver = keys.length - 1;
    let least = contribution(leaver, Infinity) * CLEAR_GAIN;
    for (let i = 0; i < keys.length - 1 && least > 0; i++) {
      const own = contribution(i, least);
      if (own < least) [leaver, least] = [i, own];
    }
    return leaver;
  }
}
