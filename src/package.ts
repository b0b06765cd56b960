import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const here = dirname(fileURLToPath(import.meta.url));
/** One folder up from the source, two from the build. */
const root = existsSync(join(here, "../package.json")) ? join(here, "..") : join(here, "../..");

export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as { version: string }).version;
}

export function viewerScript(): string {
  return readFileSync(packagePath("dist/viewer.js"), "utf8");
}
