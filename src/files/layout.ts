import { UsageError } from "../../spec/errors.ts";
import { type Delimiter, guessDelimiter, isBlank, isComment, splitCells } from "./cells.ts";
import { chooseColumns, folded, type Preview } from "./columns.ts";
import type { Dataset, ReadOptions } from "./dataset.ts";
import { type Dialect, dialectOf } from "./dialects.ts";
import { looksNumeric, NumberReader } from "./numerals.ts";

export interface Line {
  readonly text: string;
  readonly number: number;
}

export interface Layout {
  readonly delimiter: Delimiter;
  readonly width: number;
  readonly names: readonly string[] | undefined;
  /** Rows of cells above this line are the title and the header. */
  readonly firstDataLine: number;
  readonly columns: readonly number[];
  readonly dialect: Dialect;
  readonly numbers: NumberReader;
}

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
  const numeric = (column: number) =>
    2 * late.filter((cells) => looksNumeric(cells[column] ?? "")).length >= late.length;
  const allNumbers = (cells: readonly string[]) => cells.every(looksNumeric);
  const namesByPandas = (cells: readonly string[]) =>
    cells.length > 1 && cells.every((cell, k) => cell === (k === 0 ? "" : String(k - 1)));
  const isHeader = (cells: readonly string[]) =>
    cells.length >= width && (namesByPandas(cells) || !cells.some((cell, k) => numeric(k) && looksNumeric(cell)));
  const couldBeData = (cells: readonly string[], k: number) => {
    if (isHeader(cells)) return false;
    if (allNumbers(cells)) return true;
    const titleAboveHeader = rows.slice(k + 1, k + 4).some((next) => isHeader(next) && !allNumbers(next));
    const mostlyNumbers = 2 * cells.filter(looksNumeric).length >= cells.length;
    return (
      !titleAboveHeader &&
      (cells.length === width
        ? cells.some((cell, column) => numeric(column) && looksNumeric(cell))
        : mostlyNumbers && looksNumeric(cells[0]))
    );
  };
  const first = rows.findIndex(couldBeData);
  return header === true && first === 0 ? 1 : first;
}

function namesFor(
  dataset: Dataset,
  above: readonly string[][],
  comments: readonly string[],
  width: number,
  delimiter: Delimiter,
): string[] | undefined {
  const header = above.findLast((cells) => cells.length >= width) ?? above.at(-1);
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

/** Works out how a table is laid out from its first lines. */
export function sniffLayout(dataset: Dataset, lines: readonly Line[], options: ReadOptions): Layout | undefined {
  const content = lines.filter(({ text }) => !isBlank(text) && !isComment(text));
  if (content.length === 0) return undefined;
  const excelHint = /^"?sep=(.)"?\s*$/i.exec(content[0].text)?.[1];
  const given = options.delimiter ?? excelHint;
  const delimiter = given === " " ? undefined : (given ?? guessDelimiter(content.map((line) => line.text)));
  const cells = content.map((line) => splitCells(line.text, delimiter));
  const first = firstDataRow(cells, options.header);
  if (first < 0 || first >= cells.length) {
    throw new UsageError(
      `${dataset.name}: it has no row of numbers (line ${content[0].number} is ${JSON.stringify(content[0].text.trim().slice(0, 60))}).`,
    );
  }
  const rows = cells.slice(first);
  const firstDataLine = content[first].number;
  const comments = lines
    .filter(({ text, number }) => number < firstDataLine && isComment(text))
    .map((line) => line.text);
  const usualWidth = usual(rows.map((row) => row.length));
  const names = namesFor(dataset, cells.slice(0, first), comments, usualWidth, delimiter);
  const preview: Preview = { width: names?.length ?? usualWidth, names, rows };
  const numberedNames =
    !names &&
    options.header === undefined &&
    delimiter === "," &&
    rows[0].length > 2 &&
    rows[0].every((cell, k) => cell === String(k));
  if (numberedNames && rows.length > 1 && rows.slice(1).every((row) => row.every((cell) => cell.includes(".")))) {
    throw dataset.error(
      firstDataLine,
      "it may be column numbers or a sample. Say which with --header yes or --header no",
    );
  }
  const dialect = dialectOf(comments, preview);
  const columns = (options.columns ? undefined : dialect.columns) ?? chooseColumns(dataset, preview, options);
  const numbers = new NumberReader(options.decimal);
  for (const row of rows) for (const column of columns) numbers.learn(row[column] ?? "");
  dataset.headerLines = lines
    .filter(({ text, number }) => number < firstDataLine && !isBlank(text) && !/^\s*(?:\/\/|#\s*$)/.test(text))
    .map((line) => line.number);
  dataset.names = names && columns.map((column) => folded(names[column]));
  dataset.spreadsheet = delimiter === "," || delimiter === ";" || first > 0;
  if (columns.join() === dialect.columns?.join()) dataset.senses = dialect.senses;
  return { delimiter, width: preview.width, names, firstDataLine, columns, dialect, numbers };
}
