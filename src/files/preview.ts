import { looksNumeric, quoted } from "./numerals.ts";
import { listIn } from "./printed.ts";

/** The layout is worked out from this many rows. */
export const PREVIEW_ROWS = 200;

/** The top of a table, as text. */
export interface Preview {
  readonly width: number;
  readonly names: readonly string[] | undefined;
  readonly rows: readonly (readonly string[])[];
  /** The columns are the fields of records, so they go by name, and a dot in a name leads into an inner record. */
  readonly keyed?: boolean;
  /** The columns that the file itself calls its index. */
  readonly indexNames?: readonly string[];
}

/** "1.5 kg" is an objective that cannot be read, and must not pass for a label. */
const WITH_UNIT = /^[+-]?\p{Sc}?\s?[+-]?\d[\d.,]*\s?[\p{L}\p{Sc}%°/]{0,6}$/u;

export function span(first: number, length: number): number[] {
  return Array.from({ length }, (_, k) => first + k);
}

export function cellsIn({ rows }: Preview, column: number): string[] {
  return rows.map((cells) => cells[column] ?? "");
}

/** The lists of numbers in a column, if it holds such lists. */
export function listsIn(preview: Preview, column: number): (readonly unknown[])[] | undefined {
  const lists = cellsIn(preview, column).flatMap((cell) => {
    const list = listIn(cell);
    return list?.some((item) => looksNumeric(String(item))) ? [list] : [];
  });
  return lists.length > 0 ? lists : undefined;
}

export function holdsNumbers(preview: Preview, column: number): boolean {
  return cellsIn(preview, column).some((cell) => looksNumeric(cell) || WITH_UNIT.test(cell));
}

/** What stands for a number that is not there: nothing, a formula, or a spreadsheet's or a language's word for that. */
export function holdsOnlyGaps(preview: Preview, column: number): boolean {
  return cellsIn(preview, column).every((cell) => /^(?:|=.+|#[\w/]+[!?]?|<?n\/?a>?|null|none|missing)$/i.test(cell));
}

export function isIndex({ names, indexNames }: Preview, column: number): boolean {
  return indexNames?.includes(names?.[column] ?? "") ?? false;
}

export function label({ names }: Preview, column: number): string {
  return names?.[column] ? quoted(names[column]) : `column ${column + 1}`;
}

/** Such as "1,3-6". Columns count from 0, and the text from 1. */
export function numbered(columns: readonly number[]): string {
  const starts = columns.flatMap((column, k) => (column === columns[k - 1] + 1 ? [] : [k]));
  const runs = starts.map((start, k) => columns.slice(start, starts[k + 1]).map((column) => column + 1));
  return runs.map((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.join())).join();
}

/** The columns as --columns takes them. */
export function toPaste({ names, keyed }: Preview, columns: readonly number[]): string {
  const chosen = columns.map((column) => names?.[column] ?? "");
  return keyed && chosen.every((name) => /^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(name)) ? chosen.join() : numbered(columns);
}
