import type { Space } from "../../../fuzz/space.ts";
import { Random } from "../../../base/random.ts";
import type { Vector } from "../../../spec/vector.ts";
import { easyValue } from "../../subjects/easy.ts";

/** An input with no doubtful answer. */
export interface Probe {
  readonly population: readonly Vector[];
  /** How many a selection is to keep. */
  readonly keep: number;
}

type Ranged = Pick<Space, "range">;

const SIZES = [3, 8, 7, 9, 8, 10, 9];
const SPAN = 9000;

/** Values that are far apart, and all different, so that each tells its sample and its objective. */
function tieFree(ranged: Ranged, size: number, objectives: number, random: Random): Vector[] {
  const gap = Math.floor(SPAN / size);
  const columns = Array.from({ length: objectives }, () => random.shuffle(Array.from({ length: size }, (_, k) => k)));
  return columns[0].map((_, k) => columns.map((column, i) => easyValue(ranged, 500 + column[k] * gap + i)));
}

/** The same on every run. The first is tiny. With more objectives it takes more points for some to be dominated. */
export function easyProbes(ranged: Ranged, objectives: number): Probe[] {
  const random = new Random(5);
  const more = 3 * Math.max(0, Math.min(objectives, 5) - 2);
  return SIZES.map((size, k) => ({
    population: tieFree(ranged, k === 0 ? size : size + more, objectives, random),
    keep: 2 + (k % 3),
  }));
}

/** For an archive that keeps everything that is easy, and so has shown no preference yet. */
export function crowdedProbe(ranged: Ranged, objectives: number): Probe {
  return { population: tieFree(ranged, 300, objectives, new Random(6)), keep: 300 };
}

/** Ties, duplicates and a lone point. They only choose between containers that are all right on the easy inputs. */
export function hardProbes(ranged: Ranged, objectives: number): Probe[] {
  const random = new Random(7);
  const sample = (values: number) =>
    Array.from({ length: objectives }, () => easyValue(ranged, 1000 * (1 + random.below(values))));
  const sizes = [
    [1, 3],
    [6, 3],
    [8, 4],
    [12, 5],
    [12, 8],
    [40, 8],
  ];
  return sizes.map(([size, values]) => ({
    population: Array.from({ length: size }, () => sample(values)),
    keep: Math.ceil(size / 2),
  }));
}
