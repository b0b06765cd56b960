// Cuts each objective into levels that hold about equally many points.
import type { Vector } from "../../spec/vector.ts";

export const LEVELS = 64;
/** How many points the levels are worked out from. */
export const SAMPLE = 2048;

/** For each objective, where each level begins. */
export function cutsFor(count: number, keyAt: (index: number) => Vector): Float64Array[] {
  const every = Math.ceil(count / SAMPLE);
  const sample = Array.from({ length: Math.ceil(count / every) }, (_, k) => keyAt(k * every));
  return sample[0].map((_, axis) => {
    const sorted = Float64Array.from(sample, (key) => key[axis]).toSorted();
    return Float64Array.from({ length: LEVELS }, (__, level) => sorted[Math.floor((level * sorted.length) / LEVELS)]);
  });
}

/** It never falls as the value rises. */
export function levelOf(cuts: Float64Array, value: number): number {
  let level = 0;
  for (let step = LEVELS >> 1; step > 0; step >>= 1) level += step * +(cuts[level + step] <= value);
  return level;
}
