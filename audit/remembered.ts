import { existsSync, readFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { writeWhole } from "../src/files/stored.ts";
import { packagePath } from "../src/package.ts";

const REUSE = process.argv.includes("--reuse");

/** With --reuse, a search that an earlier audit finished is not run again. */
export async function remembered<Found>(name: string, search: () => Promise<Found>): Promise<Found> {
  const file = packagePath(".cache/audit", name.replace(":", "-"));
  if (REUSE && existsSync(file)) return deserialize(Buffer.from(readFileSync(file, "utf8"), "base64")) as Found;
  const found = await search();
  writeWhole(file, serialize(found).toString("base64"));
  return found;
}
