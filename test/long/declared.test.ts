import { describe, expect, it } from "vitest";
import { claimById, claimsById } from "../../spec/claims.ts";
import { BUILTINS } from "../../src/archives/builtins.ts";
import { campaignFor } from "../../src/engine/campaign.ts";
import { fuzzSubject } from "../../src/engine/fuzz.ts";
import { withKnownCounterexamples } from "../../src/engine/known.ts";
import { builtinSubject } from "../../src/subjects/builtin.ts";
import { claimOf, harvestOf } from "../support.ts";

describe.each(BUILTINS)("$name", (builtin) => {
  const subject = builtinSubject(builtin);
  const maxSamples = Math.min(60, builtin.accepts.maxSamples ?? Infinity);

  it("keeps every claim that it declares", async () => {
    const { claims } = await fuzzSubject(subject, {
      claims: subject.profile.claims,
      runs: 250,
      seed: 11,
      maxSamples,
      jobs: 1,
    });
    expect(claims.filter(({ status }) => status !== "held")).toEqual([]);
  });

  it("keeps them under constraints, and puts feasible samples first", async () => {
    const claims = [...subject.profile.claims, "feasible-first"];
    const result = await fuzzSubject(subject, { claims, constraints: true, runs: 200, maxSamples, jobs: 1 });
    expect(result.claims.filter(({ status }) => status !== "held")).toEqual([]);
  });

  it("has a counterexample to every other claim about an archive's history that applies", async () => {
    const survey = campaignFor(subject, { maxSamples });
    const aboutSelection = (id: string) => claimById(id).slip === true || claimById(id).surveyed !== undefined;
    let open = survey.claims.map(({ id }) => id).filter((claim) => !survey.demands[claim] && !aboutSelection(claim));
    const known = await withKnownCounterexamples(await fuzzSubject(subject, { runs: 1, jobs: 1 }), builtin, {});
    open = open.filter((claim) => !claimOf(known, claim).counterexample);
    for (let seed = 1; open.length > 0 && seed <= 200; seed++) {
      const { findings } = await harvestOf(
        { ...survey, claims: claimsById(open), runs: 200, seed },
        subject.drivers[0],
      );
      open = open.filter((claim) => !findings.has(claim));
    }
    expect(open).toEqual([]);
  });
});

it.each(["eps-pareto", "eps-approx", "eps-moea", "unbounded"])(
  "%s keeps its claims in exact arithmetic on extreme values",
  async (name) => {
    const subject = builtinSubject(BUILTINS.find((builtin) => builtin.name === name)!);
    const settings = {
      claims: subject.profile.claims,
      tolerance: 0,
      domain: "extreme",
      runs: 600,
      maxSamples: 100,
      jobs: 1,
    } as const;
    expect((await fuzzSubject(subject, settings)).verdict).toBe("pass");
  },
);
