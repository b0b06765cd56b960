// The parts of a program, in any language.
import { relative, sep } from "node:path";
import { UsageError } from "../../base/errors.ts";
import type { Config, Step } from "../../spec/case.ts";
import type { Crash } from "../../spec/claim.ts";
import type { Vector } from "../../spec/vector.ts";
import type { Outline } from "./outline.ts";
import { valuesFor, VARIABLE_NAMES } from "./variables.ts";

/** The one text that calls a subject. A host runs it for every case, and a bug report is it with a case and an assertion. */
export interface Calling {
  readonly imports: readonly string[];
  /** Run at the start of a case. */
  readonly setUp: readonly string[];
  /** What one step does with `points`. */
  readonly call: readonly string[];
  /** For each name that the text takes from the subject's module: what the module calls it. */
  readonly names?: Readonly<Record<string, string>>;
}

/** One case of a script. */
export interface Scenario {
  readonly calling: Calling;
  readonly config: Config;
  readonly steps: readonly Step[];
  /** They turn `answer` into `members`, `fronts` or `values`. */
  readonly answerLines: readonly string[];
  /** Each call gets the members so far, and then the new samples. */
  readonly pooled: boolean;
  /** The members after each step are kept, in `after_step`. */
  readonly remembers: boolean;
}

/** How a script says things. Each `list` is an expression for a list of points. */
export interface Syntax {
  readonly extension: string;
  comment(text: string): string;
  readonly and: string;
  readonly or: string;
  readonly not: string;
  number(x: number): string;
  /** Gives a variable of the calling code its value. A compiled language declares its own. */
  assign?(name: string, value: unknown): string;
  /** Its host cannot read the numbers of JSON exactly, and so gets those lines too. */
  readonly needsAssignments?: boolean;
  count(list: string, point: Vector): string;
  size(list: string): string;
  /** The same points, in any order. */
  same(list: string, points: readonly Vector[]): string;
  /** `test` is given the expression for each objective of a member. */
  someMember(test: (value: (objective: number) => string) => string): string;
  /** The test holds for none of the first `steps` lists in `after_step`. */
  noEarlierStep(test: (members: string) => string, steps: number): string;
  allOffered(objectives: number): string;
  /** A list in a list of them, counted from 0; and how many there are. */
  item(lists: string, k: number): string;
  length(lists: string): string;
  /** Functions that the expressions above call, by name. A script gets those that it needs. */
  readonly helpers?: Readonly<Record<string, readonly string[]>>;
  /** `isLast` is false for a case that only has to run first. */
  run(scenario: Scenario, isLast: boolean): string[];
  /** The number at this place in `values`, counted from 0. */
  value(k: number): string;
  /** Prints each point, or the values, in square brackets, all on one line. */
  print(name: "members" | "fronts" | "values"): string;
  assert(condition: string, message: string): string[];
  /** Prints `notice`, runs the lines, and asserts that they finish. Undefined if that crash cannot be shown. */
  assertFinishes(lines: readonly string[], crash: Crash["kind"], notice: string, message: string): string[] | undefined;
  program(imports: readonly string[], helpers: readonly string[], body: readonly string[]): string[];
}

/** The script cannot say this. That is no error: the counterexample is offered without one. */
export class Unprintable extends Error {}

export function isIdentifier(name: string, reserved: ReadonlySet<string>): boolean {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !reserved.has(name);
}

export function wordSet(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

const OWN_NAMES = wordSet(`after_step answer archive call count first finished front fronts given label members noting
  offered one point points random rank ranked ranks references same second step steps subject values ${VARIABLE_NAMES.join(" ")}`);

/** The names that a text takes from the subject's module. One that would hide a name of the text's own is changed. */
export class Names {
  readonly used: Record<string, string> = {};
  private readonly outline: Pick<Outline, "path" | "classes" | "target" | "functions">;
  private readonly reserved: ReadonlySet<string>;

  constructor(outline: Names["outline"], reserved: ReadonlySet<string>) {
    this.outline = outline;
    this.reserved = reserved;
  }

  subject(): string {
    return this.take(this.outline.path[0], "subject");
  }

  /** A stored reading is somebody's data, so it can name only what the host has listed. */
  nearbyClass(name: string): string {
    if (name === this.outline.path[0]) return this.subject();
    const k = this.outline.classes.findIndex((nearby) => nearby.name === name);
    if (k < 0)
      throw new UsageError(
        `The reading needs a class "${name}" beside ${this.outline.target.name}, and there is none.`,
      );
    return this.take(name, `Class${k + 1}`);
  }

  nearbyFunction(name: string): string {
    if (this.outline.functions?.includes(name)) return this.take(name, "earlier_stage");
    throw new UsageError(
      `The reading needs a function "${name}" beside ${this.outline.target.name}, and there is none.`,
    );
  }

  private take(name: string, otherwise: string): string {
    const local = isIdentifier(name, this.reserved) && !OWN_NAMES.has(name) ? name : otherwise;
    this.used[local] = name;
    return local;
  }
}

/** The lines that give the calling code its config. */
export function assignments({ setUp, call }: Calling, config: Config, syntax: Syntax): string[] {
  return Object.entries(valuesFor([...setUp, ...call], config)).flatMap(
    ([name, value]) => syntax.assign?.(name, value) ?? [],
  );
}

export function indented(lines: readonly string[], spaces: number): string[] {
  return lines.map((line) => (line === "" ? line : " ".repeat(spaces) + line));
}

/** Always with a point or an exponent, so that no language takes it for an integer. */
export function floatLiteral(x: number, infinity: string): string {
  if (!Number.isFinite(x)) return x > 0 ? infinity : `-${infinity}`;
  const text = Object.is(x, -0) ? "-0" : String(x);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

export function sortedPoints(points: readonly Vector[]): Vector[] {
  return points.toSorted((a, b) => a.map((x, i) => (x === b[i] ? 0 : x - b[i])).find(Boolean) ?? 0);
}

/** With forward slashes, so that a script works wherever it is moved with its project. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).split(sep).join("/") || ".";
}
