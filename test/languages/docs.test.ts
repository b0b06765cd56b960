import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packagePath } from "../../src/package.ts";
import { cli, exec, folder } from "../support.ts";

function blocks(page: string, language: string): string[] {
  const text = readFileSync(packagePath("docs", page), "utf8");
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(([, block]) => block);
}

const commands = (page: string) => blocks(page, "sh").flatMap((block) => block.trim().split("\n"));

it.each([
  ...commands("own-archive.md").map((command) => `${command} --runs 100`),
  ...commands("recorded-runs.md"),
  ...commands("cost.md"),
])("%s passes", async (command) => {
  const cwd = folder();
  cpSync(packagePath("examples"), join(cwd, "examples"), { recursive: true });
  expect((await cli(command.replace("paretocheck ", ""), { cwd })).code).toBe(0);
});

it("the README's scan finds the filter, whose text never speaks of dominance", async () => {
  const { code, stdout } = await cli(`scan ${packagePath("examples/functions.py")}`, { cwd: folder() });
  expect([code, stdout]).toEqual([0, expect.stringContaining("functions.py:front")]);
});

it.each([
  ["python", "my_archive.py"],
  ["ts", "my-archive.ts"],
  ["java", "MyArchive.java"],
  ["cpp", "my_archive.cpp"],
])("the %s on the page is that of examples/%s", (language, file) => {
  expect(readFileSync(packagePath("examples", file), "utf8")).toContain(blocks("own-archive.md", language)[0]);
});

it("runs the examples of the library page", async () => {
  const [matcher, library] = blocks("api.md", "ts");
  const cwd = folder({ "package.json": '{"type":"module"}', "page.test.ts": matcher });
  writeFileSync(join(cwd, "page.ts"), library);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(packagePath(), join(cwd, "node_modules/paretocheck"));
  for (const name of ["vitest", "fast-check"])
    symlinkSync(packagePath("node_modules", name), join(cwd, "node_modules", name));
  const tool = (name: string, argument: string) => exec(packagePath("node_modules/.bin", name), [argument], { cwd });
  expect(await tool("vitest", "run")).toMatchObject({ code: 0 });
  expect(await tool("tsx", "page.ts")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("breaks no-deterioration"),
  });
});
