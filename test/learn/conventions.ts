import { expect } from "vitest";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { packagePath } from "../../src/package.ts";

const BRIEF = { runs: 60, maxSamples: 30, jobs: 1, bail: true, shrinkTime: 0.05, surveys: false };

/** The sound version is read so and passes, and no faulty one does. */
export async function expectJudgedRightly(
  file: string,
  name: string,
  reading: string,
  faults: readonly string[],
  python?: string,
): Promise<void> {
  const verdictWith = (fault: string) => {
    // The hosts inherit it, and the tests of one file run one at a time.
    process.env.FAULT = fault;
    return fuzzArchive({ archive: `${packagePath("test/conventions", file)}:${name}`, python }, BRIEF);
  };
  const sound = await verdictWith("");
  expect([sound.verdict, sound.readAs?.[0]]).toEqual(["pass", expect.stringContaining(reading)]);
  for (const fault of faults) expect([fault, (await verdictWith(fault)).verdict]).toEqual([fault, "fail"]);
}
