// Rows that come as values and not as text: lists, or records with fields.
import { UsageError } from "../../base/errors.ts";
import { dialectOf, platypus } from "./dialects.ts";
import { DatasetBuilder } from "./builder.ts";
import { type Fields, isRecord, unmarked } from "./json/values.ts";
import type { ReadOptions } from "./options.ts";
import { cellText, Picker } from "./picker.ts";
import { PREVIEW_ROWS } from "./preview.ts";

export type Visit = (row: object, line: number) => void;
/** Calls `visit` with each row of a file, as it stands there, and notes the sets in the dataset. */
export type Walk = (visit: Visit) => Promise<void>;

/** The way to each value of a record, through the records inside it. */
export function pathsOf(record: object): string[][] {
  return Object.entries(record).flatMap(([key, value]) =>
    isRecord(value) ? pathsOf(value).map((path) => [key, ...path]) : [[key]],
  );
}

export function valueAt(record: unknown, path: readonly string[]): unknown {
  return path.reduce((value, key) => (isRecord(value) ? (value as Fields)[key] : undefined), record);
}

function takerFor(
  dataset: DatasetBuilder,
  first: readonly object[],
  options: ReadOptions,
): { take: Visit; picker: Picker } {
  const paths = Array.isArray(first[0]) ? undefined : pathsOf(first[0]);
  const cellsOf = (row: object) => paths?.map((path) => valueAt(row, path)) ?? (Array.isArray(row) ? row : []);
  const rows = first.map((row) => cellsOf(row).map(cellText));
  const names = paths?.map((path) => path.map(unmarked).join("."));
  const preview = { width: rows[0].length, names, rows, keyed: names !== undefined, indexNames: dataset.indexNames };
  const dialect = dataset.problem ? platypus(dataset.problem, preview) : dialectOf([], preview);
  const picker = new Picker(dataset, preview, options, dialect);
  const take: Visit = (row, line) => {
    if (Array.isArray(row) !== (paths === undefined)) throw dataset.error(line, "records and lists are mixed");
    const cells = cellsOf(row);
    if (cells.length !== preview.width)
      throw dataset.error(line, `the row has ${cells.length} values, and the first has ${preview.width}`);
    picker.take(cells, line);
  };
  return { take, picker };
}

export async function readRecords(dataset: DatasetBuilder, walk: Walk, options: ReadOptions): Promise<void> {
  const waiting: [object, number][] = [];
  let taker: ReturnType<typeof takerFor> | undefined;
  const settle = () => {
    taker = takerFor(
      dataset,
      waiting.map(([row]) => row),
      options,
    );
    for (const [row, line] of waiting) taker.take(row, line);
  };
  await walk((row, line) => {
    if (taker) taker.take(row, line);
    else if (waiting.push([row, line]) >= PREVIEW_ROWS) settle();
  });
  if (!taker && waiting.length > 0) settle();
  const inSets = dataset.sets.reduce((total, { from, to }) => total + to - from, 0);
  if (dataset.sets.length === 0) dataset.sets = [{ from: 0, to: dataset.rows }];
  else if (inSets !== dataset.rows)
    throw new UsageError(`${dataset.name}: some lines are single rows and others are whole sets.`);
  taker?.picker.finish();
}
