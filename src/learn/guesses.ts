// What a parameter cannot be given, and whether what it is given is only a guess.
import type { Form } from "../../calling/reading.ts";
import type { Parameter } from "../languages/outline.ts";
import * as names from "../hints/names.ts";

/** A part of the samples, a value of its own, or nothing at all. */
export type Role =
  | "samples"
  | "payloads"
  | "kept samples"
  | "kept payloads"
  | "column"
  | "infeasibilities"
  | "feasibilities"
  | "omitted"
  | Form;
/** `settings` takes no samples; `holding` is an archive's method; `carrying` is a function that gets its archive back. */
export type Purpose = "settings" | "function" | "holding" | "carrying";

const annotated = (type: string) => {
  const pattern = new RegExp(String.raw`^(?:<class '|(?:typing\.)?Optional\[)?(?:${type})(?:'>|\]| \| None)?$`);
  return ({ annotation }: Parameter) => pattern.test(annotation);
};
const isText = annotated(String.raw`str|string|(?:typing\.)?Literal\[['"].*`);
const isFlag = annotated("bool");
const isFraction = annotated("float");
const isWhole = annotated("int");

const constant = (value: unknown): Form => ({ is: "constant", value });
const kindOf = (role: Role) => (typeof role === "string" ? role : role.is);

/** The direction of one objective. It gets a fixed value, and the sense that results is learned like any other. */
function directionsFor(parameter: Parameter): Form[] {
  const { name } = parameter;
  if (/max|larger|higher/i.test(name)) return [constant(false)];
  if (/min|smaller|lower|ascend/i.test(name)) return [constant(true)];
  const words = ["min", "minimize", "asc", "lower"];
  return (isText(parameter) ? words : [...words, 1]).map(constant);
}

/** The only roles for a required parameter that names a field, a direction or a switch. Undefined for any other. */
export function rolesOfWord(parameter: Parameter, purpose: Purpose): Role[] | undefined {
  const { name } = parameter;
  if (names.isSenseOfOne(name)) return directionsFor(parameter);
  if (names.isSwitch(name)) return [constant(false)];
  if (names.isSense(name) || names.spelt(name) === "epsilon_kind") return undefined;
  if (!names.isFieldName(name) && !isText(parameter)) return undefined;
  // The samples get a field of this name once the code asks for it.
  const field = constant(names.fieldNamedBy(name));
  const asFunction: Role[] = isText(parameter) ? [] : [{ is: "identity" }];
  return [...(purpose === "holding" ? ["payloads" as const] : []), field, ...asFunction];
}

export function mayBeCount(parameter: Parameter): boolean {
  return !isFlag(parameter) && !isFraction(parameter) && !rolesOfWord(parameter, "function");
}

/** A number may be one value of a sample, but a function gets a list of those. */
export function mayTake(parameter: Parameter, role: Role, purpose: Purpose): boolean {
  const kind = kindOf(role);
  if (["size", "count", "setting"].includes(kind)) return mayBeCount(parameter);
  if (isFlag(parameter)) return false;
  const isNumber = isFraction(parameter) || isWhole(parameter);
  return !isNumber || (purpose !== "function" && kind !== "samples" && !kind.startsWith("kept"));
}

/** Whether nothing in the names speaks for this role. `called` is the name of the function. */
export function isGuess(parameter: Parameter, role: Role, called: string): boolean {
  const { name, optional } = parameter;
  if (optional || role === "samples") return false;
  if (names.isSwitch(name)) return false;
  if (rolesOfWord(parameter, "function") && role !== "payloads") return true;
  switch (kindOf(role)) {
    case "size":
    case "count":
      return !names.isCapacity(name) && !names.isSurvival(called);
    case "setting":
      return [names.isCapacity, names.isObjectiveCount, names.isEpsilon, names.isSense, names.isSeed].every(
        (says) => !says(name),
      );
    case "constant":
      return !names.isKept(name) && !names.isVariableCount(name);
    case "column":
      return !names.isColumn(name) && !names.isVector(name);
    case "payloads":
      return !names.isPayload(name);
    case "kept":
    case "kept samples":
    case "kept payloads":
      return !names.isKept(name);
    default:
      return role === "omitted" || kindOf(role) === "nothing";
  }
}
