import type { Random } from "../../base/random.ts";
import type { Terrain } from "./terrain.ts";

const straight = (weight: number) => weight;
/** Each bends weights that sum to 1. All are increasing, so points on the plane stay mutually non-dominated. */
const SHAPES: readonly ((weight: number) => number)[] = [
  straight,
  straight,
  (weight) => Math.sqrt(weight),
  (weight) => weight * weight,
  // Disconnected: three pieces with gaps between them.
  (weight) => (weight + Math.floor(weight * 2.999)) / 3,
];

const SPACED_ORDERS = ["ascending", "descending", "outside in", "strided", "strided"] as const;
const ORDERS = [...SPACED_ORDERS, "random", "random", "random", "random", "clustered"] as const;
/** How far a wide front can move, in units of its own span: enough to get ahead of its best corner twice. */
const TRAVEL = 1.3;
/** Above this, chance gaps between random points are too small for the front to be as wide as it was meant. */
const WIDEST_RANDOM = 500;

/** How finely weights must be cut for so many points to fit on the plane of so many axes. */
function partsFor(points: number, axes: number): number {
  let parts = 1;
  for (let fitting = axes; fitting < points && axes > 1; parts++) fitting = (fitting * (parts + axes)) / (parts + 1);
  return parts;
}

/** A source of samples on one front, in one order. */
export class Front {
  /** An objective that takes no part in the trade-off, and has only `flatValues` values; or −1. */
  readonly flat: number = -1;
  readonly flatValues: number = 0;
  private readonly terrain: Terrain;
  private readonly random: Random;
  private readonly bend: (weight: number) => number;
  private readonly order: (typeof ORDERS)[number];
  /** A curve in a space of more than two objectives. */
  private readonly degenerate: boolean;
  /** Weights are whole numbers of so many parts, so that most values are tied; 0 leaves them as they fall. */
  private readonly parts: number;
  private readonly axes: number;
  private readonly drift: number;
  private readonly scatter: number;
  private readonly length: number;
  private readonly travel: number;
  /** How far it still is from the best place that it can reach. */
  private behind: number;
  /** How far outliers have gone beyond its end. */
  private beyond = 0;
  private drawn = 0;

  constructor(terrain: Terrain, random: Random, length: number, wide: boolean) {
    const objectives = terrain.worse.length;
    this.terrain = terrain;
    this.random = random;
    this.length = Math.max(2, length);
    this.bend = wide ? straight : random.pick(SHAPES);
    this.order = random.pick(wide && length > WIDEST_RANDOM ? SPACED_ORDERS : ORDERS);
    this.degenerate = random.chance(0.15);
    this.drift = random.pick([0, 0, -1, -1, 1]) * random.next();
    this.scatter = random.pick([0, 0, 0.05, 0.3, 1]);
    this.travel = wide ? TRAVEL : 0;
    this.behind = this.travel;
    // With two objectives, a flat one leaves no front to speak of.
    if (random.chance(objectives > 2 ? (wide ? 0.45 : 0.2) : objectives === 2 && !wide ? 0.06 : 0)) {
      this.flat = random.pick([0, objectives - 1, random.below(objectives)]);
      this.flatValues = random.pick(wide ? [1, 1, 1, 2, 3, 5, Math.ceil(Math.sqrt(length))] : [1, 1, 1, 2]);
    }
    this.axes = objectives - Number(this.flat >= 0);
    const tied = this.axes > 2 && !this.degenerate && length <= WIDEST_RANDOM && random.chance(wide ? 0.4 : 0.15);
    this.parts = tied ? partsFor(2 * length, this.axes) : 0;
  }

  /** A point of the front, or of the one that lies `shift` behind it. */
  next(shift = 0, width = 1): number[] {
    return this.place(this.weights().map((weight) => width * this.bend(weight) + this.snapped(this.behind + shift)));
  }

  /** With the case's drift and scatter. */
  nextNearby(): number[] {
    const shift = this.behind + (this.drift * this.drawn) / this.length;
    const scatter = this.travel > 0 ? this.scatter / this.length : this.scatter;
    const drifted = this.travel > 0 ? this.behind : shift;
    return this.place(this.weights().map((weight) => this.bend(weight) + drifted + scatter * this.random.next()));
  }

  advance(distance: number): void {
    this.behind -= distance;
  }

  /** As good as every point of the front. */
  bestCorner(): number[] {
    return this.place(
      Array.from({ length: this.axes }, () => this.snapped(this.behind)),
      0,
    );
  }

  /** Moves just so far that every point is better than the present best corner in some objective. */
  overtakeCorner(): void {
    this.advance(1.1 / this.axes + (this.parts > 0 ? 1 / this.parts : 0));
  }

  reachFurther(): void {
    this.beyond += 0.02;
  }

  /** The best so far in the first objective, and at the front's worst in the others. */
  furthest(): number[] {
    return this.terrain.worse.map((_, i) =>
      this.along(i, this.behind + (i === 0 ? -this.beyond - this.travel * Number(this.flat === 0) : 1)),
    );
  }

  private snapped(shift: number): number {
    return this.parts > 0 ? Math.round(shift * this.parts) / this.parts : shift;
  }

  private along(i: number, badness: number): number {
    return this.terrain.along(i, badness / (1 + this.travel));
  }

  private place(badness: number[], flatValue = this.random.below(this.flatValues)): number[] {
    if (this.flat >= 0) badness.splice(this.flat, 0, flatValue / this.flatValues);
    return badness.map((one, i) => this.along(i, one));
  }

  /** One for each axis, and together 1. */
  private weights(): number[] {
    const { random, axes, parts } = this;
    const progress = (this.drawn++ % this.length) / (this.length - 1);
    const drawnFirst = this.firstWeight(progress);
    // Evenly over the whole plane, or most of its tied points would lie in one corner and be duplicates.
    const first = parts > 0 ? 1 - (1 - drawnFirst) ** (1 / (axes - 1)) : drawnFirst;
    const cut = (weight: number) => (parts > 0 ? Math.round(weight * parts) : weight);
    const whole = parts || 1;
    const weights = [cut(first)];
    let left = whole - weights[0];
    for (let i = 1; i < axes; i++) {
      const share = i === axes - 1 ? 1 : 1 - random.next() ** (1 / (axes - 1 - i));
      const weight = this.degenerate ? (i % 2 === 1 ? 1 - first : first) : cut((left * share) / whole);
      weights.push(weight);
      left -= weight;
    }
    return weights.map((weight) => Math.max(0, weight) / whole);
  }

  private firstWeight(progress: number): number {
    const { random, length, drawn } = this;
    // A little jitter, so that evenly spaced points do not all tie in crowding.
    const even = progress * (1 - 1 / length) + (0.5 * random.next()) / length;
    switch (this.order) {
      case "ascending":
        return even;
      case "descending":
        return 1 - even;
      case "outside in":
        return drawn % 2 === 0 ? even / 2 : 1 - even / 2;
      case "clustered":
        return random.fine() ** 4;
      case "random":
        return random.fine();
      default:
        // Golden-ratio steps look shuffled, yet keep their distance, so a wide front really is wide.
        return (drawn * 0.6180339887498949) % 1;
    }
  }
}
