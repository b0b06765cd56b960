import { describe, expect, it } from "vitest";
import { Random } from "../../base/random.ts";
import type { ArchiveDefinition } from "../../calling/archive.ts";
import { attempt } from "../../fuzz/attempt.ts";
import { enumerationFor, sequenceAt, sequencesUpTo } from "../../fuzz/exhaustive.ts";
import { spaceFor } from "../../fuzz/space.ts";
import { claimsById } from "../../spec/claims.ts";
import { frontsOf } from "../../spec/fronts.ts";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { createArchive, fromSort, fuzz } from "../../src/index.ts";
import { inMemorySubject } from "../../src/subjects/in-memory.ts";
import { claimOf } from "../support.ts";
import * as correct from "../corpus/correct.mjs";
import * as faulty from "../corpus/faulty.mjs";

const FAULTY = faulty as Record<string, ArchiveDefinition>;

const dominates = (a: readonly number[], b: readonly number[]) =>
  a.every((x, i) => x <= b[i]) && a.some((x, i) => x < b[i]);

async function deterioration(archive: string, capacity: number, more = {}) {
  const result = await fuzzArchive(
    { archive },
    { claims: ["no-deterioration"], objectives: 2, capacity, batch: 1, jobs: 1, bail: true, ...more },
  );
  return claimOf(result, "no-deterioration").counterexample!.steps.flat();
}

describe("shrinking", () => {
  it.each([
    ["nsga2", 5],
    ["spea", 6],
    ["paes", 6],
  ])("gives %s at most %i samples of small integers", async (archive, most) => {
    for (const seed of [1, 2, 3, 4, 5]) {
      const samples = await deterioration(archive, 3, { seed });
      expect(samples.length).toBeLessThanOrEqual(most);
      expect(samples.flat().filter((x) => !Number.isInteger(x) || Math.abs(x) > 40)).toEqual([]);
    }
  });

  it.each([20, 100])("gives nsga2 capacity + 2 samples at capacity %i", async (capacity) => {
    expect(await deterioration("nsga2", capacity, { shrinkTime: 100 })).toHaveLength(capacity + 2);
  });

  it.each(["removesWhileIterating", "evictsWhatItCovers", "batchNotComparedWithItself", "keyWithoutSeparator"])(
    "leaves no sample to spare for %s",
    async (name) => {
      const { claims } = await fuzz(FAULTY[name], { claims: FAULTY[name].claims, bail: true });
      const { id, counterexample } = claims.find((claim) => claim.counterexample)!;
      const { config, steps } = counterexample!;
      const fails = async (kept: typeof steps) =>
        (
          await attempt(inMemorySubject(FAULTY[name]).drivers[0], { config, steps: kept }, claimsById([id]), {
            tolerance: 1e-12,
          })
        ).found(id) !== undefined;
      expect(await fails(steps)).toBe(true);
      for (const spare of steps.flat())
        expect(
          await fails(steps.map((step) => step.filter((sample) => sample !== spare)).filter((step) => step.length > 0)),
        ).toBe(false);
    },
  );

  it.each([
    ["its size", (points: number[][]) => points.length >= 7, 7, 7],
    ["a copy", (points: number[][]) => new Set(points.map(String)).size < points.length, 2, 1],
  ])("shows copies only if they matter, for a sort that fails because of %s", async (_, fails, size, distinct) => {
    const sort = fromSort((points) => (fails(points) ? points.map(() => 5) : frontsOf(points, dominates)));
    for (const seed of [1, 2, 3]) {
      const result = await fuzz(sort, { sense: "min", seed, bail: true });
      const samples = claimOf(result, "ranks").counterexample!.steps.flat();
      expect([samples.length, new Set(samples.map(String)).size]).toEqual([size, distinct]);
    }
  });

  it("says when it ran out of time", async () => {
    const result = await fuzz("nsga2", {
      claims: "no-deterioration",
      capacity: 50,
      bail: true,
      shrinkTime: 1e-6,
      jobs: 1,
    });
    expect(claimOf(result, "no-deterioration").counterexample?.notes?.join()).toContain("time cap");
  });
});

it("gives one result for a seed, on any number of cores", async () => {
  const run = (jobs: number, seed = 4) => fuzz("paes", { runs: 300, seed, jobs, maxSamples: 40 });
  const alone = await run(1);
  expect(await run(3)).toEqual(alone);
  expect(await run(1, 5)).not.toEqual({ ...alone, seed: 5 });
});

it("calls a claim untested when no case put it to the test", async () => {
  const result = await fuzz("nsga2", { claims: "no-deterioration", capacity: 100_000, runs: 100, jobs: 1 });
  expect([result.verdict, claimOf(result, "no-deterioration").reason]).toEqual([
    "unknown",
    "no overflows or evictions in 100 cases",
  ]);
});

it("does not pass an archive that only reports a huge ε", async () => {
  const boaster: ArchiveDefinition = {
    create(config) {
      const inner = createArchive("ar1", { ...config, capacity: 1 });
      return {
        add: (sample) => inner.add(sample),
        members: () => inner.members(),
        epsilonInForce: () => config.sense.map(() => 1e200),
      };
    },
  };
  const result = await fuzz(boaster, { claims: "eps-coverage", runs: 100 });
  expect([result.verdict, result.epsilonInForce?.reported[0]]).toEqual(["unknown", 1e200]);
});

it.each([
  ["eps-approx", "printed-size-bound"],
  ["eps-pareto", "printed-box-size-bound"],
])("breaks %s's bound as the paper prints it", async (archive, claim) => {
  const { violation, config } = claimOf(
    await fuzz(archive, { claims: claim, bail: true, jobs: 1 }),
    claim,
  ).counterexample!;
  expect(violation.size).toBeGreaterThan(violation.bound!);
  expect(config.epsilon?.kind).toBe("multiplicative");
});

describe("limit-stable", () => {
  it("gives nsga2 a prefix and a cycle", async () => {
    const { counterexample } = claimOf(
      await fuzz("nsga2", { claims: "limit-stable", bail: true, jobs: 1 }),
      "limit-stable",
    );
    expect(counterexample?.cycle?.length).toBeGreaterThan(1);
  });

  it("waits for a large population that fills up one copy at a time", async () => {
    const result = await fuzz("hanne-nep", { claims: "limit-stable", capacity: 100, runs: 200, jobs: 1 });
    expect(claimOf(result, "limit-stable").status).toBe("held");
  });

  it("does not pass an archive that never settles by chance", async () => {
    const result = await fuzz(correct.coinFlipInBox as ArchiveDefinition, { claims: "limit-stable", runs: 300 });
    expect(claimOf(result, "limit-stable")).toMatchObject({
      status: "untested",
      reason: expect.stringContaining("uses chance"),
    });
  });
});

describe("--exhaustive", () => {
  it("numbers every sequence once, shortest first", () => {
    const scope = enumerationFor(spaceFor({}, {}, []), 1, 2, 3);
    const all = Array.from({ length: sequencesUpTo(scope, 3) }, (_, index) => sequenceAt(scope, index).steps);
    expect(new Set(all.map((steps) => JSON.stringify(steps))).size).toBe(4 + 16 + 64);
    expect(all.map((steps) => steps.length)).toEqual(all.map((steps) => steps.length).toSorted((a, b) => a - b));
  });

  it("finds the shortest counterexample, and states its scope", async () => {
    const result = await fuzzArchive(
      { archive: "eps-approx" },
      { claims: ["pareto-only"], exhaustive: true, grid: 3, length: 3, jobs: 1 },
    );
    expect(claimOf(result, "pareto-only").counterexample?.steps).toHaveLength(2);
    expect(result.scope).toContain("all 819 sequences of up to 3 samples from {0, 1, 2}^2");
  });

  it("claims no more than it covered when cut short", async () => {
    const result = await fuzzArchive(
      { archive: "unbounded" },
      { claims: ["pareto-front"], exhaustive: true, grid: 3, length: 4, runs: 100, jobs: 1 },
    );
    expect(result.scope).toContain("all 90 sequences of up to 2 samples from {0, 1, 2}^2, and 10 longer ones");
  });

  it.each([
    ["eps-approx", "theorem-1"],
    ["eps-pareto", "theorem-2"],
  ])("holds %s to %s on every sequence of 4 from a 4 × 4 grid", async (archive, claim) => {
    const result = await fuzzArchive({ archive }, { claims: [claim], exhaustive: true, tolerance: 0, jobs: 1 });
    expect([result.verdict, result.cases]).toEqual(["pass", 69_904]);
  });
});

describe("a caller's own archive", () => {
  it("is stopped when it loops for ever", async () => {
    const result = await fuzz(FAULTY.searchLoopsOnTie, { claims: "no-crash", bail: true, timeout: 0.5, shrinkTime: 3 });
    expect(claimOf(result, "no-crash").counterexample?.violation.crash?.kind).toBe("hang");
  });

  it("is not said to repeat when it fails by chance", async () => {
    const chance = new Random(1);
    let lapses = 1;
    const flaky: ArchiveDefinition = {
      create(config) {
        const inner = createArchive("unbounded", config);
        return {
          add: (sample) => inner.add(sample),
          members: () => (chance.chance(0.01) && lapses-- > 0 ? [] : inner.members()),
        };
      },
    };
    expect(claimOf(await fuzz(flaky, { claims: "complete", runs: 100 }), "complete").counterexample?.repeats).toBe(
      "no",
    );
  });
});
