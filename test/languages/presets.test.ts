import { describe, expect, it } from "vitest";
import { JARS, PYTHON } from "../../audit/libraries.ts";
import { runSnippet, snippetFor } from "../../audit/snippets.ts";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { PRESETS } from "../../src/subjects/presets.ts";
import { cli, exec, folder } from "../support.ts";

/** For the pinned versions, a claim that a short search must find broken. Every other library must pass. */
const DEFECTS: Record<string, string> = {
  "platypus:epsilon-box": "pareto-only",
  "jmetalpy:epsilon": "pareto-only",
  "inspyred:adaptive-grid": "no-duplicates",
  "moea:nondominated": "non-dominated",
  "moea:epsilon-box": "eps-coverage",
  "moea:adaptive-grid": "non-dominated",
  "jmetal:nondominated": "no-duplicates",
  "jmetal:epsilon": "pareto-only",
  "jmetal:crowding": "no-duplicates",
};

describe.each(PRESETS)("$name", (preset) => {
  const defect = DEFECTS[preset.name];

  it(defect ? `breaks ${defect}, as a snippet confirms` : "keeps what its library promises", async () => {
    const budget = defect
      ? { claims: [defect], runs: 1000, objectives: 2, bail: true }
      : { claims: preset.claims, runs: 140 };
    const result = await fuzzArchive({ archive: preset.name, python: PYTHON, classpath: JARS }, { ...budget, jobs: 1 });
    const broken = result.claims.find((claim) => claim.counterexample);
    expect([result.error, result.verdict, broken?.id, result.archive.version]).toEqual([
      undefined,
      defect ? "fail" : "pass",
      defect,
      expect.stringMatching(/^\d+\.\d+/),
    ]);
    expect(broken ? runSnippet(snippetFor(preset, broken)).confirmed : true).toBe(true);
  });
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
