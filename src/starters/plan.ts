// Works out a wrapper from what we know: the signature, the likely shape, the class of solution, and the fields that are read.
import { basename } from "node:path";
import type { Shape } from "../../calling/shapes.ts";
import { intentOf } from "../hints/intent.ts";
import { type Routine, writersOf } from "../hints/project.ts";
import { type Outline, type Signature, UNNAMED } from "../languages/outline.ts";
import type { Filling, Invocation, Starter } from "../languages/starter.ts";
import * as names from "../hints/names.ts";

export interface Known {
  readonly outline: Outline;
  readonly routines: readonly Routine[];
  /** The fields that it asked of a sample. */
  readonly asked: readonly string[];
  readonly told?: Shape;
}

const SOLUTION = /indiv|solution|particle|chromosome|genome|member|candidate|agent|point/i;
const KEEPS_SOME = /surviv|select|reduc|keep|trunc|prun|elit|next_|replac|environment/;
const OBJECTIVE_FUNCTION =
  /^(?:(?:obj[a-z]*|cost|fit[a-z]*|eval[a-z]*)_?)?(?:f|fn|fun|func|function)$|^(?:objective|evaluate|evaluator|fitness)$/;
const SIZE_OF_A_SET =
  /^(?:capacity|(?:n_?|num_(?:of_)?|size_)?(?:pop|population|individuals|partic(?:le|al)s|swarm|arch|archive|rep)_?(?:size|num)?)$/;
const PARAMETERS: Record<Shape, readonly string[]> = {
  archive: [],
  filter: ["points"],
  selection: ["points", "capacity"],
  sort: ["points"],
  dominance: ["a", "b"],
  crowding: ["points"],
  indicator: ["points", "reference"],
  optimiser: ["evaluate", "objectives", "capacity", "generations", "seed"],
};

const requiredOf = ({ parameters }: Signature) => parameters.flatMap(({ name, optional }) => (optional ? [] : name));
const isSetting = (name: string) =>
  /^(?:gen|generation|iter|iteration|t|problem|seed)$/i.test(name) || names.isOptions(name) || names.isSwitch(name);

function shapeOf({ outline, told }: Known, called: Signature): Shape {
  const name = names.spelt(called.name.split(".").at(-1) ?? "");
  const intent = intentOf(outline.method ?? outline.target.name);
  if (told ?? intent) return told ?? intent?.shape ?? "filter";
  if (outline.isClass && names.adderRank(called.name) !== undefined) return "archive";
  if (names.saysSort(name) || /rank|fronts/.test(name)) return "sort";
  return KEEPS_SOME.test(name) || requiredOf(called).some(names.isCapacity) ? "selection" : "filter";
}

/** `inputs` go to the first parameters whose names ask for nothing else. */
function invocationOf(
  name: string,
  parameters: readonly string[],
  inputs: readonly Filling[],
  shape: Shape,
): Invocation {
  const left = [...inputs];
  // Beside the variables of a population, its objective values have a parameter of their own.
  const values =
    inputs.join() === "population"
      ? parameters.find(
          (one) => /fit|obj|cost|score/i.test(one) && !names.isObjectiveCount(one) && !OBJECTIVE_FUNCTION.test(one),
        )
      : undefined;
  const fillingFor = (parameter: string): Filling => {
    if (names.isCapacity(parameter) && !parameter.endsWith("_") && (shape === "selection" || shape === "archive"))
      return "capacity";
    if (names.isObjectiveCount(parameter)) return "count of objectives";
    if (shape === "indicator" && names.isReference(parameter)) return "reference";
    if (values) return parameter === values ? "population" : undefined;
    return isSetting(parameter) || names.isCapacity(parameter) ? undefined : left.shift();
  };
  return { name, given: parameters.map((parameter) => [parameter, fillingFor(parameter)]) };
}

/** Where nothing is required, the inputs are among the optional parameters. */
function parametersToFill(called: Signature): string[] {
  const required = requiredOf(called);
  const isInput = (name: string) => names.isPayload(name) || names.isVector(name) || /front|pf|ref/i.test(name);
  return required.length > 0
    ? required
    : called.parameters.flatMap((one) => (one.default === null && isInput(one.name) ? one.name : []));
}

function solutionOf(
  { outline, routines, asked }: Known,
  source: string,
  written: string | undefined,
): Starter["solution"] {
  const isRead = (field: string) => new RegExp(String.raw`(?<!\bself|\bthis)\.${field}\b`).test(source);
  const methodsOf = (owner: string) => routines.filter((routine) => routine.owner === owner);
  const fits = ({ name, attributes }: Outline["classes"][number]) =>
    [...attributes, ...methodsOf(name).map((method) => method.name)].some(
      (field) => asked.includes(field) || (SOLUTION.test(name) && isRead(field)),
    );
  const kind = outline.classes.find(fits);
  if (!kind && asked.length === 0) return undefined;
  const takesPoint = (name: string, parameters: readonly string[]): Invocation => {
    const vector = parameters.find(names.isVector);
    return { name, given: parameters.map((parameter) => [parameter, parameter === vector ? "point" : undefined]) };
  };
  const methods = kind ? methodsOf(kind.name) : [];
  const setting = methods.find(({ name, required }) => /^set/i.test(name) && required.some(names.isVector));
  const own = kind ? kind.attributes.filter((field) => names.isVector(field) || isRead(field)) : [];
  // A class has the other fields that are read as methods or properties, or its constructor sets them.
  const wanted = [...new Set([...own, ...(kind && setting ? [] : asked)])].filter(
    (field) =>
      field !== written &&
      /^\w+$/.test(field) &&
      !methods.some(({ name }) => name === field) &&
      !(kind && requiredOf(kind).includes(field)),
  );
  const made = kind && takesPoint(kind.name, requiredOf(kind));
  const isGiven = setting !== undefined || made?.given.some(([, filling]) => filling);
  const vector = isGiven ? undefined : wanted.find(names.isVector);
  const fillingFor = (field: string): Filling =>
    field === vector ? "point" : names.isBookkeeping(field) ? "zero" : undefined;
  const fields = wanted
    .filter((field) => !isGiven || isRead(field))
    .map((field) => [field, fillingFor(field)] as const);
  const field = vector ?? "given_point";
  return {
    made,
    setter: setting && takesPoint(setting.name, setting.required),
    fields: vector ? fields : [...fields, [field, "point"]],
    field,
  };
}

function calledIn({ outline, routines }: Known): Signature {
  const { ownClass, method, target } = outline;
  const adder = ownClass?.methods.find(({ name }) => names.adderRank(name) !== undefined);
  const chosen =
    ownClass?.methods.find(({ name }) => name === method) ??
    adder ??
    ownClass?.methods.find(({ name }) => names.soundsPareto(name));
  if (!outline.isClass || !chosen) return target;
  // A method that has no `self` is called on its class.
  const written = routines.find(({ owner, name }) => owner === outline.path[0] && name === chosen.name);
  const parameters = (written?.required ?? []).map((name) => ({ ...UNNAMED, name }));
  return parameters.length > requiredOf(chosen).length
    ? { name: `${outline.path[0]}.${chosen.name}`, parameters }
    : chosen;
}

export function starterFor(known: Known): Starter {
  const { outline, routines, asked } = known;
  const called = calledIn(known);
  const isMethod = called !== outline.target && !called.name.includes(".");
  const shape = shapeOf(known, called);
  const inputs: Filling[] =
    shape === "dominance" ? ["first", "second"] : [shape === "archive" ? "sample" : "population"];
  const bare = called.name.split(".").at(-1);
  const source = routines.find(({ name }) => name === bare)?.body ?? outline.source ?? "";
  const stages = asked.flatMap((field) => {
    const [writer, ...others] = writersOf(field, routines).filter(({ name }) => name !== bare);
    return writer && others.length === 0 && !writer.owner && shape !== "dominance" ? [{ field, writer }] : [];
  });
  const [stage] = stages as ((typeof stages)[number] | undefined)[];
  const owner = isMethod ? invocationOf(outline.path[0], requiredOf(outline.target), [], shape) : undefined;
  return {
    shape,
    parameters:
      shape === "archive" && owner?.given.some(([, filling]) => filling === "capacity")
        ? ["capacity"]
        : PARAMETERS[shape],
    solution: solutionOf(known, `${source}\n${stage?.writer.body ?? ""}`, stage?.field),
    earlier: stage && {
      ...invocationOf(stage.writer.name, stage.writer.required, ["population"], shape),
      field: stage.field,
    },
    usesArrays: outline.imported.includes("array"),
    owner,
    call: invocationOf(
      called === outline.target ? outline.path.join(".") : called.name,
      parametersToFill(called),
      [
        ...inputs,
        ...(shape === "indicator" && !parametersToFill(called).some(names.isReference) ? ["reference" as const] : []),
      ],
      shape,
    ),
    members: outline.ownClass?.attributes.find(names.isKept) ?? outline.ownClass?.attributes.find(names.isPayload),
  };
}

function fillingOfOptimiser(parameter: string, size: Filling = "capacity"): Filling {
  const name = names.spelt(parameter);
  if (OBJECTIVE_FUNCTION.test(name)) return "evaluate";
  if (
    /^(?:n_?|num_?(?:of_)?|max_?)?(?:gen|generation|iter|iteration|it|t|epoch|cycle)s?_?(?:num|max|count)?$/.test(name)
  )
    return "generations";
  if (SIZE_OF_A_SET.test(name)) return size;
  if (names.isObjectiveCount(name)) return "objectives";
  return names.isSeed(name) ? "seed" : undefined;
}

/** `routines` has the constructor, if the entry point is a method. */
export function optimiserStarterFor(entry: Routine, routines: readonly Routine[]): Starter {
  const made = routines.find(({ owner, name }) => owner === entry.owner && /^(?:__init__|constructor)$/.test(name));
  // Without a limit on an archive, it may rightly end with more than its population, as with the front of parents and children.
  const hasLimit = [entry, made ?? entry].some(({ required, optional }) =>
    /arch|rep_|capacity/i.test([...required, ...optional].join()),
  );
  const size = hasLimit || /\.[cm]?[jt]sx?$/.test(entry.file) ? "capacity" : "pop_size";
  const filled = (name: string, { required, optional }: Pick<Routine, "required" | "optional">): Invocation => ({
    name,
    given: [...required, ...optional.filter((one) => fillingOfOptimiser(one))].map((parameter) => [
      parameter,
      fillingOfOptimiser(parameter, size),
    ]),
  });
  const [owner, call] = [
    entry.owner ? filled(entry.owner, made ?? { required: [], optional: [] }) : undefined,
    filled(entry.name, entry),
  ];
  const isGiven = [...(owner?.given ?? []), ...call.given].some(
    ([name, filling]) => filling === "evaluate" || /problem|benchmark/i.test(name),
  );
  const own = routines.filter(({ name }) => /obj|fitness|evaluat|^func/i.test(name)).slice(0, 3);
  const replaced = isGiven ? undefined : own.map(({ name, file }) => `${name} in ${basename(file)}`);
  return { shape: "optimiser", parameters: PARAMETERS.optimiser.with(2, size), replaced, owner, call };
}
