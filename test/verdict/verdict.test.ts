import { describe, expect, it } from "vitest";
import { demandsOf, namesOf } from "../../results/demands.ts";
import { levelOfValue } from "../../spec/level.ts";
import { conclude, type Draft } from "../../results/verdict.ts";
import {
  type ArchiveSource,
  type Config,
  createArchive,
  explain,
  fromFilter,
  fuzz,
  type FuzzOptions,
} from "../../src/index.ts";
import { dominates, front } from "../corpus/kit.mjs";
import { claimOf } from "../support.ts";

const SHORT = { runs: 150, maxSamples: 30 };

describe("the rule for a pass", () => {
  const draft: Draft = {
    command: "fuzz",
    archive: { name: "a" },
    tolerance: 0,
    notes: [],
    claims: [{ id: "complete", status: "held", decides: true }],
  };

  it.each([
    [{ cases: 50, budget: { cases: 50, binding: true } }, "pass"],
    [{ cases: 2999, budget: { cases: 3000, binding: true } }, "unknown"],
    [{ cases: 100, budget: { cases: 3000, binding: false } }, "pass"],
    [{ cases: 99, budget: { cases: 3000, binding: false } }, "unknown"],
    [{ cases: 99, budget: { binding: false } }, "unknown"],
    [{ interrupted: true }, "unknown"],
    [{ error: "garbled" }, "unknown"],
  ])("%j is %s", (work, verdict) => {
    expect(conclude({ ...draft, ...work }).verdict).toBe(verdict);
  });

  it("lets a violation stand, however little was done", () => {
    const claims = [{ id: "complete", status: "violated" as const, decides: true }];
    expect(conclude({ ...draft, claims, interrupted: true, error: "garbled" }).verdict).toBe("fail");
  });
});

describe("levels", () => {
  it.each([
    ["plain", [0, 0.001, -1.234, 12.34, 999.9, 10_000, -9999]],
    ["ordinary", [-0, 0.0001, 12.345, 1234.5, 10_001, 1e15, 0.1 + 0.2]],
    ["extreme", [1e16, 1e-31, Infinity]],
  ])("%s holds %j", (level, values) => {
    expect(new Set(values.map(levelOfValue))).toEqual(new Set([level]));
  });

  it("a bundle passes its scope on, and a claim named twice decides in the wider", () => {
    expect(namesOf(demandsOf(["pareto-front@plain", "complete"]))).toEqual([
      "membership@plain",
      "pareto-only@plain",
      "complete",
    ]);
    expect(() => demandsOf(["complete@plane"])).toThrow("is not a scope");
  });

  const tolerant = (looksAt: number) =>
    fromFilter((points) => {
      const beats = (a: number[], b: number[]) =>
        a.slice(0, looksAt).every((x, i) => x <= b[i] + 1e-12) && a.slice(0, looksAt).some((x, i) => x < b[i] - 1e-12);
      return points.filter((point) => !points.some((other) => beats(other, point)));
    });

  it.each([{}, { bail: true }])("a gross fault is reported before a trivial one, with %j", async (options) => {
    const { claims } = await fuzz(tolerant(3), { ...SHORT, ...options, claims: "pareto-only" });
    expect(claims[1].counterexample).toMatchObject({ level: "plain", config: { objectives: 4 } });
  });

  it("a trivial one says what it needs, and fails only where the claim is not limited to plain cases", async () => {
    const failed = await fuzz(tolerant(99), { ...SHORT, claims: "pareto-only" });
    expect(explain(failed)).toMatch(/It needs a gap of \de-\d\d.* No plain case broke this claim/);
    const passed = await fuzz(tolerant(99), { ...SHORT, claims: "pareto-only@plain" });
    expect([passed.verdict, claimOf(passed, "pareto-only").counterexample?.level]).toEqual(["pass", "ordinary"]);
  });

  it("a fault is shown in two objectives, unless it needs one", async () => {
    const objectives = async (source: ArchiveSource, options: FuzzOptions = {}) =>
      claimOf(await fuzz(source, { ...SHORT, claims: "pareto-only", ...options }), "pareto-only").counterexample?.config
        .objectives;
    expect(await objectives(front({ dominates: () => false }), { objectives: "1-2", runs: 3, seed: 4 })).toBe(2);
    expect(await objectives(front({ dominates: (a: number[], b: number[]) => a.length > 1 && dominates(a, b) }))).toBe(
      1,
    );
  });

  it.each([
    [{ domain: "plain" }, (x: number) => levelOfValue(x) === "plain"],
    [{ range: "0:1" }, (x: number) => x >= 0 && x <= 1],
    [{ range: { max: -5 }, epsilonKind: "additive" }, (x: number) => x <= -5],
  ] as const)("%j limits every sample", async (options, allowed) => {
    const seen = new Set<number>();
    const noting = front({ afterInsert: (point: number[]) => point.forEach((x) => seen.add(x)) });
    await fuzz(noting, { ...SHORT, claims: "membership", sense: "min", ...options });
    expect([seen.size > 200, [...seen].filter((x) => !allowed(x))]).toEqual([true, []]);
  });

  it.each([
    [{ min: 2, max: 20 }, undefined, 20],
    [[2, 9, 16, 20], undefined, 20],
    [undefined, "11-", 12],
  ])("objectives of %j and %j are not cut short", async (accepted, objectives, atLeast) => {
    const counts: number[] = [];
    const noting = {
      accepts: { objectives: accepted },
      create: (config: Config) => (counts.push(config.objectives), createArchive("unbounded", config)),
    };
    await fuzz(noting, { claims: "membership", objectives, runs: 1500, maxSamples: 2 });
    expect(Math.max(...counts)).toBeGreaterThanOrEqual(atLeast);
  });
});

describe("an archive that declares nothing", () => {
  const hidden = (name: string, own: Partial<Config>) => (config: Config) => createArchive(name, { ...config, ...own });
  const epsilon = (value: number) => (config: Config) =>
    createArchive("eps-approx", { ...config, epsilon: { kind: "additive", values: config.sense.map(() => value) } });

  it.each([
    ["exact front", hidden("unbounded", {})],
    ["bounded archive with room for 10", hidden("spea2", { capacity: 10 })],
    ["bounded archive with room for 300", hidden("ar1", { capacity: 300 })],
    ["ε-archive", epsilon(0.01)],
    ["ε-archive", epsilon(25)],
    ["population with room for 6", hidden("hanne-ep", { capacity: 6 })],
  ])("passes as an %s", async (kind, source) => {
    const { verdict, readAs } = await fuzz(source, { ...SHORT, maxSamples: 400, runs: 100, shrinkTime: 0.1 });
    expect([verdict, readAs?.join()]).toEqual(["pass", expect.stringContaining(kind)]);
  });

  it.each([1, 5])("fails if it keeps only its newest %i", async (count) => {
    class Newest {
      members: (readonly number[])[] = [];
      add(point: readonly number[]) {
        this.members = [...this.members, point].slice(-count);
      }
    }
    expect((await fuzz(Newest as never, { ...SHORT, bail: true })).verdict).toBe("fail");
  });
});

describe("what was found is never lost", () => {
  it.each([
    [[NaN, 1], "(NaN, 1), which has a value that is not a number"],
    [null, "null, which is no vector"],
    [[1, 2, 3], "(1, 2, 3), which has 3 values, where a sample has 2"],
  ])("a member that is %j breaks membership, beside the other findings", async (odd, words) => {
    const spoilt = front({
      same: () => false,
      members(this: { list: number[][] }) {
        return this.list.length > 4 ? [...this.list, odd] : this.list;
      },
    });
    const result = await fuzz(spoilt, {
      ...SHORT,
      claims: ["membership", "no-duplicates"],
      objectives: 2,
      sense: "min",
    });
    expect([result.verdict, claimOf(result, "no-duplicates").status]).toEqual(["fail", "violated"]);
    expect([claimOf(result, "membership").counterexample?.steps.flat().length, explain(result)]).toEqual([
      5,
      expect.stringContaining(words),
    ]);
  });
});

describe("a right archive is not accused", () => {
  class Good {
    members: (readonly number[])[] = [];
    add(point: readonly number[]) {
      if (!this.members.some((member) => dominates(member, point)))
        this.members = [...this.members.filter((member) => !dominates(point, member)), point];
    }
  }
  class Sub extends Good {}
  class Later extends Good {
    override async add(point: readonly number[]) {
      await Promise.resolve();
      super.add(point);
    }
  }

  it.each([Sub, Later])("$name", async (source) => {
    expect((await fuzz(source as never, { ...SHORT, claims: "pareto-front" })).verdict).toBe("pass");
  });
});
