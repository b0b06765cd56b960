import { existsSync } from "node:fs";
import { CONFIG_FILE } from "../engine/defaults.ts";
import { expandGlobs } from "../files/globs.ts";
import { loadConfig } from "../gate/config.ts";
import { mergeFiles } from "../gate/merge-files.ts";
import { deliver } from "./deliver.ts";
import type { Options } from "./options.ts";

export async function run(patterns: string[], options: Options): Promise<number> {
  const files = await expandGlobs(patterns);
  const path = options.config ?? (existsSync(CONFIG_FILE) ? CONFIG_FILE : undefined);
  return deliver(
    mergeFiles(files, () => (path === undefined ? undefined : loadConfig(path))),
    { ...options, subjectsFrom: false },
  );
}
