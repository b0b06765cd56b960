// Research code sits in scripts and notebooks that cannot be run as a whole.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import type { Comparison } from "../../results/result.ts";
import { fails } from "../../results/verdict.ts";
import { cli, cliJson, exec, folder, notebook } from "../support.ts";

const SHORT = "--runs 60 --max-samples 20 --jobs 1 --bail";
const TOP = `import argparse
import absent_gpu_library as gpu
SIGNS = {}
SIGNS["all"] = 1
open("started.txt", "w").close()
options = argparse.ArgumentParser().parse_args(["--unknown"])
points = open("missing.csv").read()
`;
const definitions = (sign: string) => `def beats(a, b):
    return a != b and all(SIGNS["all"] * x ${sign} SIGNS["all"] * y for x, y in zip(a, b))
def pareto_front(points: gpu.Tensor):
    if points is None:
        gpu.warn()
    return [p for p in points if not any(beats(q, p) for q in points)]
`;
const USE = "pareto_front = pareto_front(points)\n";

it.each([
  ["study.py", (sign: string) => TOP + definitions(sign) + USE],
  [
    "my study.ipynb",
    (sign: string) =>
      notebook(`%matplotlib inline\n${TOP}`, "%%bash\nls -l $HOME |", definitions(">"), definitions(sign), USE),
  ],
])("judges a definition in %s, and does not run the rest", async (file, textWith) => {
  const cwd = folder({ [file]: textWith("<") });
  const { result } = await cliJson(`fuzz ${SHORT}`, { cwd }, `${file}:pareto_front`);
  const { cause, script = "" } = result.claims.find(fails) ?? {};
  expect([result.verdict, cause?.id]).toEqual(["fail", "strictly-better-in-all"]);
  expect((await exec("python3", [script], { cwd })).stderr).toContain("AssertionError");
  writeFileSync(join(cwd, file), textWith("<="));
  expect((await exec("python3", [script], { cwd })).code).toBe(0);
  expect((await cli(`fuzz ${SHORT}`, { cwd }, `${file}:pareto_front`)).code).toBe(0);
  expect(existsSync(join(cwd, "started.txt"))).toBe(false);
});

it("runs the calls that set up what the code reads", async () => {
  const source = `SIGN = -1
def configure():
    global SIGN
    SIGN = 1
configure()
SIGNS = {}
SIGNS.update(all=SIGN)
import os
os.makedirs("logs", exist_ok=True)
${definitions("<=").replace("points is None", 'open("logs/calls.txt", "w").close()')}`;
  const { result } = await cliJson(`fuzz m.py:pareto_front ${SHORT}`, { cwd: folder({ "m.py": source }) });
  expect([result.verdict, result.readAs?.[0]]).toEqual(["pass", expect.stringContaining("minimises")]);
});

it("does not accuse code that uses the library that is missing", async () => {
  const source = TOP + definitions("<=").replace("points is None", "len(points) > 12");
  const { code, stdout } = await cli(`fuzz m.py:pareto_front ${SHORT}`, { cwd: folder({ "m.py": source }) });
  expect([code, stdout.includes("absent_gpu_library")]).toEqual([3, true]);
});

it.each([
  [notebook(definitions("<=")), "it defines: beats, pareto_front"],
  ["{not json", "could not be read"],
  ["[]", "no list of cells"],
])("says what is wrong with the notebook %s", async (text, message) => {
  const { code, stderr } = await cli("fuzz study.ipynb:front", { cwd: folder({ "study.ipynb": text }) });
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

it("scan finds the definitions in notebooks", async () => {
  const cwd = folder({ "study.ipynb": notebook(TOP, definitions("<="), definitions("<")) });
  const { result } = await cliJson<Comparison>("scan .", { cwd });
  expect(result.results.map(({ archive, verdict }) => [archive.name, verdict])).toEqual([
    [expect.stringContaining("pareto_front"), "fail"],
  ]);
});
