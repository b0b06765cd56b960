import type { Epsilon } from "../../spec/epsilon.ts";
import type { Level } from "../../spec/level.ts";
import type { Random } from "../../base/random.ts";
import type { Vector } from "../../spec/vector.ts";
import type { Front } from "./front.ts";
import type { Terrain } from "./terrain.ts";
import { Values } from "./values.ts";

/** What a generator may know of the archive: only what any archive shows. */
export interface Sight {
  members(): readonly Vector[];
  /** The ε in force. */
  epsilon(): Epsilon | null;
  readonly evicted: readonly Vector[];
  readonly refused: readonly Vector[];
}

export interface Scene {
  readonly random: Random;
  readonly terrain: Terrain;
  readonly front: Front;
  readonly level: Level;
  readonly values: Values;
  readonly sight: Sight;
  /** The archive's members, or the samples so far when there is no archive to look at. Never empty. */
  members(): readonly Vector[];
  /** Any sample of the present front, whatever became of it. */
  earlier(): Vector;
  /** A sample to build on: a recent one, a member, or one that was dropped. */
  anchor(): Vector;
}

/** Makes one sample, or several that belong together. */
export type Tactic = (scene: Scene) => number[][];

/** For each objective: better (−1), the same (0) or worse (+1). */
export function directions({ random, terrain }: Scene): number[] {
  const objectives = terrain.worse.length;
  const share = random.pick([0, 0, 0.5, 1]);
  const common = random.chance(0.6) ? random.sign() : 0;
  const moves = terrain.worse.map((): number => (random.chance(share) ? common || random.sign() : 0));
  const first = random.below(objectives);
  moves[first] = common || random.sign();
  // Without a common direction, make it a real trade-off.
  if (common === 0 && objectives > 1) moves[(first + 1 + random.below(objectives - 1)) % objectives] = -moves[first];
  return moves;
}

/** Two samples in either order. */
export function eitherOrder({ random }: Scene, a: number[], b: number[]): number[][] {
  return random.chance(0.5) ? [a, b] : [b, a];
}
