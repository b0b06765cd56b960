import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { packagePath } from "../../src/package.ts";
import { claimOf, cli, cliJson, folder } from "../support.ts";
import { adapter } from "../verdict/modules.ts";

const FAULTY = packagePath("test/corpus/faulty.mjs");

const run = (source: string, options = "--claim membership --runs 50") =>
  cliJson(`fuzz ${options}`, { cwd: folder({ "adapter.mjs": source }) }, "--exec", "node adapter.mjs");

function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z");
  } catch {
    return false;
  }
}

describe("an adapter", () => {
  it("gets every number back bit for bit, infinities too, among banners", async () => {
    const { code } = await run(
      adapter('console.log("loading {"); process.stdout.write("no newline ");'),
      "--claim membership --runs 200 --domain extreme",
    );
    expect(code).toBe(0);
  });

  it.each([
    ["a wrong shape", `reply = '{"archive":[1,2]}'`, "archive[0]"],
    ["bare Infinity", `reply = '{"archive":[[Infinity]]}'`, "travel as the strings"],
    ["a removal of what it never held", `reply = JSON.stringify({ removed: request.points })`, "which it did not hold"],
    ["no known field", `reply = '{"members":[]}'`, 'expected "archive"'],
  ])("that replies with %s is unknown, not a failure", async (_, onAdd, message) => {
    const { code, result } = await run(adapter(onAdd));
    expect([code, result.verdict]).toEqual([3, "unknown"]);
    expect(result.error).toContain(message);
  });

  it("that writes NaN as Python's json does breaks membership", async () => {
    const { code, result } = await run(adapter(`if (request.points[0][0] < 0) reply = '{"archive":[[NaN, 1]]}'`));
    expect([code, claimOf(result, "membership").counterexample?.steps.length]).toEqual([1, 1]);
  });

  it("that asks for payloads is held to them, and no other is sent any", async () => {
    const asking = (onAdd: string) => adapter(onAdd).replace("future: true", "payloads: true");
    const answer = (payloads: string) => `reply = JSON.stringify({ archive: request.points, payloads: ${payloads} });`;
    expect((await run(asking(answer("request.payloads")))).code).toBe(0);
    expect((await run(asking(answer("request.payloads.toReversed()")))).stdout).toContain("comes with the payload of");
    expect((await run(adapter('if (Object.keys(request).join() !== "op,points") process.exit(1);'))).code).toBe(0);
  });

  it("may be a sort", async () => {
    const { code, result } = await run(
      adapter("reply = JSON.stringify({ ranks: request.points.map(() => 1) });"),
      "--as sort --runs 50",
    );
    expect([code, claimOf(result, "ranks").counterexample?.steps[0].length]).toEqual([1, 2]);
  });

  it("that does not start is unknown, with its log", async () => {
    const { code, result } = await run('console.error("no licence"); process.exit(4)');
    expect([code, result.error, result.log]).toEqual([3, "The adapter did not start (exit code 4).", "no licence"]);
  });

  it("that hangs only on a big step is still caught", async () => {
    const hang = "if (request.points.length > 60) for (;;);";
    const { result } = await run(adapter(hang), "--claim membership --runs 300 --shrink-time 1 --timeout 1");
    expect(claimOf(result, "no-crash").counterexample?.violation.crash?.kind).toBe("hang");
  });

  it("that reports an exception breaks no-crash on a shrunk input", async () => {
    const { code, result } = await run(
      adapter(`if (request.points.flat().some((x) => x < 0)) reply = '{"error":"ValueError: negative"}'`),
    );
    expect(code).toBe(1);
    expect(
      claimOf(result, "no-crash")
        .counterexample?.steps.flat(2)
        .filter((x) => x !== 0),
    ).toEqual([-1]);
    expect(claimOf(result, "membership")).toMatchObject({ status: "held", cases: 50 });
  });

  it("leaves no process behind on Ctrl-C, and what was found is kept", async () => {
    const atStart =
      'fs.appendFileSync("pids", process.pid + " " + spawn("sleep", ["100"], { stdio: "ignore" }).pid + " "); let adds = 0;';
    const cwd = folder({
      "adapter.mjs": adapter('if (++adds === 3000) { fs.writeFileSync("busy", ""); for (;;); }', atStart),
    });
    const interrupt = (child: { kill(signal: "SIGINT"): void }) =>
      void expect
        .poll(() => readFileSync(join(cwd, "busy"), "utf8"), { timeout: 60_000 })
        .toBe("")
        .then(() => child.kill("SIGINT"));
    const { code, result } = await cliJson(
      "fuzz --claim complete --time 100 --timeout 100",
      { cwd, onStart: interrupt },
      "--exec",
      "node adapter.mjs",
    );
    expect([code, result.interrupted, claimOf(result, "complete").status, claimOf(result, "no-crash").status]).toEqual([
      130,
      true,
      "violated",
      "held",
    ]);
    await expect
      .poll(() => readFileSync(join(cwd, "pids"), "utf8").trim().split(" ").map(Number).filter(isAlive))
      .toEqual([]);
  });
});

describe("a module", () => {
  it.each([
    ["exitsWhenSweptEmpty", "exit", 4],
    ["searchLoopsOnTie", "hang", 2],
  ])("that is %s breaks no-crash", async (name, kind, samples) => {
    const { code, result } = await cliJson(
      `fuzz ${FAULTY}:${name} --claim no-crash --bail --timeout 1 --shrink-time 8`,
    );
    const { violation, steps } = claimOf(result, "no-crash").counterexample!;
    expect([code, violation.crash?.kind]).toEqual([1, kind]);
    expect(steps.flat().length).toBeLessThanOrEqual(samples + 2);
  });

  it("that leaks state is told apart, and replays with the earlier case", async () => {
    const cwd = folder();
    const { result } = await cliJson(
      `fuzz ${FAULTY}:cachedEpsilon --claim eps-coverage --bail --jobs 1 --shrink-time 5`,
      { cwd },
    );
    const { counterexample, file } = claimOf(result, "eps-coverage");
    expect([counterexample?.repeats, counterexample?.before?.length]).toEqual(["after earlier cases", 1]);
    expect((await cli(`replay ${file}`, { cwd })).code).toBe(1);
  });

  // With no time to shrink, a second search looks for a plain case, in a process that the first has left its state in.
  it.each([3, 0.01])("whose members outlive it breaks membership, with %s s to shrink", async (seconds) => {
    const cwd = folder({
      "m.mjs": "const kept = []; export default class { add(p) { kept[0] ??= p; } members() { return kept; } }",
    });
    const { code, result } = await cliJson(`fuzz ./m.mjs --claim membership --bail --shrink-time ${seconds}`, { cwd });
    expect([code, claimOf(result, "membership").counterexample?.repeats]).toEqual([1, "after earlier cases"]);
  });

  it.each(["my-archive.ts", "my-archive.mjs"])("examples/%s passes, outside any package", async (file) => {
    const cwd = folder({ [file]: readFileSync(packagePath("examples", file), "utf8") });
    const { code, result } = await cliJson(`fuzz ./${file} --runs 100`, { cwd });
    expect([code, result.archive.name, claimOf(result, "complete").decides]).toEqual([0, "MyArchive", true]);
  });

  it("may be a selection function or a filter", async () => {
    const source =
      "export const first = (population, k) => population.slice(0, k); export const all = (points) => { console.log('{}'); return points.map(() => true); };";
    const cwd = folder({ "f.mjs": source });
    expect((await cli("fuzz ./f.mjs:first --as selection --runs 100 --bail", { cwd })).stdout).toContain(
      "first breaks elitist",
    );
    expect((await cli("fuzz ./f.mjs:all --as filter --runs 50", { cwd })).stdout).toContain("all breaks pareto-only");
    expect(await cli("fuzz ./f.mjs:frist", { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("it exports: all, first"),
    });
  });
});
