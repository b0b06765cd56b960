// What a sort's answer means. Every language and the protocol share this one reading of it.
import type { Placing } from "../../spec/case.ts";
import { type Answer, FIRST_PAYLOAD, type Members } from "../reading.ts";
import { keyOf, type Vector } from "../../spec/vector.ts";
import { type AnswerForm, isList, isObject, numberOf, pick, type Shown } from "./shown.ts";

type Fronts = Partial<Extract<Answer, { is: "fronts" }>>;

/** Finds the positions in a population of what a sort lists: positions, payloads, points, or items that hold one of these. */
export class PositionFinder {
  private readonly population: readonly Vector[];
  private readonly item: Members | undefined;
  private readonly first: number;
  private readonly positions = new Map<string, number[]>();
  private readonly called = new Map<string, number>();

  constructor(population: readonly Vector[], objectives: number, item: Members | undefined, fromOne: boolean) {
    this.first = Number(fromOne);
    this.population = population;
    this.item = item;
    population.forEach((sample, k) => {
      for (const key of new Set([keyOf(sample), keyOf(sample.slice(0, objectives))])) {
        const twins = this.positions.get(key) ?? [];
        twins.push(k);
        this.positions.set(key, twins);
      }
    });
  }

  /** Equal points are taken in turn, and one too many is the last again. */
  next(listed: Shown | undefined): number {
    const all = this.all(listed);
    const turn = this.called.get(String(all[0])) ?? 0;
    this.called.set(String(all[0]), turn + 1);
    return all[Math.min(turn, all.length - 1)];
  }

  all(listed: Shown | undefined): readonly number[] {
    const { item, population } = this;
    const tag = item?.payload ? pick(listed, item.payload.value) : listed;
    if (item?.payload || !(isList(tag) || isObject(tag))) {
      const number = numberOf(isList(tag) ? tag[0] : tag);
      const position = number >= FIRST_PAYLOAD ? number - FIRST_PAYLOAD : number - this.first;
      return [population[position] ? position : -1];
    }
    const vector = item ? item.vector.flatMap(({ value }) => pick(listed, value)) : listed;
    return (isList(vector as Shown) && this.positions.get(keyOf((vector as Shown[]).map(numberOf)))) || [-1];
  }
}

export function entriesOf(mapping: Readonly<Record<string, Shown | undefined>>): [Shown, Shown | undefined][] {
  const [keys, values] = [mapping["#keys"], mapping["#values"]];
  return isList(keys) && isList(values) ? keys.map((key, k) => [key, values[k]]) : Object.entries(mapping);
}

/** Ranks may count from 0 or from 1. What is no whole number places nothing. */
function fromRanks(ranked: readonly (readonly [number, Shown | undefined])[]): Placing[] {
  const placings = ranked
    .map(([position, rank]): Placing => [position, numberOf(rank)])
    .filter(([, rank]) => Number.isInteger(rank));
  const first = placings.reduce((least, [, rank]) => Math.min(least, rank), Infinity) === 1 ? 1 : 0;
  return placings.map(([position, rank]) => [position, rank - first]);
}

function layoutOf(shown: Shown | undefined, { front = [], rank }: Fronts): AnswerForm["layout"] {
  if (isObject(shown)) return entriesOf(shown).some(([, value]) => isList(value)) ? "fronts by rank" : "ranks by entry";
  if (!isList(shown)) return undefined;
  if (rank) return "ranks";
  if (shown.every((one) => isList(pick(one, front)))) return "fronts";
  return shown.some((one) => isList(one) || isObject(one) || typeof one === "boolean") ? undefined : "ranks";
}

/** Undefined if the answer is neither ranks, nor lists of fronts, nor a mapping. */
export function placingsOf(
  shown: Shown | undefined,
  population: readonly Vector[],
  objectives: number,
  answer: Fronts = {},
): Placing[] | undefined {
  const { front: way = [], item, rank, fromOne = false } = answer;
  const finder = new PositionFinder(population, objectives, item, fromOne);
  const layout = layoutOf(shown, answer);
  if (isObject(shown)) {
    return fromRanks(
      entriesOf(shown).flatMap(([key, value]): [number, Shown | undefined][] =>
        isList(value)
          ? value.map((listed) => [finder.next(listed), key])
          : finder.all(key).map((position) => [position, value]),
      ),
    );
  }
  if (!layout || !isList(shown)) return undefined;
  if (layout === "fronts") {
    // Fronts that count from 1 leave the first list empty.
    const fronts = shown.map((front) => pick(front, way) as readonly Shown[]);
    return fromRanks(fronts.flatMap((front, k) => front.map((listed): [number, number] => [finder.next(listed), k])));
  }
  const positionOf = (listed: Shown, k: number) =>
    item && rank ? finder.next(listed) : k < population.length ? k : -1;
  return fromRanks(shown.map((listed, k) => [positionOf(listed, k), pick(listed, rank ?? [])]));
}

/** Undefined while the answer is empty, since no ranks and no fronts look alike. */
export function formOfFronts(shown: Shown | undefined, answer: Fronts): AnswerForm | undefined {
  const layout = layoutOf(shown, answer);
  const pairs = isObject(shown) ? entriesOf(shown) : [];
  const fronts = isList(shown)
    ? shown.map((front) => pick(front, answer.front ?? []))
    : pairs.map(([, front]) => front);
  const [entry] = layout === "ranks by entry" ? pairs.map(([key]) => key) : fronts.flatMap((front) => front ?? []);
  if (!layout || entry === undefined) return undefined;
  if (isList(entry) || isObject(entry)) return { layout, entries: "points" };
  return { layout, entries: numberOf(entry) >= FIRST_PAYLOAD ? "payloads" : "positions" };
}
