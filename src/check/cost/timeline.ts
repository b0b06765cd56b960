import type { Stage } from "../../../results/result.ts";
import type { Vector } from "../../../spec/vector.ts";
import { exactVolume } from "../volume/exact.ts";
import type { Gauge } from "../volume/gauge.ts";
import type { Probes } from "../volume/probes.ts";

const MOST_STAGES = 40;
/** In more objectives, an exact volume for each stage would take longer than the check. */
const MOST_EXACT_STAGES = 3;
const BATCHES = 4;

/** One generation, minimised. */
export interface Trail {
  /** What joined the front of everything evaluated. */
  readonly fresh: readonly Vector[];
  readonly kept: readonly Vector[];
}

/** Returns the volume of all that it has been given so far. */
function accumulator(gauge: Gauge, probes: Probes | undefined): (points: readonly Vector[]) => number {
  const { reference } = gauge;
  if (probes) {
    const cover = probes.coverOf([]);
    return (points) => probes.volumeOf(probes.coverOf(gauge.inside(points), cover));
  }
  // Kept in the order of the sweep, which then has almost nothing to sort.
  const axis = reference.length === 2 ? 0 : reference.length - 1;
  let all: Vector[] = [];
  return (points) => {
    all = all.concat(gauge.inside(points)).toSorted((a, b) => a[axis] - b[axis]);
    return exactVolume(all, reference);
  };
}

/** The hypervolume after the first generation, the last, and evenly between. */
export function timelineOf(trails: readonly Trail[], gauge: Gauge): Stage[] {
  const length = Math.min(trails.length, MOST_STAGES);
  const ends = Array.from({ length }, (_, k) => 1 + Math.round((k * (trails.length - 1)) / Math.max(1, length - 1)));
  const probes = gauge.reference.length > MOST_EXACT_STAGES ? gauge.newProbes(BATCHES, 1) : undefined;
  const evaluatedWith = accumulator(gauge, probes);
  return ends.map((generation, k) => ({
    generation,
    kept: accumulator(gauge, probes)(trails[generation - 1].kept),
    evaluated: evaluatedWith(trails.slice(ends[k - 1] ?? 0, generation).flatMap(({ fresh }) => fresh)),
    estimated: probes && true,
  }));
}
