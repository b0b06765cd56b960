// The functions and classes of a package, a folder or a file, found by reading it. Nothing is run.
import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { extname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { messageOf, SetupError, UsageError } from "../../spec/errors.ts";
import type { Skipped, SubjectRef } from "../../spec/result.ts";
import { JAVASCRIPT } from "../languages/javascript/language.ts";
import { PYTHON, pythonCommand } from "../languages/python/language.ts";
import { MENTIONS_DOMINANCE } from "../learn/names.ts";
import { packagePath } from "../package.ts";
import { isNpmPackage } from "../subjects/open.ts";

export interface Definition {
  /** A file, or an installed module. */
  readonly source: string;
  readonly name: string;
  /** Its own text speaks of dominance. */
  readonly aboutDominance: boolean;
  /** For a class: its methods that take something. */
  readonly methods?: readonly string[];
}

export interface Survey {
  readonly definitions: readonly Definition[];
  readonly unread: readonly Skipped[];
}

const UNWANTED =
  /^\.|^(?:node_modules|tests?|__tests__|docs?|coverage|site-packages|venv)$|\.(?:test|spec|min|d)\.\w+$/;
const MENTIONS = new RegExp(MENTIONS_DOMINANCE, "i");
const DECLARATION =
  /^(export\s+(default\s+)?)?(?:async\s+)?(function\*?|class|const|let|var)\s+([\w$]+)|^(?:module\.)?exports\.([\w$]+)\s*=/gm;

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const entries = readdirSync(path, { withFileTypes: true }).filter(
    (entry) => !UNWANTED.test(entry.name) && !entry.isSymbolicLink(),
  );
  return entries.flatMap(({ name }) => filesIn(join(path, name))).toSorted();
}

function scriptDefinitions(file: string, source = file): Definition[] {
  const text = readFileSync(file, "utf8");
  const listed = [
    ...text.matchAll(/^(?:export\s*\{[^}]*\}|export default .*|module\.exports\s*=\s*(?:\{[^}]*\}|.*))/gm),
  ].join(" ");
  const found = [...text.matchAll(DECLARATION)];
  const definitions = found.flatMap(({ index, 1: exported, 3: kind, 4: declared, 5: assigned }, k): Definition[] => {
    const name = declared ?? assigned;
    if (!exported && !assigned && !listed.split(/[^\w$]+/).includes(name)) return [];
    const body = text.slice(index, found[k + 1]?.index);
    const methods =
      kind === "class"
        ? [...body.matchAll(/^\s+(?:async\s+|public\s+)*([\w$]+)\([^)]/gm)].map(([, method]) => method)
        : undefined;
    return [{ source, name, aboutDominance: MENTIONS.test(body), methods }];
  });
  return [...new Map(definitions.map((one) => [one.name, one])).values()];
}

async function pythonSurvey(target: string, ref: SubjectRef): Promise<Survey & { exists: boolean }> {
  const python = pythonCommand({ ref, cwd: process.cwd() });
  try {
    const { stdout } = await promisify(execFile)(
      python,
      ["-B", packagePath("adapters/python/survey.py"), target, MENTIONS_DOMINANCE],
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
  if (local && !files.some((file) => PYTHON.extensions.includes(extname(file))))
    return { definitions: scripts, unread: [] };
  const { exists, definitions, unread } = await pythonSurvey(target, ref);
  if (!exists)
    throw new UsageError(`${target} is no file, no folder, no npm package, and no module of this Python (--python).`);
  return { definitions: [...definitions, ...scripts], unread };
}
