import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packagePath } from "../../src/package.ts";
import { exec, folder, freshClone, succeeds } from "../support.ts";
import { shortProofs } from "./short-proofs.ts";

const PROGRAM = `import { cases, createArchive, fuzz, type Result } from "paretocheck";
const result: Result = await fuzz((config) => createArchive("eps-pareto", config), { claims: "theorem-2", runs: 50 });
console.log(result.verdict, typeof cases().map);
`;

const LIBRARY = `def pareto_front(points):
    return [p for p in points if not any(p != q and all(a <= b for a, b in zip(q, p)) for q in points)]
`;
const GIT = "git -c user.name=test -c user.email=test@example.invalid";

/** As docs/gate.md says. Each gate runs in a new clone, as a CI job does. `home` has the installed package. */
async function followGateManual(home: string): Promise<void> {
  const project = join(home, "project");
  const tool = join(home, "node_modules/.bin/paretocheck");
  const commit = async (cwd: string) => {
    for (const line of ["add -A", "commit -qm change"]) await succeeds(cwd, `${GIT} ${line}`);
  };
  const gateInClone = async (name: string, ...options: string[]) => {
    await succeeds(home, `git clone -q project ${name}`);
    const cwd = join(home, name);
    const { code, stderr } = await exec(tool, ["gate", "--runs", "100", ...options], { cwd });
    return { code, stderr, cwd, read: (file: string) => readFileSync(join(cwd, file), "utf8") };
  };
  mkdirSync(project);
  writeFileSync(join(project, "front.py"), LIBRARY);
  for (const line of ["git init -q", `${tool} init front.py:pareto_front`]) await succeeds(project, line);
  await commit(project);
  expect(await gateInClone("sound")).toMatchObject({ code: 0, stderr: "" });

  writeFileSync(join(project, "front.py"), LIBRARY.replace("<=", "<"));
  await commit(project);
  const broken = await gateInClone("broken");
  expect(broken).toMatchObject({ code: 1, stderr: "" });
  expect(broken.read("paretocheck-report/junit.xml")).toContain("<failure");
  expect(broken.read("paretocheck-report/report.html")).toContain("pareto-only");
  const script = "paretocheck-report/pareto_front.pareto-only.py";
  expect((await exec("python3", [script], broken)).stderr).toContain("AssertionError");
  writeFileSync(join(broken.cwd, "front.py"), LIBRARY);
  await succeeds(broken.cwd, `python3 ${script}`);
  await succeeds(broken.cwd, `${tool} gate --runs 100`);

  // A gate that passes has a counterexample too, if a failure is expected.
  const entry = { archive: "./front.py:pareto_front", claims: ["membership"], expectedFailures: ["pareto-only"] };
  writeFileSync(join(project, "paretocheck.config.json"), JSON.stringify({ format: 1, archives: [entry] }));
  await commit(project);
  const expected = await gateInClone("expected", "--out", "build/reports");
  expect(expected).toMatchObject({ code: 0, stderr: "" });
  expect(expected.read("build/reports/summary.md")).toContain("pass");
}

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

  if (how === "npm pack") await followGateManual(cwd);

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
