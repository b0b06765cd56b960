import { DominanceIndex, type Keyed } from "./index/dominance-index.ts";
import type { Vector } from "../spec/vector.ts";

function lexically(a: Vector, b: Vector): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  return 0;
}

/** The front of each minimised point, from 0. */
export function fastFronts(keys: readonly Vector[]): number[] {
  const fronts: DominanceIndex<Keyed>[] = [];
  const ranks = keys.map(() => 0);
  // In lexical order nothing is dominated by what follows it, and the fronts that dominate a point come first.
  for (const k of [...keys.keys()].toSorted((a, b) => lexically(keys[a], keys[b]))) {
    const key = keys[k];
    let low = 0;
    for (let high = fronts.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (fronts[middle].findDominating(key)) low = middle + 1;
      else high = middle;
    }
    fronts[low] ??= new DominanceIndex();
    fronts[low].insert({ key });
    ranks[k] = low;
  }
  return ranks;
}
