import { isFunction, SHAPES } from "../calling/shapes.ts";
import type { ClaimResult, Counterexample, Result } from "../results/result.ts";
import type { Change, Step } from "../spec/case.ts";
import { showNumber, showVector, type Vector } from "../spec/vector.ts";
import { needsOf } from "./needs.ts";
import {
  count,
  describeCase,
  describeConfig,
  explanation,
  fallsWith,
  oneLine,
  printable,
  replayCommand,
  stepRows,
} from "./words.ts";

const MOST_ROWS = 24;
const MOST_POINTS = 8;
const MOST_IN_A_CALL = 24;

/** Under constraints a sample's last value is its violation. */
export function showSample(sample: Vector, objectives = sample.length): string {
  const violation = sample.at(objectives);
  return `${showVector(sample.slice(0, objectives))}${violation ? `[violation ${showNumber(violation)}]` : ""}`;
}

export function listed(points: readonly Vector[], objectives?: number, sorted = false, most = MOST_POINTS): string {
  const ordered = sorted ? points.toSorted((a, b) => a.map((x, i) => x - b[i]).find(Boolean) ?? 0) : points;
  const shown = (samples: readonly Vector[]) => samples.map((sample) => showSample(sample, objectives)).join(" ");
  return points.length > most ? `${shown(ordered.slice(0, 2))} … ${points.length} in all` : shown(ordered) || "(empty)";
}

export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
}

function stepTable(counterexample: Counterexample): string[] {
  const all = stepRows(counterexample);
  if (all.length === 0) return [];
  const { objectives } = counterexample.config;
  const hidden = Math.max(0, all.length - MOST_ROWS);
  const shown = hidden > 0 ? [...all.slice(0, 4), ...all.slice(4 + hidden)] : all;
  const rows = shown.map(({ step, offered, members, dropped, epsilon, stray, inCycle }) => [
    inCycle ? `${step} ↻` : String(step),
    listed(offered, objectives),
    stray ? `${stray.shown} and perhaps more` : members ? listed(members, objectives, true) : "(crashed)",
    [
      dropped.length > 0 && `dropped ${listed(dropped, objectives)}`,
      epsilon && `ε now ${epsilon.map(showNumber).join(", ")}`,
    ]
      .filter(Boolean)
      .join("; "),
  ]);
  const lines = alignColumns([
    counterexample.config.generations
      ? ["generation", "evaluated", "its set afterwards", ""]
      : ["step", "offered", "archive afterwards", ""],
    ...rows,
  ]);
  if (hidden > 0) lines.splice(5, 0, `… ${hidden} more steps`);
  if (counterexample.config.generations && counterexample.violation.crash)
    return [
      ...lines,
      `It was to run for ${count(counterexample.config.generations, "generation")}. After the last sample, evaluate gives the first again.`,
    ];
  return counterexample.cycle ? [...lines, "The steps marked ↻ are the cycle, offered again and again."] : lines;
}

/** What a shape that has no members made of a population. Undefined for other shapes. */
export function valueLines(
  { archive }: Result,
  given: Step,
  change: Change | undefined,
  objectives: number,
): string[] | undefined {
  const { value } = SHAPES[archive.as ?? "archive"];
  if (!value || !change) return undefined;
  return value.lines(given, change, (points) => listed(points, objectives, false, MOST_IN_A_CALL)).slice(0, MOST_ROWS);
}

/** One call of a function. */
function callLines(result: Result, { config, steps: [given], trace }: Counterexample): string[] {
  const { objectives, capacity, references, manner } = config;
  const list = (points: readonly Vector[]) => listed(points, objectives, false, MOST_IN_A_CALL);
  const opening = [
    `given ${list(given)}`,
    capacity !== null && ` and room for ${capacity}`,
    references && ` and the reference ${list(references)}`,
    manner === "integers" && ", with whole numbers as integers",
    manner === "twice" && ", in the second of two calls with the same arguments",
    ",",
  ]
    .filter(Boolean)
    .join("");
  if (trace.length === 0) return [`${opening} it did not return`];
  const [{ added, stray }] = trace;
  const value = valueLines(result, given, trace[0], objectives);
  if (!value)
    return [
      opening,
      `it returned ${stray ? `${stray.shown} and perhaps more` : added.length > 0 ? list(added) : "nothing"}`,
    ];
  if (SHAPES[result.archive.as ?? "archive"].formula) return [opening, `it returned ${value[0]}`];
  return [opening, "it returned", ...value.map((line) => `  ${line}`)];
}

function whatHappened(result: Result, counterexample: Counterexample): string[] {
  const { steps, trace, violation, config } = counterexample;
  // Unusual input has no trace. Its explanation says what happened.
  if (violation.mismatch && trace.length === 0)
    return steps.length > 0 ? [`given ${listed(steps.flat(), config.objectives, false, MOST_IN_A_CALL)}`] : [];
  const oneCall =
    isFunction(result.archive.as ?? "archive") && counterexample.steps.length === 1 && !counterexample.cycle;
  return oneCall ? callLines(result, counterexample) : stepTable(counterexample);
}

export function failureTitle(result: Result, claim: ClaimResult): string {
  return `${oneLine(result.archive.name)} breaks ${claim.id}`;
}

export function failureSetting({ counterexample }: ClaimResult): string {
  return counterexample ? describeCase(counterexample) : "";
}

/** Where a violation stands in the user's files. */
export function findingLines(claim: ClaimResult): string[] {
  const { finding, counterexample } = claim;
  if (!finding) return [];
  return [
    `At ${finding.at}: ${explanation({ ...claim, counterexample: undefined })}`,
    ...finding.points.flatMap((point, k) =>
      finding.places[k] ? [`  ${showVector(point)} is in ${finding.places[k]}`] : [],
    ),
    ...(counterexample ? ["Shrunk:"] : []),
  ];
}

export function earlierCaseLines({ counterexample }: ClaimResult): string[] {
  return (counterexample?.before ?? []).map(
    ({ config, steps }) =>
      `First, in the same process: ${describeConfig(config)}; offered ${listed(steps.flat(), config.objectives)}`,
  );
}

/** What a counterexample needs that a plain case lacks. */
export function levelLines({ counterexample, plainCases }: ClaimResult): string[] {
  const needs = counterexample ? needsOf(counterexample) : [];
  if (needs.length === 0) return [];
  const plain = plainCases ? ` No plain case broke this claim, of ${plainCases.toLocaleString("en-US")} tried.` : "";
  return [`It needs ${needs.join(", and ")}.${plain}`];
}

const printableLines = (texts: readonly string[]) => texts.flatMap((text) => printable(text).split("\n"));

/** What happened. It is known as soon as the counterexample is shrunk. */
export function exampleLines(result: Result, claim: ClaimResult): string[] {
  const { counterexample } = claim;
  return printableLines([
    ...findingLines(claim),
    ...earlierCaseLines(claim),
    ...(counterexample ? [...whatHappened(result, counterexample), explanation(claim)] : []),
  ]);
}

/** What the rest of the run adds to that. */
export function adviceLines(result: Result, claim: ClaimResult): string[] {
  const { counterexample, file, script, cause } = claim;
  const consequences = fallsWith(result, claim);
  return printableLines([
    ...levelLines(claim),
    ...(counterexample?.notes ?? []),
    ...(cause
      ? [
          `Likely cause: ${cause.says}${cause.cases ? ` That explains all ${cause.cases} of its answers that we compared.` : ""}`,
          `Usual fix: ${cause.fix}`,
        ]
      : []),
    ...(consequences.length > 0 ? [`This also breaks ${consequences.join(" and ")}.`] : []),
    ...(file ? [`Replay: ${replayCommand(result, file)}`] : []),
    ...(script ? [`For a bug report: ${script}`] : []),
  ]);
}

/** A violation in plain text, without its title. */
export function failureLines(result: Result, claim: ClaimResult): string[] {
  return [...exampleLines(result, claim), ...adviceLines(result, claim)];
}

export function failureText(result: Result, claim: ClaimResult): string {
  return [
    `${failureTitle(result, claim)}  ${failureSetting(claim)}`.trimEnd(),
    ...failureLines(result, claim).map((line) => `  ${line}`),
  ].join("\n");
}
