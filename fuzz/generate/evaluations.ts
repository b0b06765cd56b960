// What a whole optimiser's objective function answers. We cannot see its members until the run is over, so no tactic aims at them.
import { Random } from "../../base/random.ts";
import type { Case } from "../../spec/case.ts";
import { Order } from "../../spec/order.ts";
import type { Vector } from "../../spec/vector.ts";
import type { Space } from "../space.ts";
import { Generator } from "./generator.ts";
import { HISTORIES } from "./histories.ts";
import { planFrom, type Sketch } from "./plan.ts";
import { Values } from "./values.ts";

const GENERATIONS = [2, 2, 3, 3, 4, 5, 6, 10];
/** The first cases are the smallest, since a small counterexample is hard to make from a large one. */
const SMALLEST_CASES = 20;
const MOST_SAMPLES = 3000;

interface Wish {
  readonly count: number;
  readonly objectives: number;
  readonly random: Random;
}

/** A front with gaps. Later samples lie just behind earlier ones, where they can come in only if those were forgotten. */
function echoes({ count, objectives, random }: Wish): number[][] {
  const samples: number[][] = [];
  const width = random.pick([6, 10, 30]);
  while (samples.length < count) {
    const place = random.below(width);
    const fresh = Array.from({ length: objectives }, (_, i) => 3 * ([place, width - place][i] ?? random.below(width)));
    const isEcho = random.chance(samples.length / count);
    samples.push(isEcho ? random.pick(samples).map((x) => x + random.below(2)) : fresh);
  }
  return samples;
}

/** Many fronts. Over time they may get better or worse. */
function layers({ count, objectives, random }: Wish): number[][] {
  const [width, drift] = [random.pick([4, 20, 500]), random.pick([0, 0, 1, -1])];
  const shift = (k: number) => Math.round(width * (1 + (drift * k) / count));
  return Array.from({ length: count }, (_, k) =>
    Array.from({ length: objectives }, () => 1 + shift(k) + random.below(width)),
  );
}

/** Puts in samples that dominate all the others, and each one the one before it. */
function withBest(samples: readonly Vector[], { count, random }: Wish): Vector[] {
  const ideal = samples.reduce((best, sample) => best.map((x, i) => Math.min(x, sample[i])));
  const places = Array.from({ length: random.pick([1, 1, 2, 4]) }, () => random.below(Math.ceil(0.6 * count)));
  const leads = places.toSorted((a, b) => a - b);
  return samples.map((sample, k) => (leads.includes(k) ? ideal.map((x) => x - 1 - leads.indexOf(k)) : sample));
}

function sizeFor({ capacities }: Space, index: number, random: Random): number | undefined {
  if (!capacities || !("length" in capacities)) return undefined;
  const sorted = capacities.toSorted((a, b) => a - b);
  return random.pick(index < SMALLEST_CASES || random.chance(0.5) ? sorted.slice(0, 2) : sorted);
}

export function optimiserCase(space: Space, sketch: Sketch, index: number): Case {
  const plan = planFrom(space, sketch);
  const random = new Random(plan.seed);
  const { pace = 1, maxSamples } = space;
  const capacity = sizeFor(space, index, random) ?? plan.config.capacity;
  const generations = pace === 0 ? 1 : random.pick(index < SMALLEST_CASES ? GENERATIONS.slice(0, 4) : GENERATIONS);
  const config = { ...plan.config, capacity, generations };
  const count = Math.min(maxSamples, MOST_SAMPLES, Math.ceil((pace || 10) * (capacity ?? 1) * (generations + 1)));
  const wish = { count, objectives: config.objectives, random };
  const order = new Order(config.sense);
  const hard = () => {
    const opening = random.below(count);
    const generator = new Generator(space, {
      ...plan,
      config,
      history: HISTORIES.brief,
      opening,
      attack: count - opening,
      most: count,
    });
    const samples: Vector[] = [];
    for (let burst = generator.burst(); burst.length > 0; burst = generator.burst()) samples.push(...burst.flat());
    return samples.map((sample) => order.minimised(sample));
  };
  const drawn = random.pick([hard, echoes, layers])(wish);
  const values = new Values(plan.level, space, config.epsilon?.kind === "multiplicative");
  const samples = (random.chance(0.4) ? withBest(drawn, wish) : drawn).map((key) => order.minimised(key));
  return { config, steps: [samples.map((sample) => sample.map((x) => values.nearest(x + 0)))] };
}
