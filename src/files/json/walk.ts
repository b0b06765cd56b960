import { toJson } from "../../../base/json.ts";
import { DatasetBuilder } from "../builder.ts";
import { parseJson } from "../json-text.ts";
import { folded } from "../names.ts";
import type { ReadOptions } from "../options.ts";
import { printedToJson } from "../printed.ts";
import type { Visit } from "../records.ts";
import type { Chunks } from "../source.ts";
import { type Rows, rowsIn } from "./layouts.ts";
import { Cutter, type Piece } from "./pieces.ts";
import { type Fields, isContainer, isFlatList, isMatrix, markKeys, transposed } from "./values.ts";

function evaluationsIn(object: Fields): number | undefined {
  const counts = Object.entries(object).filter(([key]) => ["nfe", "evaluations"].includes(folded(key)));
  return counts.map(([, value]) => value).find(Number.isInteger) as number | undefined;
}

/** Finds the rows in a value, and the sets that they form. */
export class Walker {
  /** Whether the last list that was walked held rows, and not sets. */
  endedOnRows = false;
  private readonly dataset: DatasetBuilder;
  private readonly options: ReadOptions;
  private readonly visit: Visit;
  /** Where each list and record opens. */
  private readonly lines = new Map<unknown, number>();
  private rows = 0;
  /** The keys of the last object that was a single row. Working that out again for each of a million is slow. */
  private rowKeys: string | undefined;

  constructor(dataset: DatasetBuilder, options: ReadOptions, visit: Visit) {
    this.dataset = dataset;
    this.options = options;
    this.visit = visit;
  }

  /** `openingLines` are those of its lists and records, in the order of the text. */
  noteLines(value: unknown, openingLines: readonly number[]): void {
    if (this.lines.size > 0) this.lines.clear();
    if (openingLines[0] === openingLines.at(-1)) return;
    let opened = 0;
    const note = (inner: unknown) => {
      if (!isContainer(inner)) return;
      this.lines.set(inner, openingLines[opened++]);
      for (const item of Array.isArray(inner) ? inner : Object.values(inner)) note(item);
    };
    note(value);
  }

  /** True if the value was a single row. A file that has no lines gives 0, and its rows go by their numbers. */
  walk(value: unknown, outerLine: number, alone = false): boolean {
    const line = this.lines.get(value) ?? outerLine;
    if (!isContainer(value))
      throw this.dataset.error(
        line || this.rows + 1,
        `expected a row of numbers, and found ${toJson(value).slice(0, 60)}`,
      );
    const rows = Array.isArray(value)
      ? isFlatList(value)
        ? undefined
        : { items: value }
      : this.rowsIn(value as Fields, alone);
    if (!rows) return this.row(value, line);
    this.walkRows(rows, line, Array.isArray(value) ? undefined : evaluationsIn(value as Fields));
    return false;
  }

  /** More items of the list that was walked last. */
  walkOn(items: readonly unknown[], line: number, ofRows: boolean): void {
    const { sets } = this.dataset;
    for (const item of items) if (this.walk(item, line) !== ofRows) throw this.mixed(line);
    if (ofRows) sets[sets.length - 1] = { from: sets[sets.length - 1].from, to: this.rows };
  }

  private row(value: object, line: number): true {
    this.rows++;
    this.visit(value, line || this.rows);
    return true;
  }

  private rowsIn(object: Fields, alone: boolean): Rows | undefined {
    const keys = Object.keys(object).join();
    if (keys === this.rowKeys) return undefined;
    const rows = rowsIn(object, { dataset: this.dataset, options: this.options, alone });
    if (!rows) this.rowKeys = keys;
    return rows;
  }

  private walkRows({ items: given, single, sources }: Rows, line: number, evaluations?: number): void {
    const items = this.options.transpose && !single && isMatrix(given) ? transposed(given) : given;
    const from = this.rows;
    let singles = 0;
    for (const [k, item] of items.entries()) {
      const itsLine = this.lines.get(sources?.[k] ?? item) ?? line;
      singles += Number(single && isContainer(item) ? this.row(item, itsLine) : this.walk(item, itsLine));
    }
    if (singles > 0 && singles < items.length) throw this.mixed(line);
    this.endedOnRows = singles === items.length;
    if (this.endedOnRows) this.dataset.sets.push({ from, to: this.rows, evaluations });
  }

  private mixed(line: number): Error {
    return this.dataset.error(line, "this list mixes rows with empty or nested lists");
  }
}

function parsed({ text, line }: Piece, { name, format }: DatasetBuilder): ReturnType<typeof parseJson> {
  if (format !== "printed") return parseJson(markKeys(text), name, line);
  return parseJson(markKeys(printedToJson(text)), name, line);
}

export async function walkJson(
  dataset: DatasetBuilder,
  chunks: Chunks,
  options: ReadOptions,
  visit: Visit,
): Promise<void> {
  const walker = new Walker(dataset, options, visit);
  const sideways: unknown[] = [];
  let ofRows = false;
  const cutter = new Cutter(dataset.name, !options.transpose, (piece) => {
    const gap = dataset.format === "printed" ? piece.text.search(/\s\.\.\.[\s,]/) : -1;
    if (gap >= 0) {
      const line = piece.line + piece.text.slice(0, gap + 1).split("\n").length - 1;
      throw dataset.error(line, 'numpy printed "..." in place of some values. Save the array with numpy.savetxt');
    }
    const { value, openingLines } = parsed(piece, dataset);
    walker.noteLines(value, openingLines);
    if (piece.continues) return walker.walkOn(value as unknown[], piece.line, ofRows);
    if (options.transpose && isFlatList(value)) return void sideways.push(value);
    walker.walk(value, piece.line, dataset.format === "json");
    ofRows = walker.endedOnRows;
    return undefined;
  });
  for await (const chunk of chunks) {
    cutter.feed(chunk);
    options.onProgress?.(`reading ${dataset.name}: ${dataset.rows} rows`);
  }
  cutter.finish();
  if (sideways.length > 0) walker.walk(sideways, 1);
}
