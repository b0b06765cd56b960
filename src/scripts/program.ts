// What a script that shows a counterexample is made of, in any language.
import type { Config } from "../../spec/case.ts";
import type { Remedy } from "../../spec/remedy.ts";
import type { Vector } from "../../spec/vector.ts";

/** Source code that calls a subject under one config. */
export interface Calling {
  readonly imports: readonly string[];
  readonly setUp?: readonly string[];
  /** It reads `points`, and sets `members`, or for a sort `fronts`: lists of points. */
  readonly step: readonly string[];
  /** It holds nothing, so `points` are the members so far and the new samples. */
  readonly pooled?: boolean;
}

export interface Scenario {
  readonly calling: Calling;
  readonly config: Config;
  readonly steps: readonly (readonly Vector[])[];
}

export type Expectation =
  | { readonly remedies: readonly Remedy[] }
  | { readonly fronts: readonly (readonly Vector[])[] }
  | { readonly crash: "exception" | "exit" | "hang" };

export interface Program {
  /** Lines for the comment at the top. */
  readonly heading: readonly string[];
  /** Cases that the same process has to run first, and then the one that fails. */
  readonly scenarios: readonly Scenario[];
  readonly expectation: Expectation;
  readonly message: string;
}

export interface Printer {
  readonly extension: string;
  print(program: Program): string;
}

/** The script cannot say this. That is no error: the counterexample is offered without one. */
export class Unprintable extends Error {}

export function identifier(name: string): string {
  if (!/^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name)) throw new Unprintable(name);
  return name;
}

const OWN_NAMES = new Set(
  `after_step afterStep answer archive assert count dominated expected exported finished first front fronts given label
  members offered point points random ranked ranks step steps`.split(/\s+/),
);

/** What a script calls its subject: by its own name, unless the script has a variable of that name. */
export function localName(name: string): string {
  return OWN_NAMES.has(name) ? "subject" : name;
}

export function indented(lines: readonly string[], spaces: number): string[] {
  return lines.map((line) => (line === "" ? line : " ".repeat(spaces) + line));
}

export function importsOf({ scenarios }: Program, more: readonly string[] = []): string[] {
  return [...new Set([...more, ...scenarios.flatMap(({ calling }) => calling.imports)])];
}

export function remediesOf({ expectation }: Program): readonly Remedy[] {
  return "remedies" in expectation ? expectation.remedies : [];
}

/** Whether the assertion looks at the members after earlier steps. */
export function looksBack(program: Program): boolean {
  return remediesOf(program).some(({ is }) => is === "never held before" || is === "other members");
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

/** Such as `m[0] <= 1.5`, for each objective of the corner. */
export function comparisons(
  corner: readonly (number | undefined)[],
  { sense }: Config,
  item: (i: number) => string,
  literal: (x: number) => string,
): string[] {
  return corner.flatMap((x, i) =>
    x === undefined ? [] : `${item(i)} ${sense[i] === "min" ? "<=" : ">="} ${literal(x)}`,
  );
}
