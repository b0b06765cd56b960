import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { IMPLICATIONS } from "../../spec/claims.ts";
import { packagePath } from "../../src/package.ts";
import { loadObligations } from "../../src/prove/obligations.ts";
import { discharge, type Proof } from "../../src/prove/prove.ts";
import { cliJson, folder } from "../support.ts";

const PROOFS = packagePath("spec/proofs");

it("proves every obligation, the implications that reports use among them", async () => {
  const { code, result } = await cliJson<{ obligations: Proof[] }>("prove");
  expect([code, result.obligations.length]).toEqual([0, 36]);
  const named = IMPLICATIONS.map(
    ({ premises, conclusion }) =>
      `${premises.join(" and ")} ${premises.length > 1 ? "imply" : "implies"} ${conclusion}`,
  );
  expect(result.obligations.map(({ name }) => name)).toEqual(expect.arrayContaining(named));
});

it("fails when an algorithm is altered", async () => {
  const cwd = folder();
  cpSync(PROOFS, cwd, { recursive: true });
  const file = join(cwd, "algorithm-3.smt2");
  writeFileSync(
    file,
    readFileSync(file, "utf8").replace("(not (exists ((g Point)) (blocks g)))", "(exists ((g Point)) (blocks g))"),
  );
  const { code, result } = await cliJson<{ obligations: Proof[] }>("prove --proofs . --timeout 3", { cwd });
  expect(code).toBe(1);
  expect(result.obligations.map(({ reason }) => reason)).toContain("the solver found a counterexample");
});

it.each([
  [["unknown"], "unknown"],
  [["unsat", "unsat"], "fail"],
  [["unsat", "sat", "unsat"], "fail"],
  [["unsat", "sat", "sat"], "pass"],
])("takes the answers %j as %s", async (answers, verdict) => {
  const solver = { check: () => Promise.resolve(answers.shift() ?? "") };
  expect((await discharge(solver, loadObligations(PROOFS)[0], 1)).verdict).toBe(verdict);
});
