import { Readable } from "node:stream";
import { UsageError } from "../../base/errors.ts";
import { walkArrays } from "./binary/arrays.ts";
import { npzArrays, walkNpy } from "./binary/npy.ts";
import { readWhole } from "./binary/whole.ts";
import { splitCells } from "./cells.ts";
import type { FileContent, Format } from "./dataset.ts";
import { DatasetBuilder } from "./builder.ts";
import { foreignError, refuseForeign, RESAVE_WORKBOOK } from "./foreign.ts";
import { walkJson } from "./json/walk.ts";
import type { ReadOptions } from "./options.ts";
import { isRecording, readRecording, walkRecording } from "./recording.ts";
import { readRecords, type Walk } from "./records.ts";
import { type Chunks, displayName, fileChunks, peek } from "./source.ts";
import { readTable } from "./table.ts";
import { textChunks } from "./text.ts";

const SNIFF_BYTES = 2 ** 16;

/** A table's text, or a way through the rows of any other format; `read` where that says all about itself. */
type Content = { readonly table: Chunks } | { readonly walk: Walk; readonly read?: () => Promise<FileContent> };

const TITLES: Record<Format, string> = {
  table: "a table",
  json: "JSON",
  "json lines": "JSON Lines",
  printed: "printed lists",
  npy: "a NumPy array",
  npz: "NumPy arrays",
  mat: "a MAT file",
  xlsx: "a workbook",
  parquet: "Parquet",
  recording: "a recording",
};

function textFormat(head: string): Format {
  const json = /^\s*(?:\[\s*(?:[[{\]"\d-]|NaN|Infinity|null|$)|\{\s*["}])/.test(head);
  const printed = /^\s*(?:(?:array|matrix|tensor|c)?[[(]\s*)+(?:[-+.\d]|np\.|inf|nan|\{')|^\s*\{'/.test(head);
  if (!json && !printed) return "table";
  const [firstLine] = head.trimStart().split("\n", 1);
  if (!head.includes('"')) {
    // A list with more beside it is the first cell of a row.
    const [first, ...more] = splitCells(firstLine.replace(/,\s*$/, ""), /[\])]\s*,/.test(firstLine) ? "," : undefined);
    const closed = first.split(/[[({]/).length === first.split(/[\])}]/).length;
    if (closed && more.length > 0) return "table";
    if (
      /[('a-z]{2}|[(']|[\d.]\s+[-+.\d]|\d\.\D|\[\s*[+.]|^\s*\[\s*\[[^\n]*\]\s*\n\s*\[/.test(
        head.replaceAll(/Infinity|NaN|null|true|false/g, "0"),
      )
    )
      return "printed";
  }
  // One value ends on a line and another starts on the next, with no comma between.
  return /[\]}][ \t\r]*\n\s*[[{]/.test(head) ? "json lines" : "json";
}

async function zipContent(dataset: DatasetBuilder, chunks: Chunks, options: ReadOptions): Promise<[Format, Content]> {
  const { name } = dataset;
  const bytes = await readWhole(chunks, name);
  const files = await (await import("./binary/zip.ts")).unzip(bytes, name);
  const paths = [...files.keys()];
  if (paths.some((path) => /^xl\/workbook.*\.xml$/.test(path))) {
    const csv = await (await import("./binary/xlsx.ts")).sheetAsCsv(dataset, bytes, files, options);
    return ["xlsx", { table: Readable.from([csv]) }];
  }
  if (paths.length > 0 && paths.every((path) => path.endsWith(".npy")))
    return ["npz", { walk: async (visit) => walkArrays(dataset, npzArrays(files, name), options, visit) }];
  if (files.has("content.xml") || files.has("xl/workbook.bin"))
    throw foreignError(name, "an .ods or .xlsb workbook", RESAVE_WORKBOOK);
  throw foreignError(name, "a zip archive, but no .xlsx or .npz", "unpack it");
}

async function contentOf(dataset: DatasetBuilder, source: Chunks, options: ReadOptions): Promise<[Format, Content]> {
  const { name } = dataset;
  const { head: raw, all: bytes } = await peek(source, 16);
  const start = raw.toString("latin1", 0, 16);
  refuseForeign(raw, name);
  if (start.startsWith("\u0093NUMPY")) return ["npy", { walk: (visit) => walkNpy(dataset, bytes, options, visit) }];
  if (start.startsWith("PK\u0003\u0004")) return zipContent(dataset, bytes, options);
  if (start.startsWith("PAR1") && raw.subarray(0, 256).includes(0)) {
    const { walkParquet } = await import("./binary/parquet.ts");
    return ["parquet", { walk: async (visit) => walkParquet(dataset, await readWhole(bytes, name), visit) }];
  }
  if (start.startsWith("MATLAB 5.0")) {
    const arrays = await (await import("./binary/mat.ts")).matArrays(await readWhole(bytes, name), name);
    return ["mat", { walk: async (visit) => walkArrays(dataset, arrays, options, visit) }];
  }
  const { head, all } = await peek(textChunks(bytes, name), SNIFF_BYTES);
  const text = head.toString("latin1", 0, SNIFF_BYTES);
  if (isRecording(text))
    return [
      "recording",
      { walk: (visit) => walkRecording(dataset, all, visit), read: () => readRecording(dataset, all, options) },
    ];
  const format = textFormat(text);
  return [format, format === "table" ? { table: all } : { walk: (visit) => walkJson(dataset, all, options, visit) }];
}

async function* untilAborted(chunks: Chunks, name: string, signal?: AbortSignal): Chunks {
  for await (const chunk of chunks) {
    if (signal?.aborted) throw new UsageError(`${name}: the reading was interrupted.`);
    yield chunk;
  }
}

export interface OpenFile {
  /** Recognised from the content alone. */
  readonly format: Format;
  readonly content: Content;
  read(): Promise<FileContent>;
}

export async function openFile(path: string, options: ReadOptions = {}): Promise<OpenFile> {
  const dataset = new DatasetBuilder(displayName(path));
  const source = untilAborted(fileChunks(path, options.twice), dataset.name, options.signal);
  const [format, content] = await contentOf(dataset, source, options);
  dataset.format = format;
  dataset.title ||= TITLES[format];
  const read = async () => {
    if ("table" in content)
      await readTable(dataset, content.table, format === "xlsx" ? { ...options, delimiter: "," } : options);
    else if (content.read) return content.read();
    else await readRecords(dataset, content.walk, options);
    return { rows: Object.freeze(dataset) };
  };
  return { format, content, read };
}
