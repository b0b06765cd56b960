// Correct archives, each written another way. None may ever be accused.
import { approximate, atMost, bounded, boxes, dominates, front } from "./kit.mjs";

export const plainFront = front();
export const floatingBoxes = boxes();
export const reciprocalBoxes = boxes({ index: (x, epsilon) => Math.floor(x * (1 / epsilon)) });
export const ceilingBoxes = boxes({ index: (x, epsilon) => Math.ceil(x / epsilon) });
export const floatingApproximation = approximate();

/** On another grid it makes none of the claims that count this project's boxes. */
export const shiftedOrigin = boxes({
  claims: ["membership", "eps-coverage", "pareto-only", "no-deterioration"],
  index: (x, epsilon) => Math.floor(x / epsilon + 0.37),
});

export const nearestCorner = boxes({
  wins(point, occupant) {
    return (
      dominates(point, occupant) ||
      (!atMost(occupant, point) && this.cornerDistance(point) < this.cornerDistance(occupant))
    );
  },
});

export const coinFlipInBox = boxes({
  claims: ["membership", "eps-coverage", "one-per-box", "box-size-bound"],
  wins() {
    return this.random() < 0.5;
  },
});

export const logarithmicBoxes = boxes({
  accepts: { epsilonKinds: ["multiplicative"] },
  index: (x, epsilon) =>
    x > 0 ? Math.floor(Math.log(x) / Math.log(1 + epsilon)) : -Math.floor(Math.log(-x) / Math.log(1 + epsilon)),
});

export const randomEviction = bounded({
  claims: ["bounded", "no-duplicates"],
  afterInsert() {
    if (this.list.length > this.config.capacity) this.list.splice(Math.floor(this.random() * this.list.length), 1);
  },
});

/** Spoils the caller's sample, and hands out one array that it goes on to change. */
export const untidy = front({
  shown: [],
  add(point) {
    this.insert(this.flip(point));
    point.fill(NaN);
  },
  members() {
    this.shown.splice(0, Infinity, ...this.list.map((member) => this.flip(member)).toReversed());
    return this.shown;
  },
});
