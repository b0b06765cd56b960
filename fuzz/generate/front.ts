import type { Random } from "../../spec/random.ts";
import type { Terrain } from "./terrain.ts";

/** Each bends weights that sum to 1. All are increasing, so points on the plane stay mutually non-dominated. */
const SHAPES: readonly ((weight: number) => number)[] = [
  (weight) => weight,
  (weight) => weight,
  (weight) => Math.sqrt(weight),
  (weight) => weight * weight,
  // Disconnected: three pieces with gaps between them.
  (weight) => (weight + Math.floor(weight * 2.999)) / 3,
];

const SPACED_ORDERS = ["ascending", "descending", "outside in", "strided"] as const;
const ORDERS = [...SPACED_ORDERS, "random", "random", "random", "random", "clustered"] as const;

/** A source of samples on one front, in one order, drifting or scattered as the case has chosen. */
export class Front {
  private readonly terrain: Terrain;
  private readonly random: Random;
  private readonly bend: (weight: number) => number;
  private readonly order: (typeof ORDERS)[number];
  /** A curve in a space of more than two objectives. */
  private readonly degenerate: boolean;
  private readonly drift: number;
  private readonly scatter: number;
  private readonly length: number;
  private drawn = 0;

  constructor(terrain: Terrain, random: Random, length: number, wide: boolean) {
    this.terrain = terrain;
    this.random = random;
    this.length = Math.max(2, length);
    this.bend = wide ? SHAPES[0] : random.pick(SHAPES);
    this.order = random.pick(wide ? SPACED_ORDERS : ORDERS);
    this.degenerate = random.chance(0.15);
    this.drift = random.pick([0, 0, -1, -1, 1]) * random.next();
    this.scatter = random.pick([0, 0, 0.05, 0.3, 1]);
  }

  /** With `exact`, a point of the front itself; otherwise with the case's drift and scatter. */
  next(exact: boolean): number[] {
    const { random, terrain } = this;
    const objectives = terrain.worse.length;
    const progress = (this.drawn++ % this.length) / (this.length - 1);
    const first = this.firstWeight(progress);
    const shift = exact ? 0 : (this.drift * this.drawn) / this.length;
    const sample: number[] = [];
    let left = 1 - first;
    for (let i = 0; i < objectives; i++) {
      let weight = first;
      if (i > 0 && this.degenerate) weight = i % 2 === 1 ? 1 - first : first;
      else if (i > 0) {
        weight = i === objectives - 1 ? left : left * (1 - random.next() ** (1 / (objectives - 1 - i)));
        left -= weight;
      }
      sample.push(
        terrain.along(i, this.bend(Math.max(0, weight)) + shift + (exact ? 0 : this.scatter * random.next())),
      );
    }
    return sample;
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
