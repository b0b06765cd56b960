import { createReadStream } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { messageOf, UsageError } from "../../base/errors.ts";
import { LIMITS, mebibytes } from "./limits.ts";

export type Chunks = AsyncIterable<Buffer>;

const CHUNK_BYTES = 2 ** 20;
const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
};

export function displayName(path: string): string {
  return path === "-" ? "stdin" : path;
}

export function unreadable(path: string, error: unknown): UsageError {
  const { code = "" } = error as NodeJS.ErrnoException;
  const reason = code.startsWith("Z_")
    ? `its gzip data is damaged (${messageOf(error)})`
    : (REASONS[code] ?? messageOf(error));
  return new UsageError(`${displayName(path)}: ${reason}.`);
}

/** The first bytes of a stream, and the whole stream still to be read. */
export async function peek(chunks: Chunks, bytes: number): Promise<{ head: Buffer; all: Chunks }> {
  const iterator = chunks[Symbol.asyncIterator]();
  const taken: Buffer[] = [];
  for (let length = 0; length < bytes;) {
    const next = await iterator.next();
    if (next.done) break;
    taken.push(next.value);
    length += next.value.length;
  }
  const head = Buffer.concat(taken);
  async function* all(): Chunks {
    try {
      yield head;
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  return { head, all: all() };
}

async function* gunzipped(chunks: Chunks, name: string): Chunks {
  const gunzip = pipeline(Readable.from(chunks), createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
  let size = 0;
  for await (const chunk of gunzip as Chunks) {
    size += chunk.length;
    if (
      size > LIMITS.decompressedBytes ||
      (size > LIMITS.freeBytes && size > LIMITS.compressionRatio * gunzip.bytesWritten)
    ) {
      const limit = `${mebibytes(LIMITS.decompressedBytes)}, or ${LIMITS.compressionRatio} times its size`;
      throw new UsageError(
        `${name}: it decompresses to more than the limit of ${limit}. If it is real data, decompress it first.`,
      );
    }
    yield chunk;
  }
}

let stdinCopy: Buffer[] | undefined;

/** With `keep`, what came on stdin can be read a second time. */
async function* stdinChunks(keep: boolean): Chunks {
  if (stdinCopy) return yield* stdinCopy;
  const copy: Buffer[] = [];
  for await (const chunk of process.stdin as Chunks) {
    if (keep) copy.push(chunk);
    yield chunk;
  }
  stdinCopy = copy;
}

/** The bytes of a file, or of stdin for "-", decompressed if they are gzip. */
export async function* fileChunks(path: string, keep = false): Chunks {
  try {
    const { head, all } = await peek(
      path === "-" ? stdinChunks(keep) : createReadStream(path, { highWaterMark: CHUNK_BYTES }),
      2,
    );
    yield* head[0] === 0x1f && head[1] === 0x8b ? gunzipped(all, displayName(path)) : all;
  } catch (error) {
    throw error instanceof UsageError ? error : unreadable(path, error);
  }
}
