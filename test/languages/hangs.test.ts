// Code that never returns, and code that only looks so. The waiting is real.
import { describe, expect, it } from "vitest";
import { PYTHON } from "../../audit/libraries.ts";
import { claimOf, cliJson, folder } from "../support.ts";

const FILTER = `    return [p for p in points if not any(q != p and all(a <= b for a, b in zip(q, p)) for q in points)]\n`;

describe.concurrent("code that always loops breaks no-crash, and the report has the line", () => {
  it.for([
    ["a filter", "m.py:front", "def front(points):\n    i = 0\n    while i < len(points):\n        i = i\n", 3],
    ["a sort", "m.py:nd_sort", "def nd_sort(F, maximize=False):\n    while True:\n        pass\n", 2],
    ["a predicate", "m.py:dominates", "def dominates(a, b):\n    while a:\n        pass\n", 2],
    [
      "a class that is not in the standard shape",
      "m.py:Hall",
      "class Hall:\n    def __init__(self, maxsize):\n        pass\n    def update(self, points):\n        while points:\n            pass\n",
      5,
    ],
    ["JavaScript", "m.mjs:front", "export function front(points) {\n  while (points.length > 0);\n}\n", 2],
  ] as const)("%s", async ([, target, source, line], { onTestFinished }) => {
    const [file] = target.split(":");
    const cwd = folder({ [file]: source }, onTestFinished);
    const { code, result } = await cliJson(`fuzz ./${target} --timeout 1 --shrink-time 0.1 --python ${PYTHON}`, {
      cwd,
    });
    const crash = claimOf(result, "no-crash").counterexample?.violation.crash;
    expect([code, crash?.kind]).toEqual([1, "hang"]);
    expect(crash?.message).toContain(`${file}, line ${line}`);
  });
});

describe.concurrent("a first call that takes longer than the timeout is no hang, if it", () => {
  it.for([
    ["sleeps", "time.sleep(6)"],
    ["waits for the clock in a loop", "end = time.time() + 6\n        while time.time() < end: time.sleep(0.01)"],
    ["goes over a range", "for _ in range(600): time.sleep(0.01)"],
  ])("%s", async ([, warmUp], { onTestFinished }) => {
    const source = `import time\nwarm = []\ndef front(points):\n    if not warm:\n        ${warmUp}\n        warm.append(1)\n${FILTER}`;
    const cwd = folder({ "m.py": source }, onTestFinished);
    const { result } = await cliJson(`fuzz m.py:front --runs 20 --claim no-crash --python ${PYTHON}`, { cwd });
    expect(claimOf(result, "no-crash").status).toBe("held");
  });
});
