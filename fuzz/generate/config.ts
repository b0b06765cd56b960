import type { Config } from "../../spec/case.ts";
import type { Epsilon, EpsilonKind } from "../../spec/epsilon.ts";
import { type Level, levelOfValue } from "../../spec/level.ts";
import type { Random } from "../../base/random.ts";
import { spread } from "../pins.ts";
import { nearestCapacity, type Space } from "../space.ts";

const ADDITIVE = [1, 1, 1, 0.5, 0.25, 0.1, 0.1, 0.05, 0.01, 0.3, 2, 3, 10, 1000, 1e-3, 1e-4, 1e-6, 1e-9, 1e-12];
// Where ε is small, 1 + ε is exact: otherwise an archive that computes log(1 + ε) would have a visibly other grid.
const MULTIPLICATIVE = [1, 1, 0.5, 0.25, 0.1, 0.1, 0.05, 0.01, 3, 9, 2 ** -10, 2 ** -30];
const CAPACITIES = [1, 2, 2, 3, 3, 3, 4, 4, 5, 5, 6, 6, 7, 8, 10, 12, 20];
/** Dearer to fill, so drawn now and then. */
const LARGE_CAPACITIES = [9, 15, 16, 16, 17, 25, 31, 32, 32, 33, 50, 64, 100];

/** What is settled before the rest of a config is drawn. */
export interface Wish {
  readonly objectives: number;
  readonly level: Level;
  readonly capacity?: number;
  /** The front needs many boxes. */
  readonly wide: boolean;
}

function epsilonChoices(space: Space, kind: EpsilonKind, { level, wide }: Wish): readonly number[] {
  if (kind === "multiplicative" && wide) return [level === "plain" ? 0.002 : 2 ** -12];
  const all = kind === "additive" ? ADDITIVE : MULTIPLICATIVE;
  const onLevel =
    level === "plain" ? all.filter((value) => levelOfValue(value) === "plain" && !(wide && value > 1)) : all;
  const fitting = onLevel.filter((value) => kind !== "additive" || 2 * value <= space.range.max - space.range.min);
  return fitting.length > 0 ? fitting : onLevel;
}

function drawEpsilon(space: Space, wish: Wish, random: Random): Epsilon {
  const { pins, epsilonKinds, uniformEpsilon } = space;
  const kind = epsilonKinds.includes("additive") && random.chance(0.4) ? "additive" : random.pick(epsilonKinds);
  if (pins.epsilon) return { kind, values: spread(pins.epsilon, wish.objectives) };
  const choices = epsilonChoices(space, kind, wish);
  const common = uniformEpsilon || random.chance(0.6) ? random.pick(choices) : undefined;
  return { kind, values: Array.from({ length: wish.objectives }, () => common ?? random.pick(choices)) };
}

export function drawConfig(space: Space, wish: Wish, random: Random): Config {
  const { pins, senses, epsilonKinds } = space;
  const { objectives } = wish;
  const commonSense = random.chance(0.65) ? (random.chance(0.6) ? senses[0] : random.pick(senses)) : undefined;
  const capacity = wish.capacity ?? random.pick(random.chance(0.04) ? LARGE_CAPACITIES : CAPACITIES);
  return {
    objectives,
    sense: pins.sense
      ? spread(pins.sense, objectives)
      : Array.from({ length: objectives }, () => commonSense ?? random.pick(senses)),
    epsilon: epsilonKinds.length > 0 ? drawEpsilon(space, wish, random) : null,
    capacity: nearestCapacity(space, Math.max(1, capacity)),
    seed: random.below(2 ** 31),
    ...(pins.constraints && { constraints: true }),
    ...(space.follows && { follows: space.follows }),
    ...(space.meaning && { meaning: space.meaning }),
    ...(pins.region && { region: pins.region }),
    ...(pins.reference && { reference: pins.reference }),
  };
}
