import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, it } from "vitest";
import { packageVersion } from "../../src/package.ts";
import { exec, folder, freshClone } from "../support.ts";
import { shortProofs } from "./short-proofs.ts";

const TESTS = `import functools
import paretocheck


class Solution:
    def __init__(self, objectives):
        self.objectives = objectives

    def dominates(self, other):
        return self.objectives != other.objectives and all(map(float.__le__, self.objectives, other.objectives))


def best(population):
    return [one for one in population if not any(other.dominates(one) for other in population)]


def front(points, better=float.__le__):
    return [p for p in points if not any(p != q and all(map(better, q, p)) for q in points)]


def test_sound():
    paretocheck.assert_claims(front, "pareto-front")
    paretocheck.assert_claims(best, runs=100)
    paretocheck.assert_claims(functools.partial(front, better=float.__ge__), sense="max", range=(0, None), runs=100)


def test_faulty():
    def strict(points):
        return front(points, float.__lt__)

    paretocheck.assert_claims(strict, "pareto-front")


def test_flipped():
    paretocheck.assert_claims(lambda points: front(points, float.__ge__), runs=100)


def test_not_judged():
    paretocheck.assert_claims(lambda points: None, runs=100)
`;

// pip builds a wheel to install from git, so one such build stands for both ways.
it("works from a wheel that is built from a git URL, with no Node on the path", { timeout: 600_000 }, async () => {
  const [clone, cwd] = [await freshClone(), folder({ "test_mine.py": TESTS })];
  const bin = join(cwd, "venv/bin");
  const withoutNode = (process.env.PATH ?? "").split(delimiter).filter((path) => !existsSync(join(path, "node")));
  const links = `mkdir tools && ln -s "$(command -v git)" "$(command -v sh)" "$(command -v mkdir)" tools`;
  await exec("sh", ["-c", `python3 -m venv venv && ${links}`], { cwd });
  const env = { PATH: [bin, join(cwd, "tools"), ...withoutNode].join(delimiter) };
  const run = (line: string) => exec("sh", ["-c", line], { cwd, env });
  const succeeds = async (line: string) => {
    const { code, stdout, stderr } = await run(line);
    expect(code, `${line}\n${stdout}\n${stderr}`).toBe(0);
    return stdout;
  };
  expect((await run("node --version")).code).toBe(127);

  await succeeds(`pip wheel --no-deps git+file://${clone}`);
  const wheel = readdirSync(cwd).find((file) => file.endsWith(".whl"));
  expect(wheel).toContain(`paretocheck-${packageVersion()}-py3-none-`);
  await succeeds(`pip install ${wheel} pytest`);
  expect(await succeeds("paretocheck --version")).toBe(`${packageVersion()}\n`);
  const installed = await succeeds('python -c "import paretocheck; print(*paretocheck.__path__)"');
  const prove = `prove --proofs ${shortProofs(installed.trim())}`;
  for (const line of ["compare nsga2 --runs 100", prove, "init", "gate --runs 100"])
    await succeeds(`paretocheck ${line}`);
  expect(readFileSync(join(cwd, "paretocheck.config.json"), "utf8")).toContain("my_archive.py");
  await succeeds("mkdir ts && cd ts && paretocheck init --language typescript && paretocheck gate --runs 100");

  const report = (await run("pytest -rA")).stdout;
  expect(report.match(/^(?:PASSED|FAILED) \S+/gm)?.map((line) => line.replace("test_mine.py::", ""))).toEqual([
    "PASSED test_sound",
    "FAILED test_faulty",
    "FAILED test_flipped",
    "FAILED test_not_judged",
  ]);
  expect(report).toMatch(/strict breaks pareto-only[^]*given \(\d, \d\) \(\d, \d\),[^]*sense="max"/);
  expect(report).not.toContain("packed_subject");
});
