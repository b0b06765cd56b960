import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { PYTHON } from "../../audit/libraries.ts";
import type { Comparison } from "../../results/result.ts";
import { exactVolume } from "../../src/check/volume/exact.ts";
import { packagePath } from "../../src/package.ts";
import { cli, cliJson, exec, folder } from "../support.ts";

const env = { PYTHONPATH: packagePath("adapters/python") };

function withExample(): string {
  const cwd = folder();
  copyFileSync(packagePath("examples/run/nsga2.jsonl.gz"), join(cwd, "run.jsonl.gz"));
  return cwd;
}

function recording(points: number[][], about: object = {}): string {
  const generation = { evaluated: [{ objectives: points }], kept: { objectives: points.slice(0, 1) } };
  const header = { paretocheck: "recording", format: 1, sense: ["min"], ...about };
  return `${JSON.stringify(header)}\n${JSON.stringify(generation)}\n`;
}

it("check in Python agrees with moocore on real runs, and gives their fronts with the variables", async () => {
  const { stdout, stderr } = await exec(PYTHON, [packagePath("test/languages/writers/measured.py")], {
    cwd: folder(),
    env,
  });
  expect(stdout, stderr).toContain("five");
  const runs = JSON.parse(stdout) as Record<string, { ours: number[]; theirs: number[]; error: number | null }>;
  for (const [name, { ours, theirs, error, ...rest }] of Object.entries(runs)) {
    expect([error !== null, rest], name).toEqual([
      name === "five",
      { hasFront: true, hasVariables: true, showsItself: true },
    ]);
    for (const k of [0, 1]) expect(Math.abs(ours[k] - theirs[k]), name).toBeLessThan(error ?? 1e-12 * theirs[k]);
  }
});

it("each command of the table writes a set with the stated size and hypervolume", async () => {
  const cwd = withExample();
  const { choices = [], hypervolume } = (await cliJson("check run.jsonl.gz --reference 2,2", { cwd })).result;
  expect(choices.map(({ id }) => id)).toEqual(["run", "eps-pareto", "best"]);
  for (const { command = [], members, hypervolume: stated } of choices) {
    expect((await cli(command.slice(1).join(" "), { cwd })).code).toBe(0);
    const lines = readFileSync(join(cwd, command.at(-1) ?? ""), "utf8")
      .trim()
      .split("\n");
    const points = lines.slice(1).map((line) => line.split(",").slice(0, 2).map(Number));
    expect([points.length, exactVolume(points, hypervolume?.reference ?? [])]).toEqual([
      members,
      expect.closeTo(stated, 12),
    ]);
  }
});

it("a capacity below the run's size is not credited with what the run kept", async () => {
  const { stdout } = await cli("check run.jsonl.gz --capacity 10", { cwd: withExample() });
  expect(stdout).toContain("No set of 10 solutions can lose less than 5.4%.\n");
});

it.each(["--write-best", "--write-front", "--write-members"])("%s does not replace the recording", async (flag) => {
  const { code, stderr } = await cli(`check run.jsonl.gz ${flag} ./run.jsonl.gz`, { cwd: withExample() });
  expect([code, stderr]).toEqual([2, expect.stringContaining("would replace")]);
});

it("runs of one problem share a reference point, and those of one label have a median", async () => {
  const cwd = folder({
    "a-1.jsonl": recording([[0, 10]], { problem: "p" }),
    "a-2.jsonl": recording(
      [
        [10, 0],
        [1, 1],
      ],
      { problem: "p" },
    ),
    "third.jsonl": recording([[5, 5]], { problem: "p", label: "a" }),
    "b.jsonl": recording([[100, 100]], { problem: "q" }),
  });
  const { code, result } = await cliJson<Comparison>("check a-1.jsonl b.jsonl a-2.jsonl third.jsonl", { cwd });
  const figures = result.results.map(({ label, hypervolume }) => [label, hypervolume?.reference[0], hypervolume?.kept]);
  expect([code, figures]).toEqual([
    0,
    [
      ["a", 11, 11],
      ["b", 110, 100],
      ["a", 11, 11],
      ["a", 11, 36],
    ],
  ]);
  expect(result.groups?.[0]).toMatchObject({ problem: "p", label: "a", kept: { median: 11, least: 11, most: 36 } });
  expect((await cli("check a-1.jsonl a-2.jsonl --claim complete", { cwd })).code).toBe(1);
});
