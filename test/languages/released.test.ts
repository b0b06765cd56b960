// The files in test/released/readings/ were written by the second release, and are never regenerated.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import type { Comparison, Result } from "../../results/result.ts";
import { packagePath } from "../../src/package.ts";
import { cliJson, exec, folder } from "../support.ts";

const FIXTURES = packagePath("test/released/readings");
const stored = (name: string) => JSON.parse(readFileSync(join(FIXTURES, name), "utf8")) as Result;

function copied(): string {
  const cwd = folder();
  cpSync(FIXTURES, cwd, { recursive: true });
  return cwd;
}

it.each(["ranked.ranks.json", "short_mask.membership.json", "skyline.pareto-only.json", "Standard.capacity.json"])(
  "%s replays with its stored reading, step for step",
  async (name) => {
    const { archive, claims } = stored(name);
    const { result } = await cliJson(`replay ${name}`, { cwd: copied() });
    expect(result).toMatchObject({ verdict: "fail", archive: { reading: archive.reading }, claims });
  },
);

it("a gate config with readings gives the verdicts that it gave", async () => {
  const { result } = await cliJson<Comparison>("gate --runs 100", { cwd: copied() });
  expect(result.results.map(({ verdict }) => verdict)).toEqual(["pass", "fail"]);
});

it("a recording gives every field that it gave", async () => {
  const { notes, ...fields } = stored("check.json");
  const { result } = await cliJson("check run.jsonl", { cwd: copied() });
  expect(result).toMatchObject(fields);
  // Notes are sentences for people, and their words may change.
  expect(result.notes).toHaveLength(notes.length);
});

it("keeps the Python API, and what a Recorder writes", async () => {
  const source = `import inspect, paretocheck
recorder = paretocheck.Recorder(path="again.jsonl", sense=["min", "max"])
recorder.evaluated(points=[[1, 1], [2, 3], [0, 9]], violations=[0, 0, 2], variables=[[0.1], [0.2], [0.3]])
recorder.kept(points=[[1, 1], [2, 3]], violations=None)
recorder.evaluated([[3, 2.5]], [0], [{"depth": 3}])
recorder.kept([[1, 1], [3, 2.5]])
assert open("again.jsonl").read() == open("run.jsonl").read()
for code in (paretocheck.assert_claims, paretocheck.serve, recorder.pymoo, recorder.platypus):
    print(*inspect.signature(code).parameters)`;
  const ran = await exec("python3", ["-c", source], {
    cwd: copied(),
    env: { PYTHONPATH: packagePath("adapters/python") },
  });
  expect(ran).toMatchObject({ code: 0, stdout: "subject claims options\narchive shape\nalgorithm\nalgorithm\n" });
});
