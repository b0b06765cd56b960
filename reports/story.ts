// The first screen: what the paper proved, and what it warned of.
import { capacity } from "../spec/claims/capacity.ts";
import { epsCoverage } from "../spec/claims/eps-coverage.ts";
import { noDeterioration } from "../spec/claims/no-deterioration.ts";
import { paretoOnly } from "../spec/claims/pareto-only.ts";
import { sizeBound } from "../spec/claims/size-bounds.ts";
import type { ClaimResult, Result } from "../results/result.ts";
import { alignColumns } from "./step-table.ts";
import { count } from "./words.ts";

const TITLES: Record<string, string> = {
  "eps-approx": "Algorithm 2",
  "eps-pareto": "Algorithm 3",
  spea: "SPEA",
  nsga2: "NSGA-II",
  paes: "PAES",
};
const COLUMNS = [
  ["ε-covers all it saw", [epsCoverage.id]],
  ["only Pareto points", [paretoOnly.id]],
  ["bounded size", [sizeBound.id, capacity.id]],
  ["never deteriorates", [noDeterioration.id]],
] as const;

export const STORY_OPENING = [
  "An optimiser's archive decides which solutions to keep. Laumanns, Thiele, Deb and Zitzler (2002) proved",
  "guarantees for two ε-dominance archives, and showed that the usual ones can get worse over time.",
];

export const STORY_CLOSING = [
  "Next, with npx in front:",
  ...alignColumns([
    ["  paretocheck fuzz examples/functions.py:front", "check your own filter, sort, selection or archive"],
    ["  paretocheck check examples/run/nsga2.jsonl.gz", "see what a run of an optimiser lost"],
    ["  paretocheck compare", "every built-in archive on every claim"],
  ]),
];

function cell(claim: ClaimResult | undefined): string {
  return { held: "✓ held", violated: "✗ broken", untested: "? untested" }[claim?.status ?? "untested"];
}

export function storyTable(results: readonly Result[]): string[] {
  const rows = results.map(({ archive: { name }, claims }) => [
    `${TITLES[name]} (${name})`,
    ...COLUMNS.map(([, ids]) => cell(claims.find(({ id }) => (ids as readonly string[]).includes(id)))),
  ]);
  const fewest = Math.min(...results.map(({ cases = 0 }) => cases));
  return [
    ...alignColumns([["", ...COLUMNS.map(([title]) => title)], ...rows]),
    `Each was searched just now. "Held" is in ${count(fewest, "case")}; each ✗ has its counterexample in the report.`,
    "Theorem 1 does not promise that Algorithm 2 holds only Pareto points; that is what Algorithm 3 adds.",
  ];
}
