import { Dataset, type ReadOptions } from "./dataset.ts";
import { readJson } from "./json.ts";
import { isNpy, readNpy } from "./npy.ts";
import { type Chunks, displayName, fileChunks, peek } from "./source.ts";
import { readTable } from "./table.ts";
import { textChunks } from "./text.ts";

const SNIFF_BYTES = 2 ** 20;

function formatOf(head: string): Dataset["format"] {
  if (!/^\s*(?:\[\s*(?:[[{\]"\d-]|NaN|Infinity|null|$)|\{\s*["}])/.test(head)) return "table";
  // One value ends on a line and another starts on the next, with no comma between.
  return /[\]}][ \t\r]*\n\s*[[{]/.test(head) &&
    /^\s*[^\n]*[\]}][ \t\r]*\n/.test(head) &&
    !/^\s*\[\s*\[[^\n]*[^\]\s]\s*\][ \t\r]*\n/.test(head)
    ? "json lines"
    : "json";
}

/** A file's content, decoded, with its format recognised from that content alone. */
export async function openContent(path: string, keep = false): Promise<{ dataset: Dataset; chunks: Chunks }> {
  const dataset = new Dataset(displayName(path));
  const raw = await peek(fileChunks(path, keep), 8);
  if (isNpy(raw.head)) return { dataset: Object.assign(dataset, { format: "npy" }), chunks: raw.all };
  const { head, all } = await peek(textChunks(raw.all, dataset.name), SNIFF_BYTES);
  dataset.format = formatOf(head.toString("latin1", 0, SNIFF_BYTES));
  return { dataset, chunks: all };
}

const READERS = { table: readTable, json: readJson, "json lines": readJson, npy: readNpy };

export async function readDataset(path: string, options: ReadOptions = {}): Promise<Dataset> {
  const { dataset, chunks } = await openContent(path, options.twice);
  await READERS[dataset.format](dataset, chunks, options);
  return dataset;
}
