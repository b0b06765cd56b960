import { extentOf } from "../../../spec/grid.ts";
import { below, type Vector } from "../../../spec/vector.ts";
import { exactVolume, MOST_EXACT } from "./exact.ts";
import { Probes } from "./probes.ts";

/** The reference lies this share of each range beyond the front, so that the ends of the front count too. */
const BEYOND = 0.1;
/** A large front gets fewer batches of probes, since each costs time for every point. */
const BATCHES = { least: 8, most: 32, timesPoints: 50_000 };

const isFinitePoint = (point: Vector) => point.every(Number.isFinite);

/** Rounded up to a hundredth of the range or so, so that it can be typed. */
function beyond(worst: number, range: number): number {
  const step = 10 ** (Math.floor(Math.log10(range)) - 2);
  const place = worst + BEYOND * range;
  const rounded = Number((Math.ceil(place / step - 1e-9) * step).toPrecision(15));
  return [rounded, place].find((x) => x > worst) ?? worst + Math.abs(worst) * 1e-9;
}

/** Measures sets against the front of everything evaluated. Every objective is minimised. */
export class Gauge {
  readonly reference: Vector;
  /** Of the front. Where all of it has one value, the size of that value, or 1. */
  readonly ranges: Vector;
  private readonly front: readonly Vector[];
  private shared: Probes | undefined;

  private constructor(front: readonly Vector[], reference: Vector | undefined) {
    const { lower, upper } = extentOf(front, front[0].length);
    this.ranges = upper.map((worst, i) => worst - lower[i] || Math.abs(worst) || 1);
    this.reference = reference ?? upper.map((worst, i) => beyond(worst, this.ranges[i]));
    this.front = this.inside(front);
  }

  /** Undefined if no point is finite, or if the volume is beyond what a double holds. */
  static over(front: readonly Vector[], reference?: Vector): Gauge | undefined {
    const finite = front.filter(isFinitePoint);
    const gauge = finite.length > 0 ? new Gauge(finite, reference) : undefined;
    const size = gauge?.ranges.reduce((product, range) => product * 2 * range, 1) ?? 0;
    return size > 0 && size < Infinity ? gauge : undefined;
  }

  get isExact(): boolean {
    return this.reference.length <= MOST_EXACT;
  }

  /** The points that have a volume. */
  inside(points: readonly Vector[]): Vector[] {
    return points.filter((point) => below(point, this.reference) && isFinitePoint(point));
  }

  newProbes(batches: number, seed: number): Probes {
    return Probes.under(this.front, this.reference, batches, seed);
  }

  private get probes(): Probes {
    const affordable = Math.floor(BATCHES.timesPoints / this.front.length);
    this.shared ??= this.newProbes(Math.max(BATCHES.least, Math.min(BATCHES.most, affordable)), 1);
    return this.shared;
  }

  measure(points: readonly Vector[]): { volume: number; error?: number } {
    const inside = this.inside(points);
    if (inside.length === 0) return { volume: 0 };
    if (this.isExact) return { volume: exactVolume(inside, this.reference) };
    if (this.front.length === 0) return { volume: 0 };
    const cover = this.probes.coverOf(inside);
    return { volume: this.probes.volumeOf(cover), error: this.probes.errorOf(cover) };
  }
}
