import fc from "fast-check";
import type { Config } from "../../spec/case.ts";
import type { Level } from "../../spec/level.ts";
import { Random } from "../../base/random.ts";
import { isFunction, SHAPES } from "../../calling/shapes.ts";
import { type Size, SMALL } from "../schedule.ts";
import type { Space } from "../space.ts";
import { drawConfig } from "./config.ts";
import { HISTORIES, type History } from "./histories.ts";
import { TACTICS } from "./tactics.ts";

/** Everything that is decided before a case starts. The samples follow from it, and from what the archive does. */
export interface Plan {
  readonly config: Config;
  readonly level: Level;
  readonly history: History;
  /** Samples along one front that open the case. */
  readonly opening: number;
  /** Samples after those, from the tactics. */
  readonly attack: number;
  /** The most samples in all. */
  readonly most: number;
  /** The largest batch. */
  readonly batch: number;
  /** A function is given the samples in this many calls, rather than in batches. */
  readonly calls?: number;
  /** One flag for each of TACTICS (swarm testing). */
  readonly tactics: readonly boolean[];
  readonly seed: number;
}

/** How often each number of objectives is drawn; all the higher ones share the last weight. */
const OBJECTIVE_WEIGHTS = [0, 1, 10, 6, 3, 1, 1, 1, 1, 1];
/** A gross fault shows on plain values, where nobody can shrug it off. */
const PLAIN_SHARE = 0.4;
/** Of the small plain cases, those without ties, where a `follows-` claim is judged. */
const SCATTERED_SHARE = 0.35;
/** Of a function's cases, those that are one call on a whole population. */
const ONE_CALL_SHARE = 0.8;
/** Filling more than this would take most of the budget. */
const LARGEST_FILL = 5000;
/** Beyond the capacities that people use, an archive is not kept overflowing, and a selection is not called. */
const LARGEST_CHURNED = 320;
const BIG_ATTACK = 70;

export interface Sketch {
  readonly objectives: number;
  readonly attack: number;
  readonly swarm: number;
  readonly seed: number;
}

/** The choices that fast-check draws, and can shrink; the rest of a plan follows from the seed. */
export function sketches(space: Space): fc.Arbitrary<Sketch> {
  const lastWeighted = OBJECTIVE_WEIGHTS.length - 1;
  const high = space.objectives.filter((count) => count >= lastWeighted);
  const weighted = space.objectives
    .filter((count) => count < lastWeighted)
    .map((count) => ({ weight: OBJECTIVE_WEIGHTS[count], arbitrary: fc.constant(count) }));
  if (high.length > 0) weighted.push({ weight: OBJECTIVE_WEIGHTS[lastWeighted], arbitrary: fc.constantFrom(...high) });
  return fc.record({
    objectives: fc.oneof(...weighted),
    attack: fc.integer({ min: 1, max: 24 }),
    swarm: fc.noBias(fc.nat(2 ** TACTICS.length - 1)),
    seed: fc.noShrink(fc.noBias(fc.nat())),
  });
}

type Outline = Pick<Plan, "config" | "history" | "opening" | "attack">;

function overflowOf({ capacity }: Config): number {
  return capacity !== null && capacity <= LARGEST_FILL ? capacity + 1 : 0;
}

function smallOutline(space: Space, { objectives, attack }: Sketch, level: Level, random: Random): Outline {
  const config = drawConfig(space, { objectives, level, wide: false }, random);
  const overflow = overflowOf(config);
  if (space.follows && level === "plain" && overflow > 0 && random.chance(SCATTERED_SHARE))
    return { config, history: HISTORIES.scattered, opening: overflow + random.below(overflow + 3), attack: 0 };
  if (objectives === 2 && overflow > 3 && random.chance(level === "plain" ? 0.3 : 0.1))
    return { config, history: HISTORIES.crowd, opening: overflow, attack: 0 };
  let opening = random.chance(0.5) ? random.below(8) : 0;
  if (overflow > 0 && random.chance(Math.min(0.6, 70 / overflow)))
    opening = overflow + (random.chance(0.6) ? 0 : random.below(4));
  else if (random.chance(0.05)) opening = 10 + random.below(SMALL - 10);
  if (!isFunction(space.shape) || random.chance(0.6)) {
    // A bare front that is just too wide leaves a selection only its measure of density to go by.
    const bare = SHAPES[space.shape].takesCapacity && opening >= overflow && random.chance(0.3);
    return { config, history: HISTORIES.brief, opening, attack: bare ? 0 : attack };
  }
  return {
    config,
    history: HISTORIES.layers,
    opening: Math.max(opening, overflow, 2) + random.below(12),
    attack: attack >> 2,
  };
}

function bigHistory({ shape, capacities }: Space, { size, rank }: Size, random: Random): History {
  const { wide, long, collapsing, converging, bitten, outlying, layers, churning, waves } = HISTORIES;
  if (rank === 0) return wide;
  if (rank % 4 === 1) return isFunction(shape) ? layers : long;
  if (isFunction(shape)) return random.pick([wide, wide, layers, bitten, outlying]);
  if (capacities !== null && size <= LARGEST_CHURNED && random.chance(0.5)) return churning;
  if (rank % 8 === 2) return waves;
  // Each life is dearer than a front that is built once, so the few largest cases build it once.
  return size > 1000 ? random.pick([wide, bitten]) : random.pick([wide, collapsing, converging, bitten, outlying]);
}

/** The widest front that a case of this space sets out to build. */
export function largestSize({ shape, widestFront, maxSamples }: Space): number {
  const selected = SHAPES[shape].takesCapacity ? 2 * LARGEST_CHURNED : Infinity;
  return Math.min(selected, widestFront, Math.ceil(0.9 * maxSamples));
}

function bigOutline(space: Space, sketch: Sketch, given: Size, level: Level, random: Random): Outline {
  const history = bigHistory(space, given, random);
  const size = Math.min(given.size, largestSize(space));
  // Trees and grids of their own are mostly for three objectives and more.
  const roomy = space.objectives.filter((count) => count === 3 || count === 4);
  // A slow subject may get no other case of this size, so the first is a cheap one.
  const isTooDear = given.rank === 0 && sketch.objectives > 4;
  const isRoomy = roomy.length > 0 && (sketch.objectives === 1 || isTooDear || random.chance(0.25));
  const objectives = isRoomy ? random.pick(roomy) : sketch.objectives;
  const nearlyAll = size - 1 - random.below(10);
  const cut = SHAPES[space.shape].takesCapacity ? random.pick([nearlyAll, size >> 1, size >> 1, size >> 3]) : nearlyAll;
  const wide = history !== HISTORIES.long;
  const config = drawConfig(space, { objectives, level, wide, capacity: wide ? cut : undefined }, random);
  return { config, history, opening: Math.max(size, overflowOf(config)), attack: Math.min(size, BIG_ATTACK) };
}

function drawCalls({ shape, pins }: Space, big: Size | undefined, random: Random): number | undefined {
  if (SHAPES[shape].input === "population") return 1;
  if (!isFunction(shape) || pins.batch) return undefined;
  return big?.rank === 0 || random.chance(ONE_CALL_SHARE) ? 1 : 2 + random.below(big ? 2 : 8);
}

export function planFrom(space: Space, sketch: Sketch, size?: Size): Plan {
  const random = new Random(sketch.seed);
  const level = space.hasPlain && random.chance(PLAIN_SHARE) ? "plain" : space.domain;
  const outline = size ? bigOutline(space, sketch, size, level, random) : smallOutline(space, sketch, level, random);
  // A pinned capacity is always worth overflowing, however slow the archive says that it is.
  const most = Math.max(space.maxSamples, space.pins.capacity ? overflowOf(outline.config) + 20 : 1);
  const { attack } = outline;
  const opening = Math.min(outline.opening, most - Math.min(attack, Math.ceil(most / 8), 15));
  // Most cases use few tactics, so that each gets to act many times in a row.
  const thinning = random.pick(size ? [0.5, 1] : [0.15, 0.3, 0.5, 1]);
  const inSwarm = (i: number) => size !== undefined || ((sketch.swarm >> i) & 1) === 1;
  const tactics = TACTICS.map((_, i) => inSwarm(i) && random.chance(thinning));
  if (!tactics.includes(true)) tactics[random.below(tactics.length)] = true;
  const batch =
    space.pins.batch ??
    (random.chance(0.7) || outline.history === HISTORIES.scattered
      ? 1
      : random.pick([2, 3, 5, 10, size ? outline.opening : 200]));
  const calls = drawCalls(space, size, random);
  return { ...outline, opening, most, level, batch, calls, tactics, seed: random.below(2 ** 31) };
}
