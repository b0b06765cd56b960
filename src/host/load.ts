import { createRequire, isBuiltin } from "node:module";
import { basename, isAbsolute, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { SetupError, UsageError } from "../../base/errors.ts";
import type { Outline } from "../languages/outline.ts";
import { requireProtection } from "../launch/guard-state.ts";
import { isClass } from "../subjects/definition.ts";
import { type Part, Script } from "./partial.ts";
import { SourceFile } from "./source-file.ts";

export type Exports = Record<string, unknown>;
export type Code = (...given: unknown[]) => unknown;

/** What the command line names: a function, a class, a method of a class, or a definition. */
export interface Target {
  readonly name: string;
  readonly value: unknown;
  /** The name of the export, and then the properties that lead from there to `value`. */
  readonly path: readonly string[];
  readonly loadedBy: Outline["loadedBy"];
  /** If it was loaded in part. */
  readonly part?: Part;
  /** An export, for the calling code. */
  readonly bound: (name: string) => unknown;
  readonly method?: string;
  readonly exports: Exports;
  readonly url: string;
}

function locate(source: string, from: string): string {
  if (isAbsolute(source)) return pathToFileURL(source).href;
  if (isBuiltin(source)) throw new UsageError(`${source} is part of Node itself, so it is not Pareto code.`);
  try {
    return pathToFileURL(createRequire(from).resolve(source)).href;
  } catch {
    // A package that can only be imported is left to the loader.
    return source;
  }
}

interface Module {
  readonly loaded: Exports;
  readonly exports: Exports;
  readonly part?: Part;
}

async function importModule(url: string, from: string): Promise<Module> {
  const native = url.startsWith("file:") && /\.[cm]?js$/.test(url);
  const loaded = (native ? await import(url) : await (await import("tsx/esm/api")).tsImport(url, from)) as Exports;
  // From CommonJS, a module's exports all arrive under `default`.
  const { default: inner, "module.exports": _same, ...named } = loaded as Exports & { default?: Exports };
  if (inner?.["__esModule"]) return { loaded, exports: inner };
  const isBundle = typeof inner === "object" && inner !== null && typeof inner.create !== "function";
  const exports = isBundle ? { ...inner, ...named } : { ...named, ...(inner !== undefined && { default: inner }) };
  return { loaded, exports };
}

async function importPart(script: Script, url: string): Promise<Module> {
  const { require } = await import("tsx/cjs/api");
  const resolve = (name: string) => require.resolve(name, url);
  const { exports, part } = await script.load(
    Object.assign((name: string): unknown => require(name, url), { resolve }),
  );
  return { loaded: exports, exports, part };
}

function notNamed(shown: string, name: string, defined: readonly string[]): UsageError {
  return new UsageError(
    `${shown} has no export "${name}". Name one as ${shown}:NAME; it exports: ${defined.join(", ") || "nothing"}.`,
  );
}

const exportOf = ({ exports }: Module, name: string) =>
  exports[name] ?? (exports.default as Exports | undefined)?.[name] ?? namedDefault(exports, name);

/** A tidy module is imported. Of a script, only what can affect the definition is run. */
async function importFor(wanted: string, source: string, url: string, from: string): Promise<Module> {
  if (!isAbsolute(source)) return importModule(url, from);
  const file = await SourceFile.read(fileURLToPath(url));
  if (!file || (await file.leadsToWork())) requireProtection();
  if (!file) return importModule(url, from);
  const offered = file.exports.size > 0 ? [...file.exports.keys()] : new Script(file, "").defined;
  const name = wanted || (offered.length === 1 ? offered[0] : "default");
  const script = new Script(file, name);
  if (!script.hasDefinition) {
    if (file.doesWork && !file.hasHiddenExports) throw notNamed(basename(source), name, script.defined);
    return importModule(url, from);
  }
  if (file.doesWork && !script.isModule) return importPart(script, url);
  try {
    const whole = await importModule(url, from);
    return exportOf(whole, name) === undefined && wanted ? await importPart(script, url) : whole;
  } catch (error) {
    return importPart(script, url).catch((other: unknown) =>
      Promise.reject(other instanceof SetupError ? other : error),
    );
  }
}

export async function loadTarget(source: string, wanted: string): Promise<Target> {
  const from = pathToFileURL(join(process.cwd(), "index.js")).href;
  const url = locate(source, from);
  const module = await importFor(wanted.split(".")[0], source, url, from);
  const { loaded, exports, part } = module;
  const candidates = Object.keys(exports).filter((name) => typeof exports[name] === "function");
  const [first] = part ? Object.keys(exports) : candidates.length === 1 ? candidates : [];
  const name = wanted || ("default" in exports ? "default" : (first ?? "default"));
  const [head, member] = name.split(".");
  const chosen = exportOf(module, head) as Exports | undefined;
  const shown = isAbsolute(source) ? basename(source) : source;
  if (chosen === undefined) throw notNamed(shown, head, Object.keys(exports));
  const inWhole =
    loaded[head] === chosen ? undefined : loaded.default === chosen ? "as its default" : "inside its default";
  const loadedBy = part ? "in part" : inWhole;
  // A function of a CommonJS module may reach its neighbours through `this`.
  const isPlainFunction = typeof chosen === "function" && member === undefined && !isClass(chosen);
  const subject = isPlainFunction ? (chosen as Code).bind(exports) : chosen;
  const found = {
    loadedBy,
    part,
    exports,
    url,
    bound: (one: string) => (one === head ? subject : exports[one]),
  } as const;
  if (member === undefined) return { ...found, name: head === "default" ? shown : head, value: chosen, path: [head] };
  if (typeof (chosen.prototype as Exports | undefined)?.[member] === "function")
    return { ...found, name, value: chosen, path: [head], method: member };
  if (typeof chosen[member] !== "function" || member === "constructor")
    throw new UsageError(`${head} has no method "${member}".`);
  return { ...found, name, value: chosen[member], path: [head, member] };
}

function namedDefault(exports: Exports, name: string): unknown {
  return (exports.default as { name?: string } | undefined)?.name === name ? exports.default : undefined;
}
