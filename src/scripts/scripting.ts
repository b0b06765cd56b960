// For a subject: the language of its scripts, the ways in which one may call it, and the command that runs one.
import { realpathSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createRequire } from "node:module";
import type { ArchiveInfo } from "../../spec/result.ts";
import type { Command, Place } from "../launch/launch.ts";
import { JAVASCRIPT, NODE_GUARD, PYTHON, PYTHON_GUARD, pythonCommand } from "../subjects/languages.ts";
import { isCatalogued, openSubject, parseNamed } from "../subjects/open.ts";
import { PRESETS } from "../subjects/presets.ts";
import { JAVA_PRINTER } from "./java.ts";
import { JAVA_PRESETS } from "./java-presets.ts";
import { JAVASCRIPT_PRINTER } from "./javascript.ts";
import { pythonWays, scriptWays, type Ways } from "./own-code.ts";
import { type Printer, Unprintable } from "./program.ts";
import { PYTHON_PRINTER } from "./python.ts";
import { PYTHON_PRESETS } from "./python-presets.ts";

export interface Scripting {
  readonly printer: Printer;
  readonly ways: Ways;
  /** What runs a script here, and how a reader is told to. */
  readonly command: Command;
  readonly howToRun: string;
}

/** `cwd` is where the subject's name starts from, and `folder` where the scripts go. Undefined if it gets none. */
export async function scriptingFor(info: ArchiveInfo, place: Place, folder: string): Promise<Scripting | undefined> {
  const { cwd = "." } = place;
  const { archive, exec } = info;
  if (archive === undefined || exec !== undefined) return undefined;
  const python = {
    printer: PYTHON_PRINTER,
    command: { program: pythonCommand({ ref: info, cwd }), guard: PYTHON_GUARD },
    howToRun: "python",
  };
  const preset = PRESETS.find(({ name }) => name === archive);
  if (preset) {
    const ways: Ways = (config) => {
      if (config.constraints) throw new Unprintable();
      return [[(PYTHON_PRESETS[archive] ?? JAVA_PRESETS[archive])(config)]];
    };
    if (preset.library.language === "python") return { ...python, ways };
    const { classpathEntries, javaTool } = await import("../subjects/compile.ts");
    const classpath = classpathEntries(info.classpath ?? process.env.CLASSPATH ?? "", cwd).join(delimiter);
    return {
      printer: JAVA_PRINTER,
      ways,
      command: { program: javaTool("java"), args: ["-XX:TieredStopAtLevel=1", "-cp", classpath] },
      howToRun: "java -cp JARS",
    };
  }
  const named = isCatalogued(archive) ? undefined : parseNamed(archive, resolve(cwd));
  if (named?.language !== PYTHON && named?.language !== JAVASCRIPT) return undefined;
  // A reading names its Python subject's arguments, but not whether JavaScript needs `new`, or how a standard shape is made.
  const subject =
    named.language === PYTHON && info.reading?.recipe && named.name ? undefined : await openSubject(info, place);
  await subject?.close();
  const source = named.installed ? named.source : realpathSync(named.source);
  const files = named.installed ? [] : [source];
  const code = { ...named, source, info, folder, outline: subject?.host?.outline };
  if (named.language === PYTHON) return { ...python, command: { ...python.command, files }, ways: pythonWays(code) };
  const typed = /\.[cm]?tsx?$/.test(named.source);
  const loader = typed ? ["--import", pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href] : [];
  return {
    printer: JAVASCRIPT_PRINTER,
    ways: scriptWays(code),
    command: { program: process.execPath, guard: NODE_GUARD, args: loader, files },
    howToRun: typed ? "npx tsx" : "node",
  };
}
