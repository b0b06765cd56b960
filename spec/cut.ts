// One choice of survivors, as the models of algorithms see it.
import { frontLists, type Variant } from "./algorithm.ts";
import type { Config } from "./case.ts";
import { levelOfValue } from "./level.ts";
import { Order } from "./order.ts";
import { equal, type Vector } from "./vector.ts";

/** The models take the cube of this. It is past the usual population of 100 and its next generation's best. */
export const LARGEST_POOL = 130;

export interface Cut {
  /** Minimised. */
  readonly pool: readonly Vector[];
  readonly capacity: number;
  readonly kept: ReadonlySet<number>;
}

function hasNoTies(pool: readonly Vector[]): boolean {
  return pool[0].every((_, i) => new Set(pool.map((point) => point[i])).size === pool.length);
}

/** Cheap enough for every step. An archive may take a batch one sample at a time, which is then no single choice. */
export function mayBeCut(
  { capacity, constraints, objectives, follows }: Config,
  poolSize: number,
  offered: number,
): boolean {
  const isOneChoice = offered === 1 || !follows?.isArchive;
  return (
    capacity !== null &&
    !constraints &&
    objectives > 1 &&
    isOneChoice &&
    poolSize > capacity &&
    poolSize <= LARGEST_POOL
  );
}

/** Undefined unless the pool is plain, no two of its points share a value, and the members are some of them. */
export function cutOf(config: Config, pool: readonly Vector[], members: readonly Vector[]): Cut | undefined {
  if (!pool.every((point) => point.every((x) => levelOfValue(x) === "plain")) || !hasNoTies(pool)) return undefined;
  const order = new Order(config.sense);
  // Without ties, the first value tells a point of the pool from the others.
  const held = new Set(members.map(([first]) => first));
  const isHeld = (point: Vector) => held.has(point[0]) && members.some((member) => equal(member, point));
  const [front] = config.follows?.isArchive ? frontLists(pool.map((point) => order.minimised(point))) : [];
  const onFront = front?.map((k) => pool[k]);
  // Many archives hold no dominated points, and follow the algorithm on the rest.
  const choices = onFront?.filter(isHeld).length === members.length ? onFront : pool;
  const kept = new Set([...choices.keys()].filter((k) => isHeld(choices[k])));
  if (kept.size !== members.length) return undefined;
  return { pool: choices.map((point) => order.minimised(point)), capacity: config.capacity ?? Infinity, kept };
}

export function fits(variant: Variant, { pool, capacity, kept }: Cut): boolean {
  return variant.allows(pool, capacity, kept);
}

/** By the first objective, so that no verdict depends on the order in which the points came. */
export function inOrder({ pool, capacity, kept }: Cut): Cut {
  const order = [...pool.keys()].toSorted((a, b) => pool[a][0] - pool[b][0]);
  return {
    pool: order.map((k) => pool[k]),
    capacity,
    kept: new Set([...order.keys()].filter((place) => kept.has(order[place]))),
  };
}
