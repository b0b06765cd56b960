import { join } from "node:path";
import { expect } from "vitest";
import type { Result } from "../../results/result.ts";
import { fails } from "../../results/verdict.ts";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { packagePath } from "../../src/package.ts";
import { withScripts } from "../../src/scripts/offer.ts";
import { exec, folder } from "../support.ts";

const BRIEF = { runs: 60, maxSamples: 30, jobs: 1, bail: true, shrinkTime: 0.05, surveys: false };

/** The sound version is read so and passes, and no faulty one does; each gets a script that fails until it is mended. */
export async function expectJudgedRightly(
  file: string,
  name: string,
  reading: string,
  faults: readonly string[],
  python?: string,
): Promise<void> {
  // Each process gets a copy of its folder, which must not be the whole repository.
  const cwd = packagePath("test/conventions");
  const verdictWith = (fault: string) => {
    // The hosts inherit it, and the tests of one file run one at a time.
    process.env.FAULT = fault;
    return fuzzArchive({ archive: `${packagePath("test/conventions", file)}:${name}`, python }, { ...BRIEF, cwd });
  };
  const sound = await verdictWith("");
  expect([sound.verdict, sound.readAs?.[0]]).toEqual(["pass", expect.stringContaining(reading)]);
  for (const fault of faults) {
    const faulty = await verdictWith(fault);
    expect([fault, faulty.verdict]).toEqual([fault, "fail"]);
    await expectScriptUntilMended({ ...faulty, claims: faulty.claims.filter(fails).slice(0, 1) }, fault, python);
  }
}

async function expectScriptUntilMended(result: Result, fault: string, python = ""): Promise<void> {
  const cwd = folder();
  const [{ script = "" }] = (await withScripts(result, { cwd, stemFor: () => join(cwd, "show") })).claims;
  expect(script).not.toBe("");
  const runWith = (FAULT: string) =>
    exec(python || packagePath("node_modules/.bin/tsx"), [script], { cwd, env: { FAULT } });
  expect((await runWith(fault)).stderr).toContain("AssertionError");
  expect(await runWith("")).toMatchObject({ code: 0 });
}
