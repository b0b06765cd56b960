// Where in what a call left behind the value of a formula could be.
import { isList, isObject, type Shown } from "../../../calling/answers/shown.ts";
import { numbersIn } from "../../../calling/answers/values.ts";
import type { Answer, Path } from "../../../calling/reading.ts";
import type { FormulaShape } from "../../../spec/meaning.ts";
import type { Vector } from "../../../spec/vector.ts";
import { itemIn, leavesOf, placesIn } from "../places.ts";

export type ValueAnswer = Extract<Answer, { is: "value" }>;

const SAYS_VALUE = /crowd|dist|\bcd\b|contrib|hv|volume|igd/i;
const isView = (step: string | number) => step === "#items";

/** It is all that was returned, or it has a name that says what it is. Elsewhere a wrong value may be something else. */
export function isObvious({ at, number = [] }: ValueAnswer): boolean {
  const steps = [...at.slice(1), ...number].filter((step) => !isView(step));
  return (at[0] === ".returned" && steps.length === 0) || SAYS_VALUE.test(String(steps.at(-1)));
}

function singleValues(scope: Readonly<Record<string, Shown | undefined>>, isMatrix: boolean): Path[] {
  const inside = [".returned", ".self"].flatMap((root) =>
    leavesOf(scope[root] ?? null)
      .filter(({ at, shown }) => typeof shown === "number" && at.length === 1)
      .map(({ at }) => [root, ...at]),
  );
  return isMatrix ? [[".returned", "#items"]] : [[".returned"], ...inside];
}

function listsOfValues(
  scope: Readonly<Record<string, Shown | undefined>>,
  given: readonly Vector[],
): Pick<ValueAnswer, "at" | "item" | "number">[] {
  const places = [".returned", ".self", ".arguments"].flatMap((root) => [...placesIn(scope[root], [root])]);
  return places.flatMap(({ at, shown }) => {
    const [keys, entries] = isObject(shown) ? [shown["#keys"], shown["#values"]] : [shown, shown];
    if (!isList(keys) || !isList(entries) || entries.length !== given.length) return [];
    const item = itemIn(keys[0], given);
    const ways = entries
      .slice(0, 3)
      .flatMap((entry) =>
        leavesOf(entry).filter((leaf) => numbersIn(leaf.shown, [], 0) && !isList(leaf.shown) && !isObject(leaf.shown)),
      );
    const numbers = [...new Map(ways.map((leaf) => [leaf.at.join(), leaf.at])).values()];
    return numbers.map((number) => ({ at, ...(item && { item }), ...(number.length > 0 && { number }) }));
  });
}

/** The obvious ones first. `isMatrix` is for MATLAB and R. */
export function valueAnswers(
  shape: FormulaShape,
  isForEachPoint: boolean,
  scope: Shown,
  given: readonly Vector[],
  isMatrix: boolean,
): ValueAnswer[] {
  if (!isObject(scope)) return [];
  const found = isForEachPoint ? listsOfValues(scope, given) : singleValues(scope, isMatrix).map((at) => ({ at }));
  const answers = found.map((place): ValueAnswer => ({
    is: "value",
    shape,
    ...place,
    ...(isMatrix && { fromOne: true }),
  }));
  return [...answers.filter(isObvious), ...answers.filter((answer) => shape !== "dominance" && !isObvious(answer))];
}
