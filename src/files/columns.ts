import { suggestion, UsageError } from "../../spec/errors.ts";
import type { Dataset, ReadOptions } from "./dataset.ts";
import { looksNumeric, quoted } from "./numerals.ts";

/** The top of a table, as text. */
export interface Preview {
  readonly width: number;
  readonly names: readonly string[] | undefined;
  readonly rows: readonly (readonly string[])[];
}

const BOOKKEEPING =
  /^(?:#|id|idx|index|no|nr|num|number|row|run|seed|set|trial|rank|step|gen|generation|iter|iteration|nfe|evals?|evaluations?)\.?$/;
const OBJECTIVE = /^(?:f|y|obj|objectives?|fitness|values?)[ _[]?\d+]?$/;
const NOT_OBJECTIVE = /^(?:x|g|cv|var|variables?|con|constr|constraints?|params?)(?:[ _[]?\d+]?|_.*)$|^cv$/;

/** "1.5 kg" is an objective that cannot be read, and must not pass for a label. */
const WITH_UNIT = /^[+-]?\p{Sc}?\s?[+-]?\d[\d.,]*\s?[\p{L}\p{Sc}%°/]{0,6}$/u;

export function folded(name: string): string {
  return name.normalize("NFKC").trim().replaceAll(/\s+/g, " ").toLowerCase();
}

function label({ names }: Preview, column: number): string {
  return names?.[column] ? quoted(names[column]) : `column ${column + 1}`;
}

function resolveOne(wish: string, { width, names = [] }: Preview): number[] | string {
  const exact = names.flatMap((name, column) => (name === wish ? [column] : []));
  const named =
    exact.length > 0 ? exact : names.flatMap((name, column) => (folded(name) === folded(wish) ? [column] : []));
  const range = /^(\d+)(?:-(\d+))?$/.exec(wish.trim());
  if (range) {
    const [first, last] = [Number(range[1]), Number(range[2] ?? range[1])];
    if (first < 1 || last < first || last > width)
      return `--columns ${wish} does not fit its ${width} columns, which count from 1`;
    return Array.from({ length: last - first + 1 }, (_, k) => first - 1 + k);
  }
  if (named.length === 1) return named;
  if (named.length > 1) return `${named.length} columns are called ${quoted(wish)}; give --columns by number`;
  if (names.length === 0) return `it has no header, so --columns cannot find ${quoted(wish)}; give column numbers`;
  return `it has no column ${quoted(wish)}.${suggestion(wish, names)} Its columns are ${names.slice(0, 40).map(quoted).join(", ")}`;
}

function wished(dataset: Dataset, preview: Preview, wishes: readonly string[], lenient: boolean): number[] {
  const resolved = wishes.map((wish) => resolveOne(wish, preview));
  const problem = resolved.find((one) => typeof one === "string");
  if (problem === undefined) {
    const columns = (resolved as number[][]).flat();
    if (new Set(columns).size < columns.length) throw new UsageError("--columns names a column twice.");
    return columns;
  }
  const sizeOf = (wish: string) => {
    const range = /^(\d+)-(\d+)$/.exec(wish);
    return range ? Number(range[2]) - Number(range[1]) + 1 : 1;
  };
  const couldBeMisspelt = preview.names && wishes.some((wish) => !/^[\d-]+$/.test(wish));
  if (!lenient || couldBeMisspelt || wishes.reduce((total, wish) => total + sizeOf(wish), 0) !== preview.width) {
    throw new UsageError(`${dataset.name}: ${problem}.`);
  }
  dataset.notes.push(
    `${dataset.name} has just as many columns as --columns picks, so they are taken as the objectives.`,
  );
  return Array.from({ length: preview.width }, (_, column) => column);
}

function countsUp({ rows }: Preview, column: number): boolean {
  const first = Number(rows[0]?.[column]);
  return (
    (first === 0 || first === 1) &&
    rows.every(
      (cells, k) => /^\d+(?:\.0*(?:e\+0+)?)?$/.test(cells[column] ?? "") && Number(cells[column]) === first + k,
    )
  );
}

/** Why a numeric column may not be an objective. */
function doubtAbout(preview: Preview, column: number, candidates: readonly number[]): string | undefined {
  const name = folded(preview.names?.[column] ?? "");
  if (BOOKKEEPING.test(name)) return "may be an index or an objective";
  if (OBJECTIVE.test(name)) return undefined;
  if (
    NOT_OBJECTIVE.test(name) &&
    candidates.some((other) => !NOT_OBJECTIVE.test(folded(preview.names?.[other] ?? "")))
  ) {
    return "may be a variable or a constraint, or an objective";
  }
  // Beside one other column, 1, 2, 3… is a front; three rows can count up by chance.
  const indexLike =
    column === candidates[0] && candidates.length > 2 && preview.rows.length > 3 && countsUp(preview, column);
  return indexLike ? "counts up by one, so it may be an index or an objective" : undefined;
}

/** The objective columns, from 0. */
export function chooseColumns(dataset: Dataset, preview: Preview, options: ReadOptions): number[] {
  if (options.columns) return wished(dataset, preview, options.columns, options.lenientColumns ?? false);
  const { width, names, rows } = preview;
  const every = Array.from({ length: width }, (_, column) => column);
  const unnamed = (column: number) => names !== undefined && /^(?:|unnamed: \d+)$/.test(folded(names[column] ?? ""));
  const text = (column: number) =>
    rows.length > 1 && !rows.some((cells) => looksNumeric(cells[column] ?? "") || WITH_UNIT.test(cells[column] ?? ""));
  const rowLabels = (column: number) =>
    column === 0 && unnamed(0) && !unnamed(1) && rows.every((cells) => /^\d+$/.test(cells[0]));
  const skipped = every.filter((column) => text(column) || rowLabels(column));
  const columns = every.filter((column) => !skipped.includes(column));
  if (columns.length === 0)
    throw new UsageError(
      `${dataset.name}: no column holds numbers. If the cells are not split rightly, give --delimiter.`,
    );
  const doubts =
    columns.length === options.objectives ? [] : columns.map((column) => doubtAbout(preview, column, columns));
  const doubtful = doubts.findIndex(Boolean);
  if (doubtful >= 0) {
    const numbers = (list: readonly number[]) => list.map((column) => column + 1).join();
    const choices = `--columns ${numbers(columns.filter((_, k) => !doubts[k]))} leaves it out, --columns ${numbers(columns)} keeps it`;
    throw new UsageError(`${dataset.name}: ${label(preview, columns[doubtful])} ${doubts[doubtful]}. ${choices}.`);
  }
  const shown = skipped.filter((column) => rows.some((cells) => cells[column]));
  if (shown.length > 0)
    dataset.notes.push(
      `${dataset.name}: left out ${shown.map((column) => label(preview, column)).join(", ")}, as labels.`,
    );
  if (columns.length > 5 && !options.objectives)
    dataset.notes.push(`${dataset.name}: all ${columns.length} numeric columns are taken as objectives (--columns).`);
  return columns;
}
