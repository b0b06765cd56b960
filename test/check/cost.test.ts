import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Random } from "../../base/random.ts";
import { definedValues } from "../../spec/claims/indicator.ts";
import { Order } from "../../spec/order.ts";
import type { Vector } from "../../spec/vector.ts";
import { checkRecorded } from "../../src/check/account.ts";
import { bestSet } from "../../src/check/cost/best-set.ts";
import { epsilonArchive, fitEpsilon } from "../../src/check/cost/fit-epsilon.ts";
import { labelsFrom } from "../../src/check/labels.ts";
import { readRun } from "../../src/check/recorded-run.ts";
import type { CheckSettings } from "../../src/check/settings.ts";
import { exactVolume } from "../../src/check/volume/exact.ts";
import { Gauge } from "../../src/check/volume/gauge.ts";
import { config, folder } from "../support.ts";

const filled = <T>(length: number, make: () => T) => Array.from({ length }, make);

function onSphere(count: number, objectives: number, random: Random): Vector[] {
  return filled(count, () => filled(objectives, () => random.next())).map((point) =>
    point.map((x) => x / Math.hypot(...point)),
  );
}

function definedVolume(points: readonly Vector[], reference: Vector): number {
  const asked = { objectives: reference.length, sense: reference.map(() => "min" as const), references: [reference] };
  return definedValues(config({ ...asked, meaning: { indicator: "hypervolume" } }), points).values[0];
}

function subsets<T>(items: readonly T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, k) => subsets(items.slice(k + 1), size - 1).map((rest) => [item, ...rest]));
}

describe("hypervolume", () => {
  it.each([1, 2, 3, 4])("in %i objectives equals its definition, with ties and copies", (objectives) => {
    const random = new Random(objectives);
    const reference = filled(objectives, () => 5);
    for (let k = 0; k < 150; k++) {
      const points = filled(1 + random.below(10), () => filled(objectives, () => random.below(6) - 1));
      expect(exactVolume(points, reference)).toBe(definedVolume(points, reference));
    }
  });

  it.each([
    ["fills much of its box", (point: Vector) => point],
    ["fills little of its box", (point: Vector) => point.map((x) => -(x ** 4))],
  ])("of a front that %s is estimated within the stated error", (_, shaped) => {
    for (let seed = 1; seed <= 5; seed++) {
      const front = onSphere(9, 7, new Random(seed)).map(shaped);
      const gauge = Gauge.over(front);
      const { volume = 0, error = 0 } = gauge?.measure(front) ?? {};
      const right = definedVolume(front, gauge?.reference ?? []);
      expect(Math.abs(volume - right)).toBeLessThan(error);
      expect(error).toBeLessThan(0.15 * right);
    }
  });
});

it("the best set in two objectives is that of a search of all subsets", () => {
  const random = new Random(1);
  for (let k = 0; k < 40; k++) {
    const [front, size] = [onSphere(9, 2, random), 1 + random.below(7)];
    const gauge = Gauge.over(front) as Gauge;
    const most = Math.max(...subsets(front, size).map((set) => gauge.measure(set).volume));
    const { points, isOptimal } = bestSet(front, size, gauge, []);
    expect([new Set(points).size, isOptimal]).toEqual([size, true]);
    expect(gauge.measure(points).volume).toBeCloseTo(most, 12);
  }
});

it.each([2, 3, 5])("the fitted ε follows each range, and nearly fills the capacity in %i objectives", (objectives) => {
  const scaled = onSphere(2000, objectives, new Random(1)).map((point) => point.map((x, i) => x * 1000 ** i));
  const asked = config({ objectives, sense: filled(objectives, () => "min") });
  const epsilon = fitEpsilon(new Order(asked.sense).paretoSet(scaled), asked, "additive", 40);
  const archive = epsilon && epsilonArchive(asked, epsilon);
  archive?.addAll(scaled);
  expect(archive?.members().length).toSatisfy((size: number) => size >= 30 && size <= 40);
  expect(Math.log10((epsilon?.values[1] ?? 0) / (epsilon?.values[0] ?? 0))).toBeCloseTo(3, 0);
});

describe("a recorded run", () => {
  async function checked(sense: string[], evaluated: object, kept: object, more: CheckSettings = {}) {
    const path = join(folder(), "run.jsonl");
    const lines = [
      { paretocheck: "recording", format: 1, sense },
      { evaluated: [evaluated], kept },
    ];
    writeFileSync(path, lines.map((line) => JSON.stringify(line)).join("\n"));
    const settings = { recording: path, ...more };
    return checkRecorded(await readRun(settings), settings);
  }
  const rows = (text: string) =>
    text.split(" ").map((row) => row.split(",").map((x) => (x === "Infinity" ? x : Number(x))));

  it("is measured in the user's units, on its feasible samples", async () => {
    const evaluated = { objectives: rows("1,1 2,3 4,4 0,9"), violations: [0, 0, 0, 1] };
    const { hypervolume, choices } = await checked(
      ["min", "max"],
      evaluated,
      { objectives: rows("1,1") },
      { reference: [5, 0] },
    );
    expect(hypervolume).toEqual({ reference: [5, 0], kept: 4, evaluated: 11 });
    expect(choices?.at(0)).toMatchObject({ id: "run", epsilonShare: 1 });
    expect(choices?.at(-1)).toMatchObject({ id: "best", members: 1, hypervolume: 9, optimal: true });
  });

  it.each([
    ["one point", "3,0", [3.3, 0.1]],
    ["an infinite point", "0,10 10,0 -1,Infinity", [11, 11]],
    ["a front that crosses 0", "-1,1 1,-1", [1.2, 1.2]],
  ])("with %s has a finite reference point", async (_, text, reference) => {
    const { hypervolume } = await checked(["min"], { objectives: rows(text) }, { objectives: rows(text).slice(0, 1) });
    expect(hypervolume?.reference).toEqual(reference);
    expect(hypervolume?.kept).toBeGreaterThan(0);
  });

  it("with nothing feasible has no hypervolume", async () => {
    const batch = { objectives: rows("1,2"), violations: [1] };
    expect(await checked(["min"], batch, batch)).not.toHaveProperty("hypervolume");
  });
});

it.each([
  ["out/nsga2-1.jsonl out/nsga2_seed2.jsonl.gz out/nsga3-1.jsonl", "nsga2 nsga2 nsga3"],
  ["nsga2.jsonl nsga3.jsonl", "nsga2 nsga3"],
  ["runs/moead/1.jsonl runs/moead/run2.jsonl runs/sms/1.jsonl", "moead moead sms"],
  ["s1_pop_40.jsonl s2_pop_40.jsonl s1_pop_80.jsonl", "pop_40 pop_40 pop_80"],
])("the labels of %s are %s", (paths, labels) => {
  expect(labelsFrom(paths.split(" ")).join(" ")).toBe(labels);
});
