// Whole optimisers in Python, MATLAB and R, and the wrappers of the manual.
import { cpSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { PYTHON } from "../../audit/libraries.ts";
import { packagePath } from "../../src/package.ts";
import { claimOf, cli, cliJson, exec, folder } from "../support.ts";

const SHORT = "--runs 100 --jobs 1 --bail --shrink-time 3";
const env = { PARETOCHECK_PYTHON: PYTHON };

function examples(): { cwd: string; env: typeof env } {
  const cwd = folder();
  cpSync(packagePath("examples/optimisers"), cwd, { recursive: true });
  return { cwd, env };
}

describe("the manual's wrapper", () => {
  it.each(["with_pymoo.py:nsga2", "with_platypus.py:spea2", "with_deap.py:nsga2"])(
    "%s keeps what its name promises",
    async (subject) => {
      const { result } = await cliJson(`fuzz ${subject} ${SHORT}`, examples());
      expect([result.verdict, claimOf(result, "elitist").decides, claimOf(result, "fills").decides]).toEqual([
        "pass",
        true,
        true,
      ]);
    },
  );

  it("shows that pymoo's NSGA-II deteriorates", async () => {
    const { result } = await cliJson("fuzz with_pymoo.py:nsga2 --claim no-deterioration --runs 400 --bail", examples());
    const { counterexample, script } = claimOf(result, "no-deterioration");
    expect([counterexample?.repeats, script]).toEqual(["alone", expect.stringMatching(/py$/)]);
    expect(counterexample?.steps.flat().length).toBeLessThanOrEqual(16);
  });

  it("works in assert_claims", async () => {
    const test =
      "import paretocheck, own_loop as o\nparetocheck.assert_claims(o.run, runs=100)\nprint('held')\nparetocheck.assert_claims(o.last_offspring)";
    const { cwd } = examples();
    const ran = await exec(PYTHON, ["-c", test], { cwd, env: { PYTHONPATH: packagePath("adapters/python") } });
    expect([ran.stdout, ran.stderr]).toEqual([
      "held\n",
      expect.stringContaining("AssertionError: last_offspring breaks keeps-best"),
    ]);
  });
});

it.each([
  ["ThreadPoolExecutor", 0, ""],
  ["ProcessPoolExecutor", 2, "works in threads and not in other processes"],
])("evaluation in a %s ends with %i", async (executor, code, says) => {
  const source = `import random
from concurrent.futures import ${executor}

def run(evaluate, capacity, generations):
    kept = []
    with ${executor}(2) as pool:
        for _ in range(generations):
            kept = sorted(kept + list(pool.map(evaluate, [[random.random()] for _ in range(capacity)])))[:capacity]
    return kept
`;
  const ran = await cli(`fuzz m.py:run ${SHORT}`, { cwd: folder({ "m.py": source }), env });
  expect([ran.code, ran.stderr]).toEqual([code, expect.stringContaining(says)]);
});

const SOURCES = {
  "search.m": (last: string) => `function answer = search(evaluate, capacity, generations)
  kept = [];
  for k = 1:generations
    children = cell2mat(arrayfun(evaluate, rand(capacity, 1), 'UniformOutput', false));
    kept = sortrows([kept; children])(1:capacity, :);
  end
  answer = ${last};
end
`,
  "search.R": (last: string) => `search <- function(evaluate, capacity, generations) {
  kept <- NULL
  for (k in seq_len(generations)) {
    children <- t(sapply(runif(capacity), evaluate))
    all <- rbind(kept, children)
    kept <- all[order(all[, 1], all[, 2])[1:capacity], ]
  }
  ${last}
}
`,
};

it.each(Object.entries(SOURCES))(
  "%s passes, and fails with a script once it returns its offspring",
  async (file, source) => {
    const judged = async (last: string) =>
      (await cliJson(`fuzz ${file} ${SHORT}`, { cwd: folder({ [file]: source(last) }) })).result;
    expect((await judged("kept")).verdict).toBe("pass");
    const { cause, script } = claimOf(await judged("children"), "keeps-best");
    expect([cause?.id, script]).toEqual(["returns-offspring", expect.any(String)]);
  },
);
