import { expect, it } from "vitest";
import { fails } from "../../results/verdict.ts";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { folder } from "../support.ts";

const DOMINATES = "def dominates(a, b):\n    return all(x <= y for x, y in zip(a, b)) and list(a) != list(b)\n";

async function brokenBy(source: string): Promise<string[]> {
  const cwd = folder({ "m.py": DOMINATES + source });
  const result = await fuzzArchive(
    { archive: "m.py:mine" },
    { cwd, runs: 150, maxSamples: 20, jobs: 1, bail: true, shrinkTime: 1 },
  );
  expect(result.verdict).not.toBe("unknown");
  return result.claims.filter(fails).map(({ id }) => id);
}

it.each([
  ["The survival step of NSGA-II. It is fast.", ["follows-nsga2"]],
  ["Environmental selection as in SPEA2 (Zitzler et al. 2001).", ["follows-spea2"]],
  ["NSGA-II, but it prefers small sums.", []],
  ["NSGA-II with a knee point bonus.", []],
  ["Keeps the best. Unlike NSGA-II it has no crowding.", []],
])("a choice by the sum, with the docstring %j, breaks %j", async (docstring, claims) => {
  expect(
    await brokenBy(`def mine(points, n):\n    """${docstring}"""\n    return sorted(points, key=sum)[:n]\n`),
  ).toEqual(claims);
});

it.each([
  ["v < w or v == w and dominates(p, q)", []],
  ["v > w > 0 or v == 0 < w or v == w and dominates(p, q)", ["feasible-first"]],
])("tries constraints unasked: beating by %s breaks %j", async (beats, claims) => {
  const source = `def mine(points, violations):
    pairs = list(zip(points, violations))
    return [k for k, (q, w) in enumerate(pairs) if not any(${beats} for p, v in pairs)]
`;
  expect(await brokenBy(source)).toEqual(claims);
});
