// A verdict says no more than was shown, and advice can be followed.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { NSGA2 } from "../../spec/algorithms/nsga2.ts";
import type { Result } from "../../results/result.ts";
import { fails } from "../../results/verdict.ts";
import { check } from "../../src/check/check.ts";
import { fuzzSubject } from "../../src/engine/fuzz.ts";
import { fromFilter, fromSelection } from "../../src/index.ts";
import { inMemorySubject } from "../../src/subjects/in-memory.ts";
import { claimOf, cli, cliJson, folder } from "../support.ts";

const BRIEF = { runs: 60, maxSamples: 10, jobs: 1, bail: true, shrinkTime: 0.1, surveys: false };
const isBeaten = (p: number[], points: number[][]) =>
  points.some((q) => String(q) !== String(p) && q.every((x, i) => x <= p[i]));

it.each([
  ["short", (mask: boolean[]) => mask.slice(0, mask.lastIndexOf(true) + 1)],
  ["long", (mask: boolean[]) => [...mask, true]],
])("a mask that is too %s breaks membership", async (_, spoil) => {
  const filter = fromFilter((points) => spoil(points.map((p) => !isBeaten(p, points))));
  const { claims } = await fuzzSubject(inMemorySubject(filter), { ...BRIEF, claims: ["pareto-front"] });
  expect(claims.filter(fails).map(({ id, counterexample }) => [id, counterexample?.violation.stray?.fault])).toEqual([
    ["membership", expect.stringContaining("does not fit")],
  ]);
});

it("NSGA-II may protect only the best end of each objective", async () => {
  const variant = NSGA2.variants.find(({ id }) => id === "front-range-best-ends");
  const pool = [
    [0, 5, 5],
    [5, 0, 6],
    [6, 6, 0],
    [1, 1, 9],
    [3, 3, 4.5],
  ];
  expect([variant, NSGA2.variants[0]].map((one) => one?.run(pool, 4).kept.has(3))).toEqual([false, true]);
  const selection = fromSelection((points, capacity) => [...(variant?.run(points, capacity).kept ?? [])]);
  const result = await fuzzSubject(inMemorySubject(selection), {
    ...BRIEF,
    objectives: 3,
    domain: "plain",
    claims: ["follows-nsga2"],
  });
  expect(claimOf(result, "follows-nsga2").variant).toContain("only the best end");
});

it("gives unknown if the search with constraints cannot judge its cases", async () => {
  const adapter = `let held, isConstrained, width;
for await (const line of (await import("node:readline")).createInterface({ input: process.stdin })) {
  const { op, points, constraints, objectives } = JSON.parse(line);
  if (op === "reset") [held, isConstrained, width] = [[], constraints, objectives];
  if (points) held = [...held, ...points].toSorted((a, b) => (a[width] ?? 0) - (b[width] ?? 0) || a[0] - b[0]).slice(0, 1);
  const hello = { protocol: 1, exact: true, claims: ["membership"], accepts: { senses: "min", constraints: true } };
  console.log(JSON.stringify({ ...hello, ok: true, archive: isConstrained && width > 2 ? "?" : held }));
}`;
  const cwd = folder({ "a.mjs": adapter });
  const { result } = await cliJson("fuzz --runs 40 --max-samples 4 --jobs 1", { cwd }, "--exec", "node a.mjs");
  expect([result.verdict, result.notes.at(-1)]).toEqual(["unknown", expect.stringContaining("It passed without them")]);
});

it("a tick of --exhaustive carries its length", async () => {
  const { stdout } = await cli("fuzz nsga2 --exhaustive --claim no-deterioration --length 3");
  expect(stdout).toMatch(/✓ It does not deteriorate, in all \d+ sequences of up to 3 samples/);
});

it("replay takes the ε that it asks for", async () => {
  const cwd = folder({
    "case.json": JSON.stringify({
      config: { objectives: 2, sense: ["min", "min"], epsilon: null, capacity: null, seed: 1 },
      steps: [[[1, 1]]],
    }),
  });
  const line = "replay case.json eps-pareto --claim pareto-only";
  expect([(await cli(line, { cwd })).stderr, (await cli(`${line} --epsilon 1`, { cwd })).code]).toEqual([
    expect.stringContaining("--epsilon"),
    0,
  ]);
});

it("judges the capacity that an ε was fitted to", async () => {
  const samples = join(folder({ "s.csv": "0,9\n1,8\n5,5\n9,0\n" }), "s.csv");
  const { claims } = (await check({ archive: "eps-pareto" }, { samples, capacity: 3, claims: ["capacity"] })) as Result;
  expect(claims.find(({ id }) => id === "capacity")?.status).toBe("held");
});

const recording = (kept: string) =>
  `{"paretocheck":"recording","format":1,"sense":["min"]}\n{"evaluated":[{"objectives":[[1,2],[2,1]]}],"kept":{"objectives":${kept}}}\n`;

it("does not write the best set over a recording", async () => {
  const cwd = folder({ "a.jsonl": recording("[[1,2]]"), "b.jsonl": recording("[[2,1]]") });
  const { code } = await cli("check --write-best a.jsonl b.jsonl", { cwd });
  expect([code, readFileSync(join(cwd, "a.jsonl"), "utf8")]).toEqual([2, recording("[[1,2]]")]);
});

it("gives no hypervolume if evaluations are missing", async () => {
  const cwd = folder();
  writeFileSync(join(cwd, "run.jsonl"), recording("[[0,0]]"));
  const { result } = await cliJson("check run.jsonl", { cwd });
  expect([result.hypervolume, result.notes.join()]).toEqual([
    undefined,
    expect.stringContaining("evaluations are missing"),
  ]);
});

it("prints a starter for a Java file that names a folder beside it", async () => {
  const cwd = folder({ "Front.java": "class Front { Object config; Front() { this.config = 1; } }", ".config/x": "" });
  expect((await cli("fuzz Front.java", { cwd })).stderr).toContain("Check.java");
});
