import { describe, expect, it } from "vitest";
import { runChunk } from "../../fuzz/chunk.ts";
import { toCounterexample } from "../../fuzz/verify.ts";
import { BUILTINS } from "../../src/archives/builtins.ts";
import { campaignFor, fuzzSubject } from "../../src/engine/fuzz.ts";
import { builtinSubject } from "../../src/subjects/builtin.ts";

describe.each(BUILTINS)("$name", (builtin) => {
  const subject = builtinSubject(builtin);
  const maxSamples = Math.min(60, builtin.accepts.maxSamples ?? Infinity);

  it("keeps every claim that it declares", async () => {
    const { claims } = await fuzzSubject(subject, { claims: subject.claims, runs: 500, seed: 11, maxSamples, jobs: 1 });
    expect(claims.filter(({ status }) => status !== "held")).toEqual([]);
  });

  it("has a counterexample to every other claim that applies", async () => {
    const survey = campaignFor(subject, { maxSamples });
    let open = survey.claims.filter((claim) => !survey.deciding.includes(claim));
    for (let index = 0; open.length > 0 && index < 1000; index++) {
      const { findings } = await runChunk(
        { ...survey, claims: open, runs: Infinity },
        index,
        subject.open(),
        () => false,
      );
      open = open.filter(
        (claim) => !findings.has(claim) || !toCounterexample(findings.get(claim)!, survey.tolerance, "alone"),
      );
    }
    expect(open).toEqual([]);
  });
});

it.each(["eps-pareto", "eps-approx", "eps-moea", "unbounded"])(
  "%s keeps its claims in exact arithmetic on extreme values",
  async (name) => {
    const subject = builtinSubject(BUILTINS.find((builtin) => builtin.name === name)!);
    const { verdict } = await fuzzSubject(subject, {
      claims: subject.claims,
      tolerance: 0,
      domain: "extreme",
      runs: 600,
      maxSamples: 100,
      jobs: 1,
    });
    expect(verdict).toBe("pass");
  },
);
