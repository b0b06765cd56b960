// Each kind of script is run twice: on the faulty subject, and on the mended one. Conventions have such a test of their own.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, it } from "vitest";
import { JARS, PYTHON } from "../../audit/libraries.ts";
import { packagePath } from "../../src/package.ts";
import { claimOf, cli, cliJson, exec, folder, succeeds } from "../support.ts";

const RUNNERS: Record<string, string[]> = {
  py: [PYTHON, "-B"],
  mjs: [packagePath("node_modules/.bin/tsx")],
  m: ["octave-cli"],
  R: ["Rscript"],
  java: ["java", "-cp", ["broken", `${JARS}/*`].join(delimiter)],
};

async function expectFailsUntilMended(
  cwd: string,
  line: string,
  claim: string,
  mend: () => void,
  env = {},
): Promise<void> {
  const { result } = await cliJson(`fuzz ${line} --claim ${claim} --bail --shrink-time 2 --jobs 1 --python ${PYTHON}`, {
    cwd,
    env,
  });
  const { script = "none" } = claimOf(result, claim);
  expect(script).not.toBe("none");
  const [program, ...args] = RUNNERS[script.split(".").at(-1) ?? ""];
  const run = () => exec(program, [...args, script], { cwd, env });
  expect((await run()).code).toBe(1);
  mend();
  expect(await run()).toMatchObject({ code: 0 });
}

const PY_FRONT = "[p for p in points if not any(p != q and all(a <= b for a, b in zip(q, p)) for q in points)]";
const JS_FRONT = "points.filter((p) => !points.some((q) => String(p) !== String(q) && q.every((x, i) => x <= p[i])))";
const python = (line: string) => `import os\nSEEN = []\ndef front(points):\n    ${line}\n    return ${PY_FRONT}\n`;
const conventions = (file: string) => readFileSync(packagePath("test/conventions", file), "utf8");
const SORT = `def sort(points):
    fronts, left = [], list(range(len(points)))
    while left:
        fronts.append([k for k in left if not any(points[j] != points[k] and all(map(float.__le__, points[j], points[k])) for j in left)])
        left = [k for k in left if k not in fronts[-1]]
    return fronts
`;
const matlab = (name: string, claim: string) => [
  `subjects.m:${name}`,
  claim,
  conventions("subjects.m"),
  "a <= others",
  "a < others",
];
const r = (name: string, claim: string) => [
  `subjects.R:${name}`,
  claim,
  conventions("subjects.R"),
  "a <= t(others)",
  "a < t(others)",
];

it.each([
  ["m.py:front", "no-crash", python("pass"), "pass", "assert len(points) != 2"],
  ["m.py:front", "no-crash", python("pass"), "pass", "len(points) != 2 or os._exit(1)"],
  ["m.py:front --timeout 1", "no-crash", python("pass"), "pass", "while len(points) == 2: pass"],
  [
    "m.py:front",
    "complete",
    python("pass"),
    "pass",
    "import random; points = [p for p in points if len(points) != 2 or random.random() < 0.9]",
  ],
  ["m.py:sort", "ranks", SORT, "return fronts", "return fronts if len(points) > 1 else []"],
  ["m.cjs:front", "pareto-only", `module.exports = { ["fr" + "ont"]: (points) => ${JS_FRONT} };`, "<=", "<"],
  [
    "m.ts:front",
    "no-crash",
    `export const front = (points: number[][]) => ${JS_FRONT};`,
    "=> points.",
    "=> (points.length === 2 ? null : points).",
  ],
  [
    "m.py:MyArchive",
    "no-deterioration",
    readFileSync(packagePath("examples/my_archive.py"), "utf8"),
    "self.members.append(point)",
    "self.members = [*self.members[-1:], point]",
  ],
  ["m.ts", "no-duplicates", readFileSync(packagePath("examples/my-archive.ts"), "utf8"), "x <= b[i]", "x < b[i]"],
  matlab("undominated", "pareto-only"),
  matlab("determine_domination", "non-dominated"),
  matlab("nd_ranks", "ranks"),
  matlab("sort_into_cells", "ranks"),
  [
    "subjects.m:undominated",
    "no-crash",
    conventions("subjects.m"),
    "a <= others",
    "a <= others + zeros(1 + 5 * (size(others, 1) == 2), 1)",
  ],
  r("positions", "pareto-only"),
  r("of_frame", "non-dominated"),
  r("nd_ranks", "ranks"),
  r("sort_into_list", "ranks"),
])("the script for %s and %s fails until it is mended (%#)", async (line, claim, source, right, wrong) => {
  const [file] = line.split(/[: ]/);
  expect(source).toContain(right);
  const cwd = folder({ [file]: source.replace(right, wrong) });
  await expectFailsUntilMended(cwd, line, claim, () => writeFileSync(join(cwd, file), source));
});

it.each([
  ["platypus:archive", "complete"],
  ["platypus:archive --constraints", "complete"],
  ["platypus:sort", "ranks"],
  ["platypus:nsga2", "elitist"],
])("the script for %s fails until the library is mended", async (line, claim) => {
  const compare = "lambda self, a, b: (a.objectives[0] < b.objectives[0]) - (a.objectives[0] > b.objectives[0])";
  const cwd = folder({ "sitecustomize.py": `import platypus\nplatypus.ParetoDominance.compare = ${compare}\n` });
  const mend = () => rmSync(join(cwd, "sitecustomize.py"));
  await expectFailsUntilMended(cwd, `${line} --objectives 2`, claim, mend, { PYTHONPATH: cwd });
});

it.each([
  ["jmetal:nondominated", "complete"],
  ["jmetal:sort", "ranks"],
])("the script for %s fails until the library is mended", async (line, claim) => {
  const name = "DefaultDominanceComparator";
  const cwd = folder({
    [`${name}.java`]: `package org.uma.jmetal.util.comparator.dominanceComparator.impl;
public class ${name}<S extends org.uma.jmetal.solution.Solution<?>> implements org.uma.jmetal.util.comparator.dominanceComparator.DominanceComparator<S> {
  public int compare(S a, S b) { return (int) Math.signum(a.objectives()[0] - b.objectives()[0]); }
}`,
  });
  await succeeds(cwd, `javac -cp ${JARS}/* -d broken ${name}.java`);
  const mend = () => rmSync(join(cwd, "broken"), { recursive: true });
  await expectFailsUntilMended(cwd, `${line} --objectives 2 --classpath broken${delimiter}${JARS}`, claim, mend);
});

it("the script for code in an inner package that cannot be imported fails until it is mended", async () => {
  const cwd = folder({
    "outer/__init__.py": "",
    "outer/inner/__init__.py": "import not_installed\n",
    "outer/inner/sorting.py": SORT.replace("return fronts", "return fronts if len(points) > 1 else []"),
  });
  const mend = () => writeFileSync(join(cwd, "outer/inner/sorting.py"), SORT);
  await expectFailsUntilMended(cwd, "outer.inner.sorting:sort", "ranks", mend, { PYTHONPATH: cwd });
});

it("no script is offered that fails before its assertion, even if the wrong answer is empty", async () => {
  const needsHost = 'import sys\nsys.modules["paretocheck"]\n';
  const faulty = SORT.replace("return fronts", "return fronts if len(points) > 1 else []");
  const cwd = folder({ "only_hosted.py": needsHost + faulty });
  const { result } = await cliJson("fuzz only_hosted:sort --claim ranks --bail", { cwd, env: { PYTHONPATH: cwd } });
  expect(claimOf(result, "ranks").counterexample?.steps).toEqual([[[0, 0]]]);
  expect(claimOf(result, "ranks").script).toBeUndefined();
});

it("a mask of the wrong length fails alike by name and through serve", async () => {
  const source = `import paretocheck
def front(points):
    return [not any(p != q and all(a <= b for a, b in zip(q, p)) for q in points) for p in points] + [False] * (len(points) == 2)
if __name__ == "__main__":
    paretocheck.serve(front)
`;
  const options = { cwd: folder({ "mask.py": source }), env: { PYTHONPATH: packagePath("adapters/python") } };
  for (const subject of [["mask.py:front"], ["--exec", "python3 mask.py"]]) {
    const { result } = await cliJson("fuzz --bail", options, ...subject);
    expect(claimOf(result, "membership").counterexample?.violation.stray?.shown).toBe("a mask of 3");
  }
});

it("an answer that cannot be read is no crash", async () => {
  const source = `def front(points):\n    return (${PY_FRONT}, "done") if len(points) > 1 else ()\n`;
  const { code, stdout } = await cli("fuzz m.py:front --verbose", { cwd: folder({ "m.py": source }) });
  expect([code, stdout]).toEqual([
    3,
    expect.stringMatching(/The rule "right on easy input" chose[^]*could not be read/),
  ]);
});

it("a stored reading cannot name anything but a class beside the subject", async () => {
  const cwd = folder({ "m.py": python("pass").replace("<=", "<") });
  const { file = "" } = claimOf((await cliJson("fuzz m.py:front --bail", { cwd })).result, "pareto-only");
  const saved = JSON.parse(readFileSync(join(cwd, file), "utf8")) as { archive: { reading: { recipe: object } } };
  const made = { arguments: [{ is: "constant", value: 1 }] };
  saved.archive.reading.recipe = { call: { arguments: [{ is: "instance", of: "exit", made, fields: {} }] } };
  writeFileSync(join(cwd, file), JSON.stringify(saved));
  expect(await cli(`replay ${file}`, { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('class "exit"'),
  });
});
