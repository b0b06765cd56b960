import type { Path } from "../../../calling/reading.ts";
import { showNumber } from "../../../spec/vector.ts";

const isPlain = (name: string) => /^[a-z]\w*$/i.test(name);

export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "number") return showNumber(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  const fields = Object.entries(value).filter(([, item]) => item !== undefined);
  return object(fields.map(([key, item]) => [key, literal(item)]));
}

/** Each field is a name, and the text of its value. */
export function object(fields: readonly (readonly [string, string])[]): string {
  return `{ ${fields.map(([key, value]) => `${isPlain(key) ? key : `[${literal(key)}]`}: ${value}`).join(", ")} }`;
}

export function property(holder: string, name: string): string {
  return isPlain(name) ? `${holder}.${name}` : `${holder}[${literal(name)}]`;
}

export function along(start: string, path: Path): string {
  return path.reduce((text: string, step) => {
    if (typeof step === "number") return `${text}[${step}]`;
    if (step.startsWith(".")) return property(text, step.slice(1));
    if (step.endsWith("()")) return `(await ${property(text, step.slice(0, -2))}())`;
    return step === "#items" ? text : `entries(${text}).map((entry) => entry[${step === "#keys" ? 0 : 1}])`;
  }, start);
}
