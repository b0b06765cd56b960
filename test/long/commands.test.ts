import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { packageVersion } from "../../src/package.ts";
import { BIN, claimOf, cli, cliJson, exec, folder } from "../support.ts";

describe("fuzz and replay", () => {
  it("exit 1 on a counterexample, which replays from its file and from --json output", async () => {
    const cwd = folder();
    const { code, stdout, result } = await cliJson(
      "fuzz nsga2 --claim no-deterioration --objectives 2 --capacity 3 --batch 1 --runs 300",
      { cwd },
    );
    const { counterexample, file } = claimOf(result, "no-deterioration");
    expect([code, result.format, counterexample?.steps.length]).toEqual([1, 1, 5]);
    writeFileSync(join(cwd, "out.json"), stdout);
    const codes = await Promise.all(
      [`${file}`, "out.json", "out.json ar1"].map(async (rest) => (await cli(`replay ${rest}`, { cwd })).code),
    );
    expect(codes).toEqual([1, 1, 0]);
  });

  it.each([
    ["eps-pareto --claim theorem-2 --tolerance 0", 0],
    ["eps-approx --claim theorem-1", 0],
    ["eps-approx --claim pareto-only", 1],
    ["nsga2", 0],
  ])("fuzz %s exits %i", async (line, code) => {
    expect((await cli(`fuzz ${line} --runs 100 --jobs 1`)).code).toBe(code);
  });

  it("replay reads the smallest result of format 1, and never runs a command from a file", async () => {
    const counterexample = {
      config: { objectives: 2, sense: ["min", "min"], epsilon: null, capacity: 3, seed: 1 },
      steps: [[[0, 4]], [[6, 0]], [[1, 2]], [[3, 1]], [[2, 2]]],
    };
    const saved = {
      format: 1,
      verdict: "fail",
      claims: [{ id: "no-deterioration", status: "violated", counterexample }],
    };
    const cwd = folder({
      a: JSON.stringify(saved),
      b: JSON.stringify({ ...saved, archive: { exec: "touch ran" } }),
      c: JSON.stringify({ ...saved, format: 2 }),
    });
    expect((await cli("replay a nsga2", { cwd })).stdout).toContain(
      "It holds (2, 2), though it held the better (1, 2) until step 4.",
    );
    expect(await cli("replay b", { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--exec 'touch ran'"),
    });
    expect((await cli("replay c nsga2", { cwd })).stderr).toContain("format 2 needs a newer paretocheck");
  });
});

it.each([
  ["fuzz nsga3", 'Did you mean "nsga2"?'],
  ["fuzz nsga2 --claim pareto-onyl", 'Did you mean "pareto-only"?'],
  ["fuzz nsga2 --capcity 3", "--capacity"],
  ["fuzz eps-pareto --epsilon 0", "--epsilon 0: expected a number above 0"],
  ["fuzz eps-pareto --epsilon 1,2 --objectives 3", "--objectives gives 3 objectives, but --epsilon gives 2"],
  ["fuzz eps-moea --epsilon-kind multiplicative", "takes only additive"],
  ["fuzz nsga2 --shard 4/3", "--shard 4/3"],
  ["fuzz ./missing.py", "there is no such file"],
  ["check eps-pareto --samples s", "needs an ε"],
  ["check eps-pareto --samples s --epsilon 1 --epsilon-kind multiplicative", "s, line 2: objective 1 is 0"],
  ["check unbounded --samples nowhere", "nowhere: there is no such file"],
  ["replay s", "not valid JSON"],
  ["gate", "paretocheck init"],
])("%s exits 2 and says why", async (line, message) => {
  const { code, stdout, stderr } = await cli(line, { cwd: folder({ s: "1 2\n0 3\n" }) });
  expect([code, stdout, /^\s+at /m.test(stderr)]).toEqual([2, "", false]);
  expect(stderr).toContain(message);
});

it.each(["fuzz", "scan", "check", "replay", "compare", "gate", "merge", "init", "prove", "paper", "list"])(
  "%s --help has an example",
  async (command) => {
    expect((await cli(`${command} --help`)).stdout).toMatch(new RegExp(`Examples?:\n  paretocheck ${command}`));
  },
);

it("answers --version and list", async () => {
  expect((await cli("--version")).stdout.trim()).toBe(packageVersion());
  expect((await cli("list")).stdout).toMatch(/eps-pareto[^]*platypus:epsilon-box[^]*limit-stable[^]*theorem-2/);
});

it("respects NO_COLOR, and keeps its exit code when the pipe closes", async () => {
  const line = "fuzz eps-approx --claim pareto-only --runs 50";
  expect((await cli(line, { env: { NO_COLOR: "", FORCE_COLOR: "1" } })).stdout).toContain("\u001B[");
  expect((await cli(line, { env: { FORCE_COLOR: "1" } })).stdout).not.toContain("\u001B[");
  expect(
    await exec(process.execPath, [BIN, ...line.split(" ")], { onStart: (child) => child.stdout?.destroy() }),
  ).toMatchObject({ code: 1, stderr: "" });
});

it("prints the result even when its folder cannot be written", async () => {
  const cwd = folder({ taken: "a file" });
  const { code, stdout } = await cli("fuzz eps-approx --claim pareto-only --runs 50 --out taken/report", { cwd });
  expect([code, stdout.includes("breaks pareto-only"), readFileSync(join(cwd, "taken"), "utf8")]).toEqual([
    2,
    true,
    "a file",
  ]);
});
