import { type Config, sampleCount, type Stray } from "../spec/case.ts";
import { claimById, IMPLICATIONS } from "../spec/claims.ts";
import type { ClaimResult, Comparison, Counterexample, EpsilonUse, Result } from "../results/result.ts";
import { describeScope } from "../results/scope.ts";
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

/** 1,234,567. The first call of toLocaleString would cost a tenth of a whole short run. */
export function grouped(whole: number): string {
  return String(whole).replaceAll(/\B(?=(?:\d{3})+$)/g, ",");
}

export function count(amount: number, noun: string): string {
  return `${grouped(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

export function rough(x: number, digits = 4): string {
  return showNumber(Number(x.toPrecision(digits)));
}

/** For a picture, where there is no room for 17 digits. */
export function roughVector(point: Vector, digits = 6): string {
  const text = `(${point.map((x) => rough(x, digits)).join(", ")})`;
  return text === showVector(point) ? text : `≈ ${text}`;
}

function oneOrEach(values: readonly string[]): string {
  return new Set(values).size === 1 ? values[0] : `(${values.join(", ")})`;
}

export function describeConfig({ sense, epsilon, capacity, constraints, region }: Config): string {
  return [
    new Set(sense).size === 1 ? `${sense[0]}imise` : sense.join("/"),
    epsilon && `${epsilon.kind} ε = ${oneOrEach(epsilon.values.map(showNumber))}`,
    capacity !== null && `capacity ${capacity}`,
    constraints && "constraints",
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
  return `it reported ${kind} ε = ${oneOrEach(reported.map((x) => rough(x)))}, where ${oneOrEach(needed.map((x) => rough(x)))} would have done`;
}

export function titleOf({ archive: { name, version } }: Result): string {
  return oneLine(version ? `${name} ${version}` : name);
}

/** The one sentence that says why. */
export function explanation({ id, counterexample, finding }: ClaimResult): string {
  const witness = counterexample?.violation ?? finding;
  if (!witness) return "";
  const claim = claimById(id);
  const violation = claim.rivals && witness.infeasibilities?.[1];
  const reason = violation ? ` The worse one violates the constraints more, by ${showNumber(violation)}.` : "";
  return printable(claim.explain(witness) + reason);
}

/** How a claim stands, in a few words. */
export function standing(claim: ClaimResult): string {
  const { status, cases, tested = {}, rounding, reason, expected } = claim;
  if (status === "untested") return `untested: ${reason ?? "no case put it to the test"}`;
  const scope = claim.scopes?.map(describeScope).join(" and ");
  if (status === "violated") {
    if (expected) return "violated, as expected";
    if (claim.decides) return "violated";
    return scope
      ? `violated in other cases, but it is asked to hold only in ${scope}, and there it held`
      : "violated (not claimed)";
  }
  const trials = Object.entries(tested)
    .map(([event, times]) => `${grouped(times)} ${times === 1 ? event.replace(/(?<=x)es\b|s\b/, "") : event}`)
    .join(", ");
  return [
    cases === undefined ? "held" : `held in ${count(cases, "case")}`.replace(/cases?$/, (noun) => scope ?? noun),
    trials && ` (${trials})`,
    claim.variant ? `; ${claim.variant}` : "",
    rounding ? `; missed only by rounding ${count(rounding, "time")}` : "",
    expected ? "; it is listed as an expected failure, so take it off that list" : "",
  ].join("");
}

/** Such as "412 of 3,000 cases", when fewer were judged than planned. */
export function shortOfBudget({ budget, cases = 0 }: Result): string | undefined {
  const planned = budget?.cases;
  return planned !== undefined && cases < planned ? `${grouped(cases)} of ${count(planned, "case")}` : undefined;
}

/** `check` with no claim asked for. Its "pass" says only that the files were read, so a page does not lead with it. */
export function isSurvey(report: Report): boolean {
  const decides = resultsOf(report).some(({ claims }) => claims.some((claim) => claim.decides));
  return report.command === "check" && report.verdict === "pass" && !decides;
}

/** The verdict, with what qualifies it. */
export function verdictText(report: Report): string {
  const several = "results" in report;
  const remarks = resultsOf(report).flatMap((result) => {
    // A search that has found a violation has no need to go on.
    const short = result.verdict === "fail" ? undefined : shortOfBudget(result);
    const remark = [short, result.doubt].filter(Boolean).join("; ");
    return remark ? [several ? `${oneLine(result.archive.name)}: ${remark}` : remark] : [];
  });
  if (several && report.doubt) remarks.push(report.doubt);
  const unchecked = several ? (report.skipped?.length ?? 0) : 0;
  if (several && unchecked > 0)
    remarks.push(`${count(report.results.length, "piece")} checked, ${grouped(unchecked)} not checked`);
  const surveyed = /^(?:compare|check)$/.test(report.command) && report.verdict === "pass";
  if (surveyed && resultsOf(report).some(({ claims }) => claims.some(({ status }) => status === "violated")))
    remarks.push("it breaks only properties that it did not claim");
  return remarks.length > 0 ? `${report.verdict} (${remarks.join(". ")})` : report.verdict;
}

/** The violated claims whose failure this one's entails, given the claims that held. */
export function fallsWith(result: Result, claim: ClaimResult): string[] {
  const status = (id: string) => {
    const other = result.claims.find((one) => one.id === id);
    return other?.status === "held" && other.counterexample ? undefined : other?.status;
  };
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
  readonly stray?: Stray;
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
    stray: trace[k]?.stray,
    inCycle: k >= steps.length,
  }));
}

/** What was read from the files, a line each; a line that goes on from the one before is indented. */
export function fileLines({ files = [] }: Result): string[] {
  return files.flatMap(
    ({ name, alike, role, format, rows, sets, objectives, constraints, infeasible = 0, leftOut }) => [
      oneLine(
        `Read ${name}${alike ? ` and ${count(alike, "more file")}` : ""} (${role}) as ${format}: ` +
          `${count(rows, "row")}${sets > 1 ? ` in ${count(sets, "set")}` : ""}; objectives: ${objectives}`,
      ),
      ...(constraints ? [`  constraints: ${oneLine(constraints)}; ${count(infeasible, "infeasible row")}`] : []),
      ...leftOut.map(({ columns, why }) => `  left out ${oneLine(columns)}: ${why}`),
    ],
  );
}

/** Facts about a run, a line each. */
export function runFacts(result: Result): string[] {
  const { samples, snapshots, members, smallestEpsilon, dominatedShare, epsilonInForce, scope } = result;
  const sizes = [
    samples && count(samples, "sample"),
    snapshots && count(snapshots, "snapshot"),
    members && `${count(members.length, "member")} at the end`,
  ];
  const unjudged = Object.entries(result.inconclusive ?? {}).filter(([reason]) => reason !== "stopped");
  return [
    ...(result.readAs ?? []).map(oneLine),
    unjudged.length > 0 &&
      `Not judged: ${unjudged.map(([reason, cases]) => `${count(cases, "case")} ${reason}`).join(", ")}`,
    sizes.filter(Boolean).join(", "),
    scope &&
      `Covered ${scope}.${result.verdict === "pass" ? " Longer sequences, and other values, may still break a claim." : ""}`,
    smallestEpsilon && `Smallest ${smallestEpsilon.kind} ε at which coverage holds: ${rough(smallestEpsilon.value)}`,
    dominatedShare !== undefined && `Members that some sample dominates: ${rough(100 * dominatedShare)}%`,
    epsilonInForce &&
      `ε in force: ${result.command === "fuzz" ? "at its tightest " : ""}${describeEpsilonUse(epsilonInForce)}.`,
    ...neverRanLines(result),
  ].filter((line): line is string => Boolean(line));
}

const MOST_STRETCHES = 12;

/** What a pass says nothing about. */
export function neverRanLines({ neverRan = [], verdict }: Result, most = MOST_STRETCHES): string[] {
  const lines = neverRan.map(({ file, first, last, function: name }) =>
    oneLine(`never ran: ${file} ${first}${last > first ? `-${last}` : ""}, in ${name}`),
  );
  const more = lines.length - most;
  return verdict === "pass" ? [...lines.slice(0, most), ...(more > 0 ? [`and ${more} more, in result.json`] : [])] : [];
}

/** The page is taken to be read on the system that wrote it. */
const ON_WINDOWS = "process" in globalThis ? process.platform === "win32" : navigator.userAgent.includes("Windows");

/** An argument as a POSIX shell needs it, or cmd.exe. */
export function shellWord(word: string, windows = ON_WINDOWS): string {
  if (!windows) return /^[\w./:=@%+,-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
  if (/^[\w./\\:@+-]+$/.test(word)) return word;
  // Backslashes count only before a quote, and a percent sign can be escaped only outside quotes.
  const inside = word
    .replaceAll(/(\\+)(?=["%]|$)/g, "$1$1")
    .replaceAll('"', '""')
    .replaceAll("%", '"^%"');
  return `"${inside}"`;
}

/** A command, or a call of installed code, is never taken from a file, so it is spelt out. */
export function replayCommand({ archive: { exec, archive = "", reading } }: Result, file: string): string {
  const installed =
    reading !== undefined && !/\.\w+(?::|$)/.test(archive.replace(/^[^/\\]*(?<!\.py|\.[cm]?[jt]s):.*/, ""));
  const passesValues = JSON.stringify(reading ?? {}).includes('"constant"');
  const subject = exec ? ` --exec ${shellWord(exec)}` : installed || passesValues ? ` ${shellWord(archive)}` : "";
  return printable(`paretocheck replay ${shellWord(file)}${subject}`);
}
