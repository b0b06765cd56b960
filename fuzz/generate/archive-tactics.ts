import { nudged } from "./near-tactics.ts";
import { directions, type Tactic } from "./scene.ts";

/** One sample that dominates two members, a handful, or all. */
export const sweep: Tactic = (scene) => {
  const { random, terrain } = scene;
  const members = scene.members();
  const victims = random.chance(0.15)
    ? members
    : Array.from({ length: 2 + random.below(3) }, () => random.pick(members));
  const margin = random.chance(0.5);
  return [
    terrain.worse.map((worse, i) => {
      const best = worse * victims.reduce((least, member) => Math.min(least, worse * member[i]), Infinity);
      return margin ? terrain.worsened(i, best, -random.next()) : best;
    }),
  ];
};

/** A little worse than a point that the archive let go, but not so much that a member dominates it. */
export const behindDropped: Tactic = (scene) => {
  const {
    random,
    terrain,
    sight: { evicted, refused },
  } = scene;
  const dropped = evicted.length > 0 && random.chance(0.85) ? evicted : refused;
  const point =
    dropped.length === 0 ? scene.anchor() : random.chance(0.7) ? dropped[dropped.length - 1] : random.pick(dropped);
  const members = scene.members();
  const moves = directions(scene);
  const barely = random.chance(0.15);
  return [
    point.map((x, i) => {
      const worse = terrain.worse[i];
      if (moves[i] === 0) return x;
      if (barely) return nudged(scene, x, worse);
      let room = Infinity;
      for (const member of members) if (worse * (member[i] - x) > 0) room = Math.min(room, worse * (member[i] - x));
      return room === Infinity
        ? terrain.worsened(i, x, terrain.stride(i, random))
        : x + worse * room * (1 - random.next() ** 2);
    }),
  ];
};

/** Into the gap between two members, or out past one of them, which moves an adaptive grid. */
export const alongMembers: Tactic = (scene) => {
  const { random } = scene;
  const [a, b] = [random.pick(scene.members()), random.pick(scene.members())];
  const share = random.pick([0.5, random.fine(), random.fine(), 2, -1, 5]);
  return [a === b ? scene.front.next() : a.map((x, i) => x + share * (b[i] - x))];
};
