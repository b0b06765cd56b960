import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { CONFIG_FILE } from "../engine/defaults.ts";
import { loadConfig } from "../gate/config.ts";
import { runGate } from "../gate/gate.ts";
import { deliver } from "./deliver.ts";
import type { Options } from "./options.ts";
import { onProgress, signal } from "./session.ts";

export async function run(_: string[], options: Options): Promise<number> {
  if (options.config === undefined && !existsSync(CONFIG_FILE))
    throw new UsageError(`There is no ${CONFIG_FILE} here. "paretocheck init" writes one.`);
  const config = loadConfig(options.config ?? CONFIG_FILE);
  // A path on the command line starts from here, not from the config's folder.
  const python = options.python && (/[/\\]/.test(options.python) ? resolve(options.python) : options.python);
  const classpath = options.classpath
    ?.split(delimiter)
    .map((entry) => entry && resolve(entry))
    .join(delimiter);
  const entries = config.entries.map((entry) => ({
    ...entry,
    python: python ?? entry.python,
    classpath: classpath ?? entry.classpath,
  }));
  return deliver(await runGate({ ...config, entries }, { ...options, signal, onProgress }), {
    ...options,
    subjectsFrom: config.folder,
  });
}
