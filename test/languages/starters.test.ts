// A refusal prints a wrapper. Once its marked lines are filled in, the command below it passes.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { PYTHON } from "../../audit/libraries.ts";
import type { Comparison } from "../../results/result.ts";
import { cli, cliJson, folder } from "../support.ts";

const SHORT = "--runs 100 --max-samples 30 --jobs 1 --bail";
const env = { PARETOCHECK_PYTHON: PYTHON };
const BEATS = "def beats(a, b):\n    return list(a) != list(b) and all(x <= y for x, y in zip(a, b))\n";

const STAGES = (scoring: string) => `${BEATS}
def ${scoring}:
    for one in group:
        one.strength = sum(beats(other.objectives, one.objectives) for other in group)

def survivors(group, capacity):
    return sorted(group, key=lambda one: one.strength)[:capacity]
`;
const OPTIMISER = `import random

class GeneticSearch:
    def __init__(self, fitness_function, population_size, rate):
        self.score, self.size = fitness_function, population_size

    def solve(self, max_iterations):
        best = []
        for iteration in range(max_iterations):
            best = sorted(best + [self.score([random.random()]) for _ in range(self.size)])[: self.size]
        return best
`;

const REFUSED: [shape: string, subject: string, files: Record<string, string>, fillings: [string, string][]][] = [
  [
    "selection",
    "pack/stage.py:survivors",
    {
      "pack/__init__.py": "",
      "pack/stage.py": STAGES("rate(group, world)").replace("for one in group:", "for one in group * world.copies:"),
    },
    [
      ["world=...", "world=type('World', (), {'copies': 1})"],
      ["one = Solution()", "one = Solution(); one.objectives = point"],
    ],
  ],
  [
    "dominance",
    "my judge.py:Judge.dominates",
    {
      "my judge.py": `${BEATS}\nclass Judge:\n    def __init__(self, problem):\n        self.problem = problem\n    def dominates(self, a, b):\n        return self.problem.rules.allow() and beats(a, b)\n`,
    },
    [["problem=...", "problem=__import__('unittest.mock').mock.Mock()"]],
  ],
  [
    "sort",
    "m.mjs:nonDominatedSort",
    {
      "m.mjs": `export function nonDominatedSort(items, world) {
  const beats = (a, b) => world.rules.allow() && String(a) !== String(b) && a.every((x, i) => x <= b[i]);
  const front = items.filter((p) => !items.some((q) => beats(q, p)));
  return items.length > 0 ? [front, ...nonDominatedSort(items.filter((p) => !front.includes(p)), world)] : [];
}`,
    },
    [["undefined /* world */", "{ rules: { allow: () => true } }"]],
  ],
  [
    "filter",
    "front.m",
    {
      "front.m":
        "function keep = front(costs, world)\n  world.rules.allow();\n  keep = arrayfun(@(k) ~any(all(costs <= costs(k, :), 2) & any(costs < costs(k, :), 2)), 1:size(costs, 1));\nend\n",
    },
    [["population, []", "population, struct('rules', struct('allow', @() true))"]],
  ],
  [
    "filter",
    "front.R",
    {
      "front.R":
        "front <- function(costs, world) {\n  stopifnot(isTRUE(world$rules$allow))\n  !apply(costs, 1, function(p) any(colSums(t(costs) <= p) == length(p) & colSums(t(costs) < p) > 0))\n}\n",
    },
    [["world = NULL", "world = list(rules = list(allow = TRUE))"]],
  ],
  [
    "optimiser",
    "ga.py:GeneticSearch",
    { "ga.py": OPTIMISER },
    [
      ["rate=...", "rate=0.1"],
      ["[... for one", "[one for one"],
    ],
  ],
];

it.each(REFUSED)("the starter of the %s %s works", async (shape, subject, files, fillings) => {
  const place = { cwd: folder(files), env };
  const { code, stderr } = await cli(shape === "optimiser" ? "fuzz --as optimiser" : "fuzz", place, subject);
  const [, file, text, command] =
    /Save this as (\S+),.*\n\n([^]*)\n\n {2}Then run: paretocheck (.*)/.exec(stderr) ?? [];
  expect([code, command], stderr).toEqual([2, `fuzz ${file}:wrapped --as ${shape}`]);
  for (const [blank] of fillings) expect(text).toContain(blank);
  const filled = fillings.reduce((whole, [blank, filling]) => whole.replace(blank, filling), text);
  writeFileSync(join(place.cwd, file), `${filled.replaceAll(/^ {4}/gm, "")}\n`);
  const ran = await cli(`${command} ${SHORT}`, place);
  expect(ran.code, filled + ran.stdout + ran.stderr).toBe(0);
});

it("calls the one function that sets a field first, says so, and does it again in a gate", async () => {
  const place = { cwd: folder({ "m.py": STAGES("rate(group)") }), env };
  const { result } = await cliJson(`fuzz m.py:survivors ${SHORT}`, place);
  expect([result.verdict, result.readAs?.[0]]).toEqual(["pass", expect.stringContaining("we call rate first")]);
  const config = { runs: 100, archives: [{ ...result.archive, version: undefined, claims: ["survival@plain"] }] };
  writeFileSync(join(place.cwd, "paretocheck.config.json"), JSON.stringify(config));
  writeFileSync(join(place.cwd, "m.py"), STAGES("rate(group)").replace("= sum", "= -sum"));
  expect((await cli("gate", place)).code).toBe(1);
});

it.each<[string, Record<string, string>]>([
  [
    "m.mjs:survivors",
    {
      "m.mjs": `export function rate(group) {
  for (const p of group) p.strength = group.filter((q) => q !== p && q.objectives.every((x, i) => x <= p.objectives[i])).length;
}
export const survivors = (group, capacity) => group.toSorted((a, b) => a.strength - b.strength).slice(0, capacity);`,
    },
  ],
  [
    "survivors.m",
    {
      "rate.m":
        "function pop = rate(pop)\n  costs = [pop.Cost];\n  for k = 1:numel(pop)\n    pop(k).Rank = sum(all(costs <= pop(k).Cost, 1));\n  end\nend\n",
      "survivors.m":
        "function pop = survivors(pop, capacity)\n  [~, order] = sort([pop.Rank]);\n  pop = pop(order(1:capacity));\nend\n",
    },
  ],
  [
    "m.R:survivors",
    {
      "m.R": `rate <- function(pop) {
  for (k in seq_along(pop)) pop[[k]]$rank <- sum(sapply(pop, function(q) all(q$cost <= pop[[k]]$cost)))
  pop
}
survivors <- function(pop, capacity) pop[order(sapply(pop, function(p) p$rank))[1:capacity]]
`,
    },
  ],
])("calls the earlier stage of %s too", async (subject, files) => {
  const { result } = await cliJson(`fuzz ${subject} ${SHORT}`, { cwd: folder(files) });
  expect([result.verdict, result.readAs?.[0]]).toEqual(["pass", expect.stringContaining("we call rate first")]);
});

it("a selection that is written for two objectives is judged in two", async () => {
  const source = `${BEATS}
def survivors(points, capacity):
    return sorted(points, key=lambda p: sum(beats(q[:2], p[:2]) for q in points))[:capacity]
`;
  const { result } = await cliJson(`fuzz m.py:survivors ${SHORT}`, { cwd: folder({ "m.py": source }), env });
  expect([result.verdict, result.readAs?.[0]]).toEqual(["pass", expect.stringContaining("2 objectives only")]);
});

it("scan lists the entry point of an optimiser", async () => {
  const { result } = await cliJson<Comparison>("scan .", { cwd: folder({ "ga.py": OPTIMISER }), env });
  expect(result.skipped).toEqual([{ name: "ga.py:GeneticSearch", reason: expect.stringContaining("--as optimiser") }]);
});

it.each([
  [
    "takes a score for an objective",
    "def choose(k, F, V):\n    return sorted(range(len(F)), key=lambda i: F[i] + 0.0 * V[i])[:k], 'done'\n",
    "choose",
  ],
  [
    "picks two parents",
    "import random\ndef pareto_parents(xs, ys):\n    best = [i for i in range(len(xs)) if not any(a < xs[i] and b < ys[i] for a, b in zip(xs, ys))]\n    return random.sample(best if len(best) > 1 else range(len(xs)), 2)\n",
    "pareto_parents",
  ],
])("a reading that %s accuses nobody", async (_, source, name) => {
  expect((await cli(`fuzz m.py:${name} ${SHORT}`, { cwd: folder({ "m.py": source }), env })).code).toBe(2);
});
