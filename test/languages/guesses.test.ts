// Code must not be accused because of how we called it.
import { expect, it } from "vitest";
import { PYTHON } from "../../audit/libraries.ts";
import { fails } from "../../results/verdict.ts";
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

const FRONT = "[p for p in points if not any(q != p and all(a <= b for a, b in zip(q, p)) for q in points)]";
const withFlags = (x: string, y: string) => `def front(xs, ys, maximize_x=False, maximize_y=False):
    points = [[-x if ${x} else x, -y if ${y} else y] for x, y in zip(xs, ys)]
    return [p in ${FRONT} for p in points]`;

it.each([
  ["a switch", "pass", "verbose = false", `def front(points, verbose):\n    return ${FRONT}`],
  [
    "an argument that it does not use",
    "pass",
    "title = the number of points",
    `def front(points, title):\n    return ${FRONT}`,
  ],
  [
    "the number of points",
    "pass",
    "n = the number of points",
    `def front(points, n):\n    points = [points[k] for k in range(n)]\n    return ${FRONT}`,
  ],
  [
    "a capacity that cuts before it filters",
    "fail",
    "selection",
    `def front(points, k):\n    points = points[:k]\n    return ${FRONT}`,
  ],
  [
    "an optional one that does",
    "fail",
    "selection",
    `def front(points, max_size=None):\n    points = points[:max_size]\n    return ${FRONT}`,
  ],
  ["flags that it obeys", "pass", "minimises", withFlags("maximize_x", "maximize_y")],
  ["a flag that it ignores", "fail", "senses min, max", withFlags("maximize_x", "False")],
  ["flags that it reverses", "fail", "senses min, max", withFlags("not maximize_x", "not maximize_y")],
  [
    "a maximum that starts at 0",
    "fail",
    "maximises",
    `def front(points):
    n, best, kept = 0, 0, []
    n = len(points)
    if n > 0:
        for p in sorted(points, reverse=True):
            if p[1] > best:
                best = p[1]
                kept.append(p)
    return kept`,
  ],
])("code with %s gets %s", async (_, verdict, reading, source) => {
  const result = await judged("m.py", source);
  expect([result.verdict, result.readAs?.join("\n")]).toEqual([verdict, expect.stringContaining(reading)]);
});

it("holds code to the sense in its name, and reads an archive that is named for an indicator", async () => {
  const source = `def front_minimize(points):\n    return ${FRONT.replace("<=", ">=")}
class IgdPlus:
    def __init__(self): self.members = []
    def add(self, point):
        points = self.members + [point]
        self.members = ${FRONT}`;
  const cwd = folder({ "m.py": source });
  const verdictOf = async (name: string) =>
    (await fuzzArchive({ archive: `./m.py:${name}` }, { ...BRIEF, cwd })).verdict;
  expect([await verdictOf("front_minimize"), await verdictOf("IgdPlus")]).toEqual(["fail", "pass"]);
});

it.each([
  [
    "left empty",
    `class front:
    def __init__(self, corner): self.corner, self.kept = corner, []
    def add(self, point):
        shifted = lambda p: [x - c for x, c in zip(p, self.corner)]
        covers = lambda a, b: all(x <= y for x, y in zip(a, b))
        if not any(covers(shifted(m), shifted(point)) and not covers(point, m) for m in self.kept):
            self.kept = [m for m in self.kept if not covers(shifted(point), shifted(m))] + [point]`,
  ],
  [
    "objective 1 never changed its answer",
    `def front(solutions):
    key = lambda s: (s.scores[-1], s.scores[:-1])
    beats = lambda a, b: a[0] < b[0] if a[0] != b[0] else a != b and all(x <= y for x, y in zip(a[1], b[1]))
    return [s for s in solutions if not any(beats(key(t), key(s)) for t in solutions)]`,
  ],
])("refuses a reading that fails the test of a guess: %s", async (doubt, source) => {
  await expect(judged("m.py", source)).rejects.toThrow(doubt);
});

it("does not give a config to a function of points, which would loop on it", async () => {
  const source = `export function front(P) {
  const beats = (p, q) => String(p.costs) !== String(q.costs) && p.costs.every((x, i) => x <= q.costs[i]);
  const left = structuredClone(P);
  while (left.length === undefined);
  return left.map((p) => !left.some((q) => beats(q, p)));
}`;
  expect((await judged("m.mjs", source)).verdict).toBe("pass");
});

it("reads the senses of a faulty predicate off the pairs without ties", async () => {
  const source = `export function compareDominance(a, b) {
  return a.gain > b.gain && a.cost < b.cost ? 1 : a.gain < b.gain && a.cost > b.cost ? -1 : 0;
}`;
  const cwd = folder({ "m.mjs": source });
  const result = await fuzzArchive({ archive: "./m.mjs:compareDominance" }, { ...BRIEF, cwd });
  expect([result.verdict, result.readAs?.[0]]).toEqual([
    "fail",
    expect.stringMatching(/1 if the first.*senses max, min/),
  ]);
});

it("does not suggest two objectives to code that is also wrong in two", async () => {
  const source =
    "def front(points):\n    return [[x, y] for x, y in points if not any(a < x and b < y for a, b in points)]";
  const result = await fuzzArchive(
    { archive: "./m.py:front" },
    { ...BRIEF, claims: ["pareto-front"], cwd: folder({ "m.py": source }) },
  );
  expect([result.verdict, result.notes.join()]).toEqual(["fail", expect.not.stringContaining("two objectives")]);
});
