import { type Config, type Domain, ORDINARY_MAGNITUDE } from "../../spec/case.ts";
import type { Random } from "../../spec/random.ts";
import { ORDINARY_FLOOR } from "../space.ts";

/** Box widths for archives that have no ε. */
const UNITS = [1, 1, 1, 1, 1, 0.1, 0.25, 0.01, 1000, 1e9, 1e-4, 1e-7, 1e-10, 1e-13, 1e-16, 1e-20];
const SPANS = [1, 2, 3, 4, 4, 6, 6, 10, 10, 30, 100, 1e4, 1e7, 1e-3];
/** Box indices at which single precision, 32 and 64-bit integers and doubles run out. */
const FAR_CENTRES = [1000, 1e6, 2 ** 15, 2 ** 24, 2 ** 31, 2 ** 31, 2 ** 32, 1e11, 2 ** 53, 2 ** 63];
const EXTREME_SCALES = [1e19, 1e38, 1e154, 1e200, 1e308];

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
  private readonly multiplicative: boolean;
  private readonly domain: Domain;
  /** Values on the front are rounded to this many parts of a box; 0 leaves them as they fall. */
  private readonly lattice: number;

  constructor({ sense, epsilon }: Config, domain: Domain, random: Random, frontSize: number, modest: boolean) {
    this.worse = sense.map((one) => (one === "min" ? 1 : -1));
    this.multiplicative = epsilon?.kind === "multiplicative";
    this.domain = domain;
    this.lattice = frontSize > 8 ? 0 : random.pick([0, 0, 0, 1, 1, 2, 4, 10]);
    const alike = random.chance(0.7);
    const style = random.next();
    let [unit, span] = [1, 1];
    for (let i = 0; i < sense.length; i++) {
      if (i === 0 || !alike)
        [unit, span] = [random.pick(modest ? [1, 0.1] : UNITS), random.pick(modest ? [4, 10, 30] : SPANS)];
      const width = epsilon ? (this.multiplicative ? Math.log1p(epsilon.values[i]) : epsilon.values[i]) : unit;
      this.units.push(Math.min(width, ORDINARY_MAGNITUDE / 10));
      this.layOut(
        frontSize > 8 ? frontSize * (frontSize > 100 ? 40 : random.pick([1, 4, 40])) : span,
        modest ? style * 0.8 : style,
        random,
      );
    }
  }

  private layOut(wishedSpan: number, style: number, random: Random): void {
    const unit = this.units[this.spans.length];
    const extreme = this.domain === "extreme" && random.chance(0.4);
    const magnitude = extreme ? random.pick(EXTREME_SCALES) : ORDINARY_MAGNITUDE;
    const room = Math.min((0.9 * (this.multiplicative ? Math.log(magnitude) : magnitude)) / unit, Number.MAX_VALUE);
    let span = Math.min(wishedSpan, room);
    let centre =
      style < 0.45
        ? span / 2
        : style < 0.65
          ? 0
          : style < 0.8
            ? random.below(41) - 20
            : random.sign() * random.pick(FAR_CENTRES);
    if (extreme) [centre, span] = random.chance(0.5) ? [0, room] : [(random.sign() * room) / 2, span];
    centre = Math.max(span / 2 - room, Math.min(room - span / 2, centre));
    // Far out, neighbouring boxes are no longer different doubles.
    this.spans.push(Math.max(span, Math.abs(centre) * 2 ** -48));
    this.centres.push(centre);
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
    const step = this.worse[i] * boxes * this.units[i];
    return this.multiplicative ? value * Math.exp(step) : value + step;
  }

  /** A distance in boxes that suits this terrain. */
  stride(i: number, random: Random): number {
    if (this.lattice > 0) return (1 + random.below(2)) / this.lattice;
    return random.fine() * (random.chance(0.5) ? 1 : this.spans[i] / 2);
  }

  /** The nearest value that the archive has to take. */
  legal(value: number): number {
    if (Number.isNaN(value) || (this.multiplicative && value <= 0)) return 1;
    if (this.domain === "extreme" || value === 0) return value;
    const size = Math.abs(value);
    if (size >= ORDINARY_FLOOR && size <= ORDINARY_MAGNITUDE) return value;
    return Math.sign(value) * (size < 1 ? ORDINARY_FLOOR : ORDINARY_MAGNITUDE);
  }
}
