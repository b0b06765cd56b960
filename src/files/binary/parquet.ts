import { type FileMetaData, parquetMetadata, parquetReadObjects } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { DatasetBuilder } from "../builder.ts";
import { isContainer, marked } from "../json/values.ts";
import { LIMITS } from "../limits.ts";
import type { Visit } from "../records.ts";
import { Allowance, decoding, tooLarge } from "./whole.ts";

/** As JSON would have it. */
function plain(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Uint8Array) return "binary";
  if (!isContainer(value)) return value;
  if (Array.isArray(value)) return value.map(plain);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, plain(inner)]));
}

/** pandas saves its index as columns, and says which they are. */
function indexNames({ key_value_metadata: entries = [] }: FileMetaData): string[] {
  const text = entries.find(({ key }) => key === "pandas")?.value ?? "{}";
  const { index_columns: columns = [] } = JSON.parse(text) as { index_columns?: unknown[] };
  return columns.filter((column) => typeof column === "string");
}

export async function walkParquet(dataset: DatasetBuilder, bytes: Buffer, visit: Visit): Promise<void> {
  const { name } = dataset;
  const file = new Uint8Array(bytes).buffer;
  const metadata = await decoding(name, "Parquet", () => parquetMetadata(file));
  dataset.indexNames = await decoding(name, "Parquet", () => indexNames(metadata));
  const chunks = metadata.row_groups.flatMap((group) => group.columns.flatMap((column) => column.meta_data ?? []));
  const total = (sizes: readonly bigint[]) => Number(sizes.reduce((a, b) => a + b, 0n));
  new Allowance(name).spend(Number(metadata.num_rows), total(chunks.map((chunk) => chunk.num_values)));
  const expanded = total(chunks.map((chunk) => chunk.total_uncompressed_size));
  if (expanded > LIMITS.wholeBytes) throw tooLarge(name, `it expands to ${expanded} bytes`);
  const columns = [...new Set(chunks.map((chunk) => chunk.path_in_schema[0]))];
  const keys = columns.map(marked);
  const rows = await decoding(name, "Parquet", () => parquetReadObjects({ file, metadata, compressors }));
  rows.forEach((row, k) =>
    visit(Object.fromEntries(columns.map((column, at) => [keys[at], plain(row[column])])), k + 1),
  );
}
