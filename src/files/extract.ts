import { toJson } from "../../base/json.ts";
import { showNumber } from "../../spec/vector.ts";
import { csvCell, endsInsideQuotes, isComment } from "./cells.ts";
import type { Dataset } from "./dataset.ts";
import { unmarked } from "./json/values.ts";
import type { ReadOptions } from "./options.ts";
import { openFile } from "./read.ts";
import { pathsOf, valueAt } from "./records.ts";
import type { Chunks } from "./source.ts";
import { eachLine } from "./text.ts";

async function ownLines(table: Chunks, read: Dataset, rows: readonly number[]): Promise<Buffer> {
  const wanted = new Set([...read.headerLines, ...rows.map((row) => read.lineOf(row))]);
  const lines: Buffer[] = [];
  let open = "";
  await eachLine(table, read.name, (bytes, line) => {
    if (!open && !wanted.has(line)) return;
    lines.push(Buffer.from(bytes));
    open += bytes.toString("latin1");
    if (!endsInsideQuotes(open) || isComment(open)) open = "";
  });
  return Buffer.concat(lines);
}

function asTable(records: readonly object[]): string[] {
  if (records.every(Array.isArray)) return records.map((row: number[]) => row.map(showNumber).join(" "));
  const paths = [...new Map(records.flatMap(pathsOf).map((path) => [path.join(), path])).values()];
  const header = paths.map((path) => path.map(unmarked).join("."));
  const rows = records.map((record) => paths.map((path) => valueAt(record, path)));
  return [header, ...rows].map((cells) => cells.map(csvCell).join());
}

/** Reads the file again for the given rows, whole: a table's own lines under its header, JSON as JSON, the rest as text. */
export async function extractRows(
  path: string,
  read: Dataset,
  rows: readonly number[],
  options: ReadOptions,
): Promise<Buffer> {
  const { format, content } = await openFile(path, options);
  if ("table" in content && !options.transpose) return ownLines(content.table, read, rows);
  const records: object[] = [];
  if ("table" in content) for (const row of rows) records.push(read.store.at(row));
  else {
    const wanted = new Set(rows.map((row) => read.recordOf(row)));
    let number = 0;
    await content.walk((record) => wanted.has(number++) && records.push(record));
  }
  if (!format.startsWith("json") && format !== "printed") return Buffer.from(`${asTable(records).join("\n")}\n`);
  const lines = records.map((record) => toJson(record).replaceAll(/"\\u0000(?=\d+":)/g, '"'));
  return Buffer.from(format === "json" ? `[\n${lines.join(",\n")}\n]\n` : `${lines.join("\n")}\n`);
}
