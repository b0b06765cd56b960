// The files in test/released/readings/ were written by the second release, and those in formulas/ by the third.
// They are never regenerated.
import { cpSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import type { Comparison, Result } from "../../results/result.ts";
import { packagePath } from "../../src/package.ts";
import { cliJson, exec, folder } from "../support.ts";

const stored = <Report = Result>(release: string, name: string) =>
  JSON.parse(readFileSync(packagePath("test/released", release, name), "utf8")) as Report;

function copied(release = "readings"): string {
  const cwd = folder();
  cpSync(packagePath("test/released", release), cwd, { recursive: true });
  return cwd;
}

it.each([
  ["readings", "ranked.ranks.json"],
  ["readings", "short_mask.membership.json"],
  ["readings", "skyline.pareto-only.json"],
  ["readings", "Standard.capacity.json"],
  ["formulas", "dominates.dominance.json"],
  ["formulas", "hypervolume.indicator.json"],
])("%s/%s replays with its stored reading, step for step", async (release, name) => {
  const { archive, claims } = stored(release, name);
  const { result } = await cliJson(`replay ${name}`, { cwd: copied(release) });
  const shown = claims.map(({ id, status, counterexample }) => ({ id, status, counterexample }));
  expect(result).toMatchObject({ verdict: "fail", archive: { reading: archive.reading }, claims: shown });
});

it.each([
  ["readings", ["pass", "fail"]],
  ["formulas", ["pass", "pass"]],
])("a gate config with %s gives the verdicts that it gave", async (release, verdicts) => {
  const { result } = await cliJson<Comparison>("gate --runs 100", { cwd: copied(release) });
  expect(result.results.map(({ verdict }) => verdict)).toEqual(verdicts);
});

it("a recording gives every field that it gave", async () => {
  const { notes, ...fields } = stored("readings", "check.json");
  const { result } = await cliJson("check run.jsonl", { cwd: copied() });
  expect(result).toMatchObject(fields);
  // Notes are sentences for people, and their words may change.
  expect(result.notes).toHaveLength(notes.length);
});

it("labelled recordings are compared as they were", async () => {
  const { results, ...fields } = stored<Comparison>("formulas", "check.json");
  const { result } = await cliJson<Comparison>("check a.jsonl b.jsonl", { cwd: copied("formulas") });
  expect(result).toMatchObject({ ...fields, results: results.map((one) => ({ ...one, notes: expect.any(Array) })) });
});

it("keeps the Python API, and what a Recorder writes", async () => {
  const source = `import inspect, paretocheck
recorder = paretocheck.Recorder(path="again.jsonl", sense=["min", "max"])
recorder.evaluated(points=[[1, 1], [2, 3], [0, 9]], violations=[0, 0, 2], variables=[[0.1], [0.2], [0.3]])
recorder.kept(points=[[1, 1], [2, 3]], violations=None)
recorder.evaluated([[3, 2.5]], [0], [{"depth": 3}])
recorder.kept([[1, 1], [3, 2.5]])
assert open("again.jsonl").read() == open("run.jsonl").read()
for code in (paretocheck.assert_claims, paretocheck.serve, recorder.pymoo, recorder.platypus, paretocheck.check, paretocheck.Recorder):
    print(*inspect.signature(code).parameters)`;
  const ran = await exec("python3", ["-c", source], {
    cwd: copied(),
    env: { PYTHONPATH: packagePath("adapters/python") },
  });
  expect(ran).toMatchObject({
    code: 0,
    stdout: "subject claims options\narchive shape\nalgorithm\nalgorithm\npath options\npath sense label problem\n",
  });
});
