import type { ChalkInstance } from "chalk";
import { type ClaimResult, type Comparison, fails, type Result, type Verdict } from "../spec/result.ts";
import { cellOf, columnsOf, LEGEND, markOf } from "./matrix.ts";
import { alignColumns, failureLines, failureSetting, failureTitle } from "./step-table.ts";
import {
  count,
  describeConfig,
  describeEpsilonUse,
  fallsWith,
  oneLine,
  printable,
  type Report,
  runFacts,
  standing,
  titleOf,
} from "./words.ts";

export interface TerminalOptions {
  readonly chalk: ChalkInstance;
  /** Which violations that do not fail the run are shown in full. */
  readonly detail: (result: Result, claim: ClaimResult) => boolean;
}

const indented = (text: string) =>
  printable(text)
    .split("\n")
    .map((line) => `  ${line}`);

function paint(chalk: ChalkInstance, claim: ClaimResult | undefined): ChalkInstance {
  if (!claim) return chalk.dim;
  if (fails(claim)) return chalk.red.bold;
  return { held: chalk.green, violated: chalk.red, untested: chalk.yellow }[claim.status];
}

function verdictLine(chalk: ChalkInstance, verdict: Verdict): string {
  return { pass: chalk.green, fail: chalk.red, unknown: chalk.yellow }[verdict].bold(`Verdict: ${verdict}`);
}

/** Failures of the run come first, and among them a cause before what falls with it. */
function failures(result: Result, { chalk, detail }: TerminalOptions): string[] {
  const fallen = new Set(
    result.claims.filter((claim) => claim.status === "violated").flatMap((claim) => fallsWith(result, claim)),
  );
  const weight = (claim: ClaimResult) => 2 * Number(!fails(claim)) + Number(fallen.has(claim.id));
  return result.claims
    .filter((claim) => claim.status === "violated" && (fails(claim) || detail(result, claim)))
    .toSorted((a, b) => weight(a) - weight(b))
    .flatMap((claim) => [
      "",
      `${paint(chalk, claim)(`✗ ${failureTitle(result, claim)}`)}    ${chalk.dim(failureSetting(claim))}`.trimEnd(),
      ...failureLines(result, claim).map((line) => `  ${line}`),
    ]);
}

function trouble(result: Result, chalk: ChalkInstance): string[] {
  if (!result.error) return [];
  const log = result.log
    ? [
        "  The end of its log:",
        ...indented(result.log)
          .slice(-15)
          .map((line) => chalk.dim(`  │${line}`)),
      ]
    : [];
  return ["", chalk.yellow(`? ${titleOf(result)} could not be judged`), ...indented(result.error), ...log];
}

function single(result: Result, options: TerminalOptions): string[] {
  const { chalk } = options;
  const { cases, steps, seed, config, claims } = result;
  const budget =
    cases !== undefined && steps !== undefined ? `${count(cases, "case")}, ${count(steps, "step")}, seed ${seed}` : "";
  const rows = result.error
    ? []
    : claims.map((claim) => [markOf(claim).slice(0, 1), claim.id, printable(standing(claim))]);
  return [
    `${chalk.bold(titleOf(result))}  ${chalk.dim(config ? describeConfig(config) : budget)}`.trimEnd(),
    ...runFacts(result).map((fact) => `  ${fact}`),
    ...(rows.length > 0
      ? alignColumns(rows).map((line, k) => `  ${paint(chalk, claims[k])(line[0])}${line.slice(1)}`)
      : []),
    ...failures(result, options),
    ...trouble(result, chalk),
    "",
    ...result.notes.map((note) => `Note: ${printable(note)}`),
  ];
}

function matrix(results: readonly Result[], chalk: ChalkInstance): string[] {
  const columns = columnsOf(results);
  const width = Math.max(...results.map((result) => titleOf(result).length)) + 2;
  // Claim names are long and cells are short, so the names stand on a staircase.
  const header = columns.map((id, k) => `${" ".repeat(width)}${chalk.dim("│  ".repeat(k))}${id}`);
  const rows = results.map((result) => {
    const cells = columns.map((id) => paint(chalk, cellOf(result, id))(markOf(cellOf(result, id)).padEnd(3)));
    const cases = result.cases === undefined ? "" : chalk.dim(count(result.cases, "case"));
    return `${titleOf(result).padEnd(width)}${cells.join("")}${cases}`.trimEnd();
  });
  return [...header, ...rows, "", chalk.dim(LEGEND)];
}

function several({ results, notes, exhibits = [] }: Comparison, options: TerminalOptions): string[] {
  const remarks = results.flatMap((result) =>
    [
      ...result.claims
        .filter(
          (claim) =>
            !result.error && claim.decides && (claim.status === "untested" || (fails(claim) && claim.expected)),
        )
        .map((claim) => `${claim.id} ${standing(claim)}`),
      ...(result.epsilonInForce ? [`at its tightest ${describeEpsilonUse(result.epsilonInForce)}`] : []),
      ...result.notes,
    ].map((remark) => `${oneLine(result.archive.name)}: ${remark}`),
  );
  return [
    ...(results.length > 0 ? matrix(results, options.chalk) : []),
    ...results.flatMap((result) => [...failures(result, options), ...trouble(result, options.chalk)]),
    ...exhibits.flatMap(({ title, lines }) => ["", options.chalk.bold(title), ...lines.flatMap(indented)]),
    "",
    ...[...remarks, ...notes].map(printable),
  ];
}

export function terminalReport(report: Report, options: TerminalOptions): string {
  const lines = "results" in report ? several(report, options) : single(report, options);
  return `${[...lines, verdictLine(options.chalk, report.verdict)].join("\n")}\n`;
}
