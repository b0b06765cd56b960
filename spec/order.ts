import { equal, type Sense, type Vector } from "./vector.ts";

/** Dominance under one sense for each objective. Always exact. */
export class Order {
  readonly sense: readonly Sense[];
  /** The direction in which each objective gets worse: +1 for min, −1 for max. */
  readonly worse: readonly number[];
  private readonly allMin: boolean;

  constructor(sense: readonly Sense[]) {
    this.sense = sense;
    this.worse = sense.map((one) => (one === "min" ? 1 : -1));
    this.allMin = !sense.includes("max");
  }

  weaklyDominates(a: Vector, b: Vector): boolean {
    for (let i = 0; i < a.length; i++) if (this.worse[i] > 0 ? a[i] > b[i] : a[i] < b[i]) return false;
    return true;
  }

  /** Definition 1. */
  dominates(a: Vector, b: Vector): boolean {
    return this.weaklyDominates(a, b) && !equal(a, b);
  }

  /** Definition 2. */
  paretoSet(vectors: readonly Vector[]): Vector[] {
    return vectors.filter((g) => !vectors.some((f) => this.dominates(f, g)));
  }

  /** Negates the maximised objectives. Its own inverse; may return its argument. */
  minimised(vector: Vector): Vector {
    if (this.allMin) return vector;
    const flipped = vector.slice();
    for (let i = 0; i < flipped.length; i++) if (this.worse[i] < 0) flipped[i] = -flipped[i];
    return flipped;
  }
}
