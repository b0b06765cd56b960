// Imports point down. The layers are those of the table in docs/development.md, so the table cannot go out of date.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { globSync } from "tinyglobby";
import { expect, it } from "vitest";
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
