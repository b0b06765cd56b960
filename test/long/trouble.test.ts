// Subjects that pause, block or take their time. The waiting is real, so these are not in `npm test`.
import type { ChildProcess } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Comparison } from "../../results/result.ts";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { fuzz } from "../../src/index.ts";
import { claimOf, cli, cliJson, folder, SEEDED } from "../support.ts";
import { adapter, rightArchive } from "../verdict/modules.ts";

const run = (source: string, options: string, cwd = folder({ "m.mjs": source })) =>
  cliJson(`fuzz ./m.mjs ${options}`.trim(), { cwd });

describe.concurrent("a pass means that the work was done", () => {
  it("a pause drops no case, so a failing gate still fails", async ({ onTestFinished }) => {
    const onAdd =
      'if (adds === 40 && once("slept")) sleep(1500); if (adds > 200 && this.members.length > 1) this.members.pop();';
    const config = { runs: 50, shrinkTime: 1, archives: [{ archive: "./m.mjs" }] };
    const cwd = folder(
      {
        "m.mjs": rightArchive(onAdd, "", folder({}, onTestFinished)),
        "paretocheck.config.json": JSON.stringify(config),
      },
      onTestFinished,
    );
    const { code, result } = await cliJson<Comparison>("gate", { cwd });
    expect([code, result.results[0].cases]).toEqual([1, 50]);
  });

  it.for([
    ["its 1,001st add", "if (adds === 1001) sleep(Infinity);"],
    ["one add in 500", "if (Math.random() < 1 / 500) sleep(Infinity);"],
  ])("an archive that blocks on %s hangs", async ([, onAdd], { onTestFinished }) => {
    const cwd = folder({ "m.mjs": rightArchive(onAdd) }, onTestFinished);
    const { code, result } = await run("", "--timeout 1 --shrink-time 1", cwd);
    expect([code, claimOf(result, "no-crash").counterexample?.violation.crash?.kind]).toEqual([1, "hang"]);
  });

  it("one silence that does not come again is no pass, and no accusation", async ({ onTestFinished }) => {
    const cwd = folder(
      { "m.mjs": rightArchive('if (adds === 100 && once("slept")) sleep(Infinity);', "", folder({}, onTestFinished)) },
      onTestFinished,
    );
    const { code, result } = await run("", "--runs 50 --timeout 1 --shrink-time 1", cwd);
    expect([code, result.cases, claimOf(result, "no-crash").status]).toEqual([3, 50, "untested"]);
  });

  it("a slow archive that gets through few cases is unknown, and every report says how few", async ({
    onTestFinished,
  }) => {
    const cwd = folder(
      { "m.mjs": rightArchive("sleep(200); if (this.members.length > 40) this.members.pop();") },
      onTestFinished,
    );
    const { code, stdout } = await cli("fuzz ./m.mjs", { cwd });
    expect([code, stdout]).toEqual([
      3,
      expect.stringMatching(/Verdict: unknown \(\d+ of 3,000 cases; a pass needs 100 cases; give it longer/),
    ]);
    for (const file of ["junit.xml", "summary.md", "report.html"])
      expect(readFileSync(join(cwd, "paretocheck-report", file), "utf8")).toMatch(/\d+ of 3,000 cases/);
  });

  it("a case given up as too slow is not judged, so --runs is not met", async ({ onTestFinished }) => {
    const slow =
      "const n = request.points.length; Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, n > 60 && big++ < 3 ? [300, 300, 1e6][big - 1] : 0);";
    const cwd = folder({ "a.mjs": adapter(slow, "let big = 0;") }, onTestFinished);
    const { code, result } = await cliJson(
      "fuzz --claim membership --runs 4 --batch 70 --jobs 1 --timeout 1",
      { cwd },
      "--exec",
      "node a.mjs",
    );
    expect([code, result.inconclusive, result.doubt]).toEqual([
      3,
      { "too slow": 1 },
      expect.stringContaining("--max-samples"),
    ]);
  });

  it("a pause past the timeout does not displace a real hang", async ({ onTestFinished }) => {
    const onAdd = 'if (adds === 20 && once("slept")) sleep(2000); if (this.members.length > 8) sleep(Infinity);';
    const cwd = folder({ "m.mjs": rightArchive(onAdd, "", folder({}, onTestFinished)) }, onTestFinished);
    const { code, result } = await run("", "--timeout 1 --jobs 1 --shrink-time 2", cwd);
    expect([code, claimOf(result, "no-crash").counterexample?.repeats]).toEqual([1, "alone"]);
  });
});

describe.concurrent("a right archive is not accused", () => {
  it.for([
    ["of 0.2 s an add in batches of 30", "sleep(200);", "--batch 30 --runs 2 --claim membership"],
    ["of a first call that compiles for 20 s", "if (adds === 1) sleep(20_000);", "--runs 50 --claim pareto-front"],
  ])("%s", async ([, onAdd, options], { onTestFinished }) => {
    expect((await run("", options, folder({ "m.mjs": rightArchive(onAdd) }, onTestFinished))).code).toBe(0);
  });

  it("in this thread, for a burst that is slower than the timeout", async () => {
    const pause = new Int32Array(new SharedArrayBuffer(4));
    class Slow {
      held: (readonly number[])[] = [];
      members = () => this.held;
      add(point: readonly number[]) {
        Atomics.wait(pause, 0, 0, 100);
        this.held = [point];
      }
    }
    expect((await fuzz(Slow, { claims: "membership", runs: 2, timeout: 0.4 })).verdict).toBe("pass");
  });
});

it("the first counterexample is printed once, while the search still runs", async () => {
  const onAdd = 'if (fs.existsSync(marked("printed"))) once("went on"); if (point[0] === 0) return;';
  const marks = folder();
  const cwd = folder({ "m.mjs": rightArchive(onAdd, "", marks) });
  const onStart = (child: ChildProcess) =>
    child.stdout?.on("data", (text: string) => text.includes("✗") && writeFileSync(join(marks, "printed"), ""));
  const { code, stdout } = await cli("fuzz ./m.mjs --runs 1500", { cwd, onStart });
  expect([code, existsSync(join(marks, "went on"))]).toEqual([1, true]);
  expect(stdout.match(/breaks complete/g)).toHaveLength(1);
});

it("SIGTERM leaves no compiler behind", async () => {
  const cwd = folder({
    "a.cpp": '#include "paretocheck.hpp"',
    "slow-cc": "#!/bin/sh\nsleep 100 &\necho $! > pid\nwait\n",
  });
  await import("node:fs").then(({ chmodSync }) => chmodSync(join(cwd, "slow-cc"), 0o755));
  const pid = () => readFileSync(join(cwd, "pid"), "utf8").trim();
  const onStart = (child: { kill(): void }) =>
    void expect
      .poll(pid, { timeout: 60_000 })
      .toMatch(/\d/)
      .then(() => child.kill());
  expect((await cli("fuzz ./a.cpp", { cwd, env: { CXX: "./slow-cc" }, onStart })).code).toBe(143);
  const running = () => existsSync(`/proc/${pid()}`) && !readFileSync(`/proc/${pid()}/stat`, "utf8").includes(") Z");
  await expect.poll(running).toBe(false);
});

it("under pauses, exits and garbage, a wrong archive never passes and a right one keeps its members' claims", async () => {
  const TROUBLES = {
    pause: "sleep(400);",
    silence: "sleep(1e6);",
    exit: "process.exit(3);",
    noise: 'console.log("\\u0000 {not json");',
    "a JSON log": 'console.log(\'{"level":30,"message":"hello"}\');',
    "a torn reply": "reply = reply.slice(0, -2);",
    "a reply too many": "console.log('{\"archive\":[]}');",
    "a reply of the wrong shape": "reply = '{\"archive\":7}';",
  };
  const trouble = fc.record({
    at: fc.integer({ min: 4, max: 400 }),
    what: fc.constantFrom(...Object.values(TROUBLES)),
  });
  const start = `const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    const once = (name) => { try { fs.writeFileSync(name, "", { flag: "wx" }); return true; } catch { return false; } };
    let [adds, members] = [0, []];`;
  await fc.assert(
    fc.asyncProperty(
      fc.array(trouble, { minLength: 1, maxLength: 4 }),
      fc.boolean(),
      fc.nat(99),
      async (troubles, wrong, seed) => {
        const onAdd = `adds++;
        const atMost = (a, b) => a.every((x, i) => x ${wrong ? "<" : "<="} b[i]);
        for (const point of request.points) if (!members.some((one) => atMost(one, point))) members = [...members.filter((one) => !atMost(point, one)), point];
        reply = JSON.stringify({ archive: members });
        ${troubles.map(({ at, what }, k) => `if (adds === ${at} && once("t${k}")) { ${what} }`).join("\n")}
      } else { members = [];`;
        const cwd = folder({ "a.mjs": adapter(onAdd, start) });
        const settings = {
          claims: ["pareto-front"],
          sense: ["min" as const],
          runs: 40,
          timeout: 0.3,
          startTimeout: 20,
          shrinkTime: 0.5,
          seed,
          cwd,
        };
        const result = await fuzzArchive({ exec: "node a.mjs" }, settings);
        const broken = result.claims.filter(({ id, counterexample }) => counterexample && id !== "no-crash");
        expect(wrong ? result.verdict === "pass" : broken.length > 0).toBe(false);
      },
    ),
    { ...SEEDED, numRuns: 16, endOnFailure: true },
  );
});
