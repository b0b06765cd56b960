import { lstatSync, readFileSync } from "node:fs";
import { z } from "zod";
import { FORMAT } from "../../spec/result.ts";
import { CONFIG_FILE } from "../engine/defaults.ts";
import { writeWhole } from "../files/stored.ts";
import { packagePath } from "../package.ts";
import { configSchema } from "./config.ts";

export const STARTERS = {
  typescript: { file: "my-archive.ts", archive: "./my-archive.ts" },
  javascript: { file: "my-archive.mjs", archive: "./my-archive.mjs" },
  python: { file: "my_archive.py", archive: "./my_archive.py:MyArchive" },
  java: { file: "MyArchive.java", archive: "./MyArchive.java" },
  cpp: { file: "my_archive.cpp", archive: "./my_archive.cpp" },
};

const SCHEMA_FILE = "paretocheck.schema.json";

/** Writes whichever of the config, its schema and a starter archive are not there yet; says what it did with each. */
export function init(language: keyof typeof STARTERS): string[] {
  const { file, archive } = STARTERS[language];
  const config = {
    $schema: `./${SCHEMA_FILE}`,
    format: FORMAT,
    seed: 1,
    runs: 1000,
    archives: [{ name: "my-archive", archive, claims: ["pareto-front", "no-duplicates"], expectedFailures: [] }],
  };
  const json = (value: object) => `${JSON.stringify(value, undefined, 2)}\n`;
  const contents = {
    [CONFIG_FILE]: json(config),
    [SCHEMA_FILE]: json(z.toJSONSchema(configSchema, { io: "input", target: "draft-7" })),
    [file]: readFileSync(packagePath("examples", file), "utf8"),
  };
  return Object.entries(contents).map(([path, content]) => {
    if (lstatSync(path, { throwIfNoEntry: false })) return `Kept ${path}, which exists already.`;
    writeWhole(path, content);
    return `Wrote ${path}`;
  });
}
