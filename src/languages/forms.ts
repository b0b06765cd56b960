import type { Accepts } from "../../calling/archive.ts";
import type { Config } from "../../spec/case.ts";
import type { Answer, Call, Container, Form, Recipe, Setting } from "../../calling/reading.ts";
import type { Shape } from "../../calling/shapes.ts";

/** The forms that need no more said. */
export type Atom = Exclude<
  Form,
  { value: unknown } | { name: string } | { index: number } | { as: string } | { of: unknown } | { fields: object }
>["is"];

export function formsInCall(call: Call | undefined): Form[] {
  return [...(call?.arguments ?? []), ...Object.values(call?.keywords ?? {})];
}

function partsOf(whole: Recipe | Form): readonly Form[] {
  if (!("is" in whole))
    return [...formsInCall(whole.make), ...(whole.self ? [whole.self] : []), ...formsInCall(whole.call)];
  if (whole.is === "each" || whole.is === "part") return [whole.of];
  if (whole.is === "kept list") return [whole.like];
  if (whole.is === "group") return whole.items;
  const made = whole.is === "instance" ? formsInCall(whole.made) : [];
  return "fields" in whole ? [...made, ...Object.values(whole.fields)] : [];
}

/** Every form in it, inner ones first. */
export function formsOf(whole: Recipe | Form): Form[] {
  return [...partsOf(whole).flatMap(formsOf), ...("is" in whole ? [whole] : [])];
}

export function uses(whole: Recipe | Form, ...kinds: (Form["is"] | Setting | Container)[]): boolean {
  const kindOf = (form: Form) => (form.is === "setting" ? form.name : form.is);
  return formsOf(whole).some((form) => kinds.includes(kindOf(form)) || ("as" in form && kinds.includes(form.as)));
}

/** How many objectives it has places for, if it gives each a place of its own. */
export function fixedObjectives(whole: Recipe | Form): number | undefined {
  const indices = formsOf(whole).flatMap((form) => (form.is === "objective" ? [form.index] : []));
  return indices.length > 0 ? Math.max(...indices) + 1 : undefined;
}

export const SENSE_OF_EACH: Setting[] = [
  "senses",
  "senses in full",
  "maximises each",
  "minimises each",
  "weights",
  "signs",
];
export const SENSE_OF_ALL: Setting[] = ["sense", "sense in full", "maximises", "minimises"];

const SETTING_VALUES: Record<Setting, (config: Config) => unknown> = {
  capacity: ({ capacity }) => capacity,
  objectives: ({ objectives }) => objectives,
  seed: ({ seed }) => seed,
  epsilon: ({ epsilon }) => epsilon?.values[0],
  epsilons: ({ epsilon }) => epsilon?.values,
  "epsilon kind": ({ epsilon }) => epsilon?.kind,
  senses: ({ sense }) => sense,
  "senses in full": ({ sense }) => sense.map((one) => `${one}imize`),
  sense: ({ sense }) => sense[0],
  "sense in full": ({ sense }) => `${sense[0]}imize`,
  "maximises each": ({ sense }) => sense.map((one) => one === "max"),
  "minimises each": ({ sense }) => sense.map((one) => one === "min"),
  maximises: ({ sense }) => sense[0] === "max",
  minimises: ({ sense }) => sense[0] === "min",
  weights: ({ sense }) => sense.map((one) => (one === "max" ? 1 : -1)),
  signs: ({ sense }) => sense.map((one) => (one === "max" ? -1 : 1)),
  names: ({ sense }) => sense.map((_, i) => `f${i + 1}`),
  indices: ({ sense }) => sense.map((_, i) => i),
};

export function settingValue(name: Setting, config: Config): unknown {
  return SETTING_VALUES[name](config) ?? null;
}

export function shapeOf(recipe: Recipe, answer: Answer): Shape {
  if (answer.is === "value") return answer.shape;
  if (answer.is === "fronts") return "sort";
  if (recipe.holds) return "archive";
  return uses(recipe, "size", "capacity") ? "selection" : "filter";
}

/** What follows from the parameters that the recipe fills. */
export function acceptedBy(recipe: Recipe): Accepts {
  const objectives = fixedObjectives(recipe);
  return {
    ...(objectives && { objectives: [objectives] }),
    ...(uses(recipe, "size", "capacity") && { capacities: {} }),
    ...(uses(recipe, "epsilon") && { uniformEpsilon: true }),
    ...(uses(recipe, "infeasibility", "feasibility") && { constraints: true }),
  };
}

/** The lists that a function gets back from its last call, in the order in which it returns them. */
export function keptLists(recipe: Recipe): Form[] {
  const lists = formsOf(recipe).flatMap((form) => (form.is === "kept list" ? [form] : []));
  return lists.toSorted((a, b) => a.index - b.index).map(({ like }) => like);
}

/** Where fields that the object of `Recipe.self` lacks are noted. If it is a sample, they are a sample's. */
export const SELF = "#self";
export const pathOfSelf = (self: Form): string[] => (self.is === "part" ? [] : [SELF]);

export function withConstant(recipe: Recipe, inPlaceOf: Form, value: unknown): Recipe {
  const [before, after] = [inPlaceOf, { is: "constant", value }].map((form) => JSON.stringify(form));
  return JSON.parse(JSON.stringify(recipe).replaceAll(before, after)) as Recipe;
}
