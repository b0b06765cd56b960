import type { Accepts } from "../../spec/archive.ts";
import type { Config } from "../../spec/case.ts";
import type { Answer, Call, Form, Recipe, Setting } from "../../spec/reading.ts";
import type { Shape } from "../../spec/shapes.ts";

function mapValues(forms: Readonly<Record<string, Form>>, change: (form: Form) => Form): Record<string, Form> {
  return Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, change(form)]));
}

function mapCall(call: Call, change: (form: Form) => Form): Call {
  const within = (form: Form) => mapForm(form, change);
  return {
    ...call,
    arguments: call.arguments.map(within),
    ...(call.keywords && { keywords: mapValues(call.keywords, within) }),
  };
}

/** Changes every form inside this one, and then this one. */
export function mapForm(form: Form, change: (form: Form) => Form): Form {
  const within = (inner: Form) => mapForm(inner, change);
  switch (form.is) {
    case "each":
      return change({ ...form, of: within(form.of) });
    case "group":
      return change({ ...form, items: form.items.map(within) });
    case "object":
    case "record":
      return change({ ...form, fields: mapValues(form.fields, within) });
    case "instance":
      return change({ ...form, made: mapCall(form.made, change), fields: mapValues(form.fields, within) });
    default:
      return change(form);
  }
}

export function mapRecipe(recipe: Recipe, change: (form: Form) => Form): Recipe {
  const { make, call } = recipe;
  return { ...recipe, ...(make && { make: mapCall(make, change) }), ...(call && { call: mapCall(call, change) }) };
}

/** Every form in it, inner ones first. */
export function formsOf(whole: Recipe | Form): Form[] {
  const forms: Form[] = [];
  const note = (form: Form) => {
    forms.push(form);
    return form;
  };
  if ("is" in whole) mapForm(whole, note);
  else mapRecipe(whole, note);
  return forms;
}

export function uses(recipe: Recipe | Form, ...kinds: (Form["is"] | Setting)[]): boolean {
  return formsOf(recipe).some((form) => kinds.includes(form.is === "setting" ? form.name : form.is));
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

/** A host knows nothing of settings: it is sent their values. */
export function withSettings(recipe: Recipe, config: Config): Recipe {
  return mapRecipe(recipe, (form) =>
    form.is === "setting" ? { is: "constant", value: SETTING_VALUES[form.name](config) ?? null } : form,
  );
}

export function shapeOf(recipe: Recipe, answer: Answer): Shape {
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
