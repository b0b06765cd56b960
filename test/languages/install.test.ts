import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packagePath } from "../../src/package.ts";
import { exec, folder, freshClone, succeeds } from "../support.ts";
import { shortProofs } from "./short-proofs.ts";

const PROGRAM = `import { cases, createArchive, fuzz, type Result } from "paretocheck";
const result: Result = await fuzz((config) => createArchive("eps-pareto", config), { claims: "theorem-2", runs: 50 });
console.log(result.verdict, typeof cases().map);
`;

it.each(["npm pack", "a git URL"])("works in an empty folder when installed from %s", async (how) => {
  const clone = await freshClone();
  if (how === "npm pack") await succeeds(clone, "npm pack");
  const source =
    how === "npm pack"
      ? join(
          clone,
          readdirSync(clone).find((file) => file.endsWith(".tgz"))!,
        )
      : `git+file://${clone}`;
  const cwd = folder({ "package.json": "{}", "program.mts": PROGRAM });
  await succeeds(cwd, `npm install ${source}`);
  const tool = "npx --no-install paretocheck";
  for (const line of [
    "init",
    "gate --runs 100",
    "compare nsga2 --runs 100",
    `prove --proofs ${shortProofs(join(cwd, "node_modules/paretocheck"))}`,
    "fuzz node_modules/paretocheck/examples/my_archive.py --runs 50",
  ])
    await succeeds(cwd, `${tool} ${line}`);

  const starter = join(cwd, "my-archive.ts");
  writeFileSync(starter, readFileSync(starter, "utf8").replace("x <= b[i]", "x < b[i]"));
  expect(await exec("npx", `--no-install paretocheck gate --runs 100`.split(" "), { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("archive afterwards"),
  });

  await succeeds(
    cwd,
    `node ${packagePath("node_modules/typescript/bin/tsc")} --strict --skipLibCheck --module nodenext --target es2023 program.mts`,
  );
  expect(await succeeds(cwd, "node program.mjs")).toBe("pass function\n");
});
