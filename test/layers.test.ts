// Imports point down. The layers are those of the table in docs/development.md, so the table cannot go out of date.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { globSync } from "tinyglobby";
import { expect, it } from "vitest";
import { SHAPES } from "../calling/shapes.ts";
import { CLAIMS } from "../spec/claims.ts";
import { packagePath } from "../src/package.ts";

const manual = readFileSync(packagePath("docs/development.md"), "utf8");
const table = manual.slice(manual.indexOf("| Folder | Its job |")).split("\n\n")[0];
/** The highest comes first. */
const LAYERS = [...table.matchAll(/^\| (`.*?) \|/gm)].map(([, cell]) =>
  [...cell.matchAll(/`(.*?)`/g)].map(([, path]) => path),
);
const layerOf = (file: string) => LAYERS.findIndex((paths) => paths.some((path) => file.startsWith(path)));

it("no file imports from a higher layer", () => {
  const { include } = JSON.parse(readFileSync(packagePath("tsconfig.json"), "utf8")) as { include: string[] };
  const files = globSync(
    include.map((folder) => `${folder}/**/*.ts`),
    { cwd: packagePath() },
  );
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const upward = files.flatMap((file) =>
    [...readFileSync(packagePath(file), "utf8").matchAll(/(?:from |import\()"(\.[^"]+\.ts)"/g)]
      .map(([, path]) => join(dirname(file), path))
      .filter((imported) => layerOf(imported) < layerOf(file))
      .map((imported) => `${file} imports ${imported}`),
  );
  expect(upward).toEqual([]);
});

it("no claim is tested by name outside spec/ and oracles/", () => {
  // The generators' aims, the wording of short reports, the scopes that init writes, and what the presets declare.
  const aside = ["fuzz/climb.ts", "reports/plain-words.ts", "src/gate/steady.ts", "src/presets/preset.ts"];
  // These are everyday words as well, or the names of shapes.
  const ids = CLAIMS.map(({ id }) => id).filter((id) => id !== "capacity" && id !== "ranks" && !(id in SHAPES));
  const named = new RegExp(`"(?:${ids.join("|")})["@]`);
  const files = globSync("{fuzz,reports,src}/**/*.ts", { cwd: packagePath() });
  expect(files.filter((file) => named.test(readFileSync(packagePath(file), "utf8"))).toSorted()).toEqual(aside);
});
