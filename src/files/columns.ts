// What each column of a file is taken for. Options come first, then the program's own header, then names and values.
import { UsageError } from "../../base/errors.ts";
import type { FileRead } from "../../results/result.ts";
import type { Dialect } from "./dialects.ts";
import { DatasetBuilder } from "./builder.ts";
import { type Constraint, lastAsViolation, namedConstraints, wishedConstraints } from "./feasibility.ts";
import { ask, guessObjectives, vectorColumn } from "./guess.ts";
import { type Role, roleOf, words } from "./names.ts";
import type { ReadOptions } from "./options.ts";
import { cellsIn, holdsNumbers, isIndex, label, listsIn, numbered, type Preview, span } from "./preview.ts";
import { isPosition, resolveWishes, sizeOf } from "./wishes.ts";

/** Columns count from 0. */
export interface Choice {
  readonly columns: readonly number[];
  /** Where the objectives are only some items of a list: their places in it. */
  readonly within?: readonly number[];
  readonly constraints: readonly Constraint[];
}

const WHY: Partial<Record<Role, string>> = {
  variable: "variables",
  constraint: "perhaps constraints, which --violation would read",
  "row label": "row labels",
  index: "bookkeeping",
  group: "bookkeeping",
  score: "ranks or crowding",
};

function resolved(dataset: DatasetBuilder, wishes: readonly string[], preview: Preview): number[] {
  const columns = resolveWishes("--columns", wishes, preview);
  if (typeof columns === "string") throw new UsageError(`${dataset.name}: ${columns}.`);
  return columns;
}

/** In records, numbers count the items of the vector. */
function wishedInVector(
  dataset: DatasetBuilder,
  preview: Preview,
  wishes: readonly string[],
): Omit<Choice, "constraints"> | undefined {
  const [positions, fields] = [wishes.filter(isPosition), wishes.filter((wish) => !isPosition(wish))];
  if (!preview.keyed || positions.length === 0 || fields.length > 1) return undefined;
  const column =
    fields.length > 0 ? resolved(dataset, fields, preview)[0] : vectorColumn(preview, span(0, preview.width));
  const lists = column === undefined ? undefined : listsIn(preview, column);
  if (column === undefined || !lists) return undefined;
  return {
    columns: [column],
    within: resolved(dataset, positions, { width: lists[0].length, names: undefined, rows: [] }),
  };
}

/** Undefined where --columns is meant for another of the files. */
function wished(
  dataset: DatasetBuilder,
  preview: Preview,
  options: ReadOptions,
  dialect: Dialect,
): Omit<Choice, "constraints"> | undefined {
  const wishes = options.columns?.filter((wish) => wish !== dataset.field) ?? [];
  if (wishes.length === 0) return undefined;
  const inVector = wishedInVector(dataset, preview, wishes);
  if (inVector) return inVector;
  const columns = resolveWishes("--columns", wishes, preview);
  if (typeof columns !== "string") return { columns };
  const problem = `${dataset.name}: ${columns}.`;
  const byName = wishes.some((wish) => !isPosition(wish));
  if (!options.lenientColumns || (byName && preview.names)) throw new UsageError(problem);
  const wanted = wishes.reduce((total, wish) => total + sizeOf(wish), 0);
  if (wanted === preview.width) return { columns: span(0, wanted) };
  if (!byName && wanted !== dialect.columns?.length) throw new UsageError(problem);
  dataset.unmetColumns = problem;
  return undefined;
}

/** "cv" is also a coefficient of variation, and beside a single other column any name may be an objective. */
function declaredByName(preview: Preview, options: ReadOptions): Constraint[] {
  const found = namedConstraints(preview, ["violation", "feasible", "infeasible"], options);
  const others = span(0, preview.width).filter((column) => !found.some((one) => one.column === column));
  const sure = others.some(
    (column) => listsIn(preview, column) ?? roleOf(preview.names?.[column] ?? "") === "objective",
  );
  const roomy = others.filter((column) => holdsNumbers(preview, column)).length > 1;
  const neverZero = (column: number) => cellsIn(preview, column).every((cell) => Number(cell) !== 0);
  const unclear = ({ column }: Constraint) => words(preview.names?.[column] ?? "") === "cv" && neverZero(column);
  return found.filter((one) => one.flag ?? (sure || (roomy && !unclear(one))));
}

export function chooseColumns(
  dataset: DatasetBuilder,
  preview: Preview,
  options: ReadOptions,
  dialect: Dialect,
): Choice {
  const given = wished(dataset, preview, options, dialect) ?? (dialect.columns && { columns: dialect.columns });
  const asked = wishedConstraints(dataset, preview, options);
  const declared = asked ?? dialect.constraints ?? declaredByName(preview, options);
  const known = asked ?? (declared.length > 0 ? declared : lastAsViolation(preview, options));
  const constraints = known.filter(({ column }) => !given?.columns.includes(column));
  if (given) return { ...given, constraints };

  const free = span(0, preview.width).filter((column) => !known.some((one) => one.column === column));
  const { columns, byName } = guessObjectives(dataset, preview, free, options);
  const settledByCount = columns.length === (options.objectives ?? options.companion);
  if (dialect.startsWithVariables && !preview.names && columns.length > 2 && !settledByCount) {
    const why = "rows of a runtime file start with the variables, and nothing gives their number";
    throw ask(
      dataset,
      preview,
      { why, likely: columns.slice(-(options.objectives ?? options.companion ?? 2)) },
      columns,
    );
  }
  const unsure = byName && !asked && known.length === 0;
  return { columns, constraints: unsure ? namedConstraints(preview, ["constraint"], options) : constraints };
}

/** Every column that the choice does not use, with the reason. */
export function leftOutBy(
  choice: Choice,
  preview: Preview,
  options: ReadOptions,
  dialect: Dialect,
): FileRead["leftOut"] {
  const used = new Set([...choice.columns, ...choice.constraints.map(({ column }) => column)]);
  const why = (column: number) => {
    const byRole = preview.names && WHY[roleOf(preview.names[column] ?? "") ?? "objective"];
    if (byRole) return byRole;
    if (isIndex(preview, column)) return "row labels";
    if (!holdsNumbers(preview, column) && !listsIn(preview, column) && !dialect.rest) return "labels";
    return options.columns ? "not in --columns" : (dialect.rest ?? "not named as objectives");
  };
  const unused = span(0, preview.width).filter((column) => !used.has(column) && cellsIn(preview, column).some(Boolean));
  const reasons = unused.map(why);
  return [...new Set(reasons)].map((reason) => ({
    columns: describeColumns(
      preview,
      unused.filter((_, k) => reasons[k] === reason),
    ),
    why: reason,
  }));
}

const MOST_NAMES = 12;

export function describeColumns(preview: Preview, columns: readonly number[]): string {
  if (!preview.names) return `column${columns.length > 1 ? "s" : ""} ${numbered(columns)}`;
  const shown = columns.slice(0, MOST_NAMES).map((column) => label(preview, column));
  return shown.join(", ") + (columns.length > MOST_NAMES ? ` and ${columns.length - MOST_NAMES} more` : "");
}
