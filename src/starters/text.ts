// The end of a refusal: a wrapper to finish, and the command that judges it.
import { existsSync, readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { type Shape, SHAPES } from "../../calling/shapes.ts";
import { shellWord } from "../../reports/words.ts";
import type { Named } from "../languages/language.ts";
import { hostedLanguage } from "../languages/languages.ts";
import type { Outline } from "../languages/outline.ts";
import type { Starter } from "../languages/starter.ts";
import { indented, pathFrom, Unprintable } from "../languages/syntax.ts";
import type { Host } from "../subjects/subject.ts";
import { intentOf } from "../hints/intent.ts";
import { isEntryPoint, type Routine, routinesAround, runnerAmong } from "../hints/project.ts";
import { otherPurpose } from "../hints/promises.ts";
import { optimiserStarterFor, starterFor } from "./plan.ts";

/** A Python file with no loop and no call of its own at its top level. */
const isQuickToImport = (file: string) =>
  file.endsWith(".py") && existsSync(file) && !/^(?:for |while |[\w.]+\()/m.test(readFileSync(file, "utf8"));

/** If the subject's file does work when it is imported, only a part is run, as in a script for a bug report. */
function importsFor(
  { outline, named }: Host,
  { solution, earlier, owner, call }: Starter,
  routines: readonly Routine[],
): string[] {
  const language = hostedLanguage(outline);
  const wanted = [solution?.made, earlier, owner ?? call].flatMap((one) => one?.name.split(".")[0] ?? []);
  const fileOf = (name: string) =>
    routines.find((one) => (one.owner ?? one.name) === name)?.file ?? resolve(named.source);
  const files = [...new Set(wanted.map(fileOf))];
  const lines = files.flatMap((file) => {
    const names = Object.fromEntries(wanted.filter((name) => fileOf(name) === file).map((name) => [name, name]));
    if (language.starterImport) return [language.starterImport(pathFrom(resolve("."), file))];
    const isOwn = file === resolve(named.source);
    const plain = { ...outline, loadedBy: undefined, path: Object.keys(names) };
    try {
      return language.importLines(
        isOwn ? named : { ...named, source: file },
        isOwn && !isQuickToImport(file) ? outline : plain,
        names,
        resolve("."),
      );
    } catch (error) {
      if (!(error instanceof Unprintable)) throw error;
      return [
        language.syntax.comment(
          `FILL IN: move ${Object.keys(names).join(" and ")} to a file of its own, and add its folder to the path`,
        ),
      ];
    }
  });
  return files.length > 1 ? [...new Set(lines)] : lines;
}

function printed(host: Host, starter: Starter, routines: readonly Routine[]): string[] {
  const language = hostedLanguage(host.outline);
  const [imports, own] = [importsFor(host, starter, routines), language.writeStarter(starter)];
  // A MATLAB file is a function only if it begins with one.
  const lines =
    language.name === "octave" ? own.toSpliced(1, 0, ...imports.map((line) => `  ${line}`)) : [...imports, "", ...own];
  const indicator = starter.shape === "indicator" && intentOf(host.outline.target.name)?.indicator;
  const onlyCuts = starter.shape === "selection" && otherPurpose(host.outline);
  const options = [
    `--as ${starter.shape}`,
    indicator && `--indicator ${indicator}`,
    onlyCuts && `--claim ${SHAPES.selection.claims.join()}`,
  ];
  const command = `paretocheck fuzz ${language.starterFile}:wrapped ${options.filter(Boolean).join(" ")}`;
  return [
    "",
    ...indented(
      lines.flatMap((line) => line.split("\n")).map((line) => line.trimEnd()),
      4,
    ),
    "",
    `  Then run: ${command}`,
  ];
}

/** For a function that runs an optimiser, and does not take `evaluate` first. */
export function optimiserStarterLines(host: Host): string[] {
  const { outline, named } = host;
  const routines = routinesAround(named.source);
  const [head] = outline.path;
  const own = routines.filter(({ file, owner, name }) => file === resolve(named.source) && (owner ?? name) === head);
  const bare = {
    required: outline.target.parameters.map(({ name }) => name),
    optional: [],
    file: named.source,
    body: "",
  };
  const unknown = outline.isClass ? { ...bare, required: [], owner: head, name: "run" } : { ...bare, name: head };
  const entry = own.find(({ name }) => name === (outline.method ?? head)) ?? runnerAmong(own) ?? unknown;
  const { starterFile } = hostedLanguage(outline);
  return [
    `  Save this as ${starterFile}, and fill in the marked lines. The optimiser must get its objective values from evaluate(x).`,
    ...printed(host, optimiserStarterFor(entry, routines), routines),
  ];
}

/** Code that copies its solutions first does not show us which field it reads. */
function fieldsInText({ source, installed }: Named): string[] {
  const read = /(?<!\bself|\bthis)\.(fitness|objectives|objs|costs?|scores)\b(?!\()/.exec(
    installed ? "" : readFileSync(source, "utf8"),
  );
  return read ? [read[1]] : [];
}

export function starterLines(host: Host, asked: readonly string[], told: Shape | undefined): string[] {
  const { outline, named } = host;
  if (isStarter(outline)) return [];
  const routines = routinesAround(named.source);
  const entry = routines.find(isEntryPoint);
  const isItself =
    entry?.file === resolve(named.source) &&
    (entry.owner ?? entry.name) === outline.path[0] &&
    (!outline.method || outline.method === entry.name);
  if (isItself) return ["  It looks like a whole optimiser.", ...optimiserStarterLines(host)];
  const starter = starterFor({ outline, routines, asked: asked.length > 0 ? asked : fieldsInText(named), told });
  const whole = entry && `${relative(".", entry.file)}:${entry.owner ?? entry.name}`;
  return [
    `  It looks like ${SHAPES[starter.shape].noun}. Save this as ${hostedLanguage(outline).starterFile}, and fill in the marked lines.`,
    ...printed(host, starter, routines),
    ...(whole
      ? [`  To judge the whole optimiser, this prints its starter: paretocheck fuzz ${shellWord(whole)} --as optimiser`]
      : []),
  ];
}

/** It is a wrapper that we printed, so it takes plain points, and every error on those is its own. */
export const isStarter = ({ target }: Outline) => target.name === "wrapped";
