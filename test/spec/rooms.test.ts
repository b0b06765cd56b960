import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, it } from "vitest";
import { CLAIMS } from "../../spec/claims.ts";
import { SHAPES } from "../../calling/shapes.ts";
import { packagePath } from "../../src/package.ts";

const MAY_IMPORT = {
  spec: [],
  oracles: ["spec"],
  fuzz: ["oracles", "spec"],
  reports: ["spec"],
  "src/archives": ["spec"],
};

it.each(Object.entries(MAY_IMPORT))("%s imports only from below", (room, allowed: string[]) => {
  const files = readdirSync(packagePath(room), { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
  const imports = files.flatMap((file) =>
    [...readFileSync(packagePath(room, file), "utf8").matchAll(/from "(\.[^"]+)"/g)].map(([, path]) =>
      relative(packagePath(), join(dirname(packagePath(room, file)), path)),
    ),
  );
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter((path) => ![room, ...allowed].some((prefix) => path.startsWith(`${prefix}/`)))).toEqual([]);
});

it("no claim is tested by name outside spec/ and oracles/", () => {
  // The generators' aims, and what the presets declare.
  const aside = ["fuzz/climb.ts", "src/presets/preset.ts"];
  // These are everyday words as well, or the names of shapes.
  const ids = CLAIMS.map(({ id }) => id).filter((id) => id !== "capacity" && id !== "ranks" && !(id in SHAPES));
  const named = new RegExp(`"(?:${ids.join("|")})["@]`);
  const files = ["fuzz", "reports", "src"].flatMap((room) =>
    readdirSync(packagePath(room), { recursive: true, encoding: "utf8" }).map((file) => join(room, file)),
  );
  const sources = files.filter((file) => file.endsWith(".ts"));
  expect(sources.filter((file) => named.test(readFileSync(packagePath(file), "utf8"))).toSorted()).toEqual(aside);
});
