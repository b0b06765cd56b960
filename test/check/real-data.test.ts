import { describe, expect, it } from "vitest";
import { check } from "../../src/check/check.ts";
import { claimOf, DATA, HAS_DATA } from "../support.ts";

const file = (name: string) => `${DATA}/${name}`;
const LAKE = [0.01, 0.01, 0.0001, 0.0001];

describe.skipIf(!HAS_DATA)("files with known answers", () => {
  it("Algorithm 3 keeps 16 points of the knapsack front", async () => {
    const settings = { sense: ["max"], epsilon: [0.01], epsilonKind: "multiplicative", claims: ["theorem-2"] } as const;
    const { verdict, members } = await check(
      { archive: "eps-pareto" },
      { samples: file("knapsack.100.2.pareto"), ...settings },
    );
    expect([verdict, members?.length]).toEqual(["pass", 16]);
  });

  it.each([
    ["seq-smallPF-2d-10000.txt", 970],
    ["seq-smallPF-3d-10000.txt", 1335],
    ["seq-1to2-2d-2000.txt", 2000],
  ])("%s has a front of %i", async (name, size) => {
    const { verdict, members } = await check({ archive: "unbounded" }, { samples: file(name) });
    expect([verdict, members?.length]).toEqual(["pass", size]);
  });

  it("one published front is one, and another is not", async () => {
    const judged = (name: string) => check({}, { final: file(name), sense: ["max"], claims: ["non-dominated"] });
    expect(await judged("knapsack.250.2.pareto")).toMatchObject({ verdict: "pass", members: { length: 567 } });
    expect(claimOf(await judged("knapsack.100.3.pareto"), "non-dominated").finding?.places[1]).toMatch(/line 232$/);
  });

  it("mga drops (7, 4) and later admits (7.2, 4.5)", async () => {
    const result = await check(
      { archive: "mga" },
      { samples: file("seq-mga-no-nep-2d-7.txt"), capacity: 4, claims: ["no-deterioration"] },
    );
    expect(claimOf(result, "no-deterioration").finding?.points).toEqual([
      [7, 4],
      [7.2, 4.5],
    ]);
  });

  it("reads moocore, jMetal and Optuna files", async () => {
    expect(await check({}, { final: file("wrots_l100w10_dat"), claims: ["non-dominated"] })).toMatchObject({
      verdict: "pass",
      sets: 100,
    });
    expect(
      (await check({}, { final: file("tpls50x20_1_MWT.csv"), columns: ["Makespan", "WeightedTardiness"] }))
        .members?.[0],
    ).toEqual([4280, 10_231]);
    const { members = [] } = await check({}, { final: file("FUN-std-ZDT1.tsv") });
    expect([members.length, new Set(members.map(String)).size]).toEqual([100, 98]);
    expect(await check({ archive: "unbounded" }, { samples: file("optuna_hparam_search_log.csv") })).toMatchObject({
      samples: 60,
      config: { objectives: 5 },
    });
  });

  it("reads Borg files", async () => {
    const final = await check(
      {},
      { final: file("LakeDPS_S1.set"), columns: ["7-10"], epsilon: LAKE, claims: ["one-per-box"] },
    );
    expect([final.verdict, final.members?.length]).toEqual(["pass", 357]);
    expect(await check({}, { snapshots: [file("LakeIT_S1.first80.obj")], claims: ["no-deterioration"] })).toMatchObject(
      { verdict: "pass", snapshots: 80 },
    );
  });
});
