// The standard shapes of the manual, as readings. They follow from a signature, so they are tried first and need no learning.
import { readFileSync } from "node:fs";
import type { Accepts } from "../../calling/archive.ts";
import type { Answer, Call, Form, Path, Recipe, Setting } from "../../calling/reading.ts";
import { isFormula, isFunction, type Shape, SHAPES } from "../../calling/shapes.ts";
import { spaceFor } from "../../fuzz/space.ts";
import type { Config } from "../../spec/case.ts";
import { habitsOf } from "../languages/languages.ts";
import type { Outline, Parameter, Signature } from "../languages/outline.ts";
import { packagePath } from "../package.ts";
import { easyConfig } from "./easy.ts";
import type { Trial, TrialHost } from "./trials.ts";

export interface FullReading {
  readonly recipe: Recipe;
  readonly answer: Answer;
  readonly epsilon?: Path;
}

/** Which of the settings that a parameter may leave at None there are. */
export interface Available {
  readonly epsilon: boolean;
  readonly capacity: boolean;
}

/** Python's `serve` goes by the same table. */
const PARAMETERS = JSON.parse(
  readFileSync(packagePath("adapters/python/paretocheck/parameters.json"), "utf8"),
) as Record<string, string[]>;
const SETTING_FOR: Record<string, Setting> = {
  objectives: "objectives",
  sense: "senses",
  epsilon: "epsilons",
  epsilon_kind: "epsilon kind",
  capacity: "capacity",
  seed: "seed",
};
const METHODS = {
  add: ["add"],
  addAll: ["add_all", "addAll"],
  members: ["members"],
  epsilon: ["epsilon_in_force", "epsilonInForce"],
};

const meaningOf = ({ name }: Parameter) =>
  Object.keys(PARAMETERS).find((meaning) => PARAMETERS[meaning].includes(name));
const isViolation = (parameter: Parameter) => meaningOf(parameter) === "violation";
const byName = (outline: Outline) => habitsOf(outline).standardSettings === "by name";
const pointParameters = (shape: Shape) => Number(isFunction(shape)) + Number(SHAPES[shape].takesCapacity === true);

export function keywordsFor(parameters: readonly Parameter[], available: Available): Record<string, Form> {
  const keywords: Record<string, Form> = {};
  for (const parameter of parameters) {
    const { name, annotation, defaultsToNone } = parameter;
    const meaning = meaningOf(parameter) ?? "";
    const isLacking =
      meaning === "capacity" ? !available.capacity : meaning.startsWith("epsilon") && !available.epsilon;
    const isOneNumber =
      meaning === "epsilon" && (/^(?:<class ')?float\b/.test(annotation) || typeof parameter.default === "number");
    if (meaning === "config") keywords[name] = { is: "config" };
    else if (meaning in SETTING_FOR && !(defaultsToNone && isLacking))
      keywords[name] = { is: "setting", name: isOneNumber ? "epsilon" : SETTING_FOR[meaning] };
  }
  return keywords;
}

function shapeOfSignature({ target, isClass }: Outline): Shape {
  const [first, second] = target.parameters.filter((one) => !isViolation(one)) as (Parameter | undefined)[];
  if (isClass || !first || meaningOf(first)) return "archive";
  return second && (meaningOf(second) ? meaningOf(second) === "capacity" : !second.optional) ? "selection" : "filter";
}

/** The standard shape that the signature allows, if any. Only parameters with names say more than "an archive". */
export function standardShape(outline: Outline, told: Shape | undefined): Shape | undefined {
  if (!habitsOf(outline).standardSettings || outline.method || isFormula(told)) return undefined;
  if (!byName(outline)) return told ?? "archive";
  const shape = told ?? shapeOfSignature(outline);
  const further = outline.target.parameters.filter((one) => !isViolation(one)).slice(pointParameters(shape));
  return further.every((one) => one.optional || meaningOf(one)) ? shape : undefined;
}

export function standardFunction(outline: Outline, shape: Shape, available: Available): FullReading {
  const { parameters } = outline.target;
  const further = parameters.slice(pointParameters(shape));
  const as = /ndarray/i.test(parameters[0]?.annotation ?? "") ? "array" : "list";
  const given: Form[] = [{ is: "each", of: { is: "vector", as: "list" }, as }];
  if (SHAPES[shape].takesCapacity) given.push({ is: "size" });
  if (!byName(outline) && further.some(({ optional }) => !optional)) given.push({ is: "config" });
  const keywords = byName(outline) ? keywordsFor(further, available) : {};
  const call = { arguments: given, ...(Object.keys(keywords).length > 0 && { keywords }) };
  return { recipe: { call }, answer: { is: SHAPES[shape].value ? "fronts" : "survivors", at: [".returned"] } };
}

/** Code that takes no violation and declares that it takes constraints gets the violation as one more value. */
function sampleForms(
  outline: Outline,
  { parameters }: Signature,
  { objectives, constraints }: Config,
): (Form | undefined)[] {
  const vector: Form = { is: "vector", as: "list" };
  const place = parameters.findIndex(isViolation);
  if (byName(outline) ? place >= 0 : constraints)
    return [vector, ...Array.from({ length: place - 1 }, () => undefined), { is: "infeasibility" }];
  const values = Array.from({ length: objectives }, (_, index): Form => ({ is: "objective", index }));
  return [constraints ? { is: "group", items: [...values, { is: "infeasibility" }], as: "list" } : vector];
}

function makingOf(outline: Outline, available: Available): Call {
  return byName(outline)
    ? { arguments: [], keywords: keywordsFor(outline.target.parameters, available) }
    : { arguments: [{ is: "config" }] };
}

/** An archive that cannot be made is taken to have these, so that the search can report its crash. */
const USUAL: Pick<Trial, "methods" | "attributes"> = {
  methods: ["add", "members"].map((name) => ({ name, parameters: [] })),
};

/** It is given a config, and nothing says that it wants one. */
function isFactoryByGuess(outline: Outline): boolean {
  const [first] = outline.target.parameters as (Parameter | undefined)[];
  const asksForConfig = !first || first.keys !== undefined || /^(?:c|cfg|conf|opt|setting)/i.test(first.name);
  return !byName(outline) && !outline.isClass && !outline.isDefinition && !asksForConfig;
}

/** A function of points must not be given a config, on which it may loop for ever. */
export function mayBeFactory(outline: Outline): boolean {
  return !isFactoryByGuess(outline) || /\b(?:add\w*|members|new|this|create\w*|make\w*)\b/.test(outline.source ?? "");
}

/** Makes one, since only an instance shows what a factory gives. Undefined if it has no `add` or no members. */
export async function standardArchive(
  host: TrialHost,
  shape: Shape,
  accepts: Accepts,
): Promise<((config: Config) => FullReading) | undefined> {
  const { outline } = host;
  if (!mayBeFactory(outline)) return undefined;
  const space = spaceFor({ capacities: {}, epsilonKinds: ["additive"], ...accepts }, {}, [], shape);
  const make = makingOf(outline, { epsilon: false, capacity: false });
  const want = { inspect: [...Object.values(METHODS).flat(), "#items"] };
  const trial = await host.try({ make, holds: true }, want, easyConfig(space), []);
  if (trial.fatal && isFactoryByGuess(outline)) return undefined;
  const { methods = [], attributes = [] } = trial.thrown ? USUAL : trial;
  const [add, addAll, getter, epsilon] = Object.values(METHODS).map((names) =>
    methods.find(({ name }) => names.includes(name)),
  );
  const adder = addAll ?? add;
  const membersAt = getter
    ? ["members()"]
    : attributes.includes("members")
      ? [".members"]
      : byName(outline) && attributes.includes("#items") && [];
  if (!adder || !membersAt) return undefined;
  const members: Answer = { is: "members", members: { vector: [{ at: [".self", ...membersAt], value: [] }] } };
  return (config) => {
    const forms = sampleForms(outline, adder, config).map((of): Form =>
      !of ? { is: "nothing" } : addAll ? { is: "each", of, as: "list" } : of,
    );
    return {
      recipe: {
        make: makingOf(outline, { epsilon: config.epsilon !== null, capacity: config.capacity !== null }),
        call: { method: adder.name, arguments: forms },
        singly: !addAll,
        holds: true,
      },
      answer: SHAPES[shape].value ? { is: "fronts", at: [".returned"] } : members,
      epsilon: epsilon && [".self", `${epsilon.name}()`],
    };
  };
}
