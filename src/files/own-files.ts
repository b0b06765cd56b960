// The report folder may be the user's own, so a file is removed or replaced only if it begins as ours do.
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const HEAD_BYTES = 2048;
const OUR_BEGINNINGS = [
  /^\{\s*"format": ?\d+,\s*(?:"command": ?"\w+",\s*"verdict"|"verdict": ?"fail",\s*"archive")/,
  /^<\?xml [^>]*>\s*<testsuites name="paretocheck"/,
  /^<!doctype html>[^]*Content-Security-Policy[^]*<title>paretocheck/,
  /^## paretocheck \w+: /,
  /^<svg xmlns="[^"]*" viewBox="[^"]*"[^>]* role="img" font-family="system-ui, sans-serif" font-size="13">/,
  /^(#|%|\/\/) .+\n(?:\1 .+\n)?\1 Run it as: /,
];

export function isOurs(path: string): boolean {
  const head = Buffer.alloc(HEAD_BYTES);
  try {
    if (!statSync(path).isFile()) return false;
    const file = openSync(path, "r");
    readSync(file, head);
    closeSync(file);
  } catch {
    return false;
  }
  return OUR_BEGINNINGS.some((pattern) => pattern.test(head.toString()));
}

function isTheirs(path: string): boolean {
  try {
    return statSync(path).isFile() && !isOurs(path);
  } catch {
    return false;
  }
}

/** The path itself, or if the user has a file of that name, another beside it. */
export function freePath(path: string): string {
  return isTheirs(path) ? freePath(join(dirname(path), `paretocheck-${basename(path)}`)) : path;
}
