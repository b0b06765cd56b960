import type { Config } from "../spec/case.ts";
import { sampleCount } from "../spec/case.ts";
import { claimById, IMPLICATIONS } from "../spec/claims.ts";
import type { ClaimResult, Comparison, Counterexample, EpsilonUse, Result } from "../spec/result.ts";
import { archivesOf } from "../spec/trace.ts";
import { showNumber, showVector, type Vector } from "../spec/vector.ts";

export type Report = Result | Comparison;

export function resultsOf(report: Report): readonly Result[] {
  return "results" in report ? report.results : [report];
}

/** Control and direction characters as visible escapes, so that other people's text cannot steer a terminal. */
export function printable(text: string): string {
  return text.replaceAll(/[^\P{Cc}\n\t]|[\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]|\p{Cs}/gu, (c) =>
    c === "\r" ? "" : `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function oneLine(text: string): string {
  return printable(text).replaceAll(/\s+/g, " ");
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
}

export function rough(x: number): string {
  return showNumber(Number(x.toPrecision(4)));
}

function oneOrEach(values: readonly string[]): string {
  return new Set(values).size === 1 ? values[0] : `(${values.join(", ")})`;
}

export function describeConfig({ sense, epsilon, capacity, region }: Config): string {
  return [
    new Set(sense).size === 1 ? `${sense[0]}imise` : sense.join("/"),
    epsilon && `${epsilon.kind} ε = ${oneOrEach(epsilon.values.map(showNumber))}`,
    capacity !== null && `capacity ${capacity}`,
    region && `region ${showVector(region.lower)} to ${showVector(region.upper)}`,
  ]
    .filter(Boolean)
    .join(", ");
}

export function describeCase({ config, steps, cycle }: Counterexample): string {
  const length = count(sampleCount(steps), "sample");
  return `${describeConfig(config)}, ${cycle ? `a prefix of ${length} and a cycle of ${sampleCount(cycle)}` : length}`;
}

export function describeEpsilonUse({ kind, reported, needed }: EpsilonUse): string {
  return `it reported ${kind} ε = ${oneOrEach(reported.map(rough))}, where ${oneOrEach(needed.map(rough))} would have done`;
}

export function titleOf({ archive: { name, version } }: Result): string {
  return oneLine(version ? `${name} ${version}` : name);
}

/** The one sentence that says why. */
export function explanation({ id, counterexample, finding }: ClaimResult): string {
  const witness = counterexample?.violation ?? finding;
  return witness ? printable(claimById(id).explain(witness)) : "";
}

/** How a claim stands, in a few words. */
export function standing(claim: ClaimResult): string {
  const { status, cases, tested = {}, rounding, reason, expected } = claim;
  if (status === "untested") return `untested: ${reason ?? "nothing put it to the test"}`;
  if (status === "violated")
    return expected ? "violated, as expected" : claim.decides ? "violated" : "violated (not claimed)";
  const trials = Object.entries(tested)
    .map(([event, times]) => `${times.toLocaleString("en-US")} ${event}`)
    .join(", ");
  return [
    cases === undefined ? "held" : `held in ${count(cases, "case")}`,
    trials && ` (${trials})`,
    rounding ? `; missed by rounding alone ${count(rounding, "time")}` : "",
    expected ? "; it is listed as an expected failure, so take it off that list" : "",
  ].join("");
}

/** The violated claims whose failure this one's entails, given the claims that held. */
export function fallsWith(result: Result, claim: ClaimResult): string[] {
  const status = (id: string) => result.claims.find((other) => other.id === id)?.status;
  return IMPLICATIONS.filter(({ conclusion }) => conclusion === claim.id).flatMap(({ premises }) => {
    const open = premises.filter((premise) => status(premise) !== "held");
    return open.length === 1 && status(open[0]) === "violated" ? open : [];
  });
}

export interface StepRow {
  readonly step: number;
  readonly offered: readonly Vector[];
  /** Undefined for the step at which the archive crashed. */
  readonly members: readonly Vector[] | undefined;
  readonly dropped: readonly Vector[];
  readonly epsilon?: readonly number[];
  readonly inCycle: boolean;
}

export function stepRows({ steps, cycle = [], trace }: Counterexample): StepRow[] {
  const archives = archivesOf(trace);
  return [...steps, ...cycle].map((offered, k) => ({
    step: k + 1,
    offered,
    members: archives[k],
    dropped: trace[k]?.removed ?? [],
    epsilon: trace[k]?.epsilon,
    inCycle: k >= steps.length,
  }));
}

/** Facts about a recorded run, a line each. */
export function runFacts(result: Result): string[] {
  const { samples, snapshots, members, smallestEpsilon, dominatedShare, epsilonInForce, scope } = result;
  const sizes = [
    samples && count(samples, "sample"),
    snapshots && count(snapshots, "snapshot"),
    members && `${count(members.length, "member")} at the end`,
  ];
  return [
    sizes.filter(Boolean).join(", "),
    scope && `Covered ${scope}.`,
    smallestEpsilon && `Smallest ${smallestEpsilon.kind} ε at which coverage holds: ${rough(smallestEpsilon.value)}`,
    dominatedShare !== undefined && `Members that the history dominates: ${rough(100 * dominatedShare)}%`,
    epsilonInForce &&
      `ε in force: ${result.command === "fuzz" ? "at its tightest " : ""}${describeEpsilonUse(epsilonInForce)}.`,
  ].filter((line): line is string => Boolean(line));
}

/** An argument as a POSIX shell needs it. */
export function shellWord(word: string): string {
  return /^[\w./:=@%+,-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

export function replayCommand({ archive: { exec } }: Result, file: string): string {
  return printable(`paretocheck replay ${shellWord(file)}${exec ? ` --exec ${shellWord(exec)}` : ""}`);
}
