import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, it } from "vitest";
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
