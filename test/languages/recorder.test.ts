import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, it } from "vitest";
import { OLD_PACKAGES, PYTHON } from "../../audit/libraries.ts";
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

async function scenario(name: string, claim: string, pythonPath = env.PYTHONPATH) {
  const cwd = folder();
  const script = packagePath("test/languages/writers/resume.py");
  const { code, stdout, stderr } = await exec(PYTHON, [script, name], { cwd, env: { PYTHONPATH: pythonPath } });
  expect(code, stderr).toBe(0);
  const { result } = await cliJson(`check run.jsonl --claim ${claim}`, { cwd });
  expect(result.verdict).toBe("pass");
  return { result, printed: stdout };
}

it.each([
  ["pymoo_checkpoints", 120, 12],
  ["pymoo_seeds", 120, 12],
  ["platypus_checkpoints", 120, 12],
  ["own_loop", 3, 3],
])("%s gives the recording of one unbroken run", async (name, samples, snapshots) => {
  expect((await scenario(name, "membership")).result).toMatchObject({ samples, snapshots });
});

it("a run whose recording was started afresh goes on from its checkpoint", async () => {
  expect((await scenario("pymoo_start_gone", "membership")).result.snapshots).toBe(7);
});

it.each([
  ["pymoo_archive", "res.archive", 120],
  ["pymoo_swarm", "res.F", 120],
  ["optuna_hook", "study.best_trials", 200],
])("%s is judged on its %s", async (name, judged, samples) => {
  const { result, printed } = await scenario(name, "pareto-only,no-deterioration");
  expect(result.members).toEqual(JSON.parse(printed));
  expect([result.samples, result.files?.[0].format]).toEqual([samples, expect.stringContaining(judged)]);
});

it("threads that end generations at once lose no row, and show no deterioration", async () => {
  expect((await scenario("optuna_by_hand", "no-deterioration")).result.samples).toBe(200);
});

it("records the algorithm inside the EpsNSGAII of an older Platypus", async () => {
  const { result } = await scenario("platypus_wrapped", "membership", [env.PYTHONPATH, OLD_PACKAGES].join(delimiter));
  expect(result.samples).toBe(120);
});

it.each(["fork", "spawn"])("records what workers evaluate, if they start by %s", async (method) => {
  const script = `import multiprocessing, os, paretocheck
def evaluate(job):
    recorder, x = job
    recorder.evaluated([[x, 20 - x]])
    return [x, 20 - x]
if __name__ == "__main__":
    recorder = paretocheck.Recorder("run.jsonl")
    with multiprocessing.get_context("${method}").Pool(3) as pool:
        for start in (0, 10):
            recorder.kept(pool.map(evaluate, [(recorder, start + x) for x in range(10)]))
    print(sorted(os.listdir()))`;
  const cwd = folder({ "m.py": script });
  expect((await exec("python3", ["m.py"], { cwd, env })).stdout).toBe("['m.py', 'run.jsonl']\n");
  const { result } = await cliJson("check run.jsonl", { cwd });
  expect(result.course?.generations.map(({ evaluations }) => evaluations)).toEqual([10, 20]);
});
