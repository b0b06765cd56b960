// What paretocheck has to know about a language.
import type { AnswerForm } from "../../calling/answers/shown.ts";
import type { Answer, Container, Path, Recipe } from "../../calling/reading.ts";
import type { SubjectRef } from "../../results/result.ts";
import type { Config } from "../../spec/case.ts";
import type { Command } from "../launch/launch.ts";
import type { Outline } from "./outline.ts";
import type { Starter } from "./starter.ts";
import type { Calling, Syntax } from "./syntax.ts";

/** A file's path or an installed module's name, and a name inside it, which may be empty. */
export interface Named {
  readonly source: string;
  readonly name: string;
  readonly installed: boolean;
}

export interface Context {
  readonly ref: SubjectRef;
  readonly cwd: string;
  readonly signal?: AbortSignal;
}

export interface Launch extends Command {
  /** Requests go to descriptor 3 and replies come from 4, for a host that cannot take 0 and 1 away from its guest. */
  readonly privateChannel?: boolean;
}

export interface Language {
  readonly extensions: readonly string[];
  launch(named: Named, context: Context): Launch | Promise<Launch>;
}

/** A language in which we write scripts for bug reports. */
export interface ScriptedLanguage extends Language {
  readonly syntax: Syntax;
  /** What runs a script here, and how a reader is told to. `source` is the subject's. */
  runner(context: Context, source: string): Command & { readonly howToRun: string };
  /** Lines that turn `answer` into `members`, for a sort into `fronts`, and for a formula into `values`. */
  answerLines(answer: Answer, form: AnswerForm, given: { readonly holds: boolean; readonly config: Config }): string[];
}

/** What `call` gives back: one root of a path, or while a convention is being learned, all three. */
export type Root = ".returned" | ".self" | ".arguments" | "all";

/** A language whose host runs the calling code that we write, so that its conventions can be learned. */
export interface HostedLanguage extends ScriptedLanguage {
  readonly name: Outline["language"];
  readonly habits: LanguageHabits;
  writeCall(recipe: Recipe, root: Root, config: Config, outline: Outline): Calling;
  /** The lines with which a script in `folder` gets what the host gives to the calling code by itself. */
  importLines(named: Named, outline: Outline, names: Calling["names"], folder: string): string[];
  readonly optimiser: OptimiserCalling;
  /** For code that could not be called. The file has a function or a class called `wrapped`. */
  readonly starterFile: string;
  /** How a starter gets at a file, if that is not as a script does. */
  readonly starterImport?: (path: string) => string;
  /** The lines after the imports. */
  writeStarter(starter: Starter): string[];
}

/** How code in a language is usually written. */
export interface LanguageHabits {
  /** Arguments go by position alone, and a signature does not say which of them are needed. */
  readonly positional?: boolean;
  /** Only functions are called, on matrices first of all, and positions count from 1. */
  readonly matrices?: { readonly vectors: readonly Container[]; readonly frames: boolean };
  /** Tuples differ from lists, and dictionaries from objects. */
  readonly tuples?: boolean;
  /** Reading a field that is not there is no error. */
  readonly readsMissingFields?: boolean;
  /** How code in the standard shapes gets its settings. Without this, the language has no such shapes. */
  readonly standardSettings?: "by name" | "as a config";
  /** Its own words for what Python calls so. */
  readonly words?: Readonly<Record<string, string>>;
}

/**
 * How a whole optimiser is run. `call` is given all the samples. It answers with how many had been asked for by the end of
 * each generation, and with the set that each had. A count of −1 says that a longer run did not repeat a shorter one.
 */
export interface OptimiserCalling {
  /** `given` has the variable for each parameter after `evaluate` that we fill. */
  writeCall(
    outline: Pick<Outline, "path" | "classes" | "target" | "containers">,
    given: ReadonlyMap<string, string>,
  ): Calling;
  /** Where the counts and the sets are in the answer. */
  readonly places: readonly [Path, Path];
  /** For a script. */
  run: Syntax["run"];
}
