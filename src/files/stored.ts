import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { messageOf, UsageError } from "../../base/errors.ts";
import { parseJson } from "./json-text.ts";
import { unreadable } from "./source.ts";

/** A JSON file of ours. PowerShell's `>` and Notepad may have made it UTF-16, or given it a byte-order mark. */
export function readStored(path: string): unknown {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path === "-" ? 0 : path);
  } catch (error) {
    throw unreadable(path, error);
  }
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  return parseJson(new TextDecoder(encoding).decode(bytes), path).value;
}

/** The real path of a folder, which is made if it is not there. */
export function madeFolder(path: string): string {
  try {
    mkdirSync(path, { recursive: true });
    return realpathSync(path);
  } catch (error) {
    throw new UsageError(`${path} could not be written: ${messageOf(error)}`);
  }
}

/** A reader sees the old file or the new one, never part of one. */
export function writeWhole(path: string, content: string | Buffer): void {
  let dataset: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    const target = existing ? realpathSync(path) : path;
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync((dataset = `${target}.${process.pid}.tmp`), content);
    return renameSync(dataset, target);
  } catch (error) {
    if (dataset && existsSync(dataset)) rmSync(dataset, { force: true });
    throw new UsageError(`${path} could not be written: ${messageOf(error)}`);
  }
}

/** Someone else's name for an archive, as a file name that stays in its folder. */
export function fileNameFor(name: string): string {
  return (
    name
      .replaceAll(/[^\p{L}\p{N}_-]+/gu, "-")
      .replaceAll(/^-+|-+$/g, "")
      .slice(0, 60) || "archive"
  );
}
