import { lstatSync, readFileSync } from "node:fs";
import * as z from "zod";
import { noDuplicates } from "../../spec/claims/no-duplicates.ts";
import { FORMAT } from "../../results/result.ts";
import { CONFIG_FILE } from "../engine/defaults.ts";
import { readStored, writeWhole } from "../files/stored.ts";
import { packagePath } from "../package.ts";
import { configSchema, loadConfig, sameName } from "./config.ts";

export const STARTERS = {
  typescript: { file: "my-archive.ts", archive: "./my-archive.ts" },
  javascript: { file: "my-archive.mjs", archive: "./my-archive.mjs" },
  python: { file: "my_archive.py", archive: "./my_archive.py:MyArchive" },
  java: { file: "MyArchive.java", archive: "./MyArchive.java" },
  cpp: { file: "my_archive.cpp", archive: "./my_archive.cpp" },
};

const KEPT_BY_STARTERS = ["pareto-front", noDuplicates.id];
const SCHEMA_FILE = "paretocheck.schema.json";

const json = (value: object) => `${JSON.stringify(value, undefined, 2)}\n`;

function writeMissing(entry: object, more: Record<string, string> = {}): string[] {
  const config = { $schema: `./${SCHEMA_FILE}`, format: FORMAT, seed: 1, runs: 1000, archives: [entry] };
  const schema = z.toJSONSchema(configSchema, { io: "input", target: "draft-7" });
  return Object.entries({ [CONFIG_FILE]: json(config), [SCHEMA_FILE]: json(schema), ...more }).map(
    ([path, content]) => {
      if (lstatSync(path, { throwIfNoEntry: false })) return `Kept ${path}, which exists already.`;
      writeWhole(path, content);
      return `Wrote ${path}`;
    },
  );
}

/** Writes whichever of the config, its schema and a starter archive are not there yet; says what it did with each. */
export function init(language: keyof typeof STARTERS): string[] {
  const { file, archive } = STARTERS[language];
  const entry = { name: "my-archive", archive, claims: KEPT_BY_STARTERS, expectedFailures: [] };
  return writeMissing(entry, { [file]: readFileSync(packagePath("examples", file), "utf8") });
}

/** Adds the entry to the config, which is written if there is none. An entry of the same name is never replaced. */
export function initWithEntry(entry: Record<string, unknown>): string[] {
  if (!lstatSync(CONFIG_FILE, { throwIfNoEntry: false })) return writeMissing(entry);
  if (loadConfig(CONFIG_FILE).entries.some(({ name }) => sameName(name, String(entry.name))))
    return [`Kept the entry "${String(entry.name)}" of ${CONFIG_FILE}, which exists already.`];
  const config = readStored(CONFIG_FILE) as { archives: object[] };
  writeWhole(CONFIG_FILE, json({ ...config, archives: [...config.archives, entry] }));
  return [`Added "${String(entry.name)}" to ${CONFIG_FILE}`];
}
