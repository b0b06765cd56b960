import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { PYTHON } from "../../audit/libraries.ts";
import { packagePath } from "../../src/package.ts";
import { claimOf, cli, cliJson, folder } from "../support.ts";

const example = (file: string) => readFileSync(packagePath("examples", file), "utf8");
const python = (source: string, line = "--runs 100") =>
  cliJson(`fuzz ./mine.py:Mine --python ${PYTHON} ${line}`, { cwd: folder({ "mine.py": source }) });
const mine = (body: string, top = "") =>
  `${top}\n${example("my_archive.py").replace("from __future__ import annotations", "")}\nclass Mine(MyArchive):\n${body}`;

describe("functions as archives", () => {
  it.each(["front", "smallest_sums"])("examples/functions.py:%s passes", async (name) => {
    expect((await cli(`fuzz ${packagePath("examples/functions.py")}:${name} --runs 100`)).code).toBe(0);
  });

  it("in Java and C++", async () => {
    const cwd = folder({
      "First.java":
        'public class First { public static void main(String[] a) throws Exception { new paretocheck.ParetoCheck("first").serveSelection((p, k, c) -> { System.out.println("{}"); return p.subList(0, k); }); } }',
      "first.cpp":
        '#include "paretocheck.hpp"\nint main() { return paretocheck::serve_selection({"first"}, [](paretocheck::Points p, std::size_t k, auto) { std::puts("{}"); p.resize(k); return p; }); }',
    });
    for (const file of ["First.java", "first.cpp"]) {
      const { result } = await cliJson(`fuzz ./${file} --claim bounded --runs 100`, { cwd });
      expect(result.claims.map(({ status }) => status)).toEqual(["held", "held", "violated", "held"]);
    }
  });

  it("sorts in Java, which reads System.in, and in C++, both under constraints", async () => {
    // Ranking by the violation alone is right unless two samples are feasible and one dominates.
    const cwd = folder({
      "Flat.java": `public class Flat { public static void main(String[] a) throws Exception {
        new paretocheck.ParetoCheck("flat").accepts("{'constraints':true}").serveSort((p, c) -> {
          System.in.read();
          return p.stream().map(one -> p.stream().mapToDouble(q -> q[c.objectives]).filter(v -> v < one[c.objectives]).distinct().count()).toArray(); }); } }`,
      "flat.cpp": `#include "paretocheck.hpp"\n#include <set>
        int main() { return paretocheck::serve_sort({"flat", {}, R"({"constraints":true})"}, [](paretocheck::Points p, auto) {
          std::set<double> seen; std::vector<int> ranks;
          for (auto& one : p) seen.insert(one.back());
          for (auto& one : p) ranks.push_back(std::distance(seen.begin(), seen.find(one.back())));
          return ranks; }); }`,
    });
    for (const file of ["Flat.java", "flat.cpp"]) {
      const { result } = await cliJson(`fuzz ./${file} --constraints --claim ranks --runs 50`, { cwd });
      const population = claimOf(result, "ranks").counterexample?.steps.flat();
      expect([claimOf(result, "no-crash").status, population?.map((sample) => sample.at(-1))]).toEqual([
        "held",
        [0, 0],
      ]);
    }
  });

  it("with numpy arrays in and a mask out", async () => {
    const source =
      "import numpy as np\ndef Mine(points: np.ndarray):\n    le = (points[:, None] <= points).all(2)\n    return ~(le & ~le.T).any(0)\n";
    expect((await python(source)).code).toBe(0);
  });
});

describe("a Python archive", () => {
  it("may print, even from C, hold numpy values and lie about acceptance", async () => {
    const body =
      "    def add(self, point):\n        print('{}'); os.write(1, b'{\"ok\":true}\\n')\n        super().add(np.array(point))\n        return False\n";
    expect((await python(mine(body, "import os, numpy as np"))).code).toBe(0);
  });

  it("shows its own traceback", async () => {
    const { result } = await python(
      mine("    def add(self, point):\n        1 / point[0]\n        super().add(point)\n"),
    );
    expect(claimOf(result, "no-crash").counterexample?.violation.crash?.message).toMatch(
      /^ZeroDivisionError[^]*mine\.py", line \d+, in add/,
    );
  });

  it.each([
    ["ctypes.string_at(0)", "exit"],
    ["time.sleep(1e6)", "hang"],
  ])("that calls %s on a negative value breaks no-crash", async (call, kind) => {
    const body = `    def add(self, point):\n        if min(point) < 0: ${call}\n        super().add(point)\n`;
    const { code, result } = await python(
      mine(body, "import ctypes, time"),
      "--bail --claim pareto-front --shrink-time 5",
    );
    const { violation, steps } = claimOf(result, "no-crash").counterexample!;
    expect([code, violation.crash?.kind, steps.length]).toEqual([1, kind, 1]);
  });

  it("may take 10 s to import", async () => {
    expect(
      (await python(mine("    pass\n", "import time; time.sleep(10)"), "--runs 100 --claim pareto-front")).code,
    ).toBe(0);
  });

  it("is given what its constructor names", async () => {
    const body =
      "    def __init__(self, epsilon: float, capacity, sense):\n        assert epsilon > 0 and capacity > 0 and sense\n        super().__init__()\n";
    const { result } = await python(mine(body), "--runs 100 --claim pareto-only");
    expect([claimOf(result, "no-crash").status, claimOf(result, "pareto-only").counterexample?.config.sense]).toEqual([
      "held",
      expect.arrayContaining(["max"]),
    ]);
  });

  it("that does not import is unknown, with the reason", async () => {
    const { code, result } = await python("import no_such_module\n");
    expect([code, result.error]).toEqual([3, expect.stringContaining("No module named 'no_such_module'")]);
  });
});

it("Platypus behind a hand-written adapter covers, with no alarm from rounding", async () => {
  const { code, result } = await cliJson(
    "fuzz --claim eps-coverage --runs 600 --max-samples 60",
    {},
    "--exec",
    `${PYTHON} ${packagePath("examples/platypus_adapter.py")}`,
  );
  expect([code, claimOf(result, "eps-coverage").rounding! > 0]).toEqual([0, true]);
});
