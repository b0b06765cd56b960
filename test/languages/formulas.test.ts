// Predicates, crowding distances and indicators, in each language that is learned and through the protocol.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { PYTHON } from "../../audit/libraries.ts";
import { formulaCase } from "../../fuzz/generate/formulas.ts";
import { spaceFor } from "../../fuzz/space.ts";
import { definedValues } from "../../spec/claims/indicator.ts";
import type { Meaning } from "../../spec/meaning.ts";
import { Random } from "../../base/random.ts";
import { fails } from "../../results/verdict.ts";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { packagePath } from "../../src/package.ts";
import { claimOf, cli, cliJson, exec, folder } from "../support.ts";

const BRIEF = { runs: 150, jobs: 1, bail: true, shrinkTime: 2, surveys: false, cwd: packagePath("test/conventions") };
const SHORT = "--runs 150 --jobs 1 --bail --shrink-time 2";
const judge = (name: string) => fuzzArchive({ archive: packagePath("test/conventions", name), python: PYTHON }, BRIEF);

it.each<[string, Meaning]>([
  ["hypervolume", { indicator: "hypervolume" }],
  ["hv_contributions", { indicator: "contributions", variant: "front" }],
  ["igd", { indicator: "igd" }],
  ["igd_plus", { indicator: "igd-plus" }],
  ["gd", { indicator: "gd" }],
  ["epsilon_additive", { indicator: "epsilon" }],
  ["epsilon_mult", { indicator: "epsilon", variant: "multiplicative" }],
])("our definition equals moocore's %s", (name, meaning) => {
  const space = { ...spaceFor({}, { domain: "plain", objectives: { min: 2, max: 5 } }, [], "indicator"), meaning };
  const random = new Random(1);
  const cases = Array.from({ length: 200 }, (_, k) => formulaCase("indicator", space, k, random));
  const program = `import json, sys, moocore, numpy as np
def value(case):
    points, references = np.array(case["steps"][0], float), np.array(case["config"]["references"], float)
    maximise = [sense == "max" for sense in case["config"]["sense"]]
    if "${name}" == "gd":
        return moocore.igd(references, points)
    return getattr(moocore, "${name}")(points, references[0] if "${name}"[0] == "h" else references, maximise=maximise)
print(json.dumps([np.atleast_1d(value(case)).tolist() for case in json.load(sys.stdin)]))`;
  const theirs = JSON.parse(
    execFileSync(PYTHON, ["-c", program], { input: JSON.stringify(cases) }).toString(),
  ) as number[][];
  cases.forEach(({ config, steps }, k) => {
    const { values, size } = definedValues(config, steps[0]);
    // moocore sets a contribution below 1.5e-8 to 0.
    values.forEach((ours, j) => expect(Math.abs(ours - theirs[k][j])).toBeLessThan(1e-12 * size + 2e-8));
  });
});

describe.concurrent("in Python", () => {
  it.each([
    ["weakly_dominates", "first point dominates, maximises"],
    ["strictly_dominates", "is better in every objective"],
    ["is_dominated", "the second point dominates, minimises"],
    ["dominates_by_field", "senses max, min"],
    ["dominates_at", "two positions"],
    ["dominates_if", "is told each sense"],
    ["compare", "gives -1 if the first"],
    ["dominance_relation", '"WORSE" if the second does'],
    ["Individual.dominates", "two Individual objects"],
    ["Optimiser.dominates", "objects with .fitness"],
    ["assign_crowding_distance", "not scaled"],
    ["calc_crowding", "and positions"],
    ["hv_2d", "maximises, 2 objectives only"],
    ["hypervolume_strict", "gives the hypervolume"],
    ["hypervolume_of_front", "must be mutually non-dominated and inside"],
    ["hypervolume_monte_carlo", "a random estimate"],
    ["HyperVolume", "compute takes a reference point"],
    ["hv_contributions", "what each point adds"],
    ["igd", "takes a reference set and"],
    ["igd_plus", "IGD+"],
    ["generational_distance", "root of the sum of squares"],
    ["additive_epsilon", "additive"],
    ["quality", "gives the hypervolume"],
  ])("%s passes, and is read as: %s", async (name, words) => {
    const { verdict, readAs = [] } = await judge(`formulas.py:${name}`);
    expect([verdict, readAs.join("\n")]).toEqual(["pass", expect.stringContaining(words)]);
  });

  it.each([
    ["AllBetter.dominates", "strictly-better-in-all", 2],
    ["Lexicographic.dominates", "lexicographic-order", 2],
    ["DeafToSense.dominates", "sense-ignored", 2],
    ["NeverSecond.dominance_compare", undefined, 2],
    ["SameForBoth.dominance_compare", undefined, 2],
    ["NeverNeither.dominance_compare", undefined, 2],
    ["ZeroRange.crowding_distance", "zero-range", 3],
    ["SortedOrder.crowding_distance", undefined, 3],
    ["LastObjective.crowding_distance", undefined, 4],
    ["IntegerReference.hypervolume", "integer-type", 1],
    ["Shifting.hypervolume", "changes-input", 1],
    ["Unclipped.hypervolume", "beyond-reference", 1],
    ["Swapped.igd", undefined, 2],
  ])("%s fails, with the cause %s and at most %i points", async (name, cause, most) => {
    const broken = (await judge(`faulty_formulas.py:${name}`)).claims.find(fails);
    expect([broken?.counterexample?.violation.crash, broken?.cause?.id]).toEqual([undefined, cause]);
    expect(broken?.counterexample?.steps[0].length).toBeLessThanOrEqual(most);
  });

  it.each([
    ["ParetoAnalysis", "pass", "leaves the survivors in .front"],
    ["Search.pareto_front", "pass", "objects with .fitness"],
    ["Search.non_dominated", "pass", "objects with .objectives"],
    ["update_archive", "pass", "its archive and payloads"],
    ["update_archive_mixing_up", "fail", "its archive and payloads and a list of points"],
    ["pareto_of_dicts", "pass", "a mapping"],
    ["pareto_of_columns", "pass", "a data frame"],
    ["pareto_in_cents", "pass", "it rounds to 2 decimals"],
    ["pareto_in_float32", "pass", "it computes in float32"],
    ["pareto_of_real_prices", "pass", "drops points with a value of 0 or less"],
    ["pareto_in_cents_strictly", "fail", "it rounds to 2 decimals"],
    ["pareto_with_tolerance", "fail", "a filter"],
    ["pareto_from_zero", "fail", "maximises"],
  ])("%s gets a %s, and is read as: %s", async (name, expected, words) => {
    const archive = packagePath(`test/conventions/calls.py:${name}`);
    const { verdict, readAs = [] } = await fuzzArchive({ archive, python: PYTHON }, { ...BRIEF, maxSamples: 25 });
    expect([verdict, readAs.join("\n")]).toEqual([expected, expect.stringContaining(words)]);
  });
});

/** In each, SIGN is the comparison that makes it right or wrong. */
const SOURCES = {
  "m.py": `def dominates(a, b):
    return all(x SIGN y for x, y in zip(a, b)) and a != b`,
  "m.mjs": `export function crowdingDistance(front) {
  front.forEach((one) => (one.distance = 0));
  for (const i of front[0].costs.keys()) {
    front.sort((a, b) => a.costs[i] - b.costs[i]);
    front.forEach((one, k) => {
      const isInside = 1 SIGN k && k < front.length - 1;
      one.distance += isInside ? front[k + 1].costs[i] - front[k - 1].costs[i] : Infinity;
    });
  }
}`,
  "hypervolume.m": `function area = hypervolume(F, ref)
  area = 0; level = ref(2);
  F = sortrows(F);
  for k = 1:size(F, 1)
    if k + 1 SIGN size(F, 1) + 1 && F(k, 1) < ref(1) && F(k, 2) < level
      area = area + (ref(1) - F(k, 1)) * (level - F(k, 2)); level = F(k, 2);
    end
  end
end`,
  "m.R": `data <- read.csv("missing.csv")
POWER <- 2
igd <- function(points, reference) {
  nearest <- apply(reference, 1, function(target) min(colSums((t(points) - target)^POWER))^(1 / POWER))
  sum(nearest[seq_along(nearest) SIGN length(nearest)]) / length(nearest)
}
print(igd(data, data))`,
};

it.each([
  ["m.py", "dominates", "dominance", PYTHON],
  ["m.mjs", "crowdingDistance", "crowding", "node"],
  ["hypervolume.m", "hypervolume", "indicator", "octave-cli"],
  ["m.R", "igd", "indicator", "Rscript"],
] as const)(
  "%s:%s fails %s, and its script and its replay pass once it is mended",
  async (file, name, claim, runner) => {
    const cwd = folder({ [file]: SOURCES[file].replace("SIGN", "<") });
    const { result } = await cliJson(`fuzz ${file}:${name} ${SHORT}`, { cwd });
    const { script = "", file: saved = "" } = claimOf(result, claim);
    const codes = async () => [
      (await exec(runner, [script], { cwd })).code,
      (await cli(`replay ${saved}`, { cwd })).code,
    ];
    expect([result.verdict, ...(await codes())]).toEqual(["fail", 1, 1]);
    writeFileSync(join(cwd, file), SOURCES[file].replace("SIGN", "<="));
    expect([...(await codes()), (await cli(`fuzz ${file}:${name} ${SHORT}`, { cwd })).code]).toEqual([0, 0, 0]);
  },
);

const JAVA = `import paretocheck.ParetoCheck;
public class Check {
  public static void main(String[] arguments) throws Exception {
    new ParetoCheck("compare").serveDominance((a, b, config) -> {
      boolean wins = false, loses = false;
      for (int i = 0; i < a.length; i++) { wins |= a[i] < b[i]; loses |= b[i] SIGN a[i]; }
      return wins == loses ? 0 : wins ? -1 : 1;
    });
  }
}`;
const CPP = `#include "paretocheck.hpp"
int main() {
  return paretocheck::serve_indicator({"epsilon"}, "epsilon", [](const paretocheck::Points& points, const paretocheck::Config& config) {
    double worst = -INFINITY;
    for (const auto& target : config.references) {
      double best = INFINITY;
      for (const auto& point : points) {
        double gap = -INFINITY;
        for (std::size_t i = 0; i + 1 SIGN point.size() + 1; i++) gap = std::max(gap, point.at(i % point.size()) - target.at(i % point.size()) + (i == point.size()));
        best = std::min(best, gap);
      }
      worst = std::max(worst, best);
    }
    return worst;
  });
}`;

it.each([
  ["Check.java", JAVA],
  ["check.cpp", CPP],
])("%s is judged through the protocol", async (file, source) => {
  const codeWith = async (sign: string) =>
    (await cli(`fuzz ${file} ${SHORT}`, { cwd: folder({ [file]: source.replace("SIGN", sign) }) })).code;
  expect([await codeWith("<"), await codeWith("<=")]).toEqual([0, 1]);
});

it.each([
  [
    "Front.java",
    "public class Front { static boolean dominates(double[] a, double[] b) { return false; } }",
    "Check.java",
  ],
  ["front.cpp", "bool dominates(double* a, double* b) { return false; }\nint main() { return 0; }", "check.cpp"],
])("%s has no adapter, and gets a starter that runs", async (file, source, starter) => {
  const cwd = folder({ [file]: source });
  const { code, stderr } = await cli(`fuzz ${file}`, { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining(`fuzz ${starter}`)]);
  writeFileSync(
    join(cwd, starter),
    stderr
      .split("\n")
      .filter((line) => line.startsWith("    "))
      .join("\n"),
  );
  // As it stands it keeps every point.
  expect((await cliJson(`fuzz ${starter} ${SHORT}`, { cwd })).result.claims.find(fails)?.id).toBe("pareto-only");
});

it("init stores what a predicate's answers mean, so the gate catches one that is turned round", async () => {
  const cwd = folder({
    "m.py": "def compare(a, b):\n    return all(x >= y for x, y in zip(a, b)) - all(x <= y for x, y in zip(a, b))",
  });
  expect([(await cli("init m.py:compare", { cwd })).code, (await cli("gate --runs 100", { cwd })).code]).toEqual([
    0, 0,
  ]);
  writeFileSync(join(cwd, "m.py"), readFileSync(join(cwd, "m.py"), "utf8").replace("(a, b):", "(b, a):"));
  expect((await cli("gate --runs 100", { cwd })).code).toBe(1);
});

describe("unusual input", () => {
  const FILTERS = `import numpy as np
def fragile_front(points: np.ndarray):
    best = points.min(axis=0)
    keep = np.ones(len(points), bool)
    for k, point in enumerate(points):
        if keep[k]:
            keep &= (points < point).any(axis=1) | (points == point).all(axis=1)
    return keep
def sturdy_front(points: np.ndarray):
    return [not ((points <= point).all(axis=1) & (points < point).any(axis=1)).any() for point in points]`;
  const run = (line: string, cwd = folder({ "m.py": FILTERS })) => cli(`${line} --python ${PYTHON}`, { cwd });

  it("gets a line for each claim that does not hold, and does not decide", async () => {
    const [fragile, sturdy] = [
      await run(`fuzz m.py:fragile_front ${SHORT} --max-samples 20`),
      await run(`fuzz m.py:sturdy_front ${SHORT} --max-samples 20`),
    ];
    const told = ({ stdout }: { stdout: string }) => stdout.match(/\((?:takes-empty|nan-harmless)\)$/gm);
    expect([fragile.code, told(fragile), sturdy.code, told(sturdy)]).toEqual([
      0,
      ["(takes-empty)", "(nan-harmless)"],
      0,
      null,
    ]);
  });

  it.each(["takes-empty", "nan-harmless"])("%s decides when it is named, and replays", async (claim) => {
    const cwd = folder({ "m.py": FILTERS });
    const codeOf = async (line: string) => (await run(line, cwd)).code;
    const named = `--claim ${claim} --runs 20 --max-samples 20`;
    expect([await codeOf(`fuzz m.py:sturdy_front ${named}`), await codeOf(`fuzz m.py:fragile_front ${named}`)]).toEqual(
      [0, 1],
    );
    expect(await codeOf(`replay paretocheck-report/fragile_front.${claim}.json`)).toBe(1);
  });
});

it("a set that says whether it dominates a point is not read as a point", async () => {
  const source = `class Front(list):
    def __init__(self, rows=None, reference_point=None):
        super().__init__(rows or [])
        self.reference_point = reference_point

    def dominates(self, point):
        return any(all(x <= y for x, y in zip(row, point)) for row in self)
`;
  expect((await cli(`fuzz m.py:Front.dominates ${SHORT}`, { cwd: folder({ "m.py": source }) })).code).not.toBe(1);
});
