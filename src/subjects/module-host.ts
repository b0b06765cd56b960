// The adapter process for a JavaScript or TypeScript module: node module-host.js FILE EXPORT SHAPE
import { basename } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import type { Config } from "../../spec/case.ts";
import { messageOf, ProtocolError, UsageError } from "../../spec/errors.ts";
import { toJson } from "../../spec/json.ts";
import {
  type ArchiveSource,
  type Definition,
  definitionOf,
  fromFilter,
  fromSelection,
  userStepper,
} from "./definition.ts";
import { describeThrown, type Stepper } from "./local-driver.ts";

type Exports = Record<string, unknown>;
type Request = { op: string; points: (number | string)[][] } & Config;

const [file, wanted, shape] = process.argv.slice(2);
const write = process.stdout.write.bind(process.stdout);
// Whatever the module prints is its log, not a reply.
process.stdout.write = process.stderr.write.bind(process.stderr) as typeof write;

async function importModule(): Promise<Exports> {
  const url = pathToFileURL(file).href;
  const loaded = (
    /\.[cm]?js$/.test(file) ? await import(url) : await (await import("tsx/esm/api")).tsImport(url, import.meta.url)
  ) as Exports;
  // Compiled to CommonJS, a module's exports all arrive under `default`.
  const inner = loaded.default as Exports | undefined;
  return inner?.["__esModule"] ? inner : loaded;
}

async function load(): Promise<Definition> {
  const exports = await importModule();
  const candidates = Object.keys(exports).filter((name) => typeof exports[name] === "function");
  const name = wanted || ("default" in exports || candidates.length !== 1 ? "default" : candidates[0]);
  const chosen = exports[name] ?? (exports.default as Exports | undefined)?.[name];
  if (chosen === undefined) {
    throw new UsageError(
      `${file} has no export "${name}". Name one as ${basename(file)}:NAME; it exports: ${Object.keys(exports).join(", ") || "nothing"}.`,
    );
  }
  const wrap = shape === "selection" ? fromSelection : shape === "filter" ? fromFilter : undefined;
  const definition = definitionOf(wrap ? wrap(chosen as () => []) : (chosen as ArchiveSource));
  const { claims, accepts } = exports as Partial<Definition>;
  return {
    ...definition,
    create: (config) => definition.create(config),
    name: definition.name && !definition.name.endsWith("default") ? definition.name : basename(file),
    claims: claims ?? definition.claims,
    accepts: accepts ?? definition.accepts,
  };
}

let definition: Definition;
let stepper: Stepper;

async function hello(): Promise<object> {
  try {
    definition = await load();
    const { name, version, claims, accepts, assumes } = definition;
    return { protocol: 1, name, version, claims, accepts, assumes };
  } catch (error) {
    return error instanceof UsageError
      ? { error: error.message, usage: true }
      : { error: `${file} did not load: ${messageOf(error)}` };
  }
}

function answer({ op, points, ...config }: Request): object {
  try {
    if (op === "add") return stepper(points.map((point) => point.map(Number)));
    stepper = userStepper(definition, config);
    return { ok: true };
  } catch (error) {
    if (error instanceof ProtocolError) return { error: error.message, usage: true };
    const frames = describeThrown(error).split("\n");
    const ours = frames.findIndex((frame) => frame.includes("/src/subjects/"));
    return { error: frames.slice(0, ours > 0 ? ours : undefined).join("\n") };
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line) as Request;
  write(`${toJson(request.op === "hello" ? await hello() : answer(request))}\n`);
}
process.exit(0);
