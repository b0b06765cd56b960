import { nudged } from "./near-tactics.ts";
import { directions, eitherOrder, type Scene, type Tactic } from "./scene.ts";

/** Bases of the usual ways to fold box indices into one number, and the widths at which integers wrap. */
const RADICES = [
  1,
  2,
  7,
  10,
  16,
  17,
  31,
  31,
  32,
  33,
  37,
  64,
  97,
  100,
  101,
  128,
  256,
  257,
  1000,
  1000,
  1009,
  1024,
  1e4,
  10007,
  65536,
  65537,
  1e5,
  1e6,
  1000003,
  2 ** 20,
  2 ** 31,
  2 ** 32,
];

function boxOfAnchor(scene: Scene): number[] {
  return scene.anchor().map((x, i) => Math.floor(scene.terrain.positionOf(i, x)));
}

function inBox({ terrain }: Scene, box: readonly number[], offset: (i: number) => number): number[] {
  return box.map((index, i) => terrain.valueAt(i, index + offset(i)));
}

/** On an edge or a corner of a box, or just to one side of it. */
export const boxEdge: Tactic = (scene) => {
  const { terrain, random } = scene;
  const moves = random.chance(0.4) ? undefined : directions(scene);
  return [
    scene.anchor().map((x, i) => {
      if (moves?.[i] === 0) return x;
      const edge = terrain.valueAt(i, Math.floor(terrain.positionOf(i, x)) + random.below(2));
      return random.chance(0.5) ? edge : nudged(scene, edge, random.sign());
    }),
  ];
};

export const sameBox: Tactic = (scene) => [inBox(scene, boxOfAnchor(scene), () => scene.random.fine())];

/** Two points of one box that are equally far from its corners. */
export const equalDistances: Tactic = (scene) => {
  const box = boxOfAnchor(scene);
  const offsets = box.map(() => scene.random.below(8) / 8);
  return [inBox(scene, box, (i) => offsets[i]), inBox(scene, box, (i) => offsets[(i + 1) % box.length])];
};

/** Just under, exactly or just over ε apart. */
export const epsilonApart: Tactic = (scene) => {
  const { terrain, random } = scene;
  const moves = directions(scene);
  const boxes = 1 + random.pick([0, 1, 1, -1]) * 10 ** -(1 + random.below(11));
  return [scene.anchor().map((x, i) => terrain.worsened(i, x, moves[i] * boxes))];
};

/** A walk in steps shorter than ε, which drags along any archive that lets a near neighbour take over. */
export const creep: Tactic = (scene) => {
  const { terrain, random } = scene;
  const pace = random.pick([0.3, 0.6, 0.9]);
  const moves = directions(scene).map((move) => move * pace * (random.chance(0.3) ? random.next() : 1));
  const start = scene.anchor();
  return [1, 2, 3, 4].map((count) => start.map((x, i) => terrain.worsened(i, x, moves[i] * count)));
};

/** Steps of a little over ε and a little under it by turns, so that a point covered through a neighbour is lost with it. */
export const limp: Tactic = (scene) => {
  const { terrain, random } = scene;
  const moves = directions(scene);
  const start = scene.anchor();
  let distance = 0;
  return [0, 1, 2, 3].map((k) => {
    distance += k % 2 === 0 ? 1 + random.next() : 0.5 + random.next() / 2;
    return start.map((x, i) => terrain.worsened(i, x, moves[i] * distance));
  });
};

function collidingBoxes(scene: Scene, box: number[], i: number, j: number): [number[], number[]] {
  const { random } = scene;
  const digit = () => 1 + random.below(9);
  const placed = (a: number, b: number) => box.with(i, a).with(j, b);
  switch (random.below(8)) {
    case 0:
    case 3: {
      // Equal when written one after the other: 1|23 and 12|3. Many archives negate a maximised objective first.
      const [a, b, c] = [digit(), digit(), digit()];
      const [left, right] = [Math.min(i, j), Math.max(i, j)];
      const negated = random.chance(0.5);
      const index = (objective: number, written: number) =>
        negated && scene.terrain.worse[objective] < 0 ? -written - 1 : written;
      const written = (first: number, second: number) =>
        box.with(left, index(left, first)).with(right, index(right, second));
      return [written(a, 10 * b + c), written(10 * a + b, c)];
    }
    case 1:
      // Equal under a symmetric fold, under dropping the sign, or in Python, where −1 hashes as −2.
      return random.pick([
        [box, placed(box[j], box[i])],
        [box, placed(-box[i], -box[j])],
        [placed(-1, -2), placed(-2, -1)],
      ]);
    case 2: {
      const wrap = random.pick([256, 65536, 2 ** 32]);
      return [box, placed(box[i] + wrap, box[j] - wrap * random.below(2))];
    }
    default:
      return [box, placed(box[i] + 1, box[j] - random.pick(RADICES))];
  }
}

/** Different boxes that a key or a hash may take for one. */
export const collide: Tactic = (scene) => {
  const { random } = scene;
  const box = boxOfAnchor(scene);
  const i = random.below(box.length);
  const j = (i + box.length + random.sign()) % box.length;
  const offset = random.pick([0.5, 0.5, 0]);
  const [a, b] = collidingBoxes(scene, box, i, j).map((one) => inBox(scene, one, () => offset));
  // A row of boxes that are each one radix from the first tries several folds in one go.
  const row = random.chance(0.4)
    ? [1, 2, 3, 4, 5, 6].map(() =>
        inBox(scene, box.with(i, box[i] + 1).with(j, box[j] - random.pick(RADICES)), () => offset),
      )
    : [];
  const ascending = row.toSorted((p, q) => scene.terrain.worse[j] * (q[j] - p[j]));
  return row.length > 0 ? [inBox(scene, box, () => offset), ...ascending] : eitherOrder(scene, a, b);
};
