// The functions and classes of a package, a folder or a file, found by reading it. Nothing is run.
import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { extname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { messageOf, SetupError, UsageError } from "../../base/errors.ts";
import type { Skipped, SubjectRef } from "../../results/result.ts";
import { JAVASCRIPT } from "../languages/javascript/language.ts";
import { languageOf } from "../languages/languages.ts";
import { PYTHON, pythonCommand } from "../languages/python/language.ts";
import { MENTIONS_DOMINANCE } from "../hints/names.ts";
import { packagePath } from "../package.ts";
import { isNpmPackage } from "../subjects/open.ts";
import { entryPoints, foreignPlaces, INLINE_TEST } from "./places.ts";

export interface Definition {
  /** A file, or an installed module. */
  readonly source: string;
  readonly name: string;
  /** Its own text speaks of dominance. */
  readonly aboutDominance: boolean;
  /** For a class: its methods that take something. */
  readonly methods?: readonly string[];
  /** The line of a dominance test that is written out in it. The top level of a file has an empty name. */
  readonly inlineAt?: number | null;
}

export interface Survey {
  readonly definitions: readonly Definition[];
  /** What could not be read, or is in a language that scan does not run. */
  readonly unread: readonly Skipped[];
}

const UNWANTED =
  /^\.|^(?:node_modules|tests?|__tests__|docs?|coverage|target|vendor|site-packages|venv)$|\.(?:test|spec|min|d)\.\w+$/;
const MENTIONS = new RegExp(MENTIONS_DOMINANCE, "i");
const INLINE = new RegExp(INLINE_TEST, "i");
/** At the top level, any declaration. Further in, only what is plainly a function. */
const DECLARATION =
  /^(?:export\s+(?:default\s+)?)?(?:async\s+)?(function\*?|class|const|let|var)\s+([\w$]+)|^(?:module\.)?exports\.([\w$]+)\s*=|^[ \t]+(?:function\s+([\w$]+)|const\s+([\w$]+)\s*=\s*\([^()]*\)[^=;\n]*=>)/gm;
const METHOD =
  /^\s+(?:(?:async|public|private|protected|static)\s+)*(?!if\b|for\b|while\b|switch\b|constructor\b)([\w$]+)\(([^)]?)[^;\n]*\{\s*$/gm;
const IS_CODE = /^[^=]*=\s*(?:async\s*)?(?:function|class|[(<]|[\w$]+\s*=>)/;

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const entries = readdirSync(path, { withFileTypes: true }).filter(
    (entry) => !UNWANTED.test(entry.name) && !entry.isSymbolicLink(),
  );
  return entries.flatMap(({ name }) => filesIn(join(path, name))).toSorted();
}

/** Of an installed package, only the exports can be reached. */
function scriptDefinitions(file: string, source = file): Definition[] {
  const text = readFileSync(file, "utf8");
  const listed = [
    ...text.matchAll(/^(?:export\s*\{[^}]*\}|export default .*|module\.exports\s*=\s*(?:\{[^}]*\}|.*))/gm),
  ].join(" ");
  const found = [...text.matchAll(DECLARATION)];
  const describe = (name: string, start: number, body: string): Definition => {
    const inline = INLINE.exec(body);
    const inlineAt = inline && text.slice(0, start + inline.index).split("\n").length;
    return { source, name, aboutDominance: MENTIONS.test(body), inlineAt };
  };
  const definitions = found.flatMap(({ index, 0: head, 1: kind, ...groups }): Definition[] => {
    const name = groups[2] ?? groups[3] ?? groups[4] ?? groups[5];
    const isExported = head.includes("export") || listed.split(/[^\w$]+/).includes(name);
    const indent = /^\s*/.exec(head)?.[0].length ?? 0;
    const next = found.find((other) => other.index > index && !new RegExp(`^\\s{${indent + 1}}`).test(other[0]));
    const body = text.slice(index, next?.index);
    if (!isExported && source !== file) return [];
    if (/^(?:const|let|var)$/.test(kind) && !isExported && !IS_CODE.test(body)) return [describe("", index, body)];
    if (kind !== "class") return [describe(name, index, body)];
    const methods = [...body.matchAll(METHOD)];
    const own = methods.map((method, k) =>
      describe(`${name}.${method[1]}`, index + method.index, body.slice(method.index, methods[k + 1]?.index)),
    );
    const taking = [...body.matchAll(/^\s+(?:async\s+|public\s+)*([\w$]+)\([^)]/gm)].map(([, method]) => method);
    return [{ ...describe(name, index, body), inlineAt: null, methods: taking }, ...own];
  });
  return [...new Map(definitions.map((one) => [one.name || one.inlineAt, one])).values()];
}

async function pythonSurvey(target: string, ref: SubjectRef): Promise<Survey & { exists: boolean }> {
  const python = pythonCommand({ ref, cwd: process.cwd() });
  try {
    const { stdout } = await promisify(execFile)(
      python,
      ["-B", packagePath("adapters/python/survey.py"), target, MENTIONS_DOMINANCE, INLINE_TEST],
      {
        maxBuffer: 2 ** 28,
      },
    );
    return JSON.parse(stdout) as Survey & { exists: boolean };
  } catch (error) {
    throw new SetupError(
      `${python} could not read ${target}: ${messageOf(error).split("\n").at(-2) ?? messageOf(error)}`,
    );
  }
}

export async function definitionsIn(target: string, ref: SubjectRef): Promise<Survey> {
  const local = existsSync(target);
  if (!local && isNpmPackage(target, process.cwd()))
    return { definitions: scriptDefinitions(createRequire(resolve("index.js")).resolve(target), target), unread: [] };
  const files = local ? filesIn(target) : [];
  const scripts = files
    .filter((file) => JAVASCRIPT.extensions.includes(extname(file)))
    .flatMap((file) => scriptDefinitions(file));
  const foreign = [...files.flatMap(foreignPlaces), ...files.filter(languageOf).flatMap(entryPoints)];
  if (local && !files.some((file) => PYTHON.extensions.includes(extname(file))))
    return { definitions: scripts, unread: foreign };
  const { exists, definitions, unread } = await pythonSurvey(target, ref);
  if (!exists)
    throw new UsageError(
      `${target} is not a file, a folder, an npm package or a Python module. If it is installed in another Python, give --python.`,
    );
  return { definitions: [...definitions, ...scripts], unread: [...unread, ...foreign] };
}
