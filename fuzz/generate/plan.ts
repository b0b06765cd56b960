import fc from "fast-check";
import type { Config } from "../../spec/case.ts";
import type { Epsilon, EpsilonKind } from "../../spec/epsilon.ts";
import { Random } from "../../spec/random.ts";
import { nearestCapacity, type Space, spread } from "../space.ts";
import { TACTICS } from "./tactics.ts";

/** Everything that is decided before a case starts. The samples follow from it, and from what the archive does. */
export interface Plan {
  readonly config: Config;
  /** Samples along one front that open the case. */
  readonly opening: number;
  /** Samples after those, from the tactics. */
  readonly attack: number;
  /** The largest batch. */
  readonly batch: number;
  /** One flag for each of TACTICS (swarm testing). */
  readonly tactics: readonly boolean[];
  readonly seed: number;
  readonly stretch?: Stretch["kind"];
}

export interface Stretch {
  /** `wide`: a front of that many members. `long`: that many steps over a front of few. `bulk`: all in one batch. */
  readonly kind: "wide" | "long" | "bulk";
  readonly samples: number;
  /** In four objectives or more; the others are in two or three, where a step is cheaper. */
  readonly many?: boolean;
}

const ADDITIVE = [1, 1, 1, 0.5, 0.25, 0.1, 0.1, 0.05, 0.01, 0.3, 2, 3, 10, 1000, 1e-3, 1e-4, 1e-6, 1e-9, 1e-12];
// Where ε is small, 1 + ε is exact: otherwise an archive that computes log(1 + ε) would have a visibly other grid.
const MULTIPLICATIVE = [1, 1, 0.5, 0.25, 0.1, 0.1, 0.05, 0.01, 3, 9, 2 ** -10, 2 ** -30];
const CAPACITIES = [1, 2, 2, 3, 3, 3, 4, 4, 5, 5, 6, 7, 8, 10, 12, 20];
/** Dearer to fill, so drawn now and then. */
const LARGE_CAPACITIES = [9, 15, 16, 16, 17, 25, 31, 32, 32, 33, 50, 64, 100];
const OBJECTIVE_WEIGHTS = [0, 1, 10, 6, 3, 1, 1, 1, 1];
/** Filling more than this would take most of the budget. */
const LARGEST_FILL = 5000;

function drawEpsilon(space: Space, kind: EpsilonKind, objectives: number, random: Random, stretch?: Stretch): Epsilon {
  if (space.pins.epsilon) return { kind, values: spread(space.pins.epsilon, objectives) };
  const additive = kind === "additive";
  // A wide front needs more boxes than a coarse multiplicative grid has in the whole ordinary range.
  const draw = () =>
    additive ? random.pick(ADDITIVE) : stretch?.kind === "wide" ? 2 ** -12 : random.pick(MULTIPLICATIVE);
  const common = space.uniformEpsilon || random.chance(0.6) ? draw() : undefined;
  return { kind, values: Array.from({ length: objectives }, () => common ?? draw()) };
}

function drawConfig(space: Space, objectives: number, random: Random, stretch?: Stretch): Config {
  const { pins, senses, epsilonKinds } = space;
  const commonSense = random.chance(0.65) ? (random.chance(0.6) ? senses[0] : random.pick(senses)) : undefined;
  const kind = epsilonKinds.includes("additive") && random.chance(0.4) ? "additive" : random.pick(epsilonKinds);
  const wish =
    stretch?.kind === "wide"
      ? stretch.samples - 1 - random.below(10)
      : random.pick(random.chance(0.04) ? LARGE_CAPACITIES : CAPACITIES);
  return {
    objectives,
    sense: pins.sense
      ? spread(pins.sense, objectives)
      : Array.from({ length: objectives }, () => commonSense ?? random.pick(senses)),
    epsilon: epsilonKinds.length > 0 ? drawEpsilon(space, kind, objectives, random, stretch) : null,
    capacity: nearestCapacity(space, Math.max(1, wish)),
    seed: random.below(2 ** 31),
    ...(pins.region && { region: pins.region }),
    ...(pins.reference && { reference: pins.reference }),
  };
}

function drawLengths(
  space: Space,
  capacity: number | null,
  attack: number,
  random: Random,
  stretch?: Stretch,
): [number, number] {
  const overflow = capacity !== null && capacity <= LARGEST_FILL ? capacity + 1 : 0;
  // A pinned capacity is always worth overflowing, however slow the archive says that it is.
  const most = Math.max(space.maxSamples, space.pins.capacity ? overflow + 20 : 1);
  let opening = random.chance(0.5) ? random.below(8) : 0;
  if (overflow > 0 && random.chance(Math.min(0.6, 70 / overflow)))
    opening = overflow + (random.chance(0.6) ? 0 : random.below(4));
  else if (random.chance(0.05)) opening = 10 + random.below(random.chance(0.3) ? 130 : 30);
  if (stretch)
    [opening, attack] = stretch.kind === "wide" ? [Math.max(stretch.samples, overflow), 120] : [0, stretch.samples];
  if (opening + attack <= most) return [opening, attack];
  const kept = Math.min(opening, most - Math.min(attack, Math.ceil(most / 8), 15));
  return [kept, most - kept];
}

export interface Sketch {
  readonly objectives: number;
  readonly attack: number;
  readonly swarm: number;
  readonly seed: number;
}

/** The choices that fast-check draws, and can shrink; the rest of a plan follows from the seed. */
export function sketches(space: Space): fc.Arbitrary<Sketch> {
  const weighted = space.objectives.flatMap((count) =>
    Array.from({ length: OBJECTIVE_WEIGHTS[count] ?? 1 }, () => count),
  );
  return fc.record({
    objectives: fc.constantFrom(...weighted),
    attack: fc.integer({ min: 1, max: 24 }),
    swarm: fc.noBias(fc.nat(2 ** TACTICS.length - 1)),
    seed: fc.noShrink(fc.noBias(fc.nat())),
  });
}

export function planFrom(space: Space, sketch: Sketch, stretch?: Stretch): Plan {
  const random = new Random(sketch.seed);
  const roomy = space.objectives.filter((count) => (stretch?.many ? count >= 4 : count === 2 || count === 3));
  const objectives =
    stretch && roomy.length > 0 && !roomy.includes(sketch.objectives) ? random.pick(roomy) : sketch.objectives;
  const config = drawConfig(space, objectives, random, stretch);
  const [opening, attack] = drawLengths(space, config.capacity, sketch.attack, random, stretch);
  // Most cases use few tactics, so that each gets to act many times in a row.
  const thinning = random.pick([0.15, 0.3, 0.5, 1]);
  const tactics = TACTICS.map(
    (_, i) => stretch !== undefined || ((sketch.swarm >> i) & 1) * Number(random.chance(thinning)) === 1,
  );
  if (!tactics.includes(true)) tactics[random.below(tactics.length)] = true;
  const batch = space.pins.batch ?? (stretch || random.chance(0.7) ? 1 : random.pick([2, 3, 5, 10, 200]));
  return { config, opening, attack, batch, tactics, seed: random.below(2 ** 31), stretch: stretch?.kind };
}

/** Big cases are dear, so they come at fixed places in every 3000, each just past a round number. The dearest start early enough to overlap the rest. */
const STRETCHES = new Map<number, Stretch>([
  [149, { kind: "wide", samples: 140 }],
  [199, { kind: "wide", samples: 280 }],
  [249, { kind: "long", samples: 1300 }],
  [299, { kind: "bulk", samples: 300 }],
  [349, { kind: "wide", samples: 560 }],
  [399, { kind: "wide", samples: 140, many: true }],
  [449, { kind: "long", samples: 5400 }],
  [599, { kind: "wide", samples: 1100 }],
  [749, { kind: "bulk", samples: 1100 }],
  [949, { kind: "wide", samples: 280, many: true }],
  [1249, { kind: "wide", samples: 2150 }],
  [1549, { kind: "long", samples: 10500 }],
  [1949, { kind: "wide", samples: 560 }],
  [2349, { kind: "long", samples: 2600 }],
  [2749, { kind: "wide", samples: 560, many: true }],
]);

export function stretchAt(caseIndex: number): Stretch | undefined {
  return STRETCHES.get(caseIndex % 3000);
}
