import { toJson } from "../../spec/json.ts";
import { showNumber } from "../../spec/vector.ts";
import { endsInsideQuotes, isComment } from "./cells.ts";
import type { Dataset } from "./dataset.ts";
import { walkJson } from "./json.ts";
import { walkNpy } from "./npy.ts";
import { openContent } from "./read.ts";
import { eachLine } from "./text.ts";

/** Reads the file again for the given rows, whole: a table's own lines under its header, or the JSON records. */
export async function extractRows(path: string, read: Dataset, rows: readonly number[]): Promise<Buffer> {
  const { dataset, chunks } = await openContent(path);
  const wantedRows = new Set(rows);
  const wantedLines = new Set([...read.headerLines, ...rows.map((row) => read.lineOf(row))]);
  if (dataset.format === "table") {
    const lines: Buffer[] = [];
    let open = "";
    await eachLine(chunks, dataset.name, (bytes, line) => {
      if (!open && !wantedLines.has(line)) return;
      lines.push(Buffer.from(bytes));
      open += bytes.toString("latin1");
      if (!endsInsideQuotes(open) || isComment(open)) open = "";
    });
    return Buffer.concat(lines);
  }
  const records: string[] = [];
  if (dataset.format === "npy") {
    await walkNpy(
      dataset,
      chunks,
      (row, number) => wantedLines.has(number) && records.push(row.map(showNumber).join(" ")),
    );
  } else {
    const offset = read.firstRecord;
    let row = 0;
    await walkJson(dataset, chunks, (record) => wantedRows.has(row++ - offset) && records.push(toJson(record)));
  }
  return Buffer.from(dataset.format === "json" ? `[\n${records.join(",\n")}\n]\n` : `${records.join("\n")}\n`);
}
