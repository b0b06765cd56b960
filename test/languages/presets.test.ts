import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { JARS, PYTHON } from "../../audit/libraries.ts";
import type { Config } from "../../spec/case.ts";
import type { Result } from "../../spec/result.ts";
import { fails } from "../../spec/verdict.ts";
import type { FuzzSettings } from "../../src/engine/campaign.ts";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { withScripts } from "../../src/scripts/offer.ts";
import type { Expectation } from "../../src/scripts/program.ts";
import { scriptingFor } from "../../src/scripts/scripting.ts";
import { PRESETS } from "../../src/subjects/presets.ts";
import { cli, exec, folder } from "../support.ts";

const CONSTANT_OBJECTIVE = { claims: ["keeps-extremes@plain"], objectives: 4, capacity: 8 };

const EASY: Config = {
  objectives: 2,
  sense: ["min", "min"],
  epsilon: { kind: "additive", values: [0.1, 0.1] },
  capacity: 1,
  seed: 1,
};

/** For the pinned versions, a claim that a short search must find broken, and where. Every other preset must pass. */
const DEFECTS: Record<string, FuzzSettings> = {
  "platypus:epsilon-box": { claims: ["pareto-only"] },
  "platypus:nsga2": CONSTANT_OBJECTIVE,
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
    const scripted = await withScripts(
      { ...result, claims: [broken] },
      { folder: cwd, cwd, stemFor: () => join(cwd, "show") },
    );
    expect(scripted.claims[0].script).toMatch(/show\.(?:py|java)$/);
  });

  it("can be called by a script", async () => {
    const cwd = folder();
    const scripting = await scriptingFor(
      { name: "", archive: preset.name, python: PYTHON, classpath: JARS },
      { cwd },
      cwd,
    );
    if (!scripting) throw new Error("It gets no script.");
    const { printer, ways, command } = scripting;
    const [best, worst] = [
      [0, 0],
      [1, 1],
    ];
    const expectation: Expectation =
      preset.shape === "sort"
        ? { fronts: [[best], [worst]] }
        : { remedies: [{ is: "held more than", point: best, times: 0 }] };
    const scenarios = [{ calling: ways(EASY)[0][0], config: EASY, steps: [[worst, best]] }];
    const file = join(cwd, `call${printer.extension}`);
    writeFileSync(file, printer.print({ heading: [], scenarios, expectation, message: "wrong" }));
    expect(await exec(command.program, [...(command.args ?? []), file], { cwd })).toMatchObject({ code: 0 });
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
