// Which columns are the objectives, when no option and no program's header says so.
import { UsageError } from "../../base/errors.ts";
import { type Doubt, doubtFromValues } from "./doubts.ts";
import { DatasetBuilder } from "./builder.ts";
import { type Role, roleOf, vectorRank, words } from "./names.ts";
import { UNSAVED_FORMULA } from "./numerals.ts";
import type { ReadOptions } from "./options.ts";
import { cellsIn, holdsNumbers, holdsOnlyGaps, isIndex, label, listsIn, type Preview, toPaste } from "./preview.ts";

const MAY_BE: Partial<Record<Role, string>> = {
  variable: "a variable",
  constraint: "a constraint",
  violation: "a constraint violation",
  feasible: "a constraint",
  infeasible: "a constraint",
  "row label": "an index",
  index: "an index",
  group: "an index",
  score: "a rank or a crowding distance",
};

const nameOf = ({ names }: Preview, column: number) => names?.[column] ?? "?";

/** The column of lists that is best named for objectives. */
export function vectorColumn(preview: Preview, columns: readonly number[]): number | undefined {
  const rank = (column: number) => vectorRank(nameOf(preview, column));
  const named = columns.filter((column) => rank(column) < Infinity && listsIn(preview, column));
  return named.toSorted((a, b) => rank(a) - rank(b))[0];
}

export function ask(
  dataset: DatasetBuilder,
  preview: Preview,
  { why, likely }: Doubt,
  every: readonly number[],
): UsageError {
  const field = dataset.field ? `${dataset.field},` : "";
  const constraints = every.filter((column) => /constraint|violation/.test(roleOf(nameOf(preview, column)) ?? ""));
  const choices = [
    likely.length > 0 && `--columns ${field}${toPaste(preview, likely)} takes the likely objectives`,
    `--columns ${field}${toPaste(preview, every)} takes them all`,
    constraints.length > 0 && `add --violation ${toPaste(preview, constraints)} to read constraints`,
  ];
  return new UsageError(`${dataset.name}: ${why}. ${choices.filter(Boolean).join("; ")}.`);
}

function isRowLabel(preview: Preview, column: number): boolean {
  const { names, rows } = preview;
  const role = roleOf(names?.[column] ?? "");
  // An index of runs or generations still divides the rows.
  if (isIndex(preview, column)) return role !== "group" && role !== "objective";
  if (!names || role !== "row label") return false;
  // Under a header with a gap further along, the numbers may be anything.
  const written = names[column] !== "" || (column === 0 && names.some((name) => name !== ""));
  return written && rows.every((cells) => /^\d*$/.test(cells[column] ?? ""));
}

/** A route, a subset or a set of parameters, in a cell or an inner record of its own. */
function isPackedVariables(preview: Preview, column: number): boolean {
  const name = nameOf(preview, column);
  const lists = listsIn(preview, column);
  if (!lists) return preview.keyed === true && name.includes(".") && roleOf(name) === "variable";
  const uneven = lists.some((list) => list.length !== lists[0].length);
  return uneven || roleOf(name) !== undefined || cellsIn(preview, column).every((cell) => !cell.includes("."));
}

function doubtFromNames(
  preview: Preview,
  candidates: readonly number[],
  settled: readonly number[],
): Doubt | undefined {
  const role = (column: number) => roleOf(nameOf(preview, column));
  const others = candidates.filter((column) => !settled.includes(column));
  if (settled.length > 0) {
    const doubtful = others.find((column) => role(column) === "group" || !MAY_BE[role(column) ?? "objective"]);
    if (doubtful === undefined) return undefined;
    const why =
      role(doubtful) === "group"
        ? "may divide the rows into runs or generations"
        : "is not named as the objectives are";
    return { why: `${label(preview, doubtful)} ${why}, and may be one or not`, likely: settled };
  }
  const spelt = candidates.map((column) => words(nameOf(preview, column))).join();
  if (/^x,y(?:,z)?$/.test(spelt) || candidates.every((column) => role(column) === "variable")) return undefined;
  const doubtful = candidates.filter((column) => MAY_BE[role(column) ?? "objective"]);
  if (doubtful.length === 0) return undefined;
  const why = `${label(preview, doubtful[0])} may be ${MAY_BE[role(doubtful[0]) ?? "index"]} or an objective`;
  return { why, likely: candidates.filter((column) => !doubtful.includes(column)) };
}

/** Lists and inner records that nothing explains, beside other numbers. */
function doubtFromNesting(preview: Preview, candidates: readonly number[]): Doubt | undefined {
  const parent = (column: number) => (preview.keyed ? nameOf(preview, column).replace(/\.?[^.]*$/, "") : "");
  const list = candidates.findLast((column) => listsIn(preview, column));
  const nested = candidates.filter(
    (column) => parent(column) !== "" && parent(column) === parent(candidates.findLast(parent) ?? 0),
  );
  const likely = list === undefined ? nested : [list];
  if (likely.length === 0 || likely.length === candidates.length) return undefined;
  return {
    why: `the objectives may be in ${likely.map((column) => label(preview, column)).join(", ")}, or in the other columns`,
    likely,
  };
}

const REMARK = /(?:^|_)(?:note|comment|remark|name|label|tag|description|error|message|status|reason|info)s?$/;

/** A column with a name and no values may be an objective, and the others alone would then be the wrong numbers. */
function refuseGaps(dataset: DatasetBuilder, preview: Preview, free: readonly number[], chosen: Guess): void {
  const gap = free.find((column) => {
    const name = nameOf(preview, column);
    const mayBeOne = roleOf(name) === "objective" || (!chosen.byName && !roleOf(name) && !REMARK.test(words(name)));
    return preview.names?.[column] && mayBeOne && !chosen.columns.includes(column) && holdsOnlyGaps(preview, column);
  });
  if (gap === undefined) return;
  const hasFormulas = cellsIn(preview, gap).some((cell) => cell.startsWith("="));
  const cause = hasFormulas ? `but ${UNSAVED_FORMULA}` : "but it has no values";
  throw new UsageError(
    `${dataset.name}: ${label(preview, gap)} may be an objective, ${cause}. --columns ${toPaste(preview, chosen.columns)} judges the others alone.`,
  );
}

export interface Guess {
  readonly columns: readonly number[];
  /** Their names say that they are the objectives. */
  readonly byName: boolean;
}

function likelyObjectives(
  dataset: DatasetBuilder,
  preview: Preview,
  free: readonly number[],
  options: ReadOptions,
): Guess {
  const named = (column: number) => roleOf(nameOf(preview, column)) === "objective";
  // In a single row, a word may as well be a bad number as a label.
  const numeric = (column: number) =>
    holdsNumbers(preview, column) || (preview.rows.length < 2 && !preview.keyed && !listsIn(preview, column));
  const filled = free.filter((column) => !isRowLabel(preview, column) && (numeric(column) || listsIn(preview, column)));
  const vector = vectorColumn(preview, filled);
  const byNumber = free.filter(
    (column) => named(column) && (filled.includes(column) || /\d$/.test(nameOf(preview, column))),
  );
  const settled = vector === undefined ? (byNumber.length > 1 ? byNumber : []) : [vector];
  // Beside a whole vector, nothing else is an objective, and records have always been read so.
  if (vector !== undefined && preview.keyed) return { columns: settled, byName: true };

  const loose = filled.filter((column) => !isPackedVariables(preview, column));
  const enough = settled.length > 0 || loose.length > 1 || loose.some((column) => listsIn(preview, column));
  const candidates = enough ? loose : filled;
  if (candidates.length === 0 && settled.length === 0)
    throw new UsageError(
      `${dataset.name}: no column holds numbers. If the cells are split in the wrong places, give --delimiter.`,
    );
  const counted = candidates.length === options.objectives && !candidates.some((column) => listsIn(preview, column));
  if (counted) return { columns: candidates, byName: false };

  const rivals =
    vector === undefined ? candidates : candidates.filter((column) => roleOf(nameOf(preview, column)) === "group");
  const doubt =
    settled.length > 0
      ? doubtFromNames(preview, rivals, settled)
      : (doubtFromNesting(preview, candidates) ??
        doubtFromNames(preview, candidates, []) ??
        doubtFromValues(preview, candidates));
  if (doubt) throw ask(dataset, preview, doubt, candidates);
  return settled.length > 0 ? { columns: settled, byName: true } : { columns: candidates, byName: false };
}

/** `free` are the columns that are not known to be something else. */
export function guessObjectives(
  dataset: DatasetBuilder,
  preview: Preview,
  free: readonly number[],
  options: ReadOptions,
): Guess {
  const guess = likelyObjectives(dataset, preview, free, options);
  if (guess.columns.length !== options.objectives) refuseGaps(dataset, preview, free, guess);
  return guess;
}
