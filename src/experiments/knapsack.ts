import { readFileSync } from "node:fs";
import { UsageError } from "../../base/errors.ts";
import type { Random } from "../../base/random.ts";
import { unreadable } from "../files/source.ts";
import type { Problem } from "./evolve.ts";

export interface Knapsack {
  readonly capacity: number;
  readonly weights: readonly number[];
  readonly profits: readonly number[];
}

/** Zitzler and Thiele's problem: each item goes into every knapsack or none, and each knapsack's profit is an objective. */
export type Instance = readonly Knapsack[];

const CROSSOVER = 0.9;
/** The expected number of bits flipped: 0.04 each for 100 items. */
const FLIPS = 4;

export function randomInstance(random: Random, items = 100): Instance {
  const draw = () => Array.from({ length: items }, () => 10 + random.below(91));
  return [0, 1].map(() => {
    const weights = draw();
    return { weights, profits: draw(), capacity: Math.floor(weights.reduce((a, b) => a + b) / 2) };
  });
}

export function parseInstance(text: string, name: string): Instance {
  const knapsacks: { capacity: number; weights: number[]; profits: number[] }[] = [];
  text.split(/\r\n?|\n/).forEach((line, k) => {
    const [, field, value] = /^\s*(capacity|weight|profit)\s*:\s*(.*?)\s*$/i.exec(line) ?? [];
    if (field === undefined) return;
    if (field.toLowerCase() === "capacity") knapsacks.push({ capacity: Number(value), weights: [], profits: [] });
    const knapsack = knapsacks.at(-1);
    const whole = field.toLowerCase() === "capacity" ? /^\+?\d+(?:\.\d+)?$/ : /^\+?0*[1-9]\d*$/;
    if (!knapsack || !whole.test(value))
      throw new UsageError(`${name}, line ${k + 1}: expected a positive whole ${field}, after a capacity.`);
    if (field.toLowerCase() !== "capacity")
      knapsack[field.toLowerCase() === "weight" ? "weights" : "profits"].push(Number(value));
  });
  if (knapsacks.length !== 2)
    throw new UsageError(
      `${name}: the experiment needs 2 knapsacks, each with a "capacity:" line, and this has ${knapsacks.length}.`,
    );
  const items = Number(/(\d+) items/.exec(text)?.[1] ?? knapsacks[0].weights.length);
  if (items < 2 || knapsacks.some(({ weights, profits }) => weights.length !== items || profits.length !== items)) {
    throw new UsageError(`${name}: each knapsack needs a weight and a profit for each of its ${items} items.`);
  }
  if (knapsacks.some(({ weights, capacity }) => weights.some((weight) => weight > capacity)))
    throw new UsageError(`${name}: an item is heavier than its knapsack's capacity.`);
  return knapsacks;
}

export function readInstance(path: string): Instance {
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch (error) {
    throw unreadable(path, error);
  }
  return parseInstance(text, path);
}

export function knapsackProblem([first, second]: Instance): Problem<Uint8Array> {
  const items = first.weights.length;
  const worth = (item: number) =>
    Math.max(first.profits[item] / first.weights[item], second.profits[item] / second.weights[item]);
  const leastWorthFirst = first.weights.map((_, item) => item).toSorted((a, b) => worth(a) - worth(b));
  return {
    create: (random) => Uint8Array.from(first.weights, () => random.below(2)),
    breed(mother, father, random) {
      const cut = random.chance(CROSSOVER) ? 1 + random.below(items - 1) : items;
      return [
        [mother, father],
        [father, mother],
      ].map(([head, tail]) => {
        const child = head.slice();
        child.set(tail.subarray(cut), cut);
        const rate = Math.min(0.5, FLIPS / items);
        for (let item = 0; item < items; item++) if (random.chance(rate)) child[item] ^= 1;
        return child;
      });
    },
    // The greedy repair takes out the items of least worth until both knapsacks fit. The genes stay as they are.
    evaluate(genes) {
      let [weight1, weight2, profit1, profit2] = [0, 0, 0, 0];
      const put = (item: number, times: number) => {
        weight1 += times * first.weights[item];
        weight2 += times * second.weights[item];
        profit1 += times * first.profits[item];
        profit2 += times * second.profits[item];
      };
      for (let item = 0; item < items; item++) put(item, genes[item]);
      for (let k = 0; weight1 > first.capacity || weight2 > second.capacity; k++)
        put(leastWorthFirst[k], -genes[leastWorthFirst[k]]);
      return [profit1, profit2];
    },
  };
}
