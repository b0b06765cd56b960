import { describe, expect, it } from "vitest";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { fuzz } from "../../src/index.ts";
import { isCaught } from "../corpus/in-process.ts";
import { CORRECT, FAULTY } from "../corpus/index.ts";
import { front } from "../corpus/kit.mjs";
import { claimOf, searchInProcess } from "../support.ts";

// The faults inside structures take seconds each, so a third of them are tried here. bench/reach.ts runs all, on several seeds.
const TRIED = FAULTY.filter(({ group, needsProcess }, k) => !needsProcess && (group !== "structures" || k % 3 === 0));

describe("the default search", () => {
  it.each(TRIED)("catches $name", async (specimen) => {
    expect(await isCaught(specimen, 1)).toBe(true);
  });

  it.each(FAULTY.filter(({ source }) => typeof source === "function"))(
    "sees that $name mixes up payloads",
    async ({ archive }) => {
      const result = await fuzzArchive({ archive }, { bail: true });
      expect(claimOf(result, "membership").counterexample?.violation.stray?.fault).toMatch(
        /^comes with the payload of \(/,
      );
    },
  );

  it.each(CORRECT)("does not accuse $name", async ({ source, constraints }) => {
    const { tally, failed } = await searchInProcess(source, { runs: 300, seed: 3, maxSamples: 100, constraints });
    expect([tally.efforts[""].cases, failed]).toEqual([300, false]);
  });
});

it("shrinks a fault that needs 200 samples to within half as many again, once for all its claims", async () => {
  const forgetful = front({
    afterInsert(this: { list: number[][] }) {
      if (this.list.length === 200)
        this.list.splice(
          0,
          1,
          this.list[0].map((x) => x + 1),
        );
    },
  });
  const { claims } = await fuzz(forgetful, { claims: "pareto-front", runs: 400 });
  const cases = claims.flatMap(({ counterexample }) => (counterexample ? [counterexample.steps.flat()] : []));
  expect(cases.length).toBeGreaterThan(1);
  expect(Math.max(...cases.map((samples) => samples.length))).toBeLessThanOrEqual(300);
});
