// A reading in words.
import { type Counts, describeCounts } from "../../calling/range.ts";
import { type Answer, type Container, type Form, type Path, placeOf, type Recipe } from "../../calling/reading.ts";
import { SHAPES } from "../../calling/shapes.ts";
import type { Pins } from "../../fuzz/pins.ts";
import { MOST_UNASKED } from "../../fuzz/space.ts";
import type { Sense } from "../../spec/vector.ts";
import { formsInCall, formsOf, uses } from "../languages/forms.ts";
import { habitsOf } from "../languages/languages.ts";
import type { Outline } from "../languages/outline.ts";
import { acceptsOf, type Profile } from "../subjects/subject.ts";
import { isCapacity, isObjectiveCount } from "../hints/names.ts";
import type { ReadingOptions, Returns } from "./options.ts";
import { callsIn } from "./ways.ts";

const CONTAINERS: Record<Container, string> = {
  list: "a list",
  tuple: "a tuple",
  set: "a set of points",
  array: "a numpy array",
  tensor: "a tensor",
  frame: "a data frame",
  mapping: "a mapping from payloads to points",
};
const RETURNED: Record<Returns, string> = {
  mask: "a mask",
  dominated: "what is dominated",
  positions: "positions",
  points: "the survivors",
  ranks: "ranks",
  fronts: "fronts",
};

function objectiveFields(form: Form, way = ""): string[] {
  if (form.is === "vector" || form.is === "objective") return [way];
  if (!("fields" in form)) return [];
  return Object.entries(form.fields).flatMap(([name, inner]) =>
    objectiveFields(inner, form.is === "record" ? `${way}["${name}"]` : `${way}.${name}`),
  );
}

function describeSample(form: Form, plural: boolean): string | undefined {
  const noun = (name: string) => (plural ? `${name}s` : `${/^[aeiou]/i.test(name) ? "an" : "a"} ${name}`);
  switch (form.is) {
    case "vector":
      return plural ? "points" : CONTAINERS[form.as];
    case "object":
    case "record":
      return objectiveFields(form).length > 0
        ? `${noun(form.is)} with ${objectiveFields(form).join(" and ")}`
        : undefined;
    case "instance":
      return noun(`${form.of} object`);
    case "group":
      return uses(form, "vector", "objective")
        ? noun(`(${form.items.map(({ is }) => (is === "vector" ? "point" : is)).join(", ")}) tuple`)
        : "a payload";
    default:
      return undefined;
  }
}

function describeArgument(form: Form): string | undefined {
  if (form.is === "part") {
    if (form.part.startsWith("reference")) return `a reference ${form.part === "reference" ? "point" : "set"}`;
    if (form.of.is === "position") return "two positions";
    return uses(form, "vector", "objective")
      ? `two ${describeSample(form.of, true) ?? "points, as a number for each objective"}`
      : undefined;
  }
  if (form.is === "group" && form.items[0].is === "each") return describeArgument(form.items[0]);
  if (form.is === "group" && form.items[0].is === "part") return undefined;
  if (form.is === "each") {
    if (form.of.is === "position") return "positions";
    if (form.of.is === "first rank") return "ranks";
    if (form.of.is === "objective") return "a column for each objective";
    if (!uses(form.of, "vector", "objective")) return uses(form.of, "payload") ? "payloads" : "violations";
    return form.as === "list" ? `a list of ${describeSample(form.of, true)}` : CONTAINERS[form.as];
  }
  const words: Partial<Record<Form["is"], string>> = {
    columns: "a row for each objective",
    objective: "a number for each objective",
    payload: "a payload",
    infeasibility: "a violation",
    kept: "its archive",
    "kept list": "its archive",
    size: "how many to keep",
  };
  return words[form.is] ?? describeSample(form, false);
}

function describePath(path: Path): string {
  return path
    .slice(1)
    .map((step) =>
      typeof step === "number"
        ? `[${step}]`
        : step.startsWith("#")
          ? (/^#(output \d+)/.exec(step)?.[1] ?? "")
          : step.endsWith("()")
            ? `.${step}`
            : step,
    )
    .join("");
}

/** Such as "takes a list of points". */
export function describeInput(outline: Outline, { make, self, call, holds }: Recipe): string {
  const inSelf = self?.is === "instance" ? Object.values(self.fields) : [];
  const inMake = formsInCall(make).filter((form) => !call || (!holds && uses(form, "vector", "objective", "columns")));
  const forms = [...inMake, ...inSelf, ...formsInCall(call)];
  const inPython = [...new Set(forms.flatMap((form) => describeArgument(form) ?? []))].join(" and ");
  const taken = Object.entries(habitsOf(outline).words ?? {}).reduce(
    (text, [python, own]) => text.replace(python, own),
    inPython,
  );
  return `${call?.method ? `${call.method} takes` : "takes"} ${taken}`;
}

export function describeCall(outline: Outline, recipe: Recipe, answer: Answer, returns?: Returns): string {
  const place = placeOf(answer);
  const way = describePath(place);
  const what =
    RETURNED[
      returns ?? (answer.is === "fronts" ? "fronts" : "inverted" in answer && answer.inverted ? "dominated" : "points")
    ];
  const own = recipe.make ? `lists its members ${way ? `in ${way}` : "when iterated"}` : "gives the next archive";
  const gives = recipe.holds
    ? own
    : place[0] === ".returned"
      ? `returns ${what}${way && ` in ${way}`}`
      : `leaves ${what} in ${place[0] === ".self" ? way : "its argument"}`;
  const borrowed = formsOf(recipe).some(({ is }) => is === "dominance" || is === "dominates method")
    ? ", with a dominance test of ours"
    : "";
  const staged = recipe.earlier ? `, on which we call ${recipe.earlier} first` : "";
  return `${describeInput(outline, recipe)}${staged}${borrowed}, ${gives}`;
}

function describeValue(form: Form): string | undefined {
  if (form.is === "constant") return JSON.stringify(form.value);
  if (form.is === "count") return "the number of points";
  if (form.is === "size" || (form.is === "setting" && form.name === "capacity")) return "the capacity";
  if (form.is === "setting" && form.name === "objectives") return "the number of objectives";
  return form.is === "nothing" ? "nothing" : undefined;
}

/** The values that we chose, where the name of the parameter or the field did not ask for them. One line, or none. */
export function describeGuesses(outline: Outline, recipe: Recipe, given: object = {}): string[] {
  const values = [
    ...callsIn(recipe, outline).flatMap(({ call, parameters }) => [
      ...call.arguments.flatMap((form, k) =>
        form.is === "nothing" && parameters[k]?.optional
          ? []
          : [[parameters[k]?.name || `argument ${k + 1}`, form] as const],
      ),
      ...Object.entries(call.keywords ?? {}),
    ]),
    ...formsOf(recipe).flatMap((form) => ("fields" in form ? Object.entries(form.fields) : [])),
  ];
  const isAskedFor = (name: string, form: Form) =>
    Object.hasOwn(given, name) ||
    ((form.is === "size" || form.is === "setting") && (isCapacity(name) || isObjectiveCount(name)));
  const guesses = values.flatMap(([name, form]) =>
    describeValue(form) && !isAskedFor(name, form) ? [`${name} = ${describeValue(form)}`] : [],
  );
  return guesses.length > 0 ? [`we guessed ${[...new Set(guesses)].join(", ")}`] : [];
}

export function describeSenses(senses: readonly Sense[] | undefined, pattern?: readonly Sense[]): string {
  if (pattern && new Set(pattern).size > 1) return `senses ${pattern.join(", ")}`;
  const [only, other] = pattern?.slice(0, 1) ?? senses ?? [];
  return only && !other ? `${only}imises` : "is told each sense";
}

function describeObjectives(counts: Counts | undefined, open: number): string | undefined {
  if (!counts) return undefined;
  if (!("length" in counts) && (counts.max ?? open) === open)
    return (counts.min ?? 1) > 1 ? `${counts.min} objectives or more` : "any number of objectives";
  const amount = describeCounts(counts);
  return `${amount} objectives${/^\d+$/.test(amount) ? " only" : ""}`;
}

/** `parts` say how it is called. A crowding distance has no sense. */
export function readAsLines(
  profile: Profile,
  outline: Outline | undefined,
  parts: readonly (string | false | undefined)[],
  settings: Pins & ReadingOptions,
): string[] {
  const { shape, pattern, reading } = profile;
  const { senses, objectives } = acceptsOf(profile, settings);
  const all = [
    ...parts,
    shape !== "crowding" && describeSenses(senses, settings.sense ?? pattern),
    !settings.objectives && describeObjectives(objectives, MOST_UNASKED),
  ];
  const guesses = outline && reading?.recipe ? describeGuesses(outline, reading.recipe, settings.kwargs) : [];
  return [`read as ${SHAPES[shape].noun}: ${all.filter(Boolean).join(", ")}`, ...guesses];
}
