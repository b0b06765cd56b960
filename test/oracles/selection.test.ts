import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Random } from "../../base/random.ts";
import { placingsOf } from "../../calling/answers/fronts.ts";
import { cases } from "../../fuzz/arbitraries.ts";
import { Monitor } from "../../oracles/monitor.ts";
import type { Change, Config, Placing } from "../../spec/case.ts";
import { claimById, CLAIMS, claimsById } from "../../spec/claims.ts";
import { confirm } from "../../spec/confirm.ts";
import { constrainedOrders } from "../../spec/constraints.ts";
import { frontsOf } from "../../spec/fronts.ts";
import { Order } from "../../spec/order.ts";
import type { Vector } from "../../spec/vector.ts";
import { config, SEEDED } from "../support.ts";

const ABOUT_POOLS = [
  "no-clones",
  "fills",
  "elitist",
  "front-order",
  "keeps-extremes",
  "distinct-first",
  "thins-crowds",
];
const points = (text: string) => text.split(" ").map((point) => point.split(",").map(Number));

function broken(pool: string, kept: string, given: Partial<Config>, claims = ABOUT_POOLS): string[] {
  const [setting, step] = [config(given), points(pool)];
  const monitor = new Monitor(setting, claimsById(claims), { tolerance: 0 });
  for (const sample of step) monitor.offer(sample);
  const trace = [monitor.observe({ archive: points(kept) })];
  const byDefinition = claims.filter((claim) =>
    confirm(claimById(claim), { config: setting, steps: [step] }, trace, 0),
  );
  expect([...monitor.violations.keys()]).toEqual(byDefinition);
  return byDefinition;
}

it.each([
  ["0,0 1,1 9,9", "9,9", 1, ["elitist", "front-order"]],
  ["2,2 5,2 1,3", "2,2 2,2", 2, ["no-clones", "keeps-extremes", "distinct-first"]],
  ["0,10 0.1,9.9 10,0", "10,0", 2, ["fills", "keeps-extremes"]],
  ["0,3 1,2 3,0", "1,2 3,0", 2, ["keeps-extremes"]],
  ["0,1 0,1 1,0", "0,1 0,1", 2, ["distinct-first"]],
  ["0,10 1,9 1.01,8.99 1.02,8.98 6,4 10,0", "0,10 1,9 1.01,8.99 1.02,8.98 10,0", 5, ["thins-crowds"]],
  ["0,10 1,9 1.01,8.99 1.02,8.98 6,4 10,0", "0,10 1,9 1.02,8.98 6,4 10,0", 5, []],
  ["0,2 2,0 3,1", "2,0 3,1", 2, ["front-order", "keeps-extremes"]],
  ["0,0 1,1 2,2", "0,0 1,1", 2, []],
])("of %s, keeping %s with room for %i breaks %j", (pool, kept, capacity, claims) => {
  expect(broken(pool, kept, { capacity })).toEqual(claims);
});

describe("following an algorithm", () => {
  const both = ["follows-nsga2", "follows-spea2"];

  it.each([
    // Crowding goes by the gap between the two neighbours, and SPEA2 by the nearest one.
    ["0,20 7,13 8,12 15,5 17,3 20,0", "0,20 7,13 8,12 15,5 20,0", 5, {}, ["follows-spea2"]],
    ["0,20 7,13 8,12 15,5 17,3 20,0", "0,20 8,12 15,5 17,3 20,0", 5, {}, ["follows-nsga2"]],
    ["0,2 1,1 2,0", "0,2 2,0", 2, {}, []],
    ["0,2 1,1 2,0", "0,2 1,1", 2, {}, both],
    ["2,0 1,1 0,2", "0,2 1,1", 2, {}, both],
    ["0,3 1,2 2,1 3,0", "0,3 1,2 3,0", 3, {}, []],
    ["0,3 1,2 2,1 3,0", "0,3 2,1 3,0", 3, {}, []],
    // Ties in an objective are not judged.
    ["0,2 1,1 2,0 2,5", "0,2 1,1", 2, {}, []],
    ["0,6 7,0 8,1 9,3 2,8", "0,6 7,0 8,1 9,3", 4, {}, both],
    ["0,6 7,0 8,1 9,3 2,8", "0,6 7,0 8,1 2,8", 4, {}, []],
    ["0,6 7,0 8,1 9,3 2,8", "9,3 2,8", 2, { sense: ["max", "max"] as const }, []],
  ])("of %s, keeping %s with room for %i", (pool, kept, capacity, more, claims) => {
    expect(broken(pool, kept, { capacity, ...more }, both)).toEqual(claims);
  });

  it("holds code to one variant", () => {
    const pool = "0,1000 1,300 6,290 7,200 10,0";
    const heldTo = (variant: string, kept: string) =>
      broken(pool, kept, { capacity: 4, follows: { variants: { "follows-nsga2": [variant] } } }, ["follows-nsga2"]);
    const [withoutSecond, withoutThird] = ["0,1000 1,300 7,200 10,0", "0,1000 1,300 6,290 10,0"];
    expect([heldTo("unscaled", withoutSecond), heldTo("front-range", withoutThird)]).toEqual([[], []]);
    expect([heldTo("unscaled", withoutThird), heldTo("front-range", withoutSecond)].flat()).toHaveLength(2);
  });

  it("each oracle equals its definition, in any order of the pool", () => {
    const outcomes = new Set<number>();
    for (let seed = 0; seed < 300; seed++) {
      const random = new Random(seed);
      const pool = random.shuffle(Array.from({ length: 6 }, (_, k) => `${k},${random.chance(0.8) ? 9 - k : 20 + k}`));
      outcomes.add(
        broken(
          pool.join(" "),
          random
            .shuffle([...pool])
            .slice(0, 4)
            .join(" "),
          { capacity: 4 },
          both,
        ).length,
      );
    }
    expect(outcomes).toEqual(new Set([0, 1, 2]));
  });
});

describe("under constraints", () => {
  const claims = ["membership", "pareto-only", "complete", "feasible-first"];

  it.each([
    ["0,0,1 5,5,0", "5,5,0", []],
    ["0,0,1 5,5,0", "0,0,1", ["complete", "feasible-first"]],
    ["0,0,2 5,5,1", "0,0,2", ["feasible-first"]],
    ["0,0,1 5,5,1", "5,5,1", []],
    ["1,1,2 1,1,0", "1,1,2", ["complete", "feasible-first"]],
    ["1,1,2 1,1,0", "1,1", []],
    ["1,1,2", "1,1,3", ["membership"]],
    ["1,1,2", "1,1,0", ["membership"]],
  ])("of %s, keeping %s breaks %j", (pool, kept, expected) => {
    expect(
      broken(pool, kept, { constraints: true }, expected.includes("membership") ? ["membership"] : claims),
    ).toEqual(expected);
  });

  it("each oracle equals its definition, whatever is kept", () => {
    const ids = CLAIMS.filter(({ evidence, needs }) => evidence !== "live archive" && needs !== "epsilon").map(
      ({ id }) => id,
    );
    const failed = new Set<string>();
    fc.assert(
      fc.property(cases({ constraints: true, capacity: 3, maxSamples: 12 }), fc.nat(), (one, seed) => {
        const random = new Random(seed);
        const monitor = new Monitor(one.config, claimsById(ids), { tolerance: 0 });
        const trace: Change[] = [];
        const byDefinition = new Map<string, number>();
        let members: readonly Vector[] = [];
        for (const step of one.steps) {
          for (const sample of step) monitor.offer(sample);
          members = random.shuffle([...members, ...step]).slice(0, random.pick([2, 3, 3, 3, 4]));
          trace.push(monitor.observe({ archive: members }));
          for (const id of ids)
            if (!byDefinition.has(id) && confirm(claimById(id), one, trace, 0)) byDefinition.set(id, trace.length);
        }
        expect(new Map([...monitor.violations].map(([id, { step }]) => [id, step]))).toEqual(byDefinition);
        for (const id of byDefinition.keys()) failed.add(id);
      }),
      { ...SEEDED, numRuns: 200 },
    );
    expect([...failed]).toEqual(expect.arrayContaining(["feasible-first", "capacity", "elitist", "complete"]));
  });
});

describe("ranks", () => {
  it("equals its definition, on either reading of equal violations", () => {
    const verdicts = new Set<boolean>();
    fc.assert(
      fc.property(fc.oneof(cases(), cases({ constraints: true })), fc.nat(), ({ config: setting, steps }, seed) => {
        const [population, order, random] = [steps.flat(), new Order(setting.sense), new Random(seed)];
        const beats = setting.constraints
          ? random.pick(constrainedOrders(order))
          : (a: Vector, b: Vector) => order.dominates(a, b);
        const right = frontsOf(population, beats).map((front, k): Placing => [k, front]);
        const [first] = right;
        const slips = [
          right.slice(1),
          [...right, first],
          right.with(0, [0, first[1] + 2 * population.length]),
          [...right, [-1, 0] as const],
        ];
        const slipped = random.chance(0.5);
        const monitor = new Monitor(setting, claimsById(["ranks"]), { tolerance: 0 });
        for (const sample of population) monitor.offer(sample);
        const trace = [monitor.observe({ value: { placings: slipped ? random.pick(slips) : right } })];
        const confirmed = confirm(claimById("ranks"), { config: setting, steps: [population] }, trace, 0);
        expect([monitor.violations.has("ranks"), confirmed !== undefined]).toEqual([slipped, slipped]);
        verdicts.add(slipped);
      }),
      { ...SEEDED, numRuns: 300 },
    );
    expect(verdicts.size).toBe(2);
  });

  it.each([
    [[0, 1, 0]],
    [[1, 2, 1]],
    [[[0, 2], [1], []]],
    [[points("0,0 0,0"), points("1,1")]],
    [{ 0: 0, 1: 1, 2: 0 }],
    [{ 1: [2, 0], 2: [1] }],
    [{ "#keys": points("0,0 1,1"), "#values": [0, 1] }],
  ])("reads %j", (answer) => {
    const placings = placingsOf(answer, points("0,0 1,1 0,0"), 2);
    expect(placings?.toSorted(([a], [b]) => a - b)).toEqual([
      [0, 0],
      [1, 1],
      [2, 0],
    ]);
  });
});
