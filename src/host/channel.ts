import { readSync, writeSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";

/** A descriptor that someone has made non-blocking says "not now" instead of waiting. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function* linesOf(descriptor: number): Iterable<string> {
  const buffer = Buffer.alloc(1 << 16);
  const decoder = new StringDecoder();
  const read = () => patiently(() => readSync(descriptor, buffer));
  let partial = "";
  for (let length = read(); length > 0; length = read()) {
    const lines = decoder.write(buffer.subarray(0, length)).split("\n");
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? "";
    yield* lines;
  }
}

/** Whole, before the guest runs again: if it then hangs, this reply must not be stuck behind it. */
export function writeLine(descriptor: number, line: string): void {
  const bytes = Buffer.from(`${line}\n`);
  for (let at = 0; at < bytes.length;) at += patiently(() => writeSync(descriptor, bytes, at));
}
