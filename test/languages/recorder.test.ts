import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { PYTHON } from "../../audit/libraries.ts";
import { packagePath } from "../../src/package.ts";
import { cli, cliJson, exec, folder } from "../support.ts";

const env = { PYTHONPATH: packagePath("adapters/python") };

it.each(["nsga2", "constrained", "moead", "platypus"])(
  "a recording of %s gives the figures of a brute-force count",
  async (run) => {
    const cwd = folder();
    const { stdout, stderr } = await exec(PYTHON, [packagePath("test/languages/writers/record.py"), run], { cwd, env });
    expect(stdout, stderr).toContain("deteriorations");
    const counted = JSON.parse(stdout) as Record<string, number>;
    const { generations = [], paretoPoints, lost } = (await cliJson("check run.jsonl", { cwd })).result.course ?? {};
    expect(counted.deteriorations).toBeGreaterThan(0);
    expect({
      generations: generations.length,
      deteriorations: generations.filter(({ deteriorated }) => deteriorated > 0).length,
      dominated: generations.at(-1)?.dominated,
      paretoPoints,
      lost: lost?.length,
    }).toEqual(counted);

    expect((await cli("check unbounded run.jsonl --write-members front.csv", { cwd })).code).toBe(0);
    const [header, ...rows] = readFileSync(join(cwd, "front.csv"), "utf8").trim().split("\n");
    expect([header.includes('"x2"'), rows.length]).toEqual([true, paretoPoints]);
  },
);

it("a recording keeps every digit, and survives a kill and a half-written line", async () => {
  const script = `import os, paretocheck
recorder = paretocheck.Recorder("run.jsonl", sense=["min", "max"])
for point in ([0.1 + 0.2, 5e-324], [0.1 + 0.2, -float("inf")]):
    recorder.evaluated([point, [float("nan"), 0]], variables=[{"depth": 3}, None])
    recorder.kept([point])
os.kill(os.getpid(), 9)`;
  const cwd = folder();
  await exec("python3", ["-c", script], { cwd, env });
  writeFileSync(join(cwd, "run.jsonl"), '{"evaluated":[{"objec', { flag: "a" });
  const { code, result } = await cliJson("check run.jsonl --claim no-deterioration", { cwd });
  expect([code, result.course?.lost]).toEqual([1, [[0.1 + 0.2, 5e-324]]]);
  expect(result.notes.join()).toMatch(/cut short.*2 evaluations gave NaN/);
});
