import { UsageError } from "../../base/errors.ts";
import { readWhole } from "./binary/whole.ts";
import { csvCell, endsInsideQuotes, guessDelimiter, isBlank, isComment, splitCells } from "./cells.ts";
import { DatasetBuilder } from "./builder.ts";
import { FastRow } from "./fast-row.ts";
import { transposed } from "./json/values.ts";
import { type Line, sniffLayout, type TableLayout } from "./layout.ts";
import { LIMITS } from "./limits.ts";
import { quoted } from "./numerals.ts";
import type { ReadOptions } from "./options.ts";
import { PREVIEW_ROWS } from "./preview.ts";
import { SetBreaks } from "./sets.ts";
import type { Chunks } from "./source.ts";
import { decodeLine, lineBlocks, NEWLINE } from "./text.ts";

const MOST_PREVIEW_LINES = 1e6;
const MOST_LINES_IN_A_CELL = 1000;
const SUMMARY =
  /^(?:(?:grand )?totals?|sum|count|mean|average|avg|median|min(?:imum)?|max(?:imum)?|best|worst|ideal|nadir|range|sd|std?[ ._]*(?:dev)?|standard deviation|variance)[.:]?$/i;

class TableReader {
  line = 0;
  private readonly dataset: DatasetBuilder;
  private readonly options: ReadOptions;
  private readonly breaks = new SetBreaks();
  private layout: TableLayout | undefined;
  private fast: FastRow | undefined;
  private preview: Line[] = [];
  private previewRows = 0;
  private firstRow: readonly string[] | undefined;
  private lastBlock: Buffer = Buffer.alloc(0);
  /** A row whose quoted cell runs on into the next line. */
  private open: Line | undefined;

  constructor(dataset: DatasetBuilder, options: ReadOptions) {
    this.dataset = dataset;
    this.options = options;
  }

  read(block: Buffer): void {
    this.lastBlock = block;
    for (let start = 0; start < block.length;) {
      this.line++;
      const next = this.fast && !this.open ? this.fast.read(block, start) : -1;
      if (next >= 0 && this.fast) {
        this.layout?.picker.takeValues(this.fast.values, this.line);
        start = next;
        continue;
      }
      const end = block.indexOf(NEWLINE, start);
      this.readLine(end === start ? "" : decodeLine(block.subarray(start, end)));
      start = end + 1;
    }
  }

  finish(): void {
    const { dataset } = this;
    if (this.open) throw this.unclosedQuote(this.open);
    if (!this.layout) this.settleLayout();
    this.refuseSummaryRow();
    this.breaks.finish(dataset);
    this.layout?.picker.finish();
  }

  /** A spreadsheet's last row may be its totals, which would be judged as one more sample. */
  private refuseSummaryRow(): void {
    const { dataset, layout, lastBlock } = this;
    const last =
      decodeLine(lastBlock.subarray(-65_536))
        .split("\n")
        .findLast((text) => !isBlank(text)) ?? "";
    // A column may also say "min" or "best" of every row.
    const label = splitCells(last, layout?.delimiter).find(
      (cell, column) => SUMMARY.test(cell) && !SUMMARY.test(this.firstRow?.[column] ?? ""),
    );
    if (label && dataset.rows > 1 && !isComment(last)) {
      throw dataset.error(
        dataset.lineOf(dataset.rows - 1),
        `the last row is labelled ${quoted(label)}, so it may not be a sample. Remove the row, or its label`,
      );
    }
  }

  private unclosedQuote({ number }: Line): Error {
    return this.dataset.error(number, "a quoted cell starts here and does not end");
  }

  private readLine(text: string): void {
    const line = this.open
      ? { text: `${this.open.text}\n${text}`, number: this.open.number }
      : { text, number: this.line };
    this.open = endsInsideQuotes(line.text) && !isComment(line.text) ? line : undefined;
    if (this.open) {
      if (this.line - line.number > MOST_LINES_IN_A_CELL || line.text.length > LIMITS.lineBytes)
        throw this.unclosedQuote(line);
    } else if (this.layout) this.interpret(line, this.layout);
    else {
      if (this.preview.push(line) > MOST_PREVIEW_LINES)
        throw this.dataset.error(line.number, `there are still too few rows after ${MOST_PREVIEW_LINES} lines`);
      if (!isBlank(line.text) && !isComment(line.text) && ++this.previewRows >= PREVIEW_ROWS) this.settleLayout();
    }
  }

  private settleLayout(): void {
    const layout = sniffLayout(this.dataset, this.preview, this.options);
    this.layout = layout;
    const plain = layout?.picker.plainColumns;
    if (layout && plain) this.fast = new FastRow(layout.delimiter, layout.width, plain);
    for (const line of this.preview) this.interpret(line, layout);
    this.preview = [];
  }

  private interpret({ text, number }: Line, layout: TableLayout | undefined): void {
    const { dataset, breaks } = this;
    if (isBlank(text)) return breaks.blank(dataset.rows);
    if (isComment(text)) return breaks.comment(text, dataset.rows);
    if (!layout || number < layout.firstDataLine) return undefined;
    const cells = this.cellsOf(text, number, layout);
    // Files that were joined end to end repeat their header.
    if (cells.join() === layout.names?.join()) return breaks.comment("# header", dataset.rows);
    this.take(cells, number, layout);
    const { mark } = layout.picker.numbers;
    // A comma that is both the mark and the delimiter only occurs inside quotes.
    if (this.fast && mark && !(mark === "comma" && layout.delimiter === ","))
      this.fast.mark = (mark === "point" ? "." : ",").charCodeAt(0);
    return undefined;
  }

  private take(cells: readonly string[], number: number, { picker, names, firstDataLine }: TableLayout): void {
    this.firstRow ??= cells;
    try {
      picker.take(cells, number);
    } catch (error) {
      const mayBeHeader = number === firstDataLine && !names && this.options.header === undefined;
      if (mayBeHeader && error instanceof UsageError) error.message += " If this line is the header, add --header yes.";
      throw error;
    }
  }

  private cellsOf(text: string, number: number, { delimiter, width, names, dialect, picker }: TableLayout): string[] {
    const cells = splitCells(delimiter === undefined ? text.replace(/\s#.*$/s, "") : text, delimiter);
    if (cells.length === width) return cells;
    const byBlanks = delimiter === "\t" ? splitCells(text, undefined) : [];
    if (byBlanks.length === width) return byBlanks;
    const objectivesThere = picker.choice.columns.every((column) => column < cells.length);
    if (dialect.ragged && objectivesThere) return cells;
    // Empty cells at the end of a row are no loss if they are not objectives.
    const emptyTail = names && delimiter && cells.length < width && text.split(delimiter).length >= width;
    if (emptyTail && (objectivesThere || dialect.trials)) return cells;
    throw this.dataset.error(
      number,
      `the row has ${cells.length} ${cells.length === 1 ? "column" : "columns"}, and the table has ${width}`,
    );
  }
}

/** The columns as lines of CSV. */
async function* turned(chunks: Chunks, name: string, given: string | undefined): Chunks {
  const text = decodeLine(await readWhole(chunks, name));
  const lines = text.split("\n").filter((line) => !isBlank(line) && !isComment(line));
  const delimiter = given === " " ? undefined : (given ?? guessDelimiter(lines));
  const columns = transposed(lines.map((line) => splitCells(line, delimiter)));
  yield Buffer.from(columns.map((cells) => `${cells.map(csvCell).join()}\n`).join(""));
}

export async function readTable(dataset: DatasetBuilder, given: Chunks, options: ReadOptions): Promise<void> {
  const { transpose } = options;
  const chunks = transpose ? turned(given, dataset.name, options.delimiter) : given;
  const reader = new TableReader(dataset, transpose ? { ...options, delimiter: "," } : options);
  for await (const block of lineBlocks(chunks, dataset.name, () => reader.line)) {
    reader.read(block);
    options.onProgress?.(`reading ${dataset.name}: ${dataset.rows} rows`);
  }
  reader.finish();
}
