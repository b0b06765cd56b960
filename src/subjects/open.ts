import { statSync } from "node:fs";
import { resolve } from "node:path";
import { suggestion, UsageError } from "../../spec/errors.ts";
import type { SubjectRef } from "../../spec/result.ts";
import { BUILTINS, findBuiltin } from "../archives/builtins.ts";
import { packagePath } from "../package.ts";
import type { Launch } from "./adapter-process.ts";
import { builtinSubject } from "./builtin.ts";
import { type Preset, PRESETS } from "./presets.ts";
import type { OpenOptions } from "./process-subject.ts";
import type { Subject } from "./subject.ts";

const MODULE = /^(.+\.(?:[cm]?[jt]s|tsx|py|java|cpp|cc|cxx))(?::([^:/\\]+))?$/;

function pythonLaunch(
  { python = process.platform === "win32" ? "python" : "python3" }: SubjectRef,
  cwd: string,
  args: string[],
): Launch {
  return {
    command: /[/\\]/.test(python) ? resolve(cwd, python) : python,
    args: [packagePath("adapters/python/host.py"), ...args],
  };
}

async function presetLaunch(ref: SubjectRef, { name, library }: Preset, cwd: string): Promise<Launch> {
  if (library.language === "python") return pythonLaunch(ref, cwd, ["--preset", name, library.package]);
  const [prefix, kind] = name.split(":");
  const advice = `Get ${library.package} and its dependencies from Maven Central, and pass the jars or their folder with --classpath.`;
  const source = packagePath("adapters/java/presets", prefix === "moea" ? "MoeaPresets.java" : "JMetalPresets.java");
  const { javaLaunch } = await import("./compile.ts");
  return javaLaunch(source, {
    classpath: ref.classpath,
    cwd,
    args: [kind, advice],
    advice: `It needs ${library.title} 6 or later. ${advice}`,
  });
}

async function moduleLaunch(ref: SubjectRef, path: string, exported: string, cwd: string): Promise<Launch> {
  const file = resolve(cwd, path);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`${path}: there is no such file.`);
  if (file.endsWith(".py")) return pythonLaunch(ref, cwd, [file, exported, ref.as ?? ""]);
  const { cppLaunch, javaLaunch } = await import("./compile.ts");
  if (file.endsWith(".java")) return javaLaunch(file, { classpath: ref.classpath, cwd });
  if (/\.c(?:pp|c|xx)$/.test(file)) return cppLaunch(file);
  return {
    command: process.execPath,
    args: [packagePath("dist/src/subjects/module-host.js"), file, exported, ref.as ?? ""],
  };
}

/** Throws unless the reference has the form of an archive; starts nothing. */
export function checkRef({ archive, exec }: SubjectRef): void {
  if (archive !== undefined && exec !== undefined)
    throw new UsageError(`Give either an archive ("${archive}") or --exec, not both.`);
  if (exec?.trim()) return;
  if (!archive)
    throw new UsageError(
      'Name an archive (see "paretocheck list"), a module such as ./mine.py:MyArchive, or --exec "COMMAND".',
    );
  const known = [...BUILTINS, ...PRESETS].map((one) => one.name);
  if (known.includes(archive) || MODULE.test(archive)) return;
  throw new UsageError(`Unknown archive "${archive}".${suggestion(archive, known)} "paretocheck list" shows them all.`);
}

/** Finds the archive and, if it is a process, starts it and asks what it is. */
export async function openSubject(ref: SubjectRef, options: OpenOptions = {}): Promise<Subject> {
  checkRef(ref);
  const { archive = "", exec } = ref;
  const builtin = findBuiltin(archive);
  if (builtin) return builtinSubject(builtin);
  const cwd = options.cwd ?? process.cwd();
  const preset = PRESETS.find((known) => known.name === archive);
  const [, path = "", exported = ""] = MODULE.exec(archive) ?? [];
  const launch = exec
    ? { command: exec }
    : preset
      ? await presetLaunch(ref, preset, cwd)
      : await moduleLaunch(ref, path, exported, cwd);
  const { processSubject } = await import("./process-subject.ts");
  return processSubject(ref, launch, options, preset);
}
