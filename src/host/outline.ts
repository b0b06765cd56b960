import type { NearbyClass, Outline, Parameter, Signature } from "../languages/outline.ts";
import { isClass } from "../subjects/definition.ts";
import { descriptorsOf } from "../subjects/serialise.ts";
import type { Code, Target } from "./load.ts";

const sourceOf = (code: unknown) => Function.prototype.toString.call(code).replaceAll(/\/\*[^]*?\*\/|\/\/.*/g, "");

/** The texts between the commas of the first parenthesis. */
function parameterTexts(source: string): string[] {
  const lone = /^(?:async\s+)?([\w$]+)\s*=>/.exec(source);
  if (lone) return [lone[1]];
  const texts = [""];
  let depth = 0;
  for (const character of source.slice(source.indexOf("(") + 1)) {
    if (")]}".includes(character) && depth-- === 0) break;
    if ("([{".includes(character)) depth++;
    if (character === "," && depth === 0) texts.push("");
    else texts[texts.length - 1] += character;
  }
  return texts.map((text) => text.trim()).filter((text) => text !== "" && !text.startsWith("..."));
}

function literalOf(text: string | undefined): Parameter["default"] {
  if (text === "true" || text === "false") return text === "true";
  return /^["'](.*)["']$/.exec(text ?? "")?.[1] ?? (text && Number.isFinite(Number(text)) ? Number(text) : null);
}

/** The source from the parameters on: a class's own constructor, or else the one that it inherits. */
function headOf(code: Code): string {
  const source = sourceOf(code);
  if (!source.startsWith("class")) return source;
  const own = /(?<![.\w])constructor\s*\(/.exec(source);
  if (own) return source.slice(own.index);
  const parent = Object.getPrototypeOf(code) as Code;
  return sourceOf(parent).startsWith("class") ? headOf(parent) : "()";
}

export function signatureOf(name: string, code: Code): Signature {
  const parameters = parameterTexts(headOf(code)).map((text): Parameter => {
    const [, plain, value] = /^([\w$]+)\s*(?:=\s*([^]*))?$/.exec(text) ?? [];
    const keys = text.startsWith("{") ? [...text.matchAll(/[{,]\s*([\w$]+)/g)].map(([, key]) => key) : undefined;
    const optional = plain ? value !== undefined : /[}\]]\s*=/.test(text);
    return { name: plain ?? "", optional, default: literalOf(value), annotation: "", keyword: false, keys };
  });
  return {
    name,
    parameters,
    opaque: parameters.length === 0 && /\[native code\]|\barguments\b|\(\s*\.\.\./.test(sourceOf(code).slice(0, 400)),
  };
}

/** The public ones, and the one that was named. */
export function methodsOf(instance: unknown, named?: string): Signature[] {
  if (typeof instance !== "object" || instance === null) return [];
  return descriptorsOf(instance).flatMap(([name, { value }]) =>
    typeof value === "function" && (!name.startsWith("_") || name === named) ? [signatureOf(name, value as Code)] : [],
  );
}

function classOutline(name: string, kind: Code): NearbyClass {
  const assigned = [...sourceOf(kind).matchAll(/this\.([a-z]\w*)\s*=[^=]/gi)].map(([, field]) => field);
  return { ...signatureOf(name, kind), attributes: [...new Set(assigned)], compares: /dominat/i.test(sourceOf(kind)) };
}

export function outlineOf(
  { name, value: given, path, loadedBy, part, method, exports }: Target,
  accepts: unknown,
): Outline {
  const isDefinition = typeof given !== "function";
  const value = isDefinition ? (given as { create: Code }).create : given;
  const classes = Object.entries(exports)
    .filter(([, other]) => other !== value && isClass(other))
    .map(([key, other]) => classOutline(key, other as Code));
  const target = signatureOf(name, value as Code);
  return {
    language: "javascript",
    target,
    isClass: isClass(value),
    method,
    ownClass: isClass(value)
      ? { ...classOutline(path[0], value as Code), methods: methodsOf((value as Code).prototype, method) }
      : undefined,
    classes,
    functions: Object.keys(exports).filter((key) => typeof exports[key] === "function"),
    containers: ["list", "mapping"],
    imported: [],
    path: isDefinition ? [...path, "create"] : path,
    loadedBy,
    ...part,
    source: sourceOf(value),
    isDefinition,
    accepts,
  };
}
