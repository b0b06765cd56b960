import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { Order } from "../../spec/order.ts";
import { Random } from "../../base/random.ts";
import type { Comparison } from "../../results/result.ts";
import { runErrata } from "../../src/experiments/errata.ts";
import { exactFront } from "../../src/experiments/exact-front.ts";
import {
  type Instance,
  knapsackProblem,
  parseInstance,
  randomInstance,
  readInstance,
} from "../../src/experiments/knapsack.ts";
import { claimOf, cliJson, DATA, folder, HAS_DATA } from "../support.ts";

const written = (instance: Instance) =>
  instance
    .map(
      ({ capacity, weights, profits }) =>
        `=\nknapsack:\n capacity: +${capacity}\n${weights.map((weight, k) => ` item ${k + 1}:\n  weight: +${weight}\n  profit: +${profits[k]}\n`).join("")}`,
    )
    .join("");

it("computes the front that trying every packing gives", async () => {
  const instance = randomInstance(new Random(5), 12);
  const problem = knapsackProblem(instance);
  const packings = Array.from({ length: 4096 }, (_, bits) =>
    problem.evaluate(Uint8Array.from({ length: 12 }, (__, k) => (bits >> k) & 1)),
  );
  const front = new Set(new Order(["max", "max"]).paretoSet(packings).map(String));
  expect(front.size).toBeGreaterThan(2);
  expect(new Set((await exactFront(instance)).map(String))).toEqual(front);
});

it.skipIf(!HAS_DATA)("integer programming gives the 121 points of the paper's instance", async () => {
  const front = await exactFront(readInstance(join(DATA, "knapsack.100.2")));
  expect(front.map((point) => point.join(" "))).toEqual(
    readFileSync(join(DATA, "knapsack.100.2.pareto"), "utf8").trim().split("\n"),
  );
});

it("names the line of a bad instance", () => {
  expect(() => parseInstance("capacity: +9\n weight: heavy\n", "k")).toThrow("k, line 2");
});

it("runs both experiments and draws both figures", async () => {
  const cwd = folder({ k: written(randomInstance(new Random(1), 60)) });
  const { code, result } = await cliJson<Comparison>("paper --instance k --evaluations 30000", { cwd });
  expect(code).toBe(0);
  expect(result.results.map((one) => claimOf(one, "no-deterioration").status)).toEqual([
    "violated",
    "violated",
    "held",
    "held",
    "held",
  ]);
  for (const figure of ["figure-4.svg", "figure-5.svg"])
    expect(readFileSync(join(cwd, "paretocheck-report", figure), "utf8")).toMatch(/^<svg(?![^]*NaN)/);
});

it("confirms all seven errata", () => {
  expect(runErrata().map(({ confirmed }) => confirmed)).toEqual(Array.from({ length: 7 }, () => true));
});
