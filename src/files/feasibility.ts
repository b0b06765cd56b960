// Which columns hold constraints, and how far from feasible their values are.
import { UsageError } from "../../base/errors.ts";
import { DatasetBuilder } from "./builder.ts";
import { type Role, roleOf } from "./names.ts";
import type { ReadOptions } from "./options.ts";
import { cellsIn, holdsNumbers, listsIn, type Preview, span } from "./preview.ts";
import { resolveWishes } from "./wishes.ts";

/** The violation of a constraint that has this value; undefined if the file leaves that open. `k` is its place in a list. */
export type Rule = (value: number, k: number) => number | undefined;

export interface Constraint {
  readonly column: number;
  readonly rule: Rule;
  /** It says yes or no, and overrules the amounts beside it. */
  readonly flag?: boolean;
  /** An empty cell is no violation. */
  readonly optional?: boolean;
}

/** A strict inequality that is met with equality is broken by this much. */
const HAIR = 1e-4;

/** For a constraint that is met when `value operator bound`; undefined for an unknown operator. */
export function comparison(operator: string, bound: number, tolerance = 0): ((value: number) => number) | undefined {
  const beyond = (miss: number) => (miss > tolerance ? miss : 0);
  const strictly = (miss: number) => (miss < -tolerance ? 0 : Math.abs(miss) + HAIR);
  return new Map<string, (value: number) => number>([
    ["<=", (value) => beyond(value - bound)],
    [">=", (value) => beyond(bound - value)],
    ["==", (value) => beyond(Math.abs(value - bound))],
    ["!=", (value) => Number(Math.abs(value - bound) <= tolerance)],
    ["<", (value) => strictly(value - bound)],
    [">", (value) => strictly(bound - value)],
  ]).get(operator);
}

export const FEASIBLE_WHEN = {
  le: (value: number) => Math.max(0, value),
  ge: (value: number) => Math.max(0, -value),
  eq: Math.abs,
};

/** Programs disagree on the feasible side of 0. Only a file that is all zeros, or all below zero, leaves no question. */
export function unknownSide(): Rule {
  let sign: number | undefined;
  return (value) => {
    sign ??= Math.sign(value);
    return value <= 0 && Math.sign(value) === sign ? 0 : undefined;
  };
}

function constraintIn(column: number, role: Role | undefined, { feasible }: ReadOptions, asked: boolean): Constraint {
  const yesOrNo =
    (no: number): Rule =>
    (value) =>
      value === 0 || value === 1 ? Number(value === no) : undefined;
  if (role === "feasible") return { column, rule: yesOrNo(0), flag: true };
  if (role === "infeasible") return { column, rule: yesOrNo(1), flag: true };
  if (feasible ?? asked) return { column, rule: FEASIBLE_WHEN[feasible ?? "le"] };
  // jMetal's violations are negative.
  return { column, rule: role === "violation" ? (value) => (value < 0 ? undefined : value) : unknownSide() };
}

export function isFlagCell(cell: string): boolean {
  return /^(?:true|false|yes|no|t|f)$/i.test(cell);
}

/** Those that --violation names. Among several files, some may do without them. */
export function wishedConstraints(
  dataset: DatasetBuilder,
  preview: Preview,
  options: ReadOptions,
): Constraint[] | undefined {
  const { violation } = options;
  if (!violation) return undefined;
  if (violation.join() === "none") return [];
  const columns = resolveWishes("--violation", violation, preview);
  if (typeof columns !== "string")
    return columns.map((column) => constraintIn(column, roleOf(preview.names?.[column] ?? "?"), options, true));
  if (!options.lenientColumns) throw new UsageError(`${dataset.name}: ${columns}.`);
  dataset.unmetViolation = `${dataset.name}: ${columns}.`;
  return undefined;
}

/** Columns whose names have one of these roles, and which hold something to read. */
export function namedConstraints(preview: Preview, roles: readonly Role[], options: ReadOptions): Constraint[] {
  return span(0, preview.names?.length ?? 0).flatMap((column) => {
    const role = roleOf(preview.names?.[column] ?? "");
    if (!role || !roles.includes(role)) return [];
    const filled =
      holdsNumbers(preview, column) || listsIn(preview, column) || cellsIn(preview, column).some(isFlagCell);
    return filled ? [constraintIn(column, role, options, false)] : [];
  });
}

/** With --constraints and nothing else to go by, the violation comes last, as it does in the protocol. */
export function lastAsViolation({ width }: Preview, options: ReadOptions): Constraint[] {
  const objectivesOnly = width === (options.objectives ?? options.companion);
  return options.constraints && !objectivesOnly ? [constraintIn(width - 1, undefined, options, true)] : [];
}
