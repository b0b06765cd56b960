import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { PYTHON } from "../../audit/libraries.ts";
import type { Comparison } from "../../results/result.ts";
import { scan } from "../../src/scan/scan.ts";
import { expectJudgedRightly } from "../learn/conventions.ts";
import { claimOf, cli, cliJson, exec, folder } from "../support.ts";

it.each([
  ["array_mask", "a filter: takes a numpy array, returns a mask, minimises, 2 objectives or more"],
  ["maximising_mask", "returns a mask, maximises"],
  ["zero_one_mask", "returns a mask"],
  ["is_dominated", "returns what is dominated"],
  ["dominated_flags", "returns what is dominated"],
  ["domination_counts", "returns what is dominated"],
  ["positions", "returns positions"],
  ["set_of_tuples", "returns the survivors"],
  ["generator", "returns the survivors"],
  ["points_and_positions", "returns the survivors in [0]"],
  ["default_maximises", "maximises"],
  ["text_sense", "maximises"],
  ["needs_directions", "is told each sense"],
  ["two_only", "2 objectives only"],
  ["first_two", "2 objectives only"],
  ["three_only", "3 objectives only"],
  ["cost_and_quality", "senses min, max"],
  ["columns", "a column for each objective"],
  ["frame", "a data frame"],
  ["named_frame", "a data frame"],
  ["objects", "objects"],
  ["nested_objects", "objects with .fitness.values"],
  ["records", 'records with ["loss"] and ["size"]'],
  ["pairs", "a filter"],
  ["mapping", "a mapping from payloads to points"],
  ["beside", "takes payloads and a list of points"],
  ["in_place", "in its argument"],
  ["update", "an archive: takes its archive"],
  ["ranks_from_one", "a sort: takes a numpy array, returns ranks"],
  ["fronts_of_positions", "a sort: takes a column for each objective"],
  ["fronts_by_rank", "a sort: takes a list of objects with .F"],
  ["rank_column", "a sort: takes a numpy array, returns ranks"],
  ["fronts_from_where", "a sort: takes a numpy array, returns fronts"],
  ["SortsIn", "sort_in takes"],
  ["prunes_a_set", "takes a set of points"],
  ["sets_rank", "leaves ranks in its argument"],
  ["select", "a selection"],
  ["survival_of_the_highest", "a selection: takes a numpy array and how many to keep, returns positions, maximises"],
  ["sort_individuals", "a sort: takes a list of Individual objects"],
  ["Updates", "update takes a list, lists its members in .front"],
  ["Pushes", "when iterated, maximises, 2 objectives only"],
  ["PayloadFirst", "in .get_front()"],
  ["ParallelLists", "in .evaluations, maximises"],
  ["HoldsObjects", "add takes an object with .F, lists"],
  ["Batches", "insert takes a list of points"],
  ["Bounded", "offer takes a record"],
  ["Tools.pareto", "a filter"],
  ["Tools.nondominated", "nondominated takes"],
])("Python's %s is read as %s", (name, reading) => expectJudgedRightly("subjects.py", name, reading, ["ties"], PYTHON));

const BEATS = "def beats(a, b):\n    return all(x <= y for x, y in zip(a, b)) and list(a) != list(b)\n";
const filter = (test: string) =>
  `${BEATS}def front(points):\n    return [p for p in points if not any(${test} for q in points)]\n`;
const SHORT = `--runs 100 --max-samples 30 --shrink-time 1 --python ${PYTHON}`;

describe("learning absorbs no bug", () => {
  it.each([
    ["ignores its fourth objective", "beats(q[:3], p[:3])"],
    ["ignores its last", "beats(q[:-1], p[:-1])"],
    ["ignores its first", "beats(q[1:], p[1:])"],
    ["removes nothing", "False"],
  ])("a filter that %s fails", async (_, test) => {
    expect((await cli(`fuzz m.py:front --bail ${SHORT}`, { cwd: folder({ "m.py": filter(test) }) })).code).toBe(1);
  });

  it("mixed senses in any number of objectives are asked about", async () => {
    const cwd = folder({ "m.py": filter("beats([-q[0], *q[1:]], [-p[0], *p[1:]])") });
    expect(await cli(`fuzz m.py:front ${SHORT}`, { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--sense max,min"),
    });
  });

  it("a maximiser is held to minimising where claims are given, and the failure names --sense max", async () => {
    const cwd = folder({ "m.py": filter("beats(p, q)") });
    expect(await cli(`fuzz m.py:front --claim pareto-front ${SHORT}`, { cwd })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("--sense max"),
    });
    expect((await cli(`fuzz m.py:front --claim pareto-front --sense max ${SHORT}`, { cwd })).code).toBe(0);
  });

  it("init writes what was learned, and the gate then fails when the sense flips", async () => {
    const cwd = folder({ "m.py": filter("beats(p[:2], q[:2])") });
    await cli("init m.py:front --max-samples 20", { cwd });
    const { archives } = JSON.parse(readFileSync(join(cwd, "paretocheck.config.json"), "utf8")) as {
      archives: object[];
    };
    expect(archives).toMatchObject([
      {
        sense: "max",
        objectives: [2],
        claims: expect.arrayContaining(["pareto-front"]),
        reading: { answer: { is: "survivors" } },
      },
    ]);
    expect((await cli("gate --runs 100", { cwd })).code).toBe(0);
    writeFileSync(join(cwd, "m.py"), filter("beats(q[:2], p[:2])"));
    expect((await cli("gate --runs 100", { cwd })).code).toBe(1);
  });
});

it("a bare store is not accused in place of the method that could not be called", async () => {
  const source = `class Front(list):
    def insert_item(self, item):
        self.append(item)
    def update_with(self, item):
        raise RuntimeError("needs a licence")
`;
  expect((await cli(`fuzz m.py:Front ${SHORT}`, { cwd: folder({ "m.py": source }) })).code).toBe(2);
});

it("a filter that drops negative values on purpose is judged within that limit, unless that is lifted", async () => {
  const cwd = folder({ "m.py": filter("beats(q, p) or min(p) < 0") });
  const limited = { code: 0, stdout: expect.stringContaining("it drops points with a value below 0") };
  expect(await cli(`fuzz m.py:front --bail ${SHORT}`, { cwd })).toMatchObject(limited);
  expect((await cli(`fuzz m.py:front --domain ordinary --bail ${SHORT}`, { cwd })).code).toBe(1);
});

it("a counterexample replays by its stored reading, until the code is mended", async () => {
  const source = (sign: string) =>
    `def dominated(rows):\n    return [int(any(all(x ${sign} y for x, y in zip(q.F, p.F)) and q.F != p.F for q in rows)) for p in rows]\n`;
  const cwd = folder({ "m.py": source(">") });
  const { file } = claimOf((await cliJson(`fuzz m.py:dominated --bail ${SHORT}`, { cwd })).result, "pareto-only");
  expect(await cli(`replay ${file}`, { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/given \(.*\n +it returned \(/),
  });
  writeFileSync(join(cwd, "m.py"), source(">="));
  expect((await cli(`replay ${file}`, { cwd })).code).toBe(0);
});

it("a stored reading cannot run what is no Pareto code", async () => {
  const saved = (archive: string) => ({
    format: 1,
    archive: {
      archive,
      reading: {
        recipe: { call: { arguments: [{ is: "constant", value: "touch ran" }] } },
        answer: { is: "survivors", at: [] },
      },
    },
    claims: [{ id: "membership", counterexample: { config: { objectives: 1, sense: ["min"] }, steps: [[[1]]] } }],
  });
  const cwd = folder({ a: JSON.stringify(saved("os:system")) });
  expect(await cli("replay a", { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("only when you name it"),
  });
  expect(await cli("replay a os:system", { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("part of Python itself"),
  });
});

it("--kwarg and --constraints reach the parameters of those names", async () => {
  const source = `${BEATS}def front(points, violations, *, secret):
    assert secret == [1, True]
    least = min(violations)
    best = [k for k, v in enumerate(violations) if v == least]
    return [k for k in best if not any(beats(points[j], points[k]) for j in best)]\n`;
  const { code, result } = await cliJson(`fuzz m.py:front --constraints --kwarg secret=[1,True] ${SHORT}`, {
    cwd: folder({ "m.py": source }),
  });
  expect([code, claimOf(result, "feasible-first")]).toMatchObject([0, { status: "held", decides: true }]);
});

describe("a package whose own imports are missing", () => {
  const files = {
    "pack/__init__.py": "import not_installed\n",
    "pack/order.py": BEATS,
    "pack/sets.py": `from .order import beats
def pareto_front(points):
    open("litter", "w").close()
    return [p for p in points if not any(beats(q, p) for q in points)]
def non_dominated(points):
    return [p for p in points if not any(all(x < y for x, y in zip(q, p)) for q in points)]
def pareto_table(database):
    return database.query()
def convex_pareto(points):
    return points[:1]
`,
  };

  it("is reached as package.module:name", async () => {
    expect((await cli(`fuzz pack.sets:pareto_front ${SHORT}`, { cwd: folder(files) })).code).toBe(0);
  });

  it("is scanned, with what was skipped and why", async () => {
    const cwd = folder(files);
    const { code, result } = await cliJson<Comparison>("scan pack", { cwd });
    expect([code, result.results.map(({ archive, verdict }) => [archive.archive, verdict])]).toEqual([
      1,
      [
        ["pack/sets.py:pareto_front", "pass"],
        ["pack/sets.py:non_dominated", "fail"],
      ],
    ]);
    expect(result.skipped?.map(({ reason }) => reason)).toEqual([
      expect.stringContaining("no way of calling it"),
      expect.stringContaining("convex"),
    ]);
    expect(() => readFileSync(join(cwd, "litter"))).toThrow("ENOENT");
    expect((await cli("scan pack/order.py", { cwd })).code).toBe(3);
  });
});

it("scan skips code that keeps everything, and code that holds it up", async () => {
  const source = `import time
def pareto_pool(points):
    return list(points)
def pareto_front(points):
    time.sleep(60)
`;
  const result = await scan(join(folder({ "m.py": source }), "m.py"), {}, { time: 1 });
  expect(result.skipped?.map(({ reason }) => reason)).toEqual([
    "it kept every point that it was given",
    expect.stringContaining("not judged in 4 s"),
  ]);
});

it("the script for a crash passes once the code is mended", async () => {
  const source = (guard: string) => `${BEATS}def front(points):
    ${guard}
    return [not any(beats(q, p) for q in points) for p in points]
`;
  const cwd = folder({ "m.py": source("1 / (len(set(map(tuple, points))) == len(points))") });
  const { result } = await cliJson("fuzz m.py:front --runs 100", { cwd });
  const script = result.claims.find(({ id }) => id === "no-crash")?.script ?? "";
  expect((await exec("python3", ["-B", script], { cwd })).stderr).toContain("ZeroDivisionError");
  writeFileSync(join(cwd, "m.py"), source("pass"));
  expect(await exec("python3", ["-B", script], { cwd })).toMatchObject({ code: 0 });
});

it("a pass names the lines that no case reached, and not those that only a large one does", async () => {
  const source = `${BEATS}class Mine:
    def __init__(self):
        self.members = []
    def add(self, p):
        if not any(beats(q, p) for q in self.members):
            self.members = [q for q in self.members if not beats(p, q)] + [p]
        if len(self.members) > 100:
            self.large = True
        if len(self.members) > 1e6:
            self._truncate()
    def _truncate(self):
        self.members.sort()
        self.members.pop()
    def plot(self):
        print(self.members)
`;
  const { stdout } = await cli("fuzz m.py:Mine --claim pareto-front --runs 100", { cwd: folder({ "m.py": source }) });
  expect(stdout.match(/^never ran.*/gm)).toEqual(["never ran: m.py 12, in add", "never ran: m.py 14-15, in _truncate"]);
});
