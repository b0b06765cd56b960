import fc from "fast-check";
import { runChunk } from "../fuzz/chunk.ts";
import { LocalDriver, builtinStepper } from "../src/subjects/local-driver.ts";
import { expandClaims } from "../spec/claims.ts";
import { builtinNamed } from "../src/archives/builtins.ts";
import { campaignFor } from "../src/engine/fuzz.ts";
import { builtinSubject } from "../src/subjects/builtin.ts";
import { COORDINATES, holdsByBruteForce, plainCases } from "./plain-property.ts";
import { fixed } from "./shared.ts";

const builtin = builtinNamed("eps-pareto");
const claims = expandClaims(["theorem-2"]);

/** The fuzzer on one thread: its steps a second, and the length of each of its cases. */
async function harness(runs: number, maxSamples: number): Promise<{ rate: number; lengths: number[] }> {
  const campaign = campaignFor(builtinSubject(builtin), {
    claims,
    runs,
    batch: 1,
    epsilonKind: "additive",
    maxSamples,
  });
  const lengths: number[] = [];
  const driver = new LocalDriver((config) => {
    const [step, at] = [builtinStepper(builtin, config), lengths.push(0) - 1];
    return (samples) => (lengths[at]++, step(samples));
  });
  const start = performance.now();
  for (let index = 0; index * 50 < runs; index++) await runChunk(campaign, index, driver, () => false);
  return { rate: (1000 * lengths.reduce((a, b) => a + b)) / (performance.now() - start), lengths };
}

function plainRate(lengths: readonly number[]): number {
  const definition = { create: (config: Parameters<typeof builtinStepper>[1]) => new builtin.Archive(config) };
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
