import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { JARS, OLD_JARS, OLD_PACKAGES, PYTHON } from "../../audit/libraries.ts";
import type { Result } from "../../results/result.ts";
import { fails } from "../../results/verdict.ts";
import type { FuzzSettings } from "../../src/engine/campaign.ts";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { PRESETS } from "../../src/presets/presets.ts";
import { withScripts } from "../../src/scripts/offer.ts";
import { cli, cliJson, exec, folder } from "../support.ts";

const CONSTANT_OBJECTIVE = { claims: ["keeps-extremes@plain"], objectives: 4, capacity: 8 };

/** For the pinned versions, a claim that a short search must find broken, and where. Every other preset must pass. */
const DEFECTS: Record<string, FuzzSettings> = {
  "platypus:epsilon-box": { claims: ["pareto-only"] },
  "platypus:nsga2": CONSTANT_OBJECTIVE,
  "platypus:hypervolume": { claims: ["indicator"] },
  "platypus:epsilon": { claims: ["indicator"] },
  "jmetalpy:epsilon": { claims: ["pareto-only"] },
  "jmetalpy:spea2": { claims: ["keeps-extremes@plain"] },
  "inspyred:adaptive-grid": { claims: ["no-duplicates"] },
  "moocore:sort": { claims: ["ranks"], objectives: 1 },
  "moea:nondominated": { claims: ["non-dominated"] },
  "moea:epsilon-box": { claims: ["eps-coverage"] },
  "moea:adaptive-grid": { claims: ["non-dominated"] },
  "moea:nsga2": { claims: ["keeps-extremes@plain"] },
  "moea:sort": { claims: ["ranks"] },
  "jmetal:nondominated": { claims: ["no-duplicates"] },
  "jmetal:epsilon": { claims: ["pareto-only"] },
  "jmetal:crowding": { claims: ["no-duplicates"] },
  "jmetal:merge-sort": { claims: ["ranks"] },
  "pagmo:best-n": CONSTANT_OBJECTIVE,
};

function fuzzPreset(archive: string, settings: FuzzSettings): Promise<Result> {
  return fuzzArchive(
    { archive, python: PYTHON, classpath: JARS },
    { jobs: 1, maxSamples: 40, shrinkTime: 2, ...settings },
  );
}

describe.each(PRESETS)("$name", (preset) => {
  const defect = DEFECTS[preset.name];
  const claim = defect?.claims?.[0].split("@")[0];

  it(defect ? `breaks ${claim}` : "keeps what its library promises", async () => {
    // An archive seldom meets a crowd in so short a search.
    const promised = preset.claims.filter((name) => preset.shape !== "archive" || !name.startsWith("thins-crowds"));
    const budget = defect ? { runs: 1000, objectives: 2, bail: true, ...defect } : { claims: promised, runs: 140 };
    const result = await fuzzPreset(preset.name, budget);
    const broken = result.claims.find(fails);
    expect([result.error, result.verdict, broken?.id, result.archive.version]).toEqual([
      undefined,
      defect ? "fail" : "pass",
      claim,
      expect.stringMatching(/^\d+\.\d+/),
    ]);
    if (!broken) return;
    const cwd = folder();
    const scripted = await withScripts({ ...result, claims: [broken] }, { cwd, stemFor: () => join(cwd, "show") });
    expect(scripted.claims[0].script).toMatch(/show\.(?:py|java)$/);
  });
});

it.each(["platypus:archive", "pymoo:rank-and-crowding", "jmetalpy:nondominated", "moea:nsga2"])(
  "%s puts feasible samples first",
  async (name) => {
    const result = await fuzzPreset(name, {
      claims: ["membership", "feasible-first@plain"],
      constraints: true,
      runs: 60,
    });
    expect([result.error, result.verdict]).toEqual([undefined, "pass"]);
  },
);

it("runs a library's other presets when the import of one is missing", async () => {
  const cwd = folder({ "sitecustomize.py": 'import sys\nsys.modules["pymoo.util.archive"] = None\n' });
  const run = (name: string) => cli(`fuzz ${name} --python ${PYTHON} --runs 20`, { cwd, env: { PYTHONPATH: cwd } });
  const [missing, other] = await Promise.all([run("pymoo:archive"), run("pymoo:sort")]);
  expect([missing.code, missing.stdout.includes("pip install"), other.code]).toEqual([3, false, 0]);
});

it("says how to install a library that is missing", async () => {
  const cwd = folder();
  await exec("python3", ["-m", "venv", "--without-pip", "bare"], { cwd });
  expect(await cli("fuzz deap:nsga2 --python bare/bin/python", { cwd })).toMatchObject({
    code: 3,
    stdout: expect.stringContaining("pip install deap"),
  });
  for (const name of ["moea:nondominated", "jmetal:crowding"]) {
    expect(await cli(`fuzz ${name}`, { env: { CLASSPATH: "" } })).toMatchObject({
      code: 3,
      stdout: expect.stringContaining("--classpath"),
    });
  }
});

it.each([
  ["moea:nsga2", 0],
  ["moea:sort", 3],
  ["moea:spea2", 3],
])("%s on an old MOEA Framework runs, or is unknown", async (name, code) => {
  const claim = name === "moea:sort" ? "ranks@plain" : "membership";
  expect((await cli(`fuzz ${name} --classpath ${OLD_JARS} --runs 50 --max-samples 20 --claim ${claim}`)).code).toBe(
    code,
  );
});

it("calls an older Platypus as that wants it", async () => {
  const env = { PYTHONPATH: OLD_PACKAGES };
  const { result } = await cliJson(`fuzz platypus:archive --python ${PYTHON} --runs 50 --sense max`, { env });
  expect([result.verdict, result.archive.version]).toEqual(["pass", "1.2.0"]);
});

it("a preset gives the version of the copy that it runs", async () => {
  const cwd = folder({
    "own/moarchiving/__init__.py":
      '__version__ = "0.0.1"\nclass Archive(list):\n    add, add_list = list.append, list.extend\ndef get_mo_archive(n_obj): return Archive()',
  });
  const { result } = await cliJson(`fuzz moarchiving:archive --runs 1 --shrink-time 0.1 --python ${PYTHON}`, {
    cwd,
    env: { PYTHONPATH: `${cwd}/own` },
  });
  expect(result.archive.version).toMatch(/^0.0.1 from .*own$/);
});
