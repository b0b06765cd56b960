import readWorkbook from "read-excel-file/node";
import { suggestion, UsageError } from "../../../base/errors.ts";
import { csvCell } from "../cells.ts";
import { DatasetBuilder } from "../builder.ts";
import { folded } from "../names.ts";
import { looksNumeric, quoted } from "../numerals.ts";
import type { ReadOptions } from "../options.ts";
import { Allowance, decoding } from "./whole.ts";

/** The library fills the whole rectangle up to the farthest cell, however little is in it. */
function checkExtent(files: ReadonlyMap<string, Buffer>, name: string): void {
  const allowance = new Allowance(name);
  for (const [path, xml] of files) {
    if (!path.endsWith(".xml")) continue;
    let [rows, columns] = [0, 0];
    for (const [, letters = "", row] of xml
      .toString("latin1")
      .matchAll(/(?:\sr=["']|dimension ref="\w+:)([A-Z]+)?(\d+)/g)) {
      rows = Math.max(rows, Number(row));
      columns = Math.max(columns, columnNumber(letters));
    }
    allowance.spend(rows, rows * columns);
  }
}

const columnNumber = (letters: string) => Buffer.from(letters).reduce((number, letter) => 26 * number + letter - 64, 0);

/** The row and column of each formula with no saved value, from 0. The library reads such a cell as empty. */
function unsavedFormulas(files: ReadonlyMap<string, Buffer>, sheet: number): [number, number][] {
  const text = (path: string) => files.get(path)?.toString("latin1") ?? "";
  const id = [...text("xl/workbook.xml").matchAll(/<(?:\w+:)?sheet\s[^>]*:id="([^"]*)"/g)].at(sheet)?.[1];
  const link = text("xl/_rels/workbook.xml.rels")
    .split("<")
    .find((tag) => tag.includes(`Id="${id}"`));
  const xml = text(`xl/${/Target="(?:\/xl\/)?([^"]*)"/.exec(link ?? "")?.[1]}`);
  const unsaved = /<c r="([A-Z]+)(\d+)"[^>]*><f[^>]*>(?:[^<]*<\/f>)?(?:<v ?\/>|<v><\/v>)?<\/c>/g;
  return [...xml.matchAll(unsaved)].map(([, letters, row]) => [Number(row) - 1, columnNumber(letters) - 1]);
}

/** One sheet as CSV, a row to a line, so that it is read as any other table is. */
export async function sheetAsCsv(
  dataset: DatasetBuilder,
  bytes: Buffer,
  files: ReadonlyMap<string, Buffer>,
  { sheet }: ReadOptions,
): Promise<Buffer> {
  const { name } = dataset;
  checkExtent(files, name);
  const sheets = await decoding(name, "a workbook", () => readWorkbook(bytes));
  const numeric = (cell: unknown) =>
    typeof cell === "number" || (typeof cell === "string" && looksNumeric(cell.replace(/^[[(]([^\s,]*).*/s, "$1")));
  const filled = sheets.filter(({ data }) => data.some((row) => row.some(numeric)));
  const names = sheets.map((one) => one.sheet);
  const wished = sheets.find((one) => folded(one.sheet) === folded(sheet ?? "")) ?? sheets[Number(sheet) - 1];
  if (sheet !== undefined && !wished)
    throw new UsageError(
      `${name}: it has no sheet ${quoted(sheet)}.${suggestion(sheet, names)} Its sheets are ${names.map(quoted).join(", ")}.`,
    );
  if (!wished && filled.length > 1) {
    const choices = filled.map((one) => `--sheet ${sheets.indexOf(one) + 1} (${quoted(one.sheet)})`);
    throw new UsageError(
      `${name}: ${filled.length} of its sheets hold numbers. Say which, with ${choices.slice(0, 12).join(" or ")}.`,
    );
  }
  const chosen = wished ?? filled.at(0);
  if (!chosen) throw new UsageError(`${name}: none of its sheets holds numbers.`);
  dataset.title = `sheet ${quoted(chosen.sheet)} of a workbook`;
  const rows: (unknown[] | undefined)[] = chosen.data;
  for (const [row, column] of unsavedFormulas(files, sheets.indexOf(chosen))) (rows[row] ??= [])[column] = "=formula";
  return Buffer.from(Array.from(rows, (row = []) => `${Array.from(row, csvCell).join()}\n`).join(""));
}
