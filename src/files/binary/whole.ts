import { messageOf, UsageError } from "../../../base/errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";
import type { Chunks } from "../source.ts";

export function tooLarge(name: string, what: string): UsageError {
  const limit = `${mebibytes(LIMITS.wholeBytes)}, ${LIMITS.wholeRows} rows and ${LIMITS.wholeValues} values`;
  return new UsageError(
    `${name}: ${what}. This format is read whole, up to the limit of ${limit}; CSV and .npy are streamed.`,
  );
}

export async function readWhole(chunks: Chunks, name: string): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > LIMITS.wholeBytes) throw tooLarge(name, "it is too large");
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

/** Counts what a file is about to put in memory. */
export class Allowance {
  private readonly name: string;
  private rows = 0;
  private values = 0;

  constructor(name: string) {
    this.name = name;
  }

  spend(rows: number, values: number): void {
    this.rows += rows;
    this.values += values;
    if (this.rows > LIMITS.wholeRows || this.values > LIMITS.wholeValues)
      throw tooLarge(this.name, `it has at least ${this.values} values in ${this.rows} rows`);
  }
}

/** Whatever a library throws on a damaged file becomes a plain message. */
export async function decoding<T>(name: string, format: string, decode: () => Promise<T> | T): Promise<T> {
  try {
    return await decode();
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`${name}: it cannot be read as ${format} (${messageOf(error).slice(0, 200)}).`);
  }
}
