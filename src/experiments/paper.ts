import { mixSeeds, Random } from "../../base/random.ts";
import { type Comparison, FORMAT } from "../../results/result.ts";
import { concludeAll } from "../../results/verdict.ts";
import { convergence } from "./convergence.ts";
import { distribution } from "./distribution.ts";
import { runErrata } from "./errata.ts";
import { randomInstance, readInstance } from "./knapsack.ts";
import type { Pacing } from "./pacing.ts";

export interface PaperSettings extends Pacing {
  readonly full?: boolean;
  readonly evaluations?: number;
  readonly instance?: string;
  readonly seed?: number;
}

const QUICK = 300_000;
const FULL = 10_000_000;

/** Section 5. It passes if Algorithm 3 keeps Theorem 2 and the others keep what they claim. */
export async function runExperiments(settings: PaperSettings): Promise<Comparison> {
  const { seed = 1, evaluations = settings.full ? FULL : QUICK } = settings;
  const instance =
    settings.instance === undefined ? randomInstance(new Random(mixSeeds(seed, 0))) : readInstance(settings.instance);
  const sections = [
    await convergence(instance, evaluations, seed, settings),
    await distribution(evaluations, seed, settings),
  ];
  const results = sections.flatMap((section) => section.results);
  const exhibits = sections.map((section) => section.exhibit);
  const notes = [`The figures are ${exhibits.map((exhibit) => exhibit.file).join(" and ")}, beside the report.`];
  return concludeAll({ command: "paper", results, exhibits, notes });
}

/** It passes if every erratum is confirmed. */
export function errataReport(): Comparison {
  const errata = runErrata();
  const exhibits = errata.map((erratum, k) => ({
    title: `${k + 1}. ${erratum.where}${erratum.confirmed ? "" : ": NOT CONFIRMED"}`,
    lines: [
      `Statement: ${erratum.statement}`,
      `Input:     ${erratum.input}`,
      `Happened:  ${erratum.happened}`,
      `Corrected: ${erratum.mended}`,
    ],
    data: erratum,
  }));
  const confirmed = errata.filter((erratum) => erratum.confirmed).length;
  const notes = [`${confirmed} of ${errata.length} confirmed. Every input is maximised.`];
  return {
    format: FORMAT,
    command: "paper",
    verdict: confirmed === errata.length ? "pass" : "fail",
    results: [],
    exhibits,
    notes,
  };
}
