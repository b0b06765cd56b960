// Whole optimisers in JavaScript, in a host and in memory.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import type { Comparison } from "../../results/result.ts";
import { fuzz } from "../../src/index.ts";
import { claimOf, cli, cliJson, exec, folder } from "../support.ts";

const SHORT = "--runs 100 --jobs 1 --bail";
const optimiser = (
  last: string,
  first = "",
) => `const beats = (a, b) => String(a) !== String(b) && a.every((x, i) => x <= b[i]);
export function run(evaluate, { capacity, generations }) {
  ${first}
  const fresh = () => Array.from({ length: capacity }, () => [Math.random()]);
  let [parents, children] = [fresh(), []];
  for (let k = 0; k < generations; k++) {
    children = fresh();
    const all = [...parents, ...children];
    const rank = new Map(all.map((x) => [x, all.filter((other) => beats(evaluate(other), evaluate(x))).length]));
    parents = all.sort((a, b) => rank.get(a) - rank.get(b)).slice(0, capacity);
  }
  return ${last}.map(evaluate);
}`;
const judged = (source: string, options = SHORT, cwd = folder({ "m.mjs": source })) =>
  cliJson(`fuzz m.mjs:run ${options}`, { cwd });

describe("an optimiser that returns its final set", () => {
  it("passes on the claims of every optimiser, though it evaluates points that it never offers", async () => {
    const { result } = await judged(
      optimiser("parents").replace("children = fresh();", "fresh().map(evaluate); children = fresh();"),
    );
    const deciding = result.claims.filter(({ decides }) => decides).map(({ id }) => id);
    expect([result.verdict, deciding]).toEqual(["pass", ["no-crash", "membership", "capacity", "keeps-best"]]);
    expect([claimOf(result, "elitist").status, claimOf(result, "pareto-only").status]).toEqual(["held", "violated"]);
  });

  it("fails if that is its last offspring, with the cause, a script and a case that replays", async () => {
    const cwd = folder({ "m.mjs": optimiser("children") });
    const { cause, counterexample, script = "", file } = claimOf((await judged("", SHORT, cwd)).result, "keeps-best");
    expect([cause?.id, counterexample?.config.capacity, counterexample?.steps.length]).toEqual([
      "returns-offspring",
      2,
      2,
    ]);
    const codes = async () => [
      (await exec("node", [script], { cwd })).code,
      (await cli(`replay ${file}`, { cwd })).code,
    ];
    expect(await codes()).toEqual([1, 1]);
    writeFileSync(join(cwd, "m.mjs"), optimiser("parents"));
    expect(await codes()).toEqual([0, 0]);
  });

  it("is not accused for a population size that it refuses", async () => {
    const { result } = await judged(optimiser("parents", 'if (capacity % 4) throw new Error("a multiple of 4");'));
    expect([result.verdict, result.archive.reading?.limits?.capacities]).toEqual(["pass", [4, 8, 12]]);
  });

  it("is asked to yield if a longer run does not repeat a shorter one", async () => {
    const source = optimiser("parents").replace("[Math.random()]", "[Math.random() * generations]");
    const { code, stdout } = await cli("fuzz m.mjs:run", { cwd: folder({ "m.mjs": source }) });
    expect([code, stdout]).toEqual([3, expect.stringContaining("yield")]);
  });

  it("is unknown if it shows only one generation", async () => {
    const source = "export const run = (evaluate) => [evaluate([1]), evaluate([2])];";
    const { result } = await judged(source);
    expect([result.verdict, claimOf(result, "keeps-best").status]).toEqual(["unknown", "untested"]);
  });

  it("is held by the gate to the sizes that init saw", async () => {
    const cwd = folder({ "m.mjs": optimiser("parents") });
    await cli("init m.mjs:run", { cwd });
    expect(readFileSync(join(cwd, "paretocheck.config.json"), "utf8")).toContain('"as": "optimiser"');
    expect((await cli("gate", { cwd })).code).toBe(0);
    writeFileSync(join(cwd, "m.mjs"), optimiser("parents", 'if (capacity % 2) throw new Error("odd");'));
    const { result } = await cliJson<Comparison>("gate", { cwd });
    expect(claimOf(result.results[0], "no-crash").status).toBe("violated");
  });

  it("is compared with an archive", async () => {
    const cwd = folder({ "m.mjs": optimiser("children") });
    const { result } = await cliJson<Comparison>("compare m.mjs:run nsga2 --claim keeps-best --runs 100", { cwd });
    expect(result.results.map(({ verdict }) => verdict)).toEqual(["fail", "pass"]);
  });
});

it.each([
  [true, "pass", undefined],
  [false, "fail", "moving-members"],
])("a swarm in memory that copies its members (%s) gets the verdict %s", async (copies, verdict, cause) => {
  function* swarm(evaluate: (x: unknown) => number[], { capacity }: { capacity: number | null }) {
    const particles = Array.from({ length: capacity ?? 0 }, () => ({ values: [0, 0] }));
    let archive: typeof particles = [];
    for (;;) {
      for (const particle of particles) particle.values = evaluate([Math.random()]);
      const all = [...new Set([...archive, ...(copies ? structuredClone(particles) : particles)])];
      const isBeaten = (one: number[]) =>
        all.some(({ values }) => String(values) !== String(one) && values.every((x, i) => x <= one[i]));
      archive = all.filter(({ values }) => !isBeaten(values)).slice(0, particles.length);
      yield archive.map(({ values }) => values);
    }
  }
  const result = await fuzz(swarm, { runs: 100, bail: true });
  expect([result.verdict, claimOf(result, "keeps-best").cause?.id]).toEqual([verdict, cause]);
});
