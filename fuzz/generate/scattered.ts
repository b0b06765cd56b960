// Pools without ties, on which an algorithm's choice is clear. Uneven gaps and scales tell its variants apart.
import type { Random } from "../../base/random.ts";
import type { Vector } from "../../spec/vector.ts";
import type { Tactic } from "./scene.ts";
import type { Values } from "./values.ts";

const WIDTHS = [10, 100, 100, 1000, 9000];
const TRIES = 8;

/** From 0, the best, to 1. The points lie on a few curved fronts, one behind another. */
function positions(objectives: number, random: Random): () => number[] {
  const curvature = random.pick([0.5, 1, 2]);
  const layers = random.pick([1, 1, 2, 3, 6, 20]);
  // With few points on the first front, the choice is among dominated ones.
  const onFront = random.pick([0.5, 0.5, 0]);
  const depth = random.pick([0.3, 1, 3]);
  return () => {
    const shares = Array.from({ length: objectives }, () => -Math.log(1 - random.next()));
    const total = shares.reduce((a, b) => a + b);
    const behind = random.chance(onFront) ? 0 : random.below(layers) / layers;
    // A point behind the front is pushed further in some objectives, so that the pool's range differs from the front's.
    return shares.map(
      (share, i) => ((share / total) ** curvature + behind * (i % 2 === 0 ? depth : 0.3) * random.next()) / (1 + depth),
    );
  };
}

/** `worse` is +1 for a minimised objective, and −1 for a maximised one. In a narrow range, ties may remain. */
export function scatteredPool(size: number, worse: readonly number[], values: Values, random: Random): number[][] {
  const { least, greatest } = values;
  const widths = worse.map(() => Math.min(random.pick(WIDTHS), greatest - least));
  const starts = widths.map((width) => Math.max(least, Math.min(random.pick([0, 0, 1, width / 10]), greatest - width)));
  const nextPosition = positions(worse.length, random);
  const draw = () =>
    nextPosition().map((at, i) => values.nearest(starts[i] + widths[i] * (worse[i] > 0 ? at : 1 - at)));
  const pool: number[][] = [];
  const ties = (point: Vector) => pool.some((other) => other.some((x, i) => x === point[i]));
  while (pool.length < size) {
    let point = draw();
    for (let tries = 1; tries < TRIES && ties(point); tries++) point = draw();
    pool.push(point);
  }
  return pool;
}

export function scattered(size: number): Tactic {
  return ({ terrain, values, random }) => scatteredPool(size, terrain.worse, values, random);
}
