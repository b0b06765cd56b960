// What the answer of a predicate, a crowding distance or an indicator is. Every language and the protocol share this.
import { toJson } from "../../base/json.ts";
import { type Answer, FIRST_PAYLOAD } from "../reading.ts";
import type { Vector } from "../../spec/vector.ts";
import { entriesOf, PositionFinder } from "./fronts.ts";
import { type AnswerForm, isList, isObject, numberOf, pick, type Shown } from "./shown.ts";

type ValueAnswer = Partial<Extract<Answer, { is: "value" }>>;

const LONGEST_CODE = 60;

/** numpy, MATLAB and R wrap a single value in a list. */
function unwrapped(shown: Shown | undefined): Shown | undefined {
  return isList(shown) && shown.length === 1 ? unwrapped(shown[0]) : shown;
}

export function codeIn(shown: Shown | undefined): string | undefined {
  const value = unwrapped(shown) ?? null;
  const code = toJson(Object.is(value, -0) ? 0 : value);
  return isObject(value) || code.length > LONGEST_CODE ? undefined : code;
}

function isNumber(shown: Shown | undefined): boolean {
  return typeof shown === "number" || (typeof shown === "string" && /^(?:-?Infinity|NaN)$/.test(shown));
}

/** One number, or one for each point. A point that gets none has NaN. */
export function numbersIn(
  shown: Shown | undefined,
  given: readonly Vector[],
  objectives: number,
  { item, number: way = [], fromOne = false }: ValueAnswer = {},
): number[] | undefined {
  const read = (entry: Shown | undefined) => numberOf(unwrapped(pick(entry, way)));
  if (isNumber(shown)) return [numberOf(shown)];
  if (isList(shown) && !item) {
    const values = shown.map((entry) => unwrapped(pick(entry, way)) ?? null);
    return values.every((value) => value === null || isNumber(value)) ? values.map(numberOf) : undefined;
  }
  const entries = isObject(shown) ? entriesOf(shown) : isList(shown) && shown.map((entry) => [entry, entry]);
  if (!entries) return undefined;
  const finder = new PositionFinder(given, objectives, item, fromOne);
  const numbers = given.map(() => NaN);
  for (const [key, entry] of entries) {
    // Equal points are one key of a mapping.
    const positions = isObject(shown) ? finder.all(key) : [finder.next(key)];
    if (positions.includes(-1)) return undefined;
    for (const position of positions) numbers[position] = read(entry);
  }
  return numbers;
}

export function formOfValue(shown: Shown | undefined): AnswerForm {
  if (!isObject(shown)) return { entries: "positions", layout: isList(shown) ? "numbers" : "one value" };
  const [[key] = []] = entriesOf(shown);
  const isPayload = numberOf(key) >= FIRST_PAYLOAD;
  const entries = isList(key) || isObject(key) ? "points" : isPayload ? "payloads" : "positions";
  return { entries, layout: "numbers by entry" };
}
