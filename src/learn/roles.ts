// What each parameter of a signature may be for.
import type { Call, Form, Setting } from "../../calling/reading.ts";
import { habitsOf } from "../languages/languages.ts";
import { type Outline, type Parameter, type Signature, UNNAMED } from "../languages/outline.ts";
import { mayTake, type Purpose, type Role, rolesOfWord } from "./guesses.ts";
import * as names from "../hints/names.ts";

/** What the command line has said, which every call must respect. */
export interface Givens {
  readonly sense: boolean;
  readonly epsilon: boolean;
  readonly constraints: boolean;
  readonly keywords: Readonly<Record<string, unknown>>;
}

/** A smaller default for an "eps" is a tolerance in comparing, and no ε. */
export const LEAST_EPSILON = 1e-4;
const MOST_ASSIGNMENTS = 24;

const setting = (name: Setting): Form => ({ is: "setting", name });
const isPlural = ({ name, annotation, default: value }: Parameter) =>
  value === null && (/s$|list|vec|mask/i.test(name) || /list|seq|array|tuple|iter/i.test(annotation));

export function senseSettings(parameter: Parameter): Setting[] {
  const { name } = parameter;
  const [each, all]: Setting[][] = /max|larger|higher|greater/i.test(name)
    ? [["maximises each"], ["maximises"]]
    : /min|smaller|lower/i.test(name)
      ? [["minimises each"], ["minimises"]]
      : [
          ["senses", "senses in full", "weights", "signs", "maximises each", "minimises each"],
          ["sense", "sense in full"],
        ];
  const scalar = parameter.default !== null || /^(?:<class ')?(?:bool|str)\b/.test(parameter.annotation);
  return scalar ? all : isPlural(parameter) || /^senses?$/.test(name) ? [...each, ...all] : [...all, ...each];
}

function epsilonForms(parameter: Parameter): Form[] {
  const scalar =
    parameter.default !== null || (/float/.test(parameter.annotation) !== isPlural(parameter) && !isPlural(parameter));
  return (scalar ? (["epsilon", "epsilons"] as const) : (["epsilons", "epsilon"] as const)).map(setting);
}

/** The values that its name asks for, the likeliest first. Empty if the name says nothing. */
export function byName(parameter: Parameter, purpose: Purpose): Role[] {
  const { name } = parameter;
  if (names.isObjectiveCount(name) || (name === "objectives" && purpose === "settings")) return [setting("objectives")];
  if (names.isVariableCount(name)) return [{ is: "constant", value: 1 }];
  if (names.isEpsilon(name)) return epsilonForms(parameter);
  if (names.isCapacity(name)) return purpose === "function" ? [{ is: "size" }, { is: "count" }] : [setting("capacity")];
  if (names.spelt(name) === "epsilon_kind") return [setting("epsilon kind")];
  if (names.isSense(name)) return senseSettings(parameter).map(setting);
  if (names.isSeed(name)) return [setting("seed")];
  if (names.isRandom(name)) return [{ is: "random" }, { is: "numpy random" }];
  if (names.isDominance(name)) return [{ is: "dominance" }];
  if (names.isNames(name)) return [setting("names"), setting("indices")];
  if (purpose !== "settings" && names.isInfeasibility(name)) return ["infeasibilities"];
  if (purpose !== "settings" && names.isFeasibility(name)) return ["feasibilities"];
  return names.isKey(name) ? [{ is: "identity" }] : [];
}

/** An optional parameter keeps its default, as it does for the code's own users, unless the case needs it set. */
export function optionalRoles(parameter: Parameter, purpose: Purpose, givens: Givens): Role[] {
  const { name, default: value } = parameter;
  const roles = byName(parameter, purpose);
  if (names.isObjectiveCount(name) || names.isSeed(name)) return [...roles, "omitted"];
  if (names.isEpsilon(name))
    return givens.epsilon || (purpose === "function" && Number(value) >= LEAST_EPSILON)
      ? [...roles, "omitted"]
      : ["omitted"];
  if (names.isCapacity(name)) return [roles[0], "omitted"];
  if (names.isSense(name)) return givens.sense && !names.isSenseOfOne(name) ? ["omitted", ...roles] : ["omitted"];
  if (names.isInfeasibility(name) || names.isFeasibility(name))
    return givens.constraints ? [...roles, "omitted"] : ["omitted"];
  return purpose === "holding" && names.isPayload(name) ? ["payloads", "omitted"] : ["omitted"];
}

function dataRoles({ name }: Parameter, purpose: Purpose, givens: Givens): Role[] {
  if (purpose === "settings")
    return [setting("capacity"), setting("objectives"), { is: "constant", value: [] }, { is: "nothing" }];
  const kept: Role[] = purpose === "carrying" ? [{ is: "kept" }] : [];
  const rest: Role[] = [
    ...(givens.constraints ? ["infeasibilities" as const] : []),
    ...(purpose === "function" ? [{ is: "size" } as const, { is: "count" } as const] : []),
  ];
  if (names.isKept(name)) {
    const lists: Role[] = names.isPayload(name) ? ["kept payloads", "kept samples"] : ["kept samples", "kept payloads"];
    return [...kept, ...(purpose === "carrying" ? lists : []), "samples", "payloads"];
  }
  if (names.isColumn(name)) return ["column", "samples", "payloads", ...kept, ...rest];
  if (names.isVector(name)) return ["samples", "column", "payloads", ...kept];
  return names.isPayload(name) ? ["payloads", "samples", ...kept] : ["samples", ...rest, "column", "payloads", ...kept];
}

/** A JavaScript options object, with the settings that it names and those that were given. */
function optionsRecord({ keys = [] }: Parameter, purpose: Purpose, givens: Givens): Form {
  const asked = keys.flatMap((name) => {
    const [role] = optionalRoles({ ...UNNAMED, name, optional: true }, purpose, givens).filter(
      (one) => typeof one !== "string",
    );
    return role ? [[name, role] as const] : [];
  });
  const given = Object.entries(givens.keywords).map(([name, value]) => [name, { is: "constant", value }] as const);
  return { is: "record", fields: Object.fromEntries([...asked, ...given]) };
}

function rolesOf(parameter: Parameter, first: boolean, purpose: Purpose, givens: Givens, outline: Outline): Role[] {
  const { name, optional, keys } = parameter;
  if (Object.hasOwn(givens.keywords, name)) return [{ is: "constant", value: givens.keywords[name] }];
  // The first parameter of a call is for the samples, even with a default.
  const forSamples = first && purpose !== "settings";
  if (keys && !forSamples) return [optionsRecord(parameter, purpose, givens)];
  if (optional && !forSamples) return optionalRoles(parameter, purpose, givens);
  const forWord = optional ? undefined : rolesOfWord(parameter, purpose);
  if (forWord) return forWord;
  const named = byName(parameter, purpose);
  const options: Role[] = /^(?:config|cfg)$/.test(name) ? [{ is: "config" }] : [];
  if (names.isOptions(name) && !forSamples) options.push(optionsRecord(parameter, purpose, givens));
  const absent: Role[] = habitsOf(outline).positional && !forSamples ? ["omitted"] : [];
  const ambiguous = named.length === 0 || forSamples || /^(?:keys?|names|n|m|d|k)$/.test(name);
  const data = ambiguous
    ? dataRoles(parameter, purpose, givens).filter((role) => mayTake(parameter, role, purpose))
    : [];
  const off: Role[] = data.length === 0 && named.length === 0 && !forSamples ? [{ is: "constant", value: false }] : [];
  return names.isOptions(name) ? [...absent, ...options, ...named, ...data] : [...named, ...data, ...absent, ...off];
}

function isComplete(roles: readonly Role[], purpose: Purpose): boolean {
  const count = (...wanted: string[]) =>
    roles.filter((role) => wanted.includes(typeof role === "string" ? role : role.is)).length;
  if (purpose === "settings") return true;
  const takesSamples = count("column") === 0 ? count("samples") === 1 : count("column") >= 2 && count("samples") === 0;
  const lists = count("kept samples", "kept payloads");
  const keepsTwoLists = lists === 2 && count("kept samples") === 1 && count("payloads") === 1 && count("kept") === 0;
  const keepsEnough = keepsTwoLists || (lists === 0 && count("kept") === (purpose === "carrying" ? 1 : 0));
  return takesSamples && count("payloads") <= 1 && count("size", "count") <= 1 && keepsEnough;
}

export function parametersOf({ parameters, opaque }: Signature, purpose: Purpose): readonly (readonly Parameter[])[] {
  if (!opaque) return [parameters];
  return purpose === "settings" ? [[], [UNNAMED]] : [[UNNAMED], [UNNAMED, UNNAMED]];
}

/** One choice from each list. Those that take the earliest choices come first. */
export function likeliestCombinations<Choice>(lists: readonly (readonly Choice[])[], most: number): Choice[][] {
  let partial = [{ chosen: [] as Choice[], cost: 0 }];
  for (const list of lists) {
    const longer = partial.flatMap(({ chosen, cost }) =>
      list.map((one, rank) => ({ chosen: [...chosen, one], cost: cost + rank })),
    );
    partial = longer.toSorted((a, b) => a.cost - b.cost).slice(0, most);
  }
  return partial.map(({ chosen }) => chosen);
}

/** Ways to give every parameter a role, those that suit the names best first. */
export function assignments(
  parameters: readonly Parameter[],
  purpose: Purpose,
  givens: Givens,
  outline: Outline,
): Role[][] {
  const options = parameters.map((parameter, k) => rolesOf(parameter, k === 0, purpose, givens, outline));
  return likeliestCombinations(options, 20 * MOST_ASSIGNMENTS)
    .filter((roles) => isComplete(roles, purpose))
    .slice(0, MOST_ASSIGNMENTS);
}

/** `forms` has one for each parameter; undefined leaves it out. */
export function callOf(
  parameters: readonly Parameter[],
  forms: readonly (Form | undefined)[],
  outline: Outline,
  extra: Givens["keywords"],
): Call {
  const unnamed = Object.entries(extra).filter(([name]) => !parameters.some((parameter) => parameter.name === name));
  const more = Object.fromEntries(unnamed.map(([name, value]): [string, Form] => [name, { is: "constant", value }]));
  if (habitsOf(outline).positional) {
    const given = forms.slice(0, forms.findLastIndex(Boolean) + 1).map((form): Form => form ?? { is: "nothing" });
    const unplaced = unnamed.length > 0 && !given.some((form) => form.is === "record");
    return { arguments: unplaced ? [...given, { is: "record", fields: more }] : given };
  }
  const firstByName = parameters.findIndex((parameter, k) => parameter.keyword || !forms[k]);
  const positional = firstByName < 0 ? parameters.length : firstByName;
  const byKeyword = parameters.flatMap(({ name }, k) =>
    k >= positional && forms[k] ? [[name, forms[k]] as const] : [],
  );
  const keywords = { ...Object.fromEntries(byKeyword), ...more };
  return { arguments: forms.slice(0, positional) as Form[], ...(Object.keys(keywords).length > 0 && { keywords }) };
}
