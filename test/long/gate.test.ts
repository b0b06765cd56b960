import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import type { Comparison } from "../../results/result.ts";
import { cli, cliJson, folder } from "../support.ts";

const configured = (...archives: object[]) =>
  folder({ "paretocheck.config.json": JSON.stringify({ format: 1, runs: 250, archives }) });

it("passes after init, fails when the starter is broken, and passes once it is mended", async () => {
  const cwd = folder();
  const starter = join(cwd, "my-archive.mjs");
  await cli("init --language js", { cwd });
  const good = readFileSync(starter, "utf8");
  expect((await cli("gate --runs 100", { cwd })).code).toBe(0);

  const bad = good.replace("x <= b[i]", "x < b[i]");
  writeFileSync(starter, bad);
  const broken = await cli("gate --runs 100", { cwd, env: { GITHUB_STEP_SUMMARY: "summary" } });
  expect([broken.code, /breaks pareto-only.*2 samples/.test(broken.stdout)]).toEqual([1, true]);
  expect(readFileSync(join(cwd, "summary"), "utf8")).toContain("## paretocheck gate: fail");
  expect(readFileSync(join(cwd, "paretocheck-report/junit.xml"), "utf8")).toContain('failures="2"');

  // One case finds nothing by itself, so only the saved files can fail this run.
  const saved = readdirSync(join(cwd, "paretocheck-counterexamples/my-archive"));
  const replayed = await cliJson<Comparison>("gate --runs 1", { cwd });
  expect(replayed.result.results[0].claims.flatMap(({ file }) => file?.split("/").at(-1) ?? []).toSorted()).toEqual(
    saved,
  );

  expect((await cli("init --language js", { cwd })).stdout).toContain("Kept my-archive.mjs");
  expect(readFileSync(starter, "utf8")).toBe(bad);
  writeFileSync(starter, good);
  expect((await cli("gate --runs 100", { cwd })).code).toBe(0);
});

describe("an expected failure", () => {
  const expecting = { claims: ["bounded"], expectedFailures: ["no-deterioration"] };

  it("passes while it fails, and fails once it holds", async () => {
    expect((await cli("gate", { cwd: configured({ archive: "nsga2", ...expecting }) })).code).toBe(0);
    expect(await cli("gate", { cwd: configured({ archive: "ar1", ...expecting }) })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("take it off that list"),
    });
  });

  it("is never met by a set-up error", async () => {
    expect(
      (
        await cli("gate", {
          cwd: configured({ exec: "exit 1", claims: ["membership"], expectedFailures: ["no-crash"] }),
        })
      ).code,
    ).toBe(3);
  });
});

it("suggests the key that was meant", async () => {
  const { code, stderr } = await cli("gate", { cwd: configured({ archive: "nsga2", expectedFailure: [] }) });
  expect([code, stderr]).toEqual([
    2,
    expect.stringContaining('archives[0]: unknown key "expectedFailure". Did you mean "expectedFailures"?'),
  ]);
});

describe("shards", () => {
  const files = [1, 2, 3].map((index) => `paretocheck-report/shard-${index}-of-3.json`);
  const entries = [
    { archive: "paes", claims: ["bounded", "pareto-only"], expectedFailures: ["no-deterioration"] },
    { archive: "adaptive-eps-pareto" },
  ];

  it.each(["gate", "fuzz paes --runs 250"])("of %s merge to the unsharded result", async (line) => {
    const [whole, parts] = [configured(...entries), configured(...entries)];
    const unsharded = await cliJson(line, { cwd: whole });
    for (const index of [1, 2, 3]) await cli(`${line} --shard ${index}/3`, { cwd: parts });
    const merged = await cliJson(`merge ${files.toReversed().join(" ")}`, { cwd: parts });
    expect([merged.code, merged.result]).toEqual([unsharded.code, unsharded.result]);

    // No shell is here to expand it, as on Windows.
    expect((await cliJson("merge paretocheck-report/shard-*.json", { cwd: parts })).result).toEqual(unsharded.result);
    expect(await cli(`merge ${files[0]} ${files[2]}`, { cwd: parts })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("Missing shard 2/3"),
    });
    await cli(`${line} --shard 2/3 --seed 9`, { cwd: parts });
    expect((await cli(`merge ${files.join(" ")}`, { cwd: parts })).stderr).toContain("shards of different runs");
  });
});
