import { UsageError } from "../../spec/errors.ts";
import { toJson } from "../../spec/json.ts";
import { chooseColumns, folded } from "./columns.ts";
import type { Dataset, ReadOptions } from "./dataset.ts";
import { parseJson } from "./json-text.ts";
import { LIMITS, mebibytes } from "./limits.ts";
import { NumberReader } from "./numerals.ts";
import type { Chunks } from "./source.ts";
import { decodeLine, eachLine } from "./text.ts";

type Fields = Record<string, unknown>;
type Visit = (row: object, line: number) => void;

/** Fields of a record that hold its objective vector, and fields that hold a list of records or of sets. */
const VECTOR_FIELDS = ["objectives", "objs", "f", "fitness", "values", "point", "y"];
const LIST_FIELDS = [
  "members",
  "archive",
  "front",
  "points",
  "samples",
  "solutions",
  "snapshots",
  "sets",
  "data",
  "objectives",
  "f",
];
const PREVIEW_ROWS = 200;

const isContainer = (value: unknown): value is object => typeof value === "object" && value !== null;
const isFlatList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length > 0 && !value.some(isContainer);

function fieldAmong(record: object, names: readonly string[], fits: (value: unknown) => boolean): string | undefined {
  return names
    .map((name) => Object.keys(record).find((key) => folded(key) === name && fits((record as Fields)[key])))
    .find(Boolean);
}

function containersIn(value: unknown): number {
  return isContainer(value) ? Object.values(value).reduce((total: number, inner) => total + containersIn(inner), 1) : 0;
}

/** Finds the rows in a JSON value, and the sets that they form. */
class Walker {
  private readonly dataset: Dataset;
  private readonly visit: Visit;
  private lines: readonly number[] = [];
  private opened = 0;
  rows = 0;

  constructor(dataset: Dataset, visit: Visit) {
    this.dataset = dataset;
    this.visit = visit;
  }

  walkText(text: string, firstLine: number): void {
    const { value, openingLines } = parseJson(text, this.dataset.name, firstLine);
    [this.lines, this.opened] = [openingLines, 0];
    this.walk(value, firstLine);
  }

  /** True if the value was a single row. */
  private walk(value: unknown, outerLine: number, evaluations?: number): boolean {
    if (!isContainer(value))
      throw this.dataset.error(outerLine, `expected a row of numbers, and found ${toJson(value).slice(0, 60)}`);
    const line = this.lines[this.opened++];
    const listField = Array.isArray(value)
      ? undefined
      : fieldAmong(value, LIST_FIELDS, (inner) => Array.isArray(inner) && !isFlatList(inner));
    if (listField !== undefined) {
      const count = (value as Fields)[fieldAmong(value, ["nfe", "evaluations"], Number.isInteger) ?? ""] as
        number | undefined;
      for (const [key, inner] of Object.entries(value)) {
        if (key === listField) this.walk(inner, line, count);
        else this.opened += containersIn(inner);
      }
      return false;
    }
    if (Array.isArray(value) && !isFlatList(value)) {
      const from = this.rows;
      const kinds = new Set(value.map((inner) => this.walk(inner, line)));
      if (kinds.size > 1) throw this.dataset.error(line, "this list mixes rows with empty or nested lists");
      if (!kinds.has(false)) this.dataset.sets.push({ from, to: this.rows, evaluations });
      return false;
    }
    this.opened += containersIn(value) - 1;
    return this.walkRecord(value, line);
  }

  private walkRecord(record: object, line: number): boolean {
    const columns = Object.entries(record);
    const byColumn =
      !Array.isArray(record) &&
      !fieldAmong(record, VECTOR_FIELDS, isFlatList) &&
      columns.length > 0 &&
      columns.every(([, list]) => isFlatList(list));
    if (!byColumn) {
      this.rows++;
      this.visit(record, line);
      return true;
    }
    const lists = columns as [string, unknown[]][];
    const length = Math.max(...lists.map(([, list]) => list.length));
    for (let k = 0; k < length; k++) this.visit(Object.fromEntries(lists.map(([key, list]) => [key, list[k]])), line);
    this.dataset.sets.push({ from: this.rows, to: (this.rows += length) });
    return false;
  }
}

/** Calls `visit` with each row of a JSON or JSON Lines file, as it stands there. */
export async function walkJson(dataset: Dataset, chunks: Chunks, visit: Visit): Promise<void> {
  const walker = new Walker(dataset, visit);
  if (dataset.format === "json lines") {
    return eachLine(chunks, dataset.name, (bytes, line) => {
      const text = decodeLine(bytes);
      if (text.trim() !== "") walker.walkText(text, line);
    });
  }
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > LIMITS.jsonBytes) {
      throw new UsageError(
        `${dataset.name}: JSON is read whole, up to ${mebibytes(LIMITS.jsonBytes)}. JSON Lines has no such limit.`,
      );
    }
    parts.push(chunk);
  }
  return walker.walkText(decodeLine(Buffer.concat(parts)), 1);
}

export async function readJson(dataset: Dataset, chunks: Chunks, options: ReadOptions): Promise<void> {
  const numbers = new NumberReader("point");
  let waiting: [object, number][] | undefined = [];
  let take: Visit = () => {};

  function settle(preview: readonly [object, number][]): void {
    const [[first]] = preview;
    const asked = options.columns?.some((wish) =>
      Object.keys(first).some((key) => folded(key) === folded(wish) && !isContainer((first as Fields)[key])),
    );
    const vectorField =
      Array.isArray(first) || asked
        ? undefined
        : fieldAmong(first, [...(options.columns ?? []).map(folded), ...VECTOR_FIELDS], isFlatList);
    const names = Array.isArray(first) || vectorField ? undefined : Object.keys(first);
    const cellsOf = (row: object) =>
      names ? names.map((name) => (row as Fields)[name]) : vectorField ? (row as Fields)[vectorField] : row;
    const text = (cell: unknown) => (typeof cell === "string" ? cell : cell === undefined ? "" : toJson(cell));
    const rows = preview.map(([row]) => [cellsOf(row)].flat().map(text));
    const width = rows[0].length;
    const wholeVector = vectorField && (!options.columns || options.columns.map(folded).includes(folded(vectorField)));
    const columns = wholeVector
      ? rows[0].map((_, column) => column)
      : chooseColumns(dataset, { width, names, rows }, options);
    dataset.start(columns.length);
    dataset.names = names && columns.map((column) => folded(names[column]));
    take = (row, line) => {
      const cells = cellsOf(row);
      if (!Array.isArray(cells))
        throw dataset.error(
          line,
          vectorField ? `the record has no list "${vectorField}"` : "a record stands among lists",
        );
      if (cells.length !== width)
        throw dataset.error(line, `the row has ${cells.length} values, and the first has ${width}`);
      const values = columns.map((column) => {
        const cell: unknown = cells[column];
        const value = typeof cell === "number" ? cell : numbers.read(text(cell));
        if (typeof value === "string")
          throw dataset.error(line, `in ${names ? `"${names[column]}"` : `position ${column + 1}`}, ${value}`);
        return value;
      });
      dataset.push(values, line);
    };
    waiting = undefined;
    for (const [row, line] of preview) take(row, line);
  }

  await walkJson(dataset, chunks, (row, line) => {
    if (!waiting) take(row, line);
    else if (waiting.push([row, line]) >= PREVIEW_ROWS) settle(waiting);
  });
  if (waiting?.length) settle(waiting);
  const inSets = dataset.sets.reduce((total, { from, to }) => total + to - from, 0);
  if (dataset.sets.length === 0) dataset.sets = [{ from: 0, to: dataset.rows }];
  else if (inSets !== dataset.rows)
    throw new UsageError(`${dataset.name}: some lines are single rows and others are whole sets.`);
}
