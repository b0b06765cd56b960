import { UsageError } from "../../base/errors.ts";
import { type Delimiter, guessDelimiter, isBlank, isComment, splitCells } from "./cells.ts";
import { declaresLayout, type Dialect, dialectOf } from "./dialects.ts";
import { DatasetBuilder } from "./builder.ts";
import { looksNumeric } from "./numerals.ts";
import type { ReadOptions } from "./options.ts";
import { Picker } from "./picker.ts";
import { cellsIn, type Preview, span } from "./preview.ts";
import { listIn } from "./printed.ts";

export interface Line {
  readonly text: string;
  readonly number: number;
}

export interface TableLayout {
  readonly delimiter: Delimiter;
  readonly width: number;
  readonly names: readonly string[] | undefined;
  /** Rows of cells above this line are the title and the header. */
  readonly firstDataLine: number;
  readonly dialect: Dialect;
  readonly picker: Picker;
}

const SEPARATED_BY: Record<string, string> = { ",": "commas", ";": "semicolons", "\t": "tabs", " ": "blanks" };

const isValue = (cell: string) => looksNumeric(cell) || listIn(cell) !== undefined;
const countsFromZero = (cells: readonly string[]) => cells.length > 1 && cells.every((cell, k) => cell === String(k));

/** The most common of the numbers; the earliest, on a tie. */
function usual(numbers: readonly number[]): number {
  const often = (value: number) => numbers.filter((other) => other === value).length;
  return numbers.reduce((best, value) => (often(value) > often(best) ? value : best));
}

/** Data starts at the first row that could be data, so that a damaged first row is an error rather than a title. */
function firstDataRow(rows: readonly string[][], header: boolean | undefined): number {
  if (header === false) return 0;
  const late = rows.slice(Math.floor(rows.length / 2));
  const width = usual(late.map((cells) => cells.length));
  const numeric = (column: number) => 2 * late.filter((cells) => isValue(cells[column] ?? "")).length >= late.length;
  const allNumbers = (cells: readonly string[]) => cells.every(isValue);
  // Above an index, even one that was saved and read in again; printed, the index has no cell above it.
  const namesByPandas = (cells: readonly string[]) => {
    const indexes = cells.findLastIndex((cell) => /^(?:|Unnamed: [\d.]+|index)$/.test(cell)) + 1;
    return indexes > 0
      ? cells.slice(indexes).every((cell, k) => cell === String(k))
      : cells.length === width - 1 && countsFromZero(cells);
  };
  const isHeader = (cells: readonly string[]) =>
    (cells.length >= width - 1 && cells.at(-1) !== "0" && namesByPandas(cells)) ||
    (cells.length >= width && !cells.some((cell, k) => numeric(k) && isValue(cell)));
  const couldBeData = (cells: readonly string[], k: number) => {
    if (isHeader(cells)) return false;
    if (allNumbers(cells)) return cells.length > 0;
    const titleAboveHeader = rows.slice(k + 1, k + 4).some((next) => isHeader(next) && !allNumbers(next));
    const mostlyNumbers = 2 * cells.filter(isValue).length >= cells.length;
    return (
      !titleAboveHeader &&
      (cells.length === width
        ? cells.some((cell, column) => numeric(column) && isValue(cell))
        : mostlyNumbers && isValue(cells[0]))
    );
  };
  const first = rows.findIndex(couldBeData);
  return header === true && first === 0 ? 1 : first;
}

/** pandas writes columns of two levels as two rows: "values" above "0" and "1", and "state" above nothing. */
function mergeLevels(rows: string[][]): void {
  const [upper, lower = []] = rows;
  const shared = (name: string) => name !== "" && upper.indexOf(name) !== upper.lastIndexOf(name);
  if (
    rows.length < 3 ||
    upper.some(isValue) ||
    !upper.some(shared) ||
    upper.some((name, k) => shared(name) && !lower[k])
  )
    return;
  if (upper.every((name, k) => shared(name) || lower[k]) && lower.some(isValue) && !countsFromZero(lower)) return;
  rows.splice(
    0,
    2,
    [],
    upper.map((name, k) => [name, lower[k]].filter(Boolean).join("_")),
  );
}

const UNIT =
  /^(?:units?|\P{L}*|[[(].*[\])]|.*[/%°^²³\p{Sc}].*|[kMGcmµun]?(?:[gsWJNVAt]|m\d?|Wh|Pa|Hz|B)|h|hrs?|sec|min|days?|years?|K|dB|USD|EUR|GBP)$/u;
/** A row of these may stand below the names of the columns. */
const isUnit = (cell: string) => UNIT.test(cell) && !isValue(cell);

function namesFor(
  dataset: DatasetBuilder,
  above: readonly string[][],
  comments: readonly string[],
  width: number,
  delimiter: Delimiter,
): string[] | undefined {
  const rows = above.filter((cells) => !cells.every((cell) => /^[-=]+$/.test(cell)));
  const [upper, lower] = rows.slice(-2);
  if (lower?.every(isUnit) && upper.length >= width && upper.slice(1).every((cell) => cell !== "")) rows.pop();
  const header = rows.findLast((cells) => cells.length >= width) ?? rows.at(-1);
  if (header && header.length >= width && (delimiter !== undefined || header.length === width)) return header;
  // R writes no name above its column of row names.
  if (header?.length === width - 1 && width > 2) return ["", ...header];
  if (header) dataset.notes.push(`${dataset.name}: the text above the first row of numbers is taken as a title.`);
  // numpy.savetxt writes its header as a comment.
  const commented = splitCells(comments.at(-1)?.replace(/^\s*[#%]+/, "") ?? "", delimiter);
  return !header && commented.length === width && commented.every((cell) => /^\p{L}[^=:]*$/u.test(cell))
    ? commented
    : undefined;
}

/** pandas writes 0,1,2 above columns that have no names, and a front may begin with the same numbers. */
function mayBeColumnNumbers(preview: Preview): boolean {
  const [first, ...rest] = preview.rows;
  if (!countsFromZero(first) || rest.length === 0) return false;
  const unlike = (cell: string) =>
    !/^-?\d$/.test(cell) && !(/^\d+$/.test(cell) && Number(cell) <= 2 * first.length + 10);
  const standsOut = (column: number) => 3 * cellsIn(preview, column).filter(unlike).length >= 2 * rest.length;
  // A writer that spells 1 as 1.0 did not write the first row as a sample.
  if (rest.flat().some((cell) => /^-?\d+\.0$/.test(cell))) return true;
  if (rest.some((cells) => !cells.some(unlike))) return false;
  const step = Number(rest[0][0]);
  const evenlySpaced = rest.every(([cell], k) => Math.abs(Number(cell) / (k + 1) - step) < 0.01 * step);
  const beginsSweep = evenlySpaced && first.length === 2 && rest.every((cells) => Number(cells[1]) < 1);
  return !beginsSweep && span(0, first.length).some(standsOut);
}

/** Works out how a table is laid out from its first lines. */
export function sniffLayout(
  dataset: DatasetBuilder,
  lines: readonly Line[],
  options: ReadOptions,
): TableLayout | undefined {
  const content = lines.filter(({ text }) => !isBlank(text) && !isComment(text));
  if (content.length === 0) return undefined;
  const commentsAbove = (line: number) =>
    lines.filter(({ text, number }) => number < line && isComment(text)).map(({ text }) => text);
  const declared =
    declaresLayout(commentsAbove(content[0].number)) && content.every(({ text }) => /[^\s,;] +\S/.test(text.trim()));
  const excelHint = /^"?sep=(.)"?\s*$/i.exec(content[0].text)?.[1];
  const given = options.delimiter ?? excelHint ?? (declared ? " " : undefined);
  const delimiter = given === " " ? undefined : (given ?? guessDelimiter(content.map((line) => line.text)));
  const cells = content.map((line) => splitCells(line.text, delimiter));
  if (options.header !== false) mergeLevels(cells);
  const first = firstDataRow(cells, options.header);
  if (first < 0 || first >= cells.length) {
    throw new UsageError(
      `${dataset.name}: it has no row of numbers (line ${content[0].number} is ${JSON.stringify(content[0].text.trim().slice(0, 60))}).`,
    );
  }
  const rows = cells.slice(first);
  const firstDataLine = content[first].number;
  const comments = commentsAbove(firstDataLine);
  const usualWidth = usual(rows.map((row) => row.length));
  const names = namesFor(dataset, cells.slice(0, first), comments, usualWidth, delimiter);
  const preview: Preview = { width: names?.length ?? usualWidth, names, rows };
  if (!names && options.header === undefined && delimiter !== undefined && mayBeColumnNumbers(preview))
    throw dataset.error(
      firstDataLine,
      "it may be column numbers or a sample. Say which with --header yes or --header no",
    );
  const dialect = dialectOf(comments, preview);
  const width = dialect.ragged ? Math.max(...rows.map((row) => row.length)) : preview.width;
  if (dataset.format === "table")
    dataset.title = `${dialect.title ? "" : "a table "}with ${SEPARATED_BY[delimiter ?? " "] ?? JSON.stringify(delimiter)}`;
  const picker = new Picker(dataset, { ...preview, width }, options, dialect);
  dataset.headerLines = lines
    .filter(({ text, number }) => number < firstDataLine && !isBlank(text) && !/^\s*(?:\/\/|#\s*$)/.test(text))
    .map((line) => line.number);
  dataset.spreadsheet = delimiter === "," || delimiter === ";" || first > 0;
  return { delimiter, width, names, firstDataLine, dialect, picker };
}
