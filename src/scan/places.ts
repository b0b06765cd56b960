// Pareto code that scan sees and cannot call. It is listed, so that silence is not taken for a pass.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import type { Skipped } from "../../results/result.ts";
import { languageOf } from "../languages/languages.ts";
import { intentOf } from "../hints/intent.ts";
import { saysPareto } from "../hints/names.ts";
import { isEntryPoint, routinesIn } from "../hints/project.ts";

const STARTER = "fuzz on this file prints a starter for its adapter";
const ADAPTER = "docs/protocol.md shows how to write an adapter for it";
const BY_FUZZ = "scan does not run it, but fuzz FILE:NAME does";
const LANGUAGES: readonly (readonly [extensions: RegExp, name: string, advice: string])[] = [
  [/^\.java$/, "Java", STARTER],
  [/^\.(?:cpp|cc|cxx|hpp|h)$/, "C++", STARTER],
  [/^\.go$/, "Go", ADAPTER],
  [/^\.rs$/, "Rust", ADAPTER],
  [/^\.c$/, "C", ADAPTER],
  [/^\.cs$/, "C#", ADAPTER],
  [/^\.jl$/, "Julia", ADAPTER],
  [/^\.kt$/, "Kotlin", ADAPTER],
  [/^\.m$/, "MATLAB", BY_FUZZ],
  [/^\.[rR]$/, "R", BY_FUZZ],
];
const DEFINITIONS = [
  /\b(?:fn|fun|func|function)\s+(?:\([^)]*\)\s*|[^=(\n]*=\s*)?(\w+)\s*[(<[]/,
  /^\s*([\w.]+)\s*(?:<-|=)\s*function\b/,
  /^\s*(?!return\b|else\b|new\b)(?:[\w:<>,[\]*&]+\s+)+[*&]?(?:\w+::)*(\w+)\s*\([^;]*$/,
];

/** A dominance test that is written out where it is used. Python reads this pattern too. */
export const INLINE_TEST = String.raw`\b(?:is_?)?dominated\s*=\s*true|\bis_?(?:efficient|pareto\w*)\s*\[.*\]\s*=|(?:all|every)\(.*[<>]=.*(?:any|some)\(.*[<>]`;

export function inlinePlace(source: string, line: number, name: string): Skipped {
  return {
    name: `${source}, line ${line}`,
    reason: `it tests dominance inline${name && `, in ${name}`}; move that into a function of the points, and it can be judged`,
  };
}

export function foreignPlaces(file: string): Skipped[] {
  const [, language, advice] = LANGUAGES.find(([extensions]) => extensions.test(extname(file))) ?? [];
  if (!language) return [];
  return readFileSync(file, "utf8")
    .split("\n")
    .flatMap((line, k) => {
      const isCode = line.length < 300 && !/^\s*(?:\/\/|\/?\*|[%#])/.test(line);
      const name = isCode ? DEFINITIONS.map((pattern) => pattern.exec(line)?.[1]).find(Boolean) : undefined;
      const isPareto =
        name && (saysPareto(name) || intentOf(name)) && !/^(?:get|set|test|print|plot|write)/i.test(name);
      return isPareto ? [{ name: `${file}, line ${k + 1}`, reason: `${name} is in ${language}; ${advice}` }] : [];
    });
}

export function entryPoints(file: string): Skipped[] {
  const names = routinesIn(file)
    .filter(isEntryPoint)
    .map(({ owner, name }) => `${file}:${owner ?? name}`);
  const isHosted = "writeCall" in (languageOf(file) ?? {});
  const reason = "it looks like a whole optimiser; fuzz it with --as optimiser for a starter";
  return isHosted ? [...new Set(names)].map((name) => ({ name, reason })) : [];
}
