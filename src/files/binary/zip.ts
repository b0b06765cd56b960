import { buffer } from "node:stream/consumers";
import { fromBufferPromise } from "yauzl";
import { LIMITS } from "../limits.ts";
import { decoding, tooLarge } from "./whole.ts";

const MOST_ENTRIES = 10_000;

/** Every file of a zip archive. The library stops at an entry that is larger than it says, so the sizes can be trusted. */
export function unzip(bytes: Buffer, name: string): Promise<Map<string, Buffer>> {
  return decoding(name, "a zip archive", async () => {
    const zip = await fromBufferPromise(bytes, { lazyEntries: true, validateEntrySizes: true });
    if (zip.entryCount > MOST_ENTRIES) throw tooLarge(name, `it holds over ${MOST_ENTRIES} files`);
    const files = new Map<string, Buffer>();
    let size = 0;
    for await (const entry of zip.eachEntry()) {
      size += entry.uncompressedSize;
      if (size > LIMITS.wholeBytes) throw tooLarge(name, `it expands to ${size} bytes or more`);
      files.set(entry.fileName, await buffer(await zip.openReadStreamPromise(entry)));
    }
    return files;
  });
}
