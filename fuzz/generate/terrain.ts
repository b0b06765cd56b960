import type { Config } from "../../spec/case.ts";
import type { Epsilon } from "../../spec/epsilon.ts";
import { CEILING } from "../../spec/level.ts";
import type { Random } from "../../base/random.ts";
import type { Values } from "./values.ts";

/** Box widths for archives that have no ε. */
const UNITS = [1, 1, 1, 1, 1, 0.1, 0.25, 0.01, 1000, 1e9, 1e-4, 1e-7, 1e-10, 1e-13, 1e-16, 1e-20];
const PLAIN_UNITS = [1, 1, 1, 1, 1, 0.1, 0.25, 0.01, 10, 100];
const SPANS = [1, 2, 3, 4, 4, 6, 6, 10, 10, 30, 100, 1e4, 1e7, 1e-3];
/** Box indices at which single precision, 32 and 64-bit integers and doubles run out. */
const FAR_CENTRES = [1000, 1e6, 2 ** 15, 2 ** 24, 2 ** 31, 2 ** 31, 2 ** 32, 1e11, 2 ** 53, 2 ** 63];
const EXTREME_SCALES = [1e19, 1e38, 1e154, 1e200, 1e308];

export interface Landscape {
  readonly frontSize: number;
  /** It keeps to everyday scales and places. */
  readonly tame: boolean;
  readonly wide: boolean;
}

/**
 * Where a case plays. Positions are counted in boxes, on the ε grid or on a made-up one, so that the same tactic
 * means the same thing for either kind of ε, either sense and any scale.
 */
export class Terrain {
  readonly worse: readonly number[];
  /** How many boxes the front crosses in each objective. */
  readonly spans: number[] = [];
  private readonly centres: number[] = [];
  /** The width of a box: ε, or log(1 + ε). */
  private readonly units: number[] = [];
  /** How many boxes the ε in force is wide. */
  private zoom: readonly number[] = [];
  private readonly wide: boolean;
  private readonly multiplicative: boolean;
  private readonly values: Values;
  /** Values on the front are rounded to this many parts of a box; 0 leaves them as they fall. */
  private readonly lattice: number;

  constructor({ sense, epsilon }: Config, values: Values, random: Random, { frontSize, tame, wide }: Landscape) {
    this.wide = wide;
    this.worse = sense.map((one) => (one === "min" ? 1 : -1));
    this.multiplicative = epsilon?.kind === "multiplicative";
    this.values = values;
    const plain = values.level === "plain";
    this.lattice = frontSize > 8 ? 0 : random.pick(plain ? [0, 1, 1, 1, 2, 4, 10] : [0, 0, 0, 1, 1, 2, 4, 10]);
    const alike = random.chance(0.7);
    const style = random.next() * (tame || plain ? 0.85 : 1);
    let unit = 1;
    let span = 1;
    for (let i = 0; i < sense.length; i++) {
      if (i === 0 || !alike) {
        unit = random.pick(tame ? [1, 0.1] : plain ? PLAIN_UNITS : UNITS);
        span = random.pick(tame ? [4, 10, 30] : SPANS);
        if (plain) span = Math.max(1, span);
      }
      const wishedSpan = frontSize > 8 ? frontSize * (wide ? 100 : random.pick([1, 4, 40])) : span;
      // Without an ε the grid is made up, so it can shrink to fit a narrow range.
      const width = epsilon
        ? this.multiplicative
          ? Math.log1p(epsilon.values[i])
          : epsilon.values[i]
        : Math.min(unit, 10 ** Math.floor(Math.log10((values.greatest - values.least) / Math.min(wishedSpan, 100))));
      this.units.push(Math.min(width, CEILING.ordinary / 10));
      this.layOut(wishedSpan, style, random);
    }
  }

  /** The middle of the positions that there is room for, and how far they go to either side. */
  private room(i: number, magnitude: number): { middle: number; half: number } {
    // A tenth is kept free, for the tactics to move into.
    const reach = Math.min((0.9 * (this.multiplicative ? Math.log(magnitude) : magnitude)) / this.units[i], 1e308);
    const ends = [this.values.least, this.values.greatest].map((value) => this.positionOf(i, value));
    const fits = ends[0] < reach && ends[1] > -reach;
    const [low, high] = ends.map((end) => Math.max(fits ? -reach : -1e308, Math.min(fits ? reach : 1e308, end)));
    return { middle: low / 2 + high / 2, half: high / 2 - low / 2 };
  }

  private layOut(wishedSpan: number, style: number, random: Random): void {
    const { level } = this.values;
    const extreme = level === "extreme" && random.chance(0.4);
    const magnitude = extreme ? random.pick(EXTREME_SCALES) : Math.min(CEILING[level], CEILING.ordinary);
    const { middle, half } = this.room(this.spans.length, magnitude);
    let span = Math.min(wishedSpan, 2 * half);
    let centre = wishedCentre(style, span, random);
    if (extreme && random.chance(0.5)) {
      centre = middle;
      span = half;
    } else if (extreme) centre = middle + (random.sign() * half) / 2;
    centre = Math.max(middle - half + span / 2, Math.min(middle + half - span / 2, centre));
    // Far out, neighbouring boxes are no longer different doubles.
    this.spans.push(Math.max(span, Math.abs(centre) * 2 ** -48));
    this.centres.push(centre);
  }

  /** Distances follow an archive that adapts its ε, since its faults lie about one ε from a member. */
  follow(epsilon: Epsilon | null): void {
    if (!epsilon || this.wide) return;
    this.zoom = epsilon.values.map((value, i) =>
      Math.min((this.multiplicative ? Math.log1p(value) : value) / this.units[i], 1e15),
    );
  }

  /** The value at `badness`, from 0 at the best end of the span to 1 at the worst. */
  along(i: number, badness: number): number {
    const position = this.centres[i] + this.worse[i] * (badness - 0.5) * this.spans[i];
    return this.valueAt(i, this.lattice > 0 ? Math.round(position * this.lattice) / this.lattice + 0 : position);
  }

  valueAt(i: number, position: number): number {
    if (!this.multiplicative) return position * this.units[i];
    const value = Math.exp(position * this.units[i]);
    // Powers such as 2^k and 10^k should be exact edges, not their neighbours.
    return Math.abs(value - Math.round(value)) < 1e-14 * value && value < 1e13 ? Math.round(value) : value;
  }

  positionOf(i: number, value: number): number {
    return (this.multiplicative ? Math.log(value) : value) / this.units[i];
  }

  /** The value made worse by so many boxes. */
  worsened(i: number, value: number, boxes: number): number {
    const step = this.worse[i] * boxes * this.units[i] * (this.zoom[i] ?? 1);
    return this.multiplicative ? value * Math.exp(step) : value + step;
  }

  /** A distance in boxes that suits this terrain. */
  stride(i: number, random: Random): number {
    if (this.lattice > 0) return (1 + random.below(2)) / this.lattice;
    // Most strides across a wide front should take few members with them.
    if (this.wide) return (random.fine() ** 5 * this.spans[i]) / 8;
    return random.fine() * (random.chance(0.5) ? 1 : this.spans[i] / 2);
  }
}

/** Just above the origin, across it, near it, or far from it. */
function wishedCentre(style: number, span: number, random: Random): number {
  if (style < 0.45) return span / 2;
  if (style < 0.65) return 0;
  return style < 0.8 ? random.below(41) - 20 : random.sign() * random.pick(FAR_CENTRES);
}
