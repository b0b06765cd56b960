// Candidate ways to call a predicate, a crowding distance or an indicator, the likeliest first.
import type { Form, Part } from "../../../calling/reading.ts";
import type { FormulaShape } from "../../../spec/meaning.ts";
import { habitsOf } from "../../languages/languages.ts";
import type { Parameter } from "../../languages/outline.ts";
import type { Layout, Setup } from "../family.ts";
import { rolesOfWord } from "../guesses.ts";
import type { Presentation } from "../options.ts";
import { columnPresentations, instancesOf, presentationsFor } from "../presentations.ts";
import { byName, likeliestCombinations, optionalRoles, parametersOf } from "../roles.ts";
import type { Way } from "../ways.ts";
import { comparesWholeRows } from "../../hints/intent.ts";
import * as names from "../../hints/names.ts";

/** What a parameter gets of the input. Where there are two of a kind, the first parameter gets the first. */
type Slot =
  | "point"
  | "others"
  | "position"
  | "value"
  | "samples"
  | "fronts"
  | "column"
  | "positions"
  | "lists of positions"
  | "ranks"
  | "reference"
  | "reference value";
type Filling = Slot | Form | "omitted";

export interface FormulaSetup extends Setup {
  readonly shape: FormulaShape;
  /** Of an indicator. */
  readonly reference?: "point" | "set";
}

const MOST_FILLINGS = 12;
const INDEX = /^(?:[ijpq]|\w*(?:idx|index)\w*|\w*_[ij])$/;
const INDICES = /front|ind(?:ex|ices)|idx|^ids?$|^f$|members/;
const isMany = ({ name }: Parameter) =>
  /^(?:others|pop\w*|\w*(?:front|archive|points|solutions|list|set))$/.test(names.spelt(name));

function slotsFor({ shape }: FormulaSetup, parameter: Parameter): Slot[] {
  const name = names.spelt(parameter.name);
  if (shape === "dominance") {
    if (isMany(parameter)) return ["others", "samples", "point"];
    return INDEX.test(name) ? ["point", "position", "value"] : ["point", "value", "samples", "position"];
  }
  if (shape === "indicator") {
    if (names.isReference(name)) return ["reference", "reference value"];
    return ["samples", "reference", "column"];
  }
  if (/rank|front_?n|level/.test(name)) return ["ranks", "lists of positions"];
  if (name.endsWith("fronts")) return ["lists of positions", "fronts", "samples", "positions"];
  if (INDICES.test(name)) return ["samples", "positions", "lists of positions"];
  return names.isColumn(name) ? ["column", "samples"] : ["samples", "column", "positions"];
}

function fillingsFor(setup: FormulaSetup, parameter: Parameter): Filling[] {
  const { shape, givens, outline } = setup;
  const { name, optional } = parameter;
  const forms = (roles: readonly (string | Form)[]) => roles.filter((role) => typeof role !== "string");
  if (Object.hasOwn(givens.keywords, name)) return [{ is: "constant", value: givens.keywords[name] }];
  if (shape === "dominance" && names.isTolerance(name)) return [{ is: "constant", value: 0 }];
  if (names.isInfeasibility(name) || /^cv_?\w$|_cv$/.test(name))
    return [optional ? "omitted" : { is: "constant", value: 0 }];
  if (optional) {
    // Its own reference is one that we do not know.
    const slots = slotsFor(setup, parameter).slice(0, 1);
    if (shape === "indicator" && slots[0] === "reference") return [...slotsFor(setup, parameter), "omitted"];
    const usual = names.isObjectiveCount(name) ? forms(optionalRoles(parameter, "function", givens)) : [];
    return [...usual, "omitted", ...(parameter.default === null ? slots : [])];
  }
  const named = forms(rolesOfWord(parameter, "function") ?? byName(parameter, "function")).flatMap((form): Form[] =>
    form.is === "size" ? [{ is: "count" }, { is: "setting", name: "objectives" }] : form.is === "count" ? [] : [form],
  );
  const isShort = name.length <= 1 || names.isNames(name) || names.isKey(name);
  const absent: Filling[] = habitsOf(outline).positional ? ["omitted"] : [];
  const counts: Form[] =
    names.spelt(name) === "objectives"
      ? [
          { is: "setting", name: "objectives" },
          { is: "setting", name: "names" },
        ]
      : [];
  return [...named, ...(named.length === 0 || isShort ? slotsFor(setup, parameter) : []), ...counts, ...absent];
}

function isComplete({ shape }: FormulaSetup, fillings: readonly Filling[], pointsInSelf: number): boolean {
  const slots = fillings.filter((one) => typeof one === "string" && one !== "omitted");
  const count = (...wanted: Slot[]) => slots.filter((one) => wanted.includes(one as Slot)).length;
  const columns = count("column");
  const hasSet = count("samples", "fronts") + Number(columns >= 2) === 1 && columns !== 1;
  if (shape === "crowding") return hasSet && count("positions", "lists of positions", "ranks") <= 1;
  if (shape === "indicator")
    return (
      hasSet &&
      (count("reference value") === 0
        ? count("reference") === 1
        : count("reference value") >= 2 && count("reference") === 0)
    );
  const pairs =
    count("point", "others") === slots.length &&
    slots.length + pointsInSelf === 2 &&
    count("others") + pointsInSelf <= 1;
  const byPosition = slots.length === 3 && count("samples") === 1 && count("position") === 2;
  const byValue = count("value") === slots.length && slots.length >= 4 && slots.length % 2 === 0;
  return pairs || (pointsInSelf === 0 && (byPosition || byValue));
}

function completeFillings(setup: FormulaSetup, parameters: readonly Parameter[], pointsInSelf: number): Filling[][] {
  const options = parameters.map((parameter) => fillingsFor(setup, parameter));
  return likeliestCombinations(options, 100 * MOST_FILLINGS)
    .filter((fillings) => isComplete(setup, fillings, pointsInSelf))
    .slice(0, MOST_FILLINGS);
}

const part = (which: Part, of: Form): Form => ({ is: "part", part: which, of });

/** Which point and which objective each of several numbers is: a1, a2, b1, b2; or by their names x1, y1, x2, y2. */
function valueForm(k: number, parameters: readonly Parameter[]): Form {
  const objectives = parameters.length / 2;
  const stem = (at: number) =>
    names.spelt(parameters[at].name).replace(/^(?:[ab]|new|old|other)_|_(?:[ab]|new|old)$|_?\d$/, "");
  const alternates = stem(0) === stem(1) && stem(0).length > 1;
  const [point, index] = alternates ? [k % 2, k >> 1] : [Math.floor(k / objectives), k % objectives];
  return part(point === 0 ? "first" : "second", { is: "objective", index });
}

function formsFor(
  setup: FormulaSetup,
  parameters: readonly Parameter[],
  fillings: readonly Filling[],
  { sample, container }: Presentation,
  pointsInSelf: number,
  isLikeSamples: boolean,
): (Form | undefined)[] {
  const numbers =
    container === "array" || container === "tensor" || habitsOf(setup.outline).matrices ? "array" : "list";
  const samples: Form = sample.is === "columns" ? sample : { is: "each", of: sample, as: container };
  const vector: Form =
    sample.is === "vector" && container !== "tensor"
      ? sample
      : { is: "vector", as: container === "tensor" ? container : numbers };
  const each = (of: Form): Form => ({ is: "each", of, as: numbers });
  const list = (item: Form): Form => ({ is: "group", items: [item], as: "list" });
  return fillings.map((filling, at) => {
    if (typeof filling !== "string") return filling;
    const kinds = filling === "point" || filling === "others" ? ["point", "others"] : [filling];
    const k = fillings.slice(0, at).filter((one) => kinds.includes(one as Slot)).length;
    const which = k + pointsInSelf === 0 ? "first" : "second";
    const forms: Record<typeof filling, () => Form | undefined> = {
      omitted: () => undefined,
      point: () => part(which, container === "tensor" ? vector : sample),
      others: () => ({ is: "group", items: [part(which, sample)], as: numbers }),
      position: () => part(which, { is: "position" }),
      value: () =>
        valueForm(
          k,
          parameters.filter((_, j) => fillings[j] === "value"),
        ),
      samples: () => samples,
      fronts: () => list(samples),
      column: () => each({ is: "objective", index: k }),
      positions: () => each({ is: "position" }),
      "lists of positions": () => list(each({ is: "position" })),
      ranks: () => each({ is: "first rank" }),
      reference: () =>
        setup.reference === "set"
          ? part("references", isLikeSamples ? samples : each(vector))
          : part("reference", vector),
      "reference value": () => part("reference", { is: "objective", index: k }),
    };
    return forms[filling]();
  });
}

function presentationsOf(
  { outline }: FormulaSetup,
  parameters: readonly Parameter[],
  fillings: readonly Filling[],
): Presentation[] {
  const at = fillings.findIndex((one) => ["samples", "fronts", "point", "others"].includes(one as Slot));
  const columns = columnPresentations(outline);
  if (at < 0) return columns;
  const all = presentationsFor(parameters[at], outline, false);
  if (fillings.includes("point"))
    return all
      .filter(({ container }) => ["list", "array", "tensor"].includes(container))
      .filter(({ takes }) => takes !== "labelled-rows" || !comparesWholeRows(outline.source ?? ""));
  return [...all.filter(({ container }) => container !== "set"), ...columns];
}

/** A wrong answer is a fault only if names say which parameter gets what. */
function hasGuess(
  { shape }: FormulaSetup,
  parameters: readonly Parameter[],
  fillings: readonly Filling[],
  isOnly: boolean,
): boolean {
  return fillings.some((filling, k) => {
    const { name, optional } = parameters[k];
    if (typeof filling !== "string")
      return rolesOfWord(parameters[k], "function") !== undefined || names.isSense(name) || filling.is === "count";
    if (filling === "omitted") return !optional;
    if (filling === "reference") return !names.isReference(name) && !isOnly;
    return shape === "dominance" && filling !== "point";
  });
}

export function* formulaLayouts(setup: FormulaSetup, way: Way): Iterable<Layout> {
  for (const parameters of parametersOf(way.signature, "function")) {
    for (const fillings of completeFillings(setup, parameters, 0)) {
      // A point and a set cannot be taken for each other.
      const isGuessed = way.isGuessed === true || hasGuess(setup, parameters, fillings, setup.reference === "point");
      for (const presentation of presentationsOf(setup, parameters, fillings)) {
        for (const isLikeSamples of setup.reference === "set" ? [true, false] : [true]) {
          const recipeFor = (one: Presentation) =>
            way.recipe(parameters, formsFor(setup, parameters, fillings, one, 0, isLikeSamples), setup.givens.keywords);
          yield { presentation, recipeFor, isGuessed };
        }
      }
    }
  }
}

/** `a.dominates(b)`: the instance is the first point. */
export function* solutionLayouts(setup: FormulaSetup, way: Way): Iterable<Layout> {
  const { outline, givens } = setup;
  const { parameters } = way.signature;
  const bare: Form = { is: "instance", of: outline.path[0], fields: {} };
  const samples =
    outline.ownClass && setup.shape === "dominance" ? [...instancesOf(outline.ownClass, outline, false), bare] : [];
  for (const fillings of completeFillings(setup, parameters, 1)) {
    const recipeFor = (one: Presentation) => ({
      self: part("first", one.sample),
      ...way.recipe(parameters, formsFor(setup, parameters, fillings, one, 1, true), givens.keywords),
    });
    const isGuessed = hasGuess(setup, parameters, fillings, true);
    for (const sample of samples)
      yield { presentation: { takes: "objects", sample, container: "list" }, recipeFor, isGuessed };
  }
}
