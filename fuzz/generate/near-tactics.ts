import { nextDouble } from "../../spec/dyadic.ts";
import { nextPlain } from "../../spec/level.ts";
import { directions, eitherOrder, type Scene, type Tactic } from "./scene.ts";

const SMALL = Array.from({ length: 18 }, (_, k) => Number(`1e-${k + 3}`));
const EXTREMES = [Infinity, Infinity, Number.MAX_VALUE, 1e308, 1e200, 1e160, 1e39, 1e-170, 1e-310, Number.MIN_VALUE];

/** A gap of one ulp, or of any scale from 1e-3 down to 1e-20, absolute or relative. A plain case has only its least gap. */
export function nudged({ random, level }: Scene, x: number, direction: number, scale = random.pick(SMALL)): number {
  if (!Number.isFinite(x)) return x;
  if (level === "plain") return nextPlain(x, direction);
  const moved = random.chance(0.15) ? x : x + direction * scale * (random.chance(0.7) ? 1 : Math.abs(x));
  if (moved !== x) return moved;
  return x === 0 ? direction * scale : nextDouble(x, direction);
}

export const duplicate: Tactic = (scene) => [scene.anchor().map((x) => (x === 0 && scene.random.chance(0.5) ? -x : x))];

/** Equal in some objectives, clearly apart in the others. */
export const tie: Tactic = (scene) => {
  const { terrain, random } = scene;
  const moves = directions(scene);
  return [
    scene.anchor().map((x, i) => (moves[i] === 0 ? x : terrain.worsened(i, x, moves[i] * terrain.stride(i, random)))),
  ];
};

/** Equal in some objectives and barely apart in the others; now and then clearly apart in one as well. */
export const tinyGap: Tactic = (scene) => {
  const { terrain, random } = scene;
  const moves = directions(scene);
  const scale = random.pick(SMALL);
  const clear = random.chance(0.3) ? random.below(moves.length) : -1;
  return [
    scene.anchor().map((x, i) => {
      if (i === clear) return terrain.worsened(i, x, random.sign() * terrain.stride(i, random));
      return moves[i] === 0 ? x : nudged(scene, x, moves[i] * terrain.worse[i], scale);
    }),
  ];
};

/** Only at zero do the smallest gaps exist, and two zeros that differ in sign. */
export const aroundZero: Tactic = (scene) => {
  const { terrain, random } = scene;
  const moves = directions(scene);
  const zeroed = scene.anchor().map((x, i) => (moves[i] === 0 ? x : random.pick([0, 0, -0])));
  const signs = random.chance(0.5);
  const other = zeroed.map((x, i) => {
    if (moves[i] !== 0) return signs ? -x : moves[i] * terrain.worse[i] * random.pick(SMALL);
    return random.chance(0.3) ? terrain.worsened(i, x, random.sign() * terrain.stride(i, random)) : x;
  });
  return eitherOrder(scene, zeroed, other);
};

/** The same values in other objectives: equal sums, products, sets and symmetric hashes. */
export const permuted: Tactic = (scene) => [scene.random.shuffle([...scene.anchor()])];

export const extremeValue: Tactic = (scene) => {
  const { random, level } = scene;
  const values = level === "extreme" ? EXTREMES : [1e15, 1e15, 1e12, 1e9, 2 ** 31, 1e6, 1, 1];
  const moves = directions(scene);
  return [scene.anchor().map((x, i) => (moves[i] === 0 ? x : random.sign() * random.pick(values)))];
};
