import type { ClaimResult, Counterexample, Result } from "../spec/result.ts";
import { showNumber, showVector, type Vector } from "../spec/vector.ts";
import {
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

export function listed(points: readonly Vector[], sorted = false): string {
  const ordered = sorted ? points.toSorted((a, b) => a.map((x, i) => x - b[i]).find(Boolean) ?? 0) : points;
  if (points.length > MOST_POINTS) return `${ordered.slice(0, 2).map(showVector).join(" ")} … ${points.length} in all`;
  return ordered.map(showVector).join(" ") || "(empty)";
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
  const hidden = Math.max(0, all.length - MOST_ROWS);
  const shown = hidden > 0 ? [...all.slice(0, 4), ...all.slice(4 + hidden)] : all;
  const rows = shown.map(({ step, offered, members, dropped, epsilon, inCycle }) => [
    inCycle ? `${step} ↻` : String(step),
    listed(offered),
    members ? listed(members, true) : "(crashed)",
    [dropped.length > 0 && `dropped ${listed(dropped)}`, epsilon && `ε now ${epsilon.map(showNumber).join(", ")}`]
      .filter(Boolean)
      .join("; "),
  ]);
  const lines = alignColumns([["step", "offered", "archive afterwards", ""], ...rows]);
  if (hidden > 0) lines.splice(5, 0, `… ${hidden} more steps`);
  return counterexample.cycle ? [...lines, "The steps marked ↻ are the cycle, offered again and again."] : lines;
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
    ({ config, steps }) => `First, in the same process: ${describeConfig(config)}; offered ${listed(steps.flat())}`,
  );
}

/** A violation in plain text, without its title. */
export function failureLines(result: Result, claim: ClaimResult): string[] {
  const { counterexample, file } = claim;
  const consequences = fallsWith(result, claim);
  return [
    ...findingLines(claim),
    ...earlierCaseLines(claim),
    ...(counterexample ? [...stepTable(counterexample), explanation(claim), ...(counterexample.notes ?? [])] : []),
    ...(consequences.length > 0 ? [`With it falls ${consequences.join(" and ")}.`] : []),
    ...(file ? [`Replay: ${replayCommand(result, file)}`] : []),
  ].flatMap((text) => printable(text).split("\n"));
}

export function failureText(result: Result, claim: ClaimResult): string {
  return [
    `${failureTitle(result, claim)}  ${failureSetting(claim)}`.trimEnd(),
    ...failureLines(result, claim).map((line) => `  ${line}`),
  ].join("\n");
}
