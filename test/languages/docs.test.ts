import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { PYTHON } from "../../audit/libraries.ts";
import { packagePath } from "../../src/package.ts";
import { cli, exec, folder } from "../support.ts";

const PAGES = ["README.md", ...readdirSync(packagePath("docs")).map((page) => `docs/${page}`)];
const textOf = (page: string) => readFileSync(packagePath(page), "utf8");

function blocks(page: string, language: string): string[] {
  return [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(([, block]) => block);
}

const examples = (language: string) => PAGES.flatMap((page) => blocks(page, language).map((block) => [page, block]));

function withExamples() {
  const cwd = folder();
  for (const part of ["examples", "reports/gallery"]) cpSync(packagePath(part), join(cwd, part), { recursive: true });
  return { cwd, env: { PARETOCHECK_PYTHON: PYTHON } };
}

/** A line of "…" alone stands for any lines. */
function patternOf(shown: string): RegExp {
  const literal = (text: string) => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, String.raw`\$&`);
  const line = (text: string) => (text === "…" ? "(?:.*\n)*?" : `${text.split("…").map(literal).join(".*")}\n`);
  return new RegExp(`^${shown.trimEnd().split("\n").map(line).join("")}`);
}

it.each(examples("console"))("%s shows what its command prints (%#)", async (_, block) => {
  const place = withExamples();
  for (const example of block.split("$ paretocheck ").slice(1)) {
    const [command, ...shown] = example.split("\n");
    expect((await cli(command, place)).stdout).toMatch(patternOf(shown.join("\n")));
  }
});

it.each(examples("sh"))("the commands of %s pass (%#)", async (_, block) => {
  const place = withExamples();
  for (const command of block.trim().split("\n"))
    expect([command, (await cli(command.replace("paretocheck ", ""), place)).code]).toEqual([command, 0]);
});

it.each(PAGES)("each link of %s leads to a file, and to a heading in it", (page) => {
  const anchorOf = (heading: string) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-");
  const leads = ([, path, anchor]: RegExpExecArray) => {
    const file = path ? join(dirname(page), path) : page;
    if (!existsSync(packagePath(file))) return false;
    return !anchor || [...textOf(file).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor);
  };
  const links = [...textOf(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)];
  expect(links.filter((link) => !leads(link)).map(([text]) => text)).toEqual([]);
});

it.each([
  ["python", "my_archive.py"],
  ["ts", "my-archive.ts"],
  ["java", "MyArchive.java"],
  ["cpp", "my_archive.cpp"],
])("the %s on the page is that of examples/%s", (language, file) => {
  expect(readFileSync(packagePath("examples", file), "utf8")).toContain(blocks("docs/standard-shapes.md", language)[0]);
});

it("runs the examples of the library page", async () => {
  const [matcher, library] = blocks("docs/api.md", "ts");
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
