// The points of a front that have the most hypervolume together. Every objective is minimised.
import type { Vector } from "../../../spec/vector.ts";
import { thinned } from "../evenly.ts";
import { addedVolume } from "../volume/exact.ts";
import type { Gauge } from "../volume/gauge.ts";

/** The table of the exact method has a cell for each point and each size. */
const MOST_CELLS = 4_000_000;
const CANDIDATES = { forEachPlace: 8, least: 300, most: 2000 };
const GREEDY_BATCHES = 8;

/** Dynamic programming. The best point before another moves right as that does, so each row is divided and conquered. */
function bestInTwo(front: readonly Vector[], size: number, [right, top]: Vector): Vector[] {
  const points = thinned(
    front.toSorted((a, b) => a[0] - b[0]),
    Math.max(size, Math.floor(MOST_CELLS / size)),
  );
  const widths = Float64Array.from(points, ([x]) => right - x);
  const ys = Float64Array.from(points, ([, y]) => y);
  let areas = ys.map((y, k) => widths[k] * (top - y));
  const earlier: Int32Array[] = [];
  for (let taken = 1; taken < size; taken++) {
    const [before, next, from] = [areas, new Float64Array(points.length), new Int32Array(points.length)];
    const fill = (low: number, high: number, first: number, last: number): void => {
      if (low > high) return;
      const at = (low + high) >> 1;
      next[at] = -1;
      for (let k = first; k <= last && k < at; k++) {
        const area = before[k] + widths[at] * (ys[k] - ys[at]);
        if (area <= next[at]) continue;
        next[at] = area;
        from[at] = k;
      }
      fill(low, at - 1, first, from[at]);
      fill(at + 1, high, from[at], last);
    };
    fill(taken, points.length - 1, taken - 1, points.length - 1);
    areas = next;
    earlier.unshift(from);
  }
  const chosen = [areas.reduce((best, area, k) => (area > areas[best] ? k : best), size - 1)];
  for (const from of earlier) chosen.push(from[chosen[chosen.length - 1]]);
  return chosen.map((k) => points[k]);
}

interface Growing {
  gainOf(candidate: number): number;
  take(candidate: number): void;
}

function exactGrowth(candidates: readonly Vector[], { reference }: Gauge): Growing {
  const taken: Vector[] = [];
  return { gainOf: (k) => addedVolume(candidates[k], taken, reference), take: (k) => taken.push(candidates[k]) };
}

/** On probes of its own: a set that is chosen to hit certain probes would be overrated by them. */
function estimatedGrowth(candidates: readonly Vector[], gauge: Gauge): Growing {
  const probes = gauge.newProbes(GREEDY_BATCHES, 7);
  const covers = candidates.map((point) => probes.coverOf([point]));
  const taken = probes.coverOf([]);
  return { gainOf: (k) => probes.volumeOf(covers[k], taken), take: (k) => probes.coverOf([candidates[k]], taken) };
}

/** Always takes the point that adds most. A gain can only fall, so few of them have to be worked out again. */
function greedy(candidates: readonly Vector[], size: number, growing: Growing): Vector[] {
  const bounds = Float64Array.from(candidates, (_, k) => growing.gainOf(k));
  const takenWhenMeasured = new Int32Array(candidates.length);
  const chosen: Vector[] = [];
  while (chosen.length < Math.min(size, candidates.length)) {
    let best = 0;
    for (let k = 1; k < bounds.length; k++) if (bounds[k] > bounds[best]) best = k;
    if (takenWhenMeasured[best] === chosen.length) {
      growing.take(best);
      chosen.push(candidates[best]);
      bounds[best] = -1;
    } else {
      bounds[best] = growing.gainOf(best);
      takenWhenMeasured[best] = chosen.length;
    }
  }
  return chosen;
}

/** `known` are good sets of points of the front, which the answer is no worse than. */
export function bestSet(
  front: readonly Vector[],
  size: number,
  gauge: Gauge,
  known: readonly (readonly Vector[])[],
): { points: readonly Vector[]; isOptimal: boolean } {
  if (front.length <= size) return { points: front, isOptimal: true };
  const inside = gauge.inside(front);
  if (inside.length <= size) return { points: inside, isOptimal: true };
  const isPlane = gauge.reference.length === 2;
  const found = isPlane ? bestInTwo(inside, size, gauge.reference) : greedyAmong(inside, size, gauge, known);
  const isOptimal = isPlane && inside.length * size <= MOST_CELLS;
  const sets = [found, ...(isOptimal ? [] : known.filter((set) => set.length <= size))];
  const volumes = sets.map((set) => gauge.measure(set).volume);
  return { points: sets[volumes.indexOf(Math.max(...volumes))], isOptimal };
}

function greedyAmong(
  front: readonly Vector[],
  size: number,
  gauge: Gauge,
  known: readonly (readonly Vector[])[],
): Vector[] {
  if (2 * size > CANDIDATES.most) return thinned(front, size);
  const most = Math.min(CANDIDATES.most, Math.max(CANDIDATES.least, CANDIDATES.forEachPlace * size));
  const candidates = [...new Set([...thinned(front, most), ...gauge.inside(known.flat())])];
  return greedy(candidates, size, (gauge.isExact ? exactGrowth : estimatedGrowth)(candidates, gauge));
}
