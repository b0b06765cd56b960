import { isUtf8 } from "node:buffer";
import { UsageError } from "../../base/errors.ts";
import { LIMITS, mebibytes } from "./limits.ts";
import { type Chunks, peek } from "./source.ts";

export const NEWLINE = 0x0a;
const RETURN = 0x0d;

function wideEncoding(head: Buffer): "utf-16le" | "utf-16be" | undefined {
  if ((head[0] === 0xff && head[1] === 0xfe) || (head[0] > 0 && head[1] === 0 && head[3] === 0)) return "utf-16le";
  return (head[0] === 0xfe && head[1] === 0xff) || (head[0] === 0 && head[1] > 0 && head[2] === 0)
    ? "utf-16be"
    : undefined;
}

async function* transcoded(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}

/** Text as bytes in which ASCII is ASCII: without a byte-order mark, UTF-16 or bare carriage returns. */
export async function* textChunks(chunks: Chunks, name: string): Chunks {
  const raw = await peek(chunks, 4);
  const wide = wideEncoding(raw.head);
  const { head, all } = await peek(wide ? transcoded(raw.all, wide) : raw.all, 4096);
  if (head.subarray(0, 4096).includes(0))
    throw new UsageError(`${name}: this is not text, gzip, .npy, .npz, .xlsx, .parquet or .mat (level 5).`);
  const oldMac = head.includes(RETURN) && !head.includes(NEWLINE) && head.indexOf(RETURN) < head.length - 1;
  let skip = head.toString("hex", 0, 3) === "efbbbf" ? 3 : 0;
  for await (const chunk of all) {
    const text = chunk.subarray(skip);
    yield oldMac ? Buffer.from(text.map((byte) => (byte === RETURN ? NEWLINE : byte))) : text;
    skip = 0;
  }
}

/** Blocks of whole lines, each ending in a newline. `linesRead` places the error for a line that is too long. */
export async function* lineBlocks(
  chunks: Chunks,
  name: string,
  linesRead: () => number,
  longest = LIMITS.lineBytes,
): Chunks {
  let partial: Buffer[] = [];
  let partialBytes = 0;
  for await (const chunk of chunks) {
    const first = chunk.indexOf(NEWLINE) + 1;
    partialBytes += first || chunk.length;
    if (partialBytes > longest) {
      throw new UsageError(`${name}, line ${linesRead() + 1}: it is longer than the limit of ${mebibytes(longest)}.`);
    }
    partial.push(first > 0 ? chunk.subarray(0, first) : chunk);
    if (first === 0) continue;
    const last = chunk.lastIndexOf(NEWLINE) + 1;
    yield Buffer.concat(partial);
    if (last > first) yield chunk.subarray(first, last);
    partial = [chunk.subarray(last)];
    partialBytes = chunk.length - last;
  }
  if (partialBytes > 0) yield Buffer.concat([...partial, Buffer.of(NEWLINE)]);
}

const windows1252 = new TextDecoder("windows-1252");

/** Numbers are ASCII in every code page, so a wrong guess here can only misspell a name. */
export function decodeLine(bytes: Buffer): string {
  return isUtf8(bytes) ? bytes.toString() : windows1252.decode(bytes);
}

export async function eachLine(
  chunks: Chunks,
  name: string,
  visit: (bytes: Buffer, line: number) => void,
  longest?: number,
): Promise<void> {
  let line = 0;
  for await (const block of lineBlocks(chunks, name, () => line, longest)) {
    for (let start = 0; start < block.length;) {
      const end = block.indexOf(NEWLINE, start) + 1;
      visit(block.subarray(start, end), ++line);
      start = end;
    }
  }
}
