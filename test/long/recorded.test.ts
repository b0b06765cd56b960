import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { Random } from "../../base/random.ts";
import { createArchive } from "../../src/index.ts";
import { claimOf, cli, cliJson, folder } from "../support.ts";

const table = (rows: readonly (readonly (number | string)[])[]) => rows.map((row) => `${row.join(" ")}\n`).join("");
const check = (line: string, files: Record<string, string>) => cliJson(`check ${line}`, { cwd: folder(files) });

describe("--samples with --final", () => {
  const samples = "0 4\n4 0\n2 2\n1 1.5\n";

  it("names the lines of a dominated member and of its better, and measures the result", async () => {
    const { code, result } = await check("--samples s --final f --epsilon 1 --claim theorem-1,pareto-only", {
      s: samples,
      f: "0 4\n2 2\n4 0\n",
    });
    expect([code, claimOf(result, "eps-coverage").status, claimOf(result, "pareto-only").finding?.places]).toEqual([
      1,
      "held",
      ["s, line 4", "f, line 2"],
    ]);
    expect([result.samples, result.smallestEpsilon?.value, result.dominatedShare]).toEqual([4, 1, 1 / 3]);
  });

  it("matches objectives by name when the files order them differently", async () => {
    expect(
      (await check("--samples s --final f --claim pareto-front", { s: "cost,time\n1,2\n3,4\n", f: "Time,Cost\n2,1\n" }))
        .code,
    ).toBe(0);
  });

  it("says what is missing for a claim that the files cannot decide", async () => {
    const { code, result } = await check("--final f --claim pareto-only,no-deterioration", { f: "0 4\n" });
    expect([code, ...result.claims.map((claim) => claim.reason)]).toEqual([
      3,
      "it needs the samples (--samples)",
      "it needs two or more snapshots (--snapshots)",
    ]);
  });

  it.each([
    ["toFixed", "5 decimal places"],
    ["toPrecision", "5 significant digits"],
  ] as const)("recognises output rounded by %s, and matches it on request", async (round, precision) => {
    const random = new Random(1);
    const rows = Array.from({ length: 500 }, () => random.fine() ** 2).map((x) => [x, 1 - x + random.fine() / 20]);
    const archive = createArchive("unbounded", { objectives: 2 });
    archive.addAll(rows);
    const files = { s: table(rows), f: table(archive.members().map((member) => member.map((x) => x[round](5)))) };
    const unmatched = await check("--samples s --final f --claim pareto-front", files);
    expect([unmatched.code, claimOf(unmatched.result, "membership").reason]).toEqual([
      3,
      `the members look rounded to ${precision}; add --match-precision`,
    ]);
    expect((await check("--samples s --final f --claim pareto-front --match-precision", files)).code).toBe(0);
    const foreign = await check("--samples s --final f --claim membership --match-precision", {
      ...files,
      f: `${files.f}-1 -1\n`,
    });
    expect(claimOf(foreign.result, "membership").finding?.points).toEqual([[-1, -1]]);
  });
});

describe("--snapshots", () => {
  it("takes several files in numeric order", async () => {
    const files = { "FUN.1": "3 3\n", "FUN.2": "1 1\n", "FUN.10": "2 2\n" };
    const { result } = await check("--snapshots FUN.1 FUN.10 FUN.2 --claim no-deterioration", files);
    expect(claimOf(result, "no-deterioration").finding?.places).toEqual(["FUN.2, line 1", "FUN.10, line 1"]);
  });

  it("lines up with the samples by evaluation count", async () => {
    const s = "3 3\n2 2\n1 1\n0 0\n";
    expect(
      (await check("--samples s --snapshots r --claim pareto-front", { s, r: "//NFE=2\n2 2\n#\n//NFE=4\n0 0\n#\n" }))
        .code,
    ).toBe(0);
    const early = await check("--samples s --snapshots r --claim membership", {
      s,
      r: "//NFE=2\n1 1\n#\n//NFE=4\n0 0\n#\n",
    });
    expect(claimOf(early.result, "membership").finding?.step).toBe(1);
    expect((await check("--samples s --snapshots r --claim pareto-only", { s, r: "2 2\n#\n0 0\n#\n" })).code).toBe(3);
    expect(
      (await check("--samples s --snapshots r --claim pareto-only --every 2", { s, r: "2 2\n#\n0 0\n#\n" })).code,
    ).toBe(0);
  });
});

describe("--final alone", () => {
  it("does not let a stray blank line decide", async () => {
    const cwd = folder({ f: "1 1\n0 5\n\n2 2\n5 0\n", "f.csv": "a,b\n1,1\n0,5\n\n2,2\n5,0\n" });
    expect(await cli("check --final f --claim non-dominated", { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--set each or --set all"),
    });
    const codes = await Promise.all(
      ["f --set each", "f --set all", "f.csv"].map(
        async (rest) => (await cli(`check --claim non-dominated --final ${rest}`, { cwd })).code,
      ),
    );
    expect(codes).toEqual([0, 1, 1]);
  });
});

describe("an archive over --samples", () => {
  it("writes the members' own rows, from gzipped stdin too", async () => {
    const cwd = folder();
    const input = gzipSync('name,a,b\nworse,3,3\n"x,\ny",1,2.50\nz,2,1\n');
    expect((await cli("check unbounded --samples - --write-members kept.csv", { cwd, input })).code).toBe(0);
    expect(readFileSync(join(cwd, "kept.csv"), "utf8")).toBe('name,a,b\n"x,\ny",1,2.50\nz,2,1\n');
  });

  it("shrinks a violation deep in a long stream, and replays it", async () => {
    const random = new Random(2);
    const noise = Array.from({ length: 50_000 }, () => [50 + random.fine(), 50 + random.fine()]);
    const cwd = folder({ s: table([[0, 4], [6, 0], ...noise, [1, 2], [3, 1], [2, 2]]) });
    const { result } = await cliJson("check nsga2 --capacity 3 --samples s --claim no-deterioration", { cwd });
    const { finding, counterexample, file } = claimOf(result, "no-deterioration");
    expect([finding?.at, counterexample?.steps.length]).toEqual(["step 50005 (s, line 50005)", 5]);
    expect((await cli(`replay ${file}`, { cwd })).code).toBe(1);
  });

  it("finds the whole front of a stream that is long enough to cast a shadow", async () => {
    const random = new Random(3);
    const rows = Array.from({ length: 40_000 }, () =>
      Array.from({ length: 4 }, () => Math.floor(1000 * random.fine())),
    );
    const archive = createArchive("unbounded", { objectives: 4, sense: "max" });
    archive.addAll(rows);
    const front = archive.members();
    const run = (members: typeof front) =>
      check("--samples s --final f --sense max --claim pareto-front", { s: table(rows), f: table(members) });
    const latest = rows.findLast((row) => front.some((member) => member.join() === row.join())) ?? [];
    const { result } = await run(front.filter((member) => member.join() !== latest.join()));
    expect([(await run(front)).code, claimOf(result, "complete").finding?.points]).toEqual([0, [latest]]);
  });

  it("shows the ε in force beside the least that would have done", async () => {
    const { result } = await check("adaptive-eps-pareto --samples s --capacity 2 --epsilon 1 --claim eps-coverage", {
      s: "0 6\n3 3\n6 0\n",
    });
    expect(result.epsilonInForce).toEqual({ kind: "additive", reported: [4, 4], needed: [3, 3] });
  });
});
