import fc from "fast-check";
import { expandClaims } from "../results/demands.ts";
import type { Config } from "../spec/case.ts";
import { builtinNamed } from "../src/archives/builtins.ts";
import { campaignFor } from "../src/engine/campaign.ts";
import { BuiltinDriver } from "../src/subjects/builtin-driver.ts";
import { builtinSubject } from "../src/subjects/builtin.ts";
import { harvests } from "../test/corpus/in-process.ts";
import { COORDINATES, holdsByBruteForce, plainCases } from "./plain-property.ts";
import { fixed } from "./shared.ts";

const builtin = builtinNamed("eps-pareto");
const claims = expandClaims(["theorem-2"]);

class CountingDriver extends BuiltinDriver {
  readonly lengths: number[] = [];

  override reset(config: Config): void {
    this.lengths.push(0);
    super.reset(config);
  }

  override feed(...[steps, ...rest]: Parameters<BuiltinDriver["feed"]>): ReturnType<BuiltinDriver["feed"]> {
    this.lengths[this.lengths.length - 1] += steps.length;
    return super.feed(steps, ...rest);
  }
}

/** The fuzzer on one thread: its steps a second, and the length of each of its cases. */
async function harness(runs: number, maxSamples: number): Promise<{ rate: number; lengths: number[] }> {
  const campaign = campaignFor(builtinSubject(builtin), {
    claims,
    runs,
    batch: 1,
    epsilonKind: "additive",
    maxSamples,
  });
  const driver = new CountingDriver(builtin);
  const start = performance.now();
  for await (const { failed } of harvests(campaign, driver)) if (failed) throw new Error("eps-pareto broke a claim.");
  const { lengths } = driver;
  return { rate: (1000 * lengths.reduce((a, b) => a + b)) / (performance.now() - start), lengths };
}

function plainRate(lengths: readonly number[]): number {
  const definition = { create: (config: Config) => new builtin.Archive(config) };
  const start = performance.now();
  for (const length of new Set(lengths)) {
    const cases = plainCases(COORDINATES.doubles, "additive", { minLength: length, maxLength: length });
    fc.assert(
      fc.property(cases, (one) => holdsByBruteForce(definition, claims, one)),
      { numRuns: lengths.filter((other) => other === length).length, seed: 1 },
    );
  }
  return (1000 * lengths.reduce((a, b) => a + b)) / (performance.now() - start);
}

export default async function throughput(): Promise<void> {
  await harness(3000, Infinity);
  for (const [title, runs, maxSamples] of [
    ["the cases of a default run", 3000, Infinity],
    ["only cases of up to 30 samples", 10_000, 30],
  ] as const) {
    const { rate, lengths } = await harness(runs, maxSamples);
    const plain = plainRate(lengths);
    console.log(
      `${title}: ${fixed(rate, 0)} steps/s, plain property ${fixed(plain, 0)} steps/s, ratio ${fixed(rate / plain, 1)}`,
    );
  }
}
