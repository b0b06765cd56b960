// Where in what a call left behind the answer could be, and what it could mean.
import { isList, isObject, numberOf, pick, type Shown } from "../../calling/answers/shown.ts";
import {
  type Answer,
  FIRST_PAYLOAD,
  type Members,
  type Path,
  type Recipe,
  type Source,
} from "../../calling/reading.ts";
import type { Vector } from "../../spec/vector.ts";
import { saysDominated, soundsPareto, spelt } from "../hints/names.ts";

interface Place {
  readonly at: Path;
  readonly shown: Shown;
}

const DEEPEST_PLACE = 4;
const DEEPEST_VALUE = 3;
/** A longer list is a collection, and not the parts of one answer. */
const LONGEST_TUPLE = 4;

function inside(shown: Shown, longest: number): [string | number, Shown | undefined][] {
  if (isList(shown)) return shown.length <= longest ? shown.map((item, k) => [k, item]) : [];
  return isObject(shown) ? Object.entries(shown) : [];
}

export function* placesIn(shown: Shown | undefined, at: Path): Iterable<Place> {
  if (shown === undefined || !(isList(shown) || isObject(shown))) return;
  yield { at, shown };
  // The parts of what was returned are worth a look; the items of an archive's own lists are not.
  const longest = at.length === 1 || (at[0] === ".self" && String(at.at(-1)).endsWith("()")) ? LONGEST_TUPLE : 0;
  if (at.length <= DEEPEST_PLACE)
    for (const [step, inner] of inside(shown, longest)) yield* placesIn(inner, [...at, step]);
}

/** Nearer ones first. */
export function leavesOf(item: Shown): Place[] {
  const places: Place[] = [{ at: [], shown: item }];
  for (const { at, shown } of places) {
    if (at.length > DEEPEST_VALUE) break;
    // The fields of a record are reached by their names.
    const steps = inside(shown, 30).filter(([step]) => step !== "#keys" && step !== "#values");
    for (const [step, inner] of steps) places.push({ at: [...at, step], shown: inner ?? null });
  }
  return places;
}

/** The ways into an item at which a sample's values and a payload stand. Every value of an easy population is unique. */
function traces(
  item: Shown,
  population: readonly Vector[],
): { whole?: Path; values: (Path | undefined)[]; payload?: Path } {
  const leaves = leavesOf(item);
  const isValue = (shown: Shown | undefined, i: number) =>
    typeof shown === "number" && population.some((sample) => sample[i] === shown);
  const objectives = population[0].map((_, i) => i);
  const isPayload = (shown: Shown) => population[numberOf(shown) - FIRST_PAYLOAD] !== undefined;
  return {
    whole: leaves.find(
      ({ shown }) =>
        isList(shown) && shown.length === objectives.length && objectives.every((i) => isValue(shown[i], i)),
    )?.at,
    values: objectives.map((i) => leaves.find(({ shown }) => isValue(shown, i))?.at),
    payload: leaves.find(({ shown }) => isPayload(shown))?.at,
  };
}

function membersIn(
  { at, shown }: Place,
  siblings: readonly Place[],
  population: readonly Vector[],
): Members | undefined {
  if (!isList(shown) || shown.length === 0) return undefined;
  const own = traces(shown[0], population);
  const beside = siblings.flatMap((other) =>
    isList(other.shown) && other.shown.length === shown.length
      ? [{ at: other.at, ...traces(other.shown[0], population) }]
      : [],
  );
  const source = (
    wanted: (found: typeof own) => Path | undefined,
    candidates = [{ at, ...own }, ...beside],
  ): Source | undefined => {
    const holder = candidates.find(wanted);
    return holder && { at: holder.at, value: wanted(holder) ?? [] };
  };
  const columns = own.values.map((_, i) => source(({ values }) => values[i]));
  const vector = own.whole
    ? [{ at, value: own.whole }]
    : own.values[0] && columns.every(Boolean)
      ? (columns as Source[])
      : [];
  // A list beside it counts only if it has nothing but payloads; one of whole solutions need not be in the same order.
  const payload = source(
    ({ payload: path }) => path,
    [{ at, ...own }, ...beside.filter((other) => !other.whole && !other.values[0])],
  );
  if (vector.length > 0) return { vector, ...(payload && { payload }) };
  return own.payload ? { vector: [], payload: { at, value: own.payload } } : undefined;
}

/** How one entry of a list tells which sample it stands for. */
export function itemIn(item: Shown | undefined, population: readonly Vector[]): Members | undefined {
  return isList(item) || isObject(item) ? membersIn({ at: [], shown: [item] }, [], population) : undefined;
}

function frontAnswers({ at, shown }: Place, population: readonly Vector[]): Answer[] {
  const lists = isObject(shown) ? shown["#values"] : shown;
  const firstItem = isList(lists) ? lists.flatMap((front) => (isList(front) ? front : []))[0] : undefined;
  const itemOf = (item: Shown | undefined) => itemIn(item, population);
  const item = itemOf(firstItem) ?? (isObject(shown) && isList(shown["#keys"]) ? itemOf(shown["#keys"][0]) : undefined);
  const answers: Answer[] = isList(lists) ? [{ is: "fronts", at, ...(item && { item }) }] : [];
  // numpy wraps things: ranks in a column, and each front in the tuple that `where` returns.
  const wrapped = isList(shown) && shown.every((one) => isList(one) && one.length === 1);
  if (wrapped) answers.push(isList(firstItem) ? { is: "fronts", at, front: [0] } : { is: "fronts", at, rank: [0] });
  const own = isList(shown) ? itemOf(shown[0]) : undefined;
  if (!own || !isList(shown)) return answers;
  const isRank = ({ at: way, shown: value }: Place) =>
    Number.isInteger(value) &&
    Math.abs(value as number) <= population.length &&
    /rank|front|level|layer|^\d+$/.test(spelt(String(way.at(-1))));
  return [
    ...answers,
    ...leavesOf(shown[0])
      .filter(isRank)
      .map((rank): Answer => ({ is: "fronts", at, item: own, rank: rank.at })),
  ];
}

/** Each solution is marked where it stands, as in `p["IsDominated"] = True`. */
function flagAnswers({ at, shown }: Place, population: readonly Vector[]): Answer[] {
  if (!isList(shown) || shown.length !== population.length || !isObject(shown[0])) return [];
  const marks = Object.entries(shown[0]).filter(([step, value]) => typeof value === "boolean" && soundsPareto(step));
  return marks.map(([step]) => ({ is: "flags", at, flag: [step], ...(saysDominated(step) && { inverted: true }) }));
}

function isBare({ vector, payload }: Members): boolean {
  return !payload && vector.length === 1 && vector[0].value.length === 0;
}

/** Every meaning that the values of one call could have. */
export function answersIn(scope: Shown, recipe: Recipe, population: readonly Vector[]): Answer[] {
  if (!isObject(scope)) return [];
  const roots = recipe.holds ? [".self", ...(recipe.make ? [".returned"] : [])] : [".returned", ".self", ".arguments"];
  const places = roots.flatMap((root) => [...placesIn(scope[root], [root])]);
  const isGetter = (at: Path) => String(at.at(-1)).endsWith("()");
  return places.flatMap((place): Answer[] => {
    const { at, shown } = place;
    const siblings = places.filter(
      (other) =>
        other !== place &&
        !isGetter(at) &&
        !isGetter(other.at) &&
        at.length > 1 &&
        other.at.slice(0, -1).join() === at.slice(0, -1).join(),
    );
    const members = membersIn(place, siblings, population);
    const listed: Answer[] = members ? [{ is: "members", members }] : [];
    if (recipe.holds) return listed;
    const plain = isList(shown) && (!members || isBare(members));
    const flat = [false, true].flatMap((inverted): Answer[] => [
      { is: "survivors", at, ...(inverted && { inverted }) },
      ...(isList(shown) && shown.length === population.length && shown.every(Number.isInteger)
        ? [{ is: "flags" as const, at, ...(inverted && { inverted }) }]
        : []),
    ]);
    return [...frontAnswers(place, population), ...(plain ? flat : listed), ...flagAnswers(place, population)];
  });
}

/** What it takes for a member is the first of several samples: the code stored a whole batch as if it were one. */
export function readsPartOfBatch(answer: Answer, scope: Shown, population: readonly Vector[]): boolean {
  const source = answer.is === "members" ? answer.members.vector.at(0) : undefined;
  const items = source && pick(scope, source.at);
  if (!source || !isList(items)) return false;
  const sampleAt = (item: Shown, way: Path) => {
    const shown = pick(item, way);
    return population.find(([first]) => first === (isList(shown) ? shown[0] : shown));
  };
  const { value } = source;
  const neighbours = value.flatMap((step, k) => (typeof step === "number" ? [value.with(k, step + 1)] : []));
  return items.some((item) =>
    neighbours.some((way) => ![undefined, sampleAt(item, value)].includes(sampleAt(item, way))),
  );
}
