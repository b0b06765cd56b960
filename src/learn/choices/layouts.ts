// Candidate ways to call a subject, the likeliest first.
import type { Call, Container, Form, Recipe } from "../../../calling/reading.ts";
import { type Shape, SHAPES } from "../../../calling/shapes.ts";
import { uses } from "../../languages/forms.ts";
import { habitsOf } from "../../languages/languages.ts";
import type { Parameter, Signature } from "../../languages/outline.ts";
import { standardFunction } from "../../subjects/standard.ts";
import type { Layout, Setup } from "../family.ts";
import { isGuess, mayBeCount, type Purpose, type Role } from "../guesses.ts";
import type { Presentation } from "../options.ts";
import { columnPresentations, presentationsFor } from "../presentations.ts";
import { assignments, callOf, type Givens, parametersOf } from "../roles.ts";
import { plainWay, type Way } from "../ways.ts";
import * as names from "../../hints/names.ts";

const PAYLOADS: readonly Form[] = [{ is: "payload" }, { is: "group", items: [{ is: "payload" }], as: "list" }];

function formsFor(
  roles: readonly Role[],
  { sample, container }: Presentation,
  singly: boolean,
  payload: Form,
): (Form | undefined)[] {
  const numbers: Container = container === "array" || container === "tensor" ? container : "list";
  const all = (of: Form, as: Container): Form => ({ is: "each", of, as });
  const each = (of: Form, as: Container = numbers): Form => (singly ? of : all(of, as));
  let columns = 0;
  let lists = 0;
  return roles.map((role) => {
    switch (role) {
      case "samples":
        return sample.is === "columns" ? sample : each(sample, container);
      case "column":
        return each({ is: "objective", index: columns++ });
      case "payloads":
        return each(payload, container === "mapping" ? container : numbers);
      case "kept samples":
        return { is: "kept list", index: lists++, like: all(sample, container) };
      case "kept payloads":
        return { is: "kept list", index: lists++, like: all(payload, numbers) };
      case "infeasibilities":
        return each({ is: "infeasibility" });
      case "feasibilities":
        return each({ is: "feasibility" });
      default:
        return role === "omitted" ? undefined : role;
    }
  });
}

function presentations(
  roles: readonly Role[],
  parameters: readonly Parameter[],
  singly: boolean,
  { outline, givens }: Setup,
): Presentation[] {
  const byColumn = columnPresentations(outline).slice(0, singly ? 1 : undefined);
  if (roles.includes("column")) return byColumn;
  const all = presentationsFor(parameters[roles.indexOf("samples")], outline, givens.constraints);
  return singly ? all.filter(({ container }) => container === "list") : [...all, ...byColumn];
}

function hasGuess({ name, parameters }: Signature, roles: readonly Role[], { keywords }: Givens): boolean {
  return parameters.some((one, k) => !Object.hasOwn(keywords, one.name) && isGuess(one, roles[k], name));
}

function sizedBy(parameter: Parameter | undefined, called: string): Layout["sized"] {
  if (!parameter) return undefined;
  const { name } = parameter;
  const mayCountPoints = names.isPointCount(name) && !names.isSurvival(called);
  return { name, isGuessed: !names.saysHowManyToKeep(name, called) && !names.saysChoosing(called), mayCountPoints };
}

export function* wayLayouts(
  way: Way,
  setup: Setup,
  purpose: Purpose = "function",
  ownsKeywords = true,
): Iterable<Layout> {
  const { outline } = setup;
  const { signature } = way;
  const givens = ownsKeywords ? setup.givens : { ...setup.givens, keywords: {} };
  const plural = ({ name }: { name: string }) => /s$|pop|batch|all|many|list/i.test(name);
  for (const parameters of parametersOf(signature, purpose)) {
    for (const roles of assignments(parameters, purpose, givens, outline)) {
      const batchFirst =
        plural(signature) ||
        (plural(parameters[roles.indexOf("samples")] ?? { name: "" }) && !roles.includes("payloads"));
      const isUnfilled = (role: Role) => role === "omitted" || (typeof role !== "string" && role.is === "count");
      const mustSort =
        purpose === "function" &&
        parameters.some(
          ({ name, optional }, k) => !optional && names.saysHowManyToKeep(name, signature.name) && isUnfilled(roles[k]),
        );
      const isGuessed = way.isGuessed === true || hasGuess({ ...signature, parameters }, roles, givens);
      const sized = sizedBy(
        parameters.find((_, k) => typeof roles[k] !== "string" && roles[k].is === "size"),
        signature.name,
      );
      const manners = purpose === "function" ? [false] : batchFirst ? [false, true] : [true, false];
      for (const payload of roles.includes("payloads") ? PAYLOADS : PAYLOADS.slice(0, 1)) {
        for (const singly of manners) {
          const recipeFor = (one: Presentation): Recipe => ({
            ...way.recipe(parameters, formsFor(roles, one, singly, payload), givens.keywords),
            ...(singly && { singly }),
            ...(purpose !== "function" && { holds: true }),
          });
          for (const presentation of presentations(roles, parameters, singly, setup))
            yield { presentation, recipeFor, mustSort, isGuessed, sized };
        }
      }
    }
  }
}

/** The call that the manual describes for a filter or a selection, if the signature allows it. */
export function standardLayout({ outline, givens }: Setup, shape: Shape | undefined): Layout | undefined {
  if (!shape || SHAPES[shape].input !== "pool" || outline.isClass || Object.keys(givens.keywords).length > 0)
    return undefined;
  const count = SHAPES[shape].takesCapacity ? outline.target.parameters.at(1) : undefined;
  if (count && !mayBeCount(count)) return undefined;
  const { recipe } = standardFunction(outline, shape, { epsilon: givens.epsilon, capacity: false });
  const container = uses(recipe, "array") ? "array" : "list";
  return {
    isStandardCall: true,
    isGuessed: count && isGuess(count, { is: "size" }, outline.target.name),
    sized: sizedBy(count, outline.target.name),
    presentation: { takes: container === "array" ? "array" : "lists", sample: { is: "vector", as: "list" }, container },
    recipeFor: () => recipe,
  };
}

export function* functionLayouts(setup: Setup): Iterable<Layout> {
  const { target } = setup.outline;
  const way = plainWay(setup.outline, target, (call) => ({ call }));
  const carrying =
    (setup.shape && setup.shape !== "archive") || habitsOf(setup.outline).matrices
      ? []
      : wayLayouts(way, setup, "carrying");
  const direct = setup.shape === "archive" ? [] : wayLayouts(way, setup);
  const required = target.parameters.filter(({ optional }) => !optional);
  const carries = required.length > 1 && required.some(({ name }) => names.isKept(name));
  for (const layouts of carries ? [carrying, direct] : [direct, carrying]) yield* layouts;
}

/** A class that does its work when it is made. */
export function constructorLayouts(setup: Setup): Iterable<Layout> {
  return wayLayouts(
    plainWay(setup.outline, setup.outline.target, (make) => ({ make })),
    setup,
  );
}

interface Making {
  readonly make: Call;
  readonly isGuessed: boolean;
}

/** Ways to make an instance. Keyword arguments go here, unless only the named method has such parameters. */
export function makings({ outline, givens }: Setup): Making[] {
  const theirs = outline.method && !outline.target.parameters.some(({ name }) => Object.hasOwn(givens.keywords, name));
  const own = theirs ? { ...givens, keywords: {} } : givens;
  return parametersOf(outline.target, "settings").flatMap((parameters) =>
    assignments(parameters, "settings", own, outline).map((roles) => {
      const forms = roles.map((role) => (typeof role === "string" ? undefined : role));
      return {
        make: callOf(parameters, forms, outline, own.keywords),
        isGuessed: hasGuess({ ...outline.target, parameters }, roles, own),
      };
    }),
  );
}

/** The methods that could take samples: those that sound like adding, and failing any, those that sound like choosing. */
export function candidateMethods(methods: readonly Signature[], named: string | null | undefined): Signature[] {
  if (named)
    return methods
      .filter(({ name }) => name === named)
      .concat(methods.some(({ name }) => name === named) ? [] : [{ name: named, parameters: [], opaque: true }]);
  const rank = ({ name }: Signature) => names.adderRank(name) ?? (names.soundsPareto(name) ? 5 : 6);
  const usable = methods.filter(
    ({ name, parameters, opaque }) => (opaque || parameters.length > 0) && !names.isOffLimits(name),
  );
  return usable.toSorted((a, b) => rank(a) - rank(b) || a.name.length - b.name.length).slice(0, 6);
}

export function* methodLayouts(setup: Setup, { make, isGuessed }: Making, method: Signature): Iterable<Layout> {
  const { outline, shape, givens } = setup;
  const way = { ...plainWay(outline, method, (call) => ({ make, call: { method: method.name, ...call } })), isGuessed };
  const ownsKeywords =
    method.parameters.some(({ name }) => Object.hasOwn(givens.keywords, name)) && Boolean(outline.method);
  // A method that sounds like adding and forgets the past is a faulty archive, not a filter.
  const adds = names.adderRank(method.name) !== undefined;
  if ((shape ?? "archive") === "archive") yield* wayLayouts(way, setup, "holding", ownsKeywords);
  if (shape ? shape !== "archive" : !adds) yield* wayLayouts(way, setup, "function", ownsKeywords);
}
