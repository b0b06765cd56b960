import { UsageError } from "../../../base/errors.ts";
import { DatasetBuilder } from "../builder.ts";
import { marked } from "../json/values.ts";
import { LIMITS, mebibytes } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import type { Visit } from "../records.ts";
import { type Chunks, peek } from "../source.ts";
import { sizeOf } from "../wishes.ts";
import { type Arrays, GETTERS, nested, product } from "./arrays.ts";
import { Allowance } from "./whole.ts";

const LONGEST_HEADER = 65_536 + 12;
const MOST_SETS = 1e7;

function parseHeader(head: Buffer, name: string) {
  if (head.length < 12) throw new UsageError(`${name}: its .npy header is cut short.`);
  const start = head[6] === 1 ? 10 : 12;
  const end = start + (head[6] === 1 ? head.readUInt16LE(8) : head.readUInt32LE(8));
  const text = head.toString("latin1", start, Math.min(end, LONGEST_HEADER));
  const [, order, type = ""] = /'descr':\s*'([<>|=])(\w+)'/.exec(text) ?? [];
  const shape = /'shape':\s*\(([\d, L]*)\)/.exec(text)?.[1].match(/\d+/g)?.map(Number) ?? [];
  const get = Object.hasOwn(GETTERS, type) ? GETTERS[type] : undefined;
  return {
    end,
    get,
    isText: /^[USMm]/.test(type),
    bytes: Number(type[1]),
    little: order !== ">",
    shape,
    fortran: /'fortran_order':\s*True/.test(text),
  };
}

/** The array as sets of rows; refused from its header alone if it is past a limit. */
function layoutOf(head: Buffer, name: string, { transpose, columns }: ReadOptions) {
  const refuse = (cause: string) => new UsageError(`${name}: ${cause}.`);
  const { get, shape: saved, fortran, ...rest } = parseHeader(head, name);
  if (!get)
    throw refuse("only plain arrays of 32 or 64-bit floats, or of integers, can be read; save it with .astype(float)");
  if (saved.length < 1 || saved.length > 3 || rest.end > head.length)
    throw refuse("its shape must be (rows, columns) or (sets, rows, columns)");
  const turned = transpose === true && saved.length === 2;
  const shape = turned ? saved.toReversed() : saved;
  const [sets, rows, width] = shape.length === 3 ? shape : [1, shape[0], shape[1] ?? 1];
  const byColumn = fortran !== turned;
  const described = `its shape (${saved.join(", ")})`;
  if (width === 0 || width > LIMITS.lineBytes / 8 || sets > MOST_SETS)
    throw refuse(`${described} is empty or past the limits`);
  const objectives = columns?.reduce((total, wish) => total + sizeOf(wish), 0) ?? width;
  if (sets * rows * Math.min(objectives, width) > LIMITS.values)
    throw refuse(`${described} gives more than the limit of ${LIMITS.values} objective values`);
  if (byColumn && product(shape) * rest.bytes > LIMITS.columnMajorBytes)
    throw refuse(
      `an array that is stored by column is read whole, up to the limit of ${mebibytes(LIMITS.columnMajorBytes)}`,
    );
  return { ...rest, get, sets, rows, width, byColumn };
}

export async function walkNpy(
  dataset: DatasetBuilder,
  chunks: Chunks,
  options: ReadOptions,
  visit: Visit,
): Promise<void> {
  const { head, all } = await peek(chunks, LONGEST_HEADER);
  const { end, get, bytes, little, sets, rows, width, byColumn } = layoutOf(head, dataset.name, options);
  const total = sets * rows;
  // Stored by column, the first row is complete only when the whole array is in.
  const needed = (byColumn ? total : 1) * width * bytes;
  const stride = (byColumn ? total : 1) * bytes;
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
      const first = (byColumn ? Math.floor(k / rows) + sets * (k % rows) : k * width) * bytes;
      for (let column = 0; column < width; column++) row.push(get(view, first + column * stride, little));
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

/** The files of an .npz archive. Objects are never unpickled. */
export function npzArrays(files: ReadonlyMap<string, Buffer>, archive: string): Arrays {
  const allowance = new Allowance(archive);
  const numeric: [string, unknown][] = [];
  const unreadable: string[] = [];
  for (const [path, file] of files) {
    const name = path.replace(/\.npy$/, "");
    const { end, get, isText, bytes, little, shape, fortran } = parseHeader(file, `${archive}, ${path}`);
    if (!get || shape.length > 3) {
      if (!isText) unreadable.push(name);
      continue;
    }
    allowance.spend(product(shape.slice(0, Math.max(1, shape.length - 1))), product(shape));
    if (end + product(shape) * bytes > file.length) throw new UsageError(`${archive}: its array ${name} is cut short.`);
    const view = new DataView(file.buffer, file.byteOffset + end, file.length - end);
    const axes = shape.map((length, k) => [length, product(fortran ? shape.slice(0, k) : shape.slice(k + 1))] as const);
    if (product(shape) > 0) numeric.push([marked(name), nested(axes, (at) => get(view, at * bytes, little))]);
  }
  return { numeric: Object.fromEntries(numeric), unreadable };
}
