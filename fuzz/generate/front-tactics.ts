import type { Vector } from "../../spec/vector.ts";
import { nudged } from "./near-tactics.ts";
import type { Scene, Tactic } from "./scene.ts";

export const onFront: Tactic = (scene) => [scene.front.next()];

/** Near the front, with the drift and scatter that the case has chosen. */
export const nearFront: Tactic = (scene) => [scene.front.nextNearby()];

/** A little behind the front, as most of what an optimiser evaluates is. */
export const fewBehind: Tactic = (scene) => [scene.front.next(0.2 * scene.random.next() ** 3)];

/** On one of so many fronts, one behind another. Narrow ones overlap little, and so stay as many. */
export function layered(count: number, width: number): Tactic {
  return (scene) => [scene.front.next(scene.random.below(count) / count, width)];
}

/** On a front that gets better by this much with each sample. */
export function drifting(pace: number): Tactic {
  return ({ front }) => {
    front.advance(pace);
    return [front.next()];
  };
}

/** A share of the front's span, on a log scale. */
function someShare({ random }: Scene, least: number, most: number): number {
  return least * (most / least) ** random.next();
}

/** `direction` is 1 for barely worse, −1 for barely better, and 0 for the same. It moves in one objective or in all. */
function echoOf(scene: Scene, point: Vector, direction: number): number[] {
  const { random, terrain } = scene;
  const only = random.chance(0.6) ? random.below(point.length) : undefined;
  const share = random.chance(0.3) ? 0 : someShare(scene, 1e-4, 3e-3);
  const moved = (x: number, i: number) => {
    const stepped = terrain.worsened(i, x, direction * share * terrain.spans[i]);
    return nudged(scene, stepped, direction * terrain.worse[i]);
  };
  return point.map((x, i) => (direction === 0 || (only !== undefined && i !== only) ? x : moved(x, i)));
}

/** Any earlier sample again: as it was, or barely worse or better. */
export const echo: Tactic = (scene) => [echoOf(scene, scene.earlier(), scene.random.pick([1, 1, -1, 0]))];

/** A barely worse copy of each member in turn. It finds the one member that a structure has lost track of. */
export const rollCall: Tactic = (scene) =>
  scene.random.shuffle([...scene.members()]).map((member) => echoOf(scene, member, 1));

/** A handful of trade-offs, close around one point. */
export const cluster: Tactic = (scene) => {
  const { random, terrain } = scene;
  const centre = scene.earlier();
  const share = someShare(scene, 1e-4, 1e-2);
  const up = random.below(centre.length);
  const down = (up + 1 + random.below(centre.length - 1)) % centre.length;
  return Array.from({ length: 2 + random.below(8) }, () => {
    const offset = (2 * random.next() - 1) * share;
    return centre.map((x, i) =>
      i === up || i === down ? terrain.worsened(i, x, (i === up ? offset : -offset) * terrain.spans[i]) : x,
    );
  });
};

/** Dominates a part of the front, from a few members to most. */
export const bite: Tactic = (scene) => {
  const { random, terrain } = scene;
  const share = someShare(scene, 0.005, 0.3);
  const spared = random.chance(0.3) ? random.below(terrain.worse.length) : undefined;
  return [
    random.pick(scene.members()).map((x, i) => (i === spared ? x : terrain.worsened(i, x, -share * terrain.spans[i]))),
  ];
};

/** Dominates the whole front, which then starts again ahead of it. */
export const collapse: Tactic = ({ front }) => {
  const corner = front.bestCorner();
  front.overtakeCorner();
  return [corner];
};

/** A little the best in the first objective, and so bad in the others that it stretches any grid or bounding box. */
export const outlier: Tactic = (scene) => {
  const { front, terrain, random } = scene;
  const far = random.pick([3, 100, 1e4]);
  front.reachFurther();
  return [front.furthest().map((x, i) => (i === 0 ? x : terrain.worsened(i, x, far * terrain.spans[i])))];
};

/** Dominates the outlier, from among the other members. */
export const recallOutlier: Tactic = ({ front }) => [front.furthest()];

/** So many trade-offs in two objectives, of which three are far closer together than any others. */
export function crowdOf(count: number): Tactic {
  return ({ random, terrain }) => {
    const first = random.below(count - 2);
    const tight = 0.045 * random.pick([1, 1, 0.5, 0.1]);
    const columns = [0, 1].map(() => {
      let sum = 0;
      const gapBefore = (k: number) =>
        k === first + 1 || k === first + 2 ? tight * (0.5 + random.next() / 2) : 1 + 2 * random.next() ** 2;
      const sums = Array.from({ length: count }, (_, k) => (sum += k === 0 ? 0 : gapBefore(k)));
      return sums.map((partial) => partial / sum);
    });
    const line = columns[0].map((share, k) => [terrain.along(0, share), terrain.along(1, 1 - columns[1][k])]);
    return random.chance(0.3) ? line : random.shuffle(line);
  };
}
