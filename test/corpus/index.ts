import { packagePath } from "../../src/package.ts";
import type { ArchiveSource } from "../../src/subjects/definition.ts";
import * as correct from "./correct.mjs";
import * as selection from "./faulty-selection.mjs";
import * as structures from "./faulty-structures.mjs";
import * as archives from "./faulty.mjs";

export interface Specimen {
  readonly name: string;
  readonly group: string;
  /** As the command line names it. */
  readonly archive: string;
  readonly source: ArchiveSource;
  readonly constraints: boolean | undefined;
  /** It ends or freezes its process, or its convention has to be learned, so it cannot run in the caller's thread. */
  readonly needsProcess: boolean;
}

const FATAL = ["exitsWhenSweptEmpty", "searchLoopsOnTie"];

function specimens(group: string, file: string, module: object): Specimen[] {
  return Object.entries(module as Record<string, ArchiveSource>).map(([name, source]) => ({
    name,
    group,
    archive: `${packagePath("test/corpus", file)}:${name}`,
    source,
    constraints: name.endsWith("UnderConstraints") || undefined,
    needsProcess: FATAL.includes(name) || typeof source === "function",
  }));
}

export const FAULTY = [
  ...specimens("archives", "faulty.mjs", archives),
  ...specimens("selection", "faulty-selection.mjs", selection),
  ...specimens("structures", "faulty-structures.mjs", structures),
];
export const CORRECT = specimens("correct", "correct.mjs", correct);
