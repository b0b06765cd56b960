// Code must not be accused because of how we called it.
import { expect, it } from "vitest";
import { PYTHON } from "../../audit/libraries.ts";
import { fails } from "../../spec/verdict.ts";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { folder } from "../support.ts";

const BRIEF = { runs: 60, maxSamples: 20, jobs: 1, bail: true, shrinkTime: 1, surveys: false };

function judged(file: string, source: string, beside: Record<string, string> = {}) {
  return fuzzArchive(
    { archive: `./${file}:front`, python: PYTHON },
    { ...BRIEF, cwd: folder({ [file]: source, ...beside }) },
  );
}

const byKeys = (parameters: string, point: string) => `
def front(rows, ${parameters}):
    def point(r):
        return ${point}
    def beats(a, b):
        return a[0] <= b[0] and a[1] <= b[1] and a != b
    return [r for r in rows if not any(beats(point(o), point(r)) for o in rows)]
`;
const BY_COLUMNS = `
import pandas as pd
def front(df: pd.DataFrame, cost_col: str, gain_col: str):
    cost, gain = df[cost_col], df[gain_col]
    return df[[not ((cost <= c) & (gain >= g) & ((cost < c) | (gain > g))).any() for c, g in zip(cost, gain)]]
`;
const WITH_DIRECTIONS = `export function front(rows, xKey, yKey, xDir, yDir) {
  const point = (r) => [xDir === "min" ? r[xKey] : -r[xKey], yDir === "min" ? r[yKey] : -r[yKey]];
  const beats = (a, b) => a[0] <= b[0] && a[1] <= b[1] && (a[0] < b[0] || a[1] < b[1]);
  return rows.filter((r) => !rows.some((o) => beats(point(o), point(r))));
}`;

it.each([
  ["m.py", byKeys("x_key: str, y_key: str", "r[x_key], r[y_key]")],
  ["m.py", byKeys("metric_key: str", 'r["cost"], -r[metric_key]')],
  ["m.py", byKeys("x_col, y_col, maximize_y", "r[x_col], -r[y_col] if maximize_y else r[y_col]")],
  ["m.py", BY_COLUMNS],
  ["m.mjs", WITH_DIRECTIONS],
])("reads the names of fields and directions in %s: %s", async (file, source) => {
  const sound = await judged(file, source);
  expect([sound.verdict, sound.archive.as]).toEqual(["pass", "filter"]);
  expect((await judged(file, source.replaceAll("<=", "<"))).verdict).toBe("fail");
});

it.each([
  "def front(points, budget):\n    return [p for p in points if p[0] <= budget]\n",
  "def front(points, share: float):\n    return sorted(points)[: int(share * len(points))]\n",
])("does not judge on a guess, nor suggest a far reading: %s", async (source) => {
  const refusal = await judged("m.py", source).catch((error: Error) => error.message);
  expect(refusal).toContain("nothing was judged");
  expect(refusal).not.toContain("nearest reading");
});

it("gives arrays to code that compares whole arrays, so that its own fault is shown", async () => {
  const source = `import numpy as np
def front(points):
    return [p for i, p in enumerate(points) if not any(np.all(q <= p) for j, q in enumerate(points) if j != i and j > i - 3)]
`;
  const result = await judged("m.py", source);
  expect([result.verdict, result.readAs?.[0]]).toEqual(["fail", expect.stringContaining("array")]);
  expect(result.claims.find(fails)?.cause?.id).not.toBe("lexicographic-order");
});

it("gives arrays to a selection whose dominance test is in another file", async () => {
  const core = "import numpy as np\ndef dominates(a, b):\n    return np.all(a <= b) and np.any(a < b)\n";
  const source = `from core import dominates
def front(points, n_survive):
    return sorted(range(len(points)), key=lambda k: sum(dominates(p, points[k]) for p in points))[:n_survive]
`;
  const result = await judged("m.py", source, { "core.py": core });
  expect([result.verdict, result.readAs?.[0]]).toEqual(["pass", expect.stringContaining("array")]);
});

it("judges faulty code for two objectives in two", async () => {
  const source = `def front(points):
    line = sorted(points, key=lambda p: p[0])
    return [p for before, p in zip([None, *line], line) if before is None or p[1] < before[1]]
`;
  const result = await judged("m.py", source);
  expect([result.verdict, result.readAs?.[0]]).toEqual(["fail", expect.stringContaining("2 objectives only")]);
});
