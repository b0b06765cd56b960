import { UsageError } from "../../spec/errors.ts";
import { chooseColumns } from "./columns.ts";
import type { Dataset, ReadOptions } from "./dataset.ts";
import { LIMITS } from "./limits.ts";
import { type Chunks, peek } from "./source.ts";

type Getter = (view: DataView, at: number, littleEndian: boolean) => number;

const GETTERS: Record<string, Getter> = {
  f8: (view, at, little) => view.getFloat64(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
};
const LONGEST_HEADER = 65_536 + 12;
const PREVIEW_ROWS = 200;

export function isNpy(head: Buffer): boolean {
  return head.toString("latin1", 0, 6) === "\u0093NUMPY";
}

function parseHeader(head: Buffer, name: string) {
  const refuse = (cause: string) => new UsageError(`${name}: ${cause}.`);
  if (head.length < 12) throw refuse("its .npy header is cut short");
  const start = head[6] === 1 ? 10 : 12;
  const end = start + (head[6] === 1 ? head.readUInt16LE(8) : head.readUInt32LE(8));
  const text = head.toString("latin1", start, Math.min(end, LONGEST_HEADER));
  const [, order, type = ""] = /'descr':\s*'([<>|=])(\w+)'/.exec(text) ?? [];
  const shape = /'shape':\s*\(([\d, L]*)\)/.exec(text)?.[1].match(/\d+/g)?.map(Number) ?? [];
  if (!Object.hasOwn(GETTERS, type))
    throw refuse("only plain arrays of 32 or 64-bit floats, or of integers, can be read; save it with .astype(float)");
  if (shape.length < 1 || shape.length > 3 || end > head.length)
    throw refuse("its shape must be (rows, columns) or (sets, rows, columns)");
  const [sets, rows, width] = shape.length === 3 ? shape : [1, shape[0], shape[1] ?? 1];
  if (width === 0 || width > LIMITS.lineBytes / 8 || sets > 1e7)
    throw refuse(`its shape (${shape.join(", ")}) is empty or past the limits`);
  return {
    end,
    get: GETTERS[type],
    bytes: Number(type[1]),
    little: order !== ">",
    sets,
    rows,
    width,
    byColumn: /'fortran_order':\s*True/.test(text),
  };
}

/** Calls `visit` with each whole row, and records the sets. */
export async function walkNpy(
  dataset: Dataset,
  chunks: Chunks,
  visit: (row: number[], number: number) => void,
): Promise<void> {
  const { head, all } = await peek(chunks, LONGEST_HEADER);
  const { end, get, bytes, little, sets, rows, width, byColumn } = parseHeader(head, dataset.name);
  const total = sets * rows;
  // Stored by column, the first row is complete only when the whole array is in.
  const needed = (byColumn ? total : 1) * width * bytes;
  let parts: Buffer[] = [];
  let [held, done, skip] = [0, 0, end];
  for await (const chunk of all) {
    parts.push(chunk.subarray(skip));
    held += chunk.length - skip;
    skip = 0;
    if (held < needed) continue;
    const data = Buffer.concat(parts);
    const view = new DataView(data.buffer, data.byteOffset, data.length);
    const ready = Math.min(total - done, Math.floor(held / (width * bytes)));
    for (let k = 0; k < ready; k++) {
      const row: number[] = [];
      const first = byColumn ? Math.floor(k / rows) + sets * (k % rows) : k * width;
      for (let column = 0; column < width; column++)
        row.push(get(view, (first + column * (byColumn ? total : 1)) * bytes, little));
      visit(row, ++done);
    }
    parts = [data.subarray(ready * width * bytes)];
    held = parts[0].length;
    if (done === total && held > 0)
      throw new UsageError(
        `${dataset.name}: there is more data after its array; save each array to a file of its own.`,
      );
  }
  if (done < total)
    throw new UsageError(`${dataset.name}: it is cut short: the header promises ${total} rows, and there are ${done}.`);
  dataset.sets = Array.from({ length: sets }, (_, k) => ({ from: k * rows, to: (k + 1) * rows }));
}

export async function readNpy(dataset: Dataset, chunks: Chunks, options: ReadOptions): Promise<void> {
  const preview: number[][] = [];
  let columns: number[] | undefined;
  const take = (row: number[], number: number) => {
    const values = (columns ?? []).map((column) => row[column]);
    if (values.some(Number.isNaN)) throw dataset.error(number, "NaN cannot be compared with anything");
    dataset.push(values, number);
  };
  const settle = () => {
    columns = chooseColumns(
      dataset,
      { width: preview[0].length, names: undefined, rows: preview.map((row) => row.map(String)) },
      options,
    );
    dataset.start(columns.length);
    preview.forEach((row, k) => take(row, k + 1));
  };
  await walkNpy(dataset, chunks, (row, number) => {
    if (columns) take(row, number);
    else if (preview.push(row) >= PREVIEW_ROWS) settle();
  });
  if (!columns && preview.length > 0) settle();
}
