import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { junitReport } from "../../reports/junit.ts";
import type { Comparison } from "../../results/result.ts";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { loadConfig } from "../../src/gate/config.ts";
import { runGate } from "../../src/gate/gate.ts";
import { claimOf, cli, folder } from "../support.ts";
import { rightArchive } from "../verdict/modules.ts";

const CONFIG = "paretocheck.config.json";
const gateOf = (...archives: object[]) => JSON.stringify({ runs: 100, archives });
const gate = (cwd: string): Promise<Comparison> => runGate(loadConfig(join(cwd, CONFIG)), { jobs: 1 });

describe("a module is not accused", () => {
  it.each([
    ["of a JSON log on descriptor 1", 'fs.writeSync(1, \'{"error":"just a log"}\\n\');', ""],
    ["of reading its input", "if (adds === 1) fs.readFileSync(0);", ""],
    [
      "of holding a lock under --jobs 1, which it releases when it ends",
      "",
      'fs.writeFileSync("lock", "", { flag: "wx" }); process.on("exit", () => { sleep(100); fs.rmSync("lock"); });',
    ],
  ])("%s", async (_, onAdd, top) => {
    const cwd = folder({ "m.mjs": rightArchive(onAdd, top) });
    // The second claim fails, which makes the run start a second process.
    const claims = ["pareto-front", "set-monotone", ...(top ? ["capacity@objectives=99"] : [])];
    const result = await fuzzArchive({ archive: "./m.mjs" }, { claims, runs: 30, jobs: 1, cwd, shrinkTime: 0.2 });
    expect([result.error, claimOf(result, "complete").status, claimOf(result, "no-crash").status]).toEqual([
      undefined,
      "held",
      "held",
    ]);
    expect([
      existsSync(join(cwd, "lock")),
      result.claims.find(({ id }) => id === "capacity")?.counterexample?.repeats,
    ]).toEqual([false, top ? "alone" : undefined]);
  });
});

describe("the gate", () => {
  const expecting = { archive: "eps-approx", claims: ["membership"], expectedFailures: ["pareto-only"] };

  it("says when a renamed entry leaves its counterexamples behind", async () => {
    const cwd = folder({ [CONFIG]: gateOf({ name: "old", ...expecting }) });
    expect((await gate(cwd)).notes).toEqual([]);
    writeFileSync(join(cwd, CONFIG), gateOf({ name: "new", ...expecting }));
    expect((await gate(cwd)).notes).toEqual([
      expect.stringMatching(/1 saved counterexample in .*old, since no entry is called "old"/),
    ]);
  });

  it("keeps its verdict when the counterexamples cannot be saved", async () => {
    const cwd = folder({
      [CONFIG]: gateOf({ archive: "eps-approx", claims: ["pareto-only"] }),
      "paretocheck-counterexamples": "a file",
    });
    const { verdict, results } = await gate(cwd);
    expect([verdict, results[0].notes]).toEqual(["fail", [expect.stringContaining("could not be written")]]);
  });

  it("holds an expected failure to the plain cases, if it is also claimed for those", async () => {
    const verdicts = [];
    for (const claims of [["pareto-only"], ["pareto-only@plain"]])
      verdicts.push((await gate(folder({ [CONFIG]: gateOf({ ...expecting, claims }) }))).verdict);
    expect(verdicts).toEqual(["pass", "fail"]);
  });

  it("keeps a selection without claims to what it was held to when it was stored, with a warning", async () => {
    const files = {
      "s.mjs": "export default (population, k) => population.slice(0, k);",
      [CONFIG]: gateOf({ archive: "./s.mjs", as: "selection" }),
    };
    const [{ verdict, claims, notes }] = (await gate(folder(files))).results;
    expect([verdict, claims.map(({ id }) => id), notes]).toEqual([
      "pass",
      ["no-crash", "membership", "capacity"],
      [expect.stringContaining('"survival@plain"')],
    ]);
  });
});

it("after exit 2, no report or shard of the run before is left to pass", async () => {
  const cwd = folder({ [CONFIG]: gateOf({ archive: "unbounded" }) });
  await cli("gate --shard 1/1 --jobs 1", { cwd });
  expect((await cli("merge paretocheck-report/shard-1-of-1.json", { cwd })).code).toBe(0);
  expect((await cli("gate --rnus 5", { cwd })).code).toBe(2);
  const left = readdirSync(join(cwd, "paretocheck-report"));
  expect(left.filter((name) => /\.(?:json|xml)$/.test(name))).toEqual([]);
  expect(readFileSync(join(cwd, "paretocheck-report/shard-1-of-1.json.stale"), "utf8")).toContain('"shard"');
});

it("an interrupted run's junit.xml is not green", async () => {
  const controller = new AbortController();
  const onProgress = () => controller.abort();
  const result = await fuzzArchive({ archive: "unbounded" }, { jobs: 1, signal: controller.signal, onProgress });
  expect([result.verdict, result.claims.every(({ status }) => status === "held")]).toEqual(["unknown", true]);
  expect(junitReport(result)).toMatch(/<testsuites [^>]*errors="1">[^]*the run was interrupted/);
});
