import type { Path } from "../../../calling/reading.ts";
import { floatLiteral, isIdentifier, wordSet } from "../syntax.ts";

export const KEYWORDS = wordSet(`False None True and as assert async await break class continue def del elif else except
  finally for from global if import in is lambda nonlocal not or pass raise return try while with yield`);

export function literal(value: unknown, float = false): string {
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, float)).join(", ")}]`;
  if (typeof value === "number")
    return Number.isSafeInteger(value) && !float ? String(value) : floatLiteral(value, 'float("inf")');
  if (typeof value === "boolean") return value ? "True" : "False";
  if (value === null || value === undefined) return "None";
  if (typeof value !== "object") return JSON.stringify(value);
  return dictionary(Object.entries(value).map(([key, item]) => [key, literal(item)]));
}

export const floats = (value: unknown) => literal(value, true);

/** Each is a name, and the text of its value. */
export type Fields = readonly (readonly [string, string])[];

export function dictionary(fields: Fields): string {
  return `{${fields.map(([name, value]) => `${literal(name)}: ${value}`).join(", ")}}`;
}

export function keywords(fields: Fields): string[] {
  const plain = fields.every(([name]) => isIdentifier(name, KEYWORDS));
  return plain ? fields.map(([name, value]) => `${name}=${value}`) : [`**${dictionary(fields)}`];
}

export function attribute(holder: string, name: string): string {
  return isIdentifier(name, KEYWORDS) ? `${holder}.${name}` : `getattr(${holder}, ${literal(name)})`;
}

export function along(start: string, path: Path): string {
  return path.reduce((text: string, step) => {
    if (typeof step === "number") return `${text}[${step}]`;
    if (step.startsWith(".")) return attribute(text, step.slice(1));
    if (step.startsWith("[")) return `${text}[${literal(step.slice(1, -1))}]`;
    if (step.endsWith("()")) return `${attribute(text, step.slice(0, -2))}()`;
    return `list(${text}${step === "#values" ? ".values()" : ""})`;
  }, start);
}
