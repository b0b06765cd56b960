import type { Config } from "../../spec/case.ts";
import { inputLines, seeded } from "../languages/python/call.ts";
import { PYTHON, pythonHost } from "../languages/python/language.ts";
import { indented } from "../languages/syntax.ts";
import { DIVISIONS, type Runtime } from "./preset.ts";

/** In a preset's text, the imports may stand anywhere, and `def call` comes last. */
export function pythonRuntime(usesNumpy = true): Runtime {
  return {
    language: PYTHON,
    compiled: false,
    calling(text, config) {
      const lines = text.trim().split("\n");
      const isImport = (line: string) => /^(?:import|from) /.test(line);
      const start = lines.findIndex((line) => line.startsWith("def call("));
      const setUp = lines.slice(0, start).filter((line) => !isImport(line));
      const input = inputLines(config);
      const call = lines.slice(start).toSpliced(1, 0, ...indented(input.opening, 4));
      return seeded({ imports: lines.filter(isImport), setUp: [...input.setUp, ...setUp], call }, usesNumpy);
    },
    launch: ({ library }, _older, context) => pythonHost(context, "--library", library.landmark, library.package),
    advice: () => "",
  };
}

export const DIVISIONS_HERE = `{${Object.entries(DIVISIONS)
  .map((entry) => entry.join(": "))
  .join(", ")}}.get(objectives, 2)`;

/** A list with one of the two for each objective. */
export function bySense(min: string, max: string): string {
  return `[${min} if one == "min" else ${max} for one in senses]`;
}

/** A line that only a case with constraints needs. There, each point ends in its violation. */
export function ifConstrained({ constraints }: Config, line: string): string {
  return constraints ? `\n${line}` : "";
}
