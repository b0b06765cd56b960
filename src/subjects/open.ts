import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { suggestion, UsageError } from "../../base/errors.ts";
import type { SubjectRef } from "../../results/result.ts";
import { BUILTINS, findBuiltin } from "../archives/builtins.ts";
import { JAVASCRIPT } from "../languages/javascript/language.ts";
import type { Language, Named } from "../languages/language.ts";
import { languageOf } from "../languages/languages.ts";
import { PYTHON } from "../languages/python/language.ts";
import { isProtectionOff } from "../launch/protection.ts";
import { PRESETS } from "../presets/presets.ts";
import { builtinSubject } from "./builtin.ts";
import type { OpenOptions } from "./process-subject.ts";
import type { Subject } from "./subject.ts";

const PYTHON_MODULE = /^[\p{L}_][\p{L}\p{N}_.]*$/u;
const NPM_PACKAGE = /^(?:@[\w.-]+\/)?\w[\w.-]*(?:\/[\w.-]+)*$/;

export function isNpmPackage(name: string, from: string): boolean {
  if (!NPM_PACKAGE.test(name)) return false;
  const root = name.split("/").slice(0, name.startsWith("@") ? 2 : 1);
  return (
    existsSync(join(from, "node_modules", ...root, "package.json")) ||
    (dirname(from) !== from && isNpmPackage(name, dirname(from)))
  );
}

function didYouMean(archive: string): string {
  return suggestion(
    archive,
    [...BUILTINS, ...PRESETS].map((one) => one.name),
  );
}

/** Takes FILE:NAME, package.module:NAME or an npm package's name apart. */
export function parseNamed(archive: string, cwd: string): Named & { language: Language } {
  const [, source = archive, name = ""] = /^(.+):([^:/\\]+)$/.exec(archive) ?? [];
  const file = resolve(cwd, source);
  const isFile = statSync(file, { throwIfNoEntry: false })?.isFile() === true;
  if (!isFile && isNpmPackage(source, cwd)) return { language: JAVASCRIPT, source, name, installed: true };
  const language = languageOf(source);
  if (language) return { language, source: file, name, installed: false };
  if (!isFile && PYTHON_MODULE.test(source) && PYTHON_MODULE.test(name))
    return { language: PYTHON, source, name, installed: true };
  if (isFile) {
    throw new UsageError(
      `${source}: there is no adapter for ${extname(source) || "such"} files. Any program that speaks the protocol can be run with --exec "COMMAND". docs/protocol.md describes the protocol, and examples/platypus_adapter.py is a complete adapter.`,
    );
  }
  throw new UsageError(`Unknown archive "${archive}".${didYouMean(archive)} "paretocheck list" shows them all.`);
}

export function isCatalogued(archive: string): boolean {
  return [...BUILTINS, ...PRESETS].some(({ name }) => name === archive);
}

/** Whether we write the code that calls it, and so can write scripts. Starts nothing. */
export function hasCaller({ archive, exec }: SubjectRef, cwd = "."): boolean {
  if (archive === undefined || exec !== undefined || findBuiltin(archive)) return false;
  return isCatalogued(archive) || "writeCall" in parseNamed(archive, resolve(cwd)).language;
}

/** Throws unless the reference has the form of an archive; starts nothing. */
export function checkRef({ archive, exec }: SubjectRef, cwd = process.cwd()): void {
  if (archive !== undefined && exec !== undefined)
    throw new UsageError(`Give either an archive ("${archive}") or --exec, not both.`);
  if (exec?.trim()) return;
  if (!archive)
    throw new UsageError(
      'Name an archive (see "paretocheck list"), code such as ./mine.py:front or package.module:name, or --exec "COMMAND".',
    );
  if (!isCatalogued(archive)) parseNamed(archive, cwd);
}

/** Finds the archive and, if it is a process, starts it and asks what it is. */
export async function openSubject(ref: SubjectRef, options: OpenOptions = {}): Promise<Subject> {
  const { cwd = process.cwd(), signal } = options;
  checkRef(ref, cwd);
  const { archive = "", exec } = ref;
  const builtin = findBuiltin(archive);
  if (builtin) return builtinSubject(builtin);
  const { processSubject } = await import("./process-subject.ts");
  if (exec) return processSubject(ref, { program: exec }, options);
  const context = { ref, cwd, signal };
  const preset = PRESETS.find((known) => known.name === archive);
  if (preset) return (await import("./preset-subject.ts")).presetSubject(preset, context, options);
  const named = parseNamed(archive, cwd);
  if (!named.installed && !statSync(named.source, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`${archive.replace(/:[^:/\\]+$/, "")}: there is no such file.`);
  // A copy has the file itself, and a script must find it from the real place of its own folder.
  const source = named.installed ? named.source : join(realpathSync(dirname(named.source)), basename(named.source));
  const launch = await named.language.launch({ ...named, source }, context);
  const isConfined = "writeCall" in named.language && !isProtectionOff();
  const confinement = options.confinement ?? (isConfined ? "copy" : undefined);
  const files = named.installed ? [] : [source];
  return processSubject(ref, { ...launch, files }, { ...options, confinement }, { named: { ...named, source } }).catch(
    (error: unknown) => {
      if (named.installed && error instanceof UsageError) error.message += didYouMean(archive);
      throw error;
    },
  );
}
