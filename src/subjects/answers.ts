// What a function's answer means. Every language and the protocol share this one reading of it.
import type { Placing, Stray } from "../../spec/case.ts";
import type { Answer, Members } from "../../spec/reading.ts";
import { without } from "../../spec/trace.ts";
import { equal, keyOf, showVector, type Vector } from "../../spec/vector.ts";
import { FIRST_PAYLOAD } from "./forms.ts";
import { isList, isObject, type Lookup, numberOf, pick, rowsOf, type Shown, sourcesOf } from "./shown.ts";

/** Members still to be checked as the protocol checks them, or the first that can be no sample. */
export type Kept = { readonly members: readonly unknown[] } | { readonly stray: Stray };

const isWhole = (shown: Shown | undefined): shown is number => Number.isInteger(shown);

/** The sample that a row stands for. Its last value is its payload, which must be that sample's own. */
export function withoutPayload(
  row: readonly unknown[],
  offered: readonly Vector[],
  objectives: number,
): Vector | Stray {
  const payload = numberOf(row.at(-1) as Shown);
  const owner = offered[payload - FIRST_PAYLOAD] as Vector | undefined;
  const vector = row.slice(0, -1).map((x) => numberOf(x as Shown));
  if (owner && (vector.length === 0 || equal(vector, owner.slice(0, objectives)))) return owner;
  const shown = vector.length > 0 && !vector.every(Number.isNaN) ? showVector(vector) : "a payload without a vector";
  if (!owner) return { shown, fault: "comes with no payload that was offered" };
  return { shown, fault: `comes with the payload of ${showVector(owner.slice(0, objectives))}` };
}

export function keptRows(
  rows: readonly (readonly unknown[])[],
  members: Members,
  offered: readonly Vector[],
  objectives: number,
): Kept {
  if (!members.payload) return { members: rows };
  const owners = rows.map((row) => withoutPayload(row, offered, objectives));
  const stray = owners.find((owner) => "fault" in owner);
  return stray ? { stray } : { members: owners };
}

function byMask(flags: readonly boolean[], pool: readonly Vector[]): Kept {
  if (flags.length === pool.length) return { members: pool.filter((_, k) => flags[k]) };
  return { stray: { shown: `a mask of ${flags.length}`, fault: `does not fit a population of ${pool.length}` } };
}

function survivors(answer: readonly Shown[], pool: readonly Vector[], fromOne = false): Kept | undefined {
  if (answer.length > 0 && answer.every((one) => typeof one === "boolean")) return byMask(answer, pool);
  if (answer.every((one) => one === null || isList(one))) return { members: answer };
  if (!answer.every(isWhole)) return undefined;
  const sampleAt = (position: number): Vector | undefined => (fromOne ? pool[position - 1] : pool.at(position));
  const outside = answer.find((position) => sampleAt(position) === undefined);
  if (outside === undefined) return { members: answer.map(sampleAt) };
  return { stray: { shown: `position ${outside}`, fault: `is outside a population of ${pool.length}` } };
}

function complement(kept: Kept, pool: readonly Vector[]): Kept {
  if ("stray" in kept) return kept;
  const named = kept.members.map((member) => (Array.isArray(member) ? member.map(Number) : []));
  return { members: without(pool, named) };
}

/** Undefined if the answer does not have the form that it was read to have. */
export function keptBy(answer: Answer, lookup: Lookup, pool: readonly Vector[], objectives: number): Kept | undefined {
  if (answer.is === "members") {
    const rows = rowsOf(lookup, sourcesOf(answer.members));
    return rows && keptRows(rows, answer.members, pool, objectives);
  }
  const listed = lookup(answer.at);
  if (answer.is === "fronts" || !isList(listed)) return undefined;
  if (answer.is === "flags") {
    const flags = listed.map((flag) => (typeof flag === "boolean" ? Number(flag) : numberOf(flag)));
    return flags.some(Number.isNaN)
      ? undefined
      : byMask(
          flags.map((flag) => (flag !== 0) !== (answer.inverted ?? false)),
          pool,
        );
  }
  const kept = survivors(listed, pool, answer.fromOne);
  return kept && answer.inverted ? complement(kept, pool) : kept;
}

/** Finds the positions in a population of what a sort lists: positions, payloads, points, or items that hold one of these. */
class Roll {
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

function entriesOf(mapping: Readonly<Record<string, Shown | undefined>>): [Shown, Shown | undefined][] {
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

/** Undefined if the answer is neither ranks, nor lists of fronts, nor a mapping. */
export function placingsOf(
  shown: Shown | undefined,
  population: readonly Vector[],
  objectives: number,
  { front: way = [], item, rank, fromOne = false }: Partial<Extract<Answer, { is: "fronts" }>> = {},
): Placing[] | undefined {
  const roll = new Roll(population, objectives, item, fromOne);
  if (isObject(shown)) {
    return fromRanks(
      entriesOf(shown).flatMap(([key, value]): [number, Shown | undefined][] =>
        isList(value)
          ? value.map((listed) => [roll.next(listed), key])
          : roll.all(key).map((position) => [position, value]),
      ),
    );
  }
  if (!isList(shown)) return undefined;
  const inOrder = (k: number) => (k < population.length ? k : -1);
  if (rank) return fromRanks(shown.map((listed, k) => [item ? roll.next(listed) : inOrder(k), pick(listed, rank)]));
  const fronts = shown.map((front) => pick(front, way));
  if (fronts.every(isList)) {
    // Fronts that count from 1 leave the first list empty.
    const placed = fronts.flatMap((front, k) => front.map((listed): [number, number] => [roll.next(listed), k]));
    return fromRanks(placed);
  }
  if (shown.some((one) => isList(one) || isObject(one) || typeof one === "boolean")) return undefined;
  return fromRanks(shown.map((one, k) => [inOrder(k), one]));
}
