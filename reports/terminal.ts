import type { ChalkInstance } from "chalk";
import { toJson } from "../base/json.ts";
import type { ClaimResult, Comparison, Counterexample, Result } from "../results/result.ts";
import { fails } from "../results/verdict.ts";
import { accountLines } from "./course.ts";
import { leadOf } from "./headline.ts";
import { cellOf, columnsOf, LEGEND, markOf } from "./matrix.ts";
import { isTold, looksLikeSlip, violationsOf } from "./order.ts";
import { inWords, passLines, remarkLines } from "./pass.ts";
import { runsHeadline, runsRemarks, runsTable } from "./runs-table.ts";
import { SCAN_HEADER, scanRows, skippedLines } from "./scan-table.ts";
import { adviceLines, alignColumns, exampleLines, failureLines, failureSetting, failureTitle } from "./step-table.ts";
import { STORY_CLOSING, STORY_OPENING, storyTable } from "./story.ts";
import {
  count,
  describeConfig,
  describeEpsilonUse,
  fallsWith,
  fileLines,
  neverRanLines,
  oneLine,
  printable,
  type Report,
  runFacts,
  standing,
  titleOf,
  verdictText,
} from "./words.ts";

const BRIEF_STRETCHES = 2;

export interface TerminalOptions {
  readonly chalk: ChalkInstance;
  /** How the subject was read has been printed already. */
  readonly readShown?: boolean;
  /** The counterexample that `firstFailure` has printed already. */
  readonly shown?: Counterexample;
  readonly verbose?: boolean;
  /** A table of many archives goes without the remarks on each. */
  readonly brief?: boolean;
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

function verdictLine(chalk: ChalkInstance, report: Report): string {
  const colour = { pass: chalk.green, fail: chalk.red, unknown: chalk.yellow }[report.verdict];
  return colour.bold(`Verdict: ${printable(verdictText(report))}`);
}

function failure(result: Result, claim: ClaimResult, chalk: ChalkInstance, body = failureLines): string[] {
  return [
    "",
    `${paint(chalk, claim)(`✗ ${failureTitle(result, claim)}`)}    ${chalk.dim(failureSetting(claim))}`.trimEnd(),
    ...body(result, claim).map((line) => `  ${line}`),
  ];
}

function failures(result: Result, { chalk, detail }: TerminalOptions): string[] {
  return violationsOf(result)
    .filter((claim) => isTold(claim) || looksLikeSlip(result, claim) || detail(result, claim))
    .flatMap((claim) => failure(result, claim, chalk));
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
  return [
    "",
    chalk.yellow(`? ${titleOf(result)} could not ${result.cases ? "always " : ""}be judged`),
    ...indented(result.error),
    ...log,
  ];
}

export function readingLines(name: string, readAs: readonly string[], chalk: ChalkInstance): string[] {
  const title = oneLine(name);
  return readAs.map((line, k) => `${k === 0 ? chalk.bold(title) : " ".repeat(title.length)}   ${oneLine(line)}`);
}

function single(result: Result, options: TerminalOptions): string[] {
  const { chalk } = options;
  const { cases, steps, seed, config, claims } = result;
  const budget =
    cases !== undefined && steps !== undefined ? `${count(cases, "case")}, ${count(steps, "step")}, seed ${seed}` : "";
  const rows =
    result.error && !result.cases
      ? []
      : claims.map((claim) => [markOf(claim).slice(0, 1), claim.id, printable(standing(claim))]);
  const account = accountLines(result);
  // A recorded run is asked what it lost. An archive is asked whether it is right.
  const [before, after] = (result.course ?? result.choices) ? [account, []] : [[], account];
  return [
    ...fileLines(result),
    ...(before.length > 0 ? ["", chalk.bold(before[0]), ...before.slice(1), ""] : []),
    ...(options.readShown ? [] : readingLines(result.archive.name, result.readAs ?? [], chalk)),
    ...(options.verbose && result.readBy
      ? [`  The rule "${result.readBy.rule}" chose that reading. ${result.readBy.reason}`]
      : []),
    `${chalk.bold(titleOf(result))}  ${chalk.dim(config ? describeConfig(config) : budget)}`.trimEnd(),
    ...runFacts({ ...result, readAs: [], neverRan: [] }).map((fact) => `  ${fact}`),
    ...(rows.length > 0
      ? alignColumns(rows).map((line, k) => `  ${paint(chalk, claims[k])(line[0])}${line.slice(1)}`)
      : []),
    ...(after.length > 0 ? ["", ...after] : []),
    ...failures(result, options),
    ...trouble(result, chalk),
    "",
    ...neverRanLines(result),
    ...result.notes.map((note) => `Note: ${printable(note)}`),
  ];
}

function briefHeading(result: Result, { chalk, readShown }: Pick<TerminalOptions, "chalk" | "readShown">): string[] {
  if (!result.readAs) return [chalk.bold(titleOf(result))];
  return readShown ? [] : readingLines(result.archive.name, result.readAs, chalk);
}

/** The start of the brief report, for a search that has failed and is still running. */
export function firstFailure(soFar: Result, chalk: ChalkInstance): { text: string; shown?: Counterexample } {
  const [lead] = violationsOf(soFar);
  const lines = [...briefHeading(soFar, { chalk, readShown: true }), ...failure(soFar, lead, chalk, exampleLines)];
  return { text: `${lines.join("\n")}\n`, shown: lead.counterexample };
}

/** What has been shown stays the lead, unless a plainer counterexample or a deeper cause has turned up since. */
function briefLead(result: Result, shown: Counterexample | undefined): ClaimResult | undefined {
  const failing = violationsOf(result).filter(fails);
  const [best] = failing;
  const kept = shown && failing.find(({ counterexample }) => counterexample === shown);
  if (!kept || shown.level !== best.counterexample?.level || fallsWith(result, best).includes(kept.id)) return best;
  return { ...kept, cause: best.cause };
}

function isSameExample(a: Counterexample, b: Counterexample | undefined): boolean {
  return toJson([a.steps, a.violation]) === toJson([b?.steps, b?.violation]);
}

function briefFailure(result: Result, lead: ClaimResult, { chalk, shown }: TerminalOptions): string[] {
  const said = [lead.id, ...fallsWith(result, lead)];
  const unsaid = violationsOf(result).filter((claim) => fails(claim) && !said.includes(claim.id));
  const isShown = shown !== undefined && isSameExample(shown, lead.counterexample);
  return [
    ...(shown && !isShown ? ["", "The search went on, and found a clearer counterexample."] : []),
    ...(isShown ? adviceLines(result, lead).map((line) => `  ${line}`) : failure(result, lead, chalk)),
    ...(unsaid.length > 0 ? ["", `It also breaks ${inWords(unsaid.map(({ id }) => id))}. --verbose shows how.`] : []),
  ];
}

/** Without --verbose: a pass in a few lines, or one counterexample. Anything less clear gets the whole table. */
function brief(result: Result, options: TerminalOptions): string[] {
  const { chalk, shown } = options;
  const lead = briefLead(result, shown);
  return [
    ...(shown ? [] : briefHeading(result, options)),
    ...(lead
      ? briefFailure(result, lead, options)
      : ["", ...passLines(result).map((line) => `${chalk.green("✓")} ${line}`)]),
    ...runFacts({ ...result, readAs: [], neverRan: [] }),
    ...trouble(result, chalk),
    "",
    ...(lead ? [] : remarkLines(result)),
    ...neverRanLines(result, BRIEF_STRETCHES),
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
      ...(result.epsilonInForce && !options.brief
        ? [`at its tightest ${describeEpsilonUse(result.epsilonInForce)}`]
        : []),
      ...(result.readAs ?? []),
      ...neverRanLines(result),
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

function scanned(report: Comparison, options: TerminalOptions): string[] {
  const { results } = report;
  return [
    ...(results.length > 0 ? alignColumns([SCAN_HEADER, ...scanRows(report)]) : []),
    ...results.flatMap((result) =>
      failures({ ...result, claims: violationsOf(result).filter(fails).slice(0, 1) }, options),
    ),
    "",
    ...skippedLines(report),
    ...[...new Set(results.flatMap(({ notes }) => notes))].map((note) => `Note: ${printable(note)}`),
  ];
}

function compared(report: Comparison, options: TerminalOptions): string[] {
  const { results } = report;
  const isAsked = results.some(({ claims }) => claims.some(({ decides }) => decides));
  const notes = results.flatMap(({ notes: own }) => own);
  return [
    options.chalk.bold(runsHeadline(report)),
    "",
    ...alignColumns(runsTable(report, options.verbose)),
    "",
    ...runsRemarks(report),
    ...(isAsked ? ["", ...matrix(results, options.chalk)] : []),
    ...results.flatMap((result) => (isAsked ? failures(result, options) : [])),
    "",
    ...[...new Set(notes)].map((note) => `Note: ${printable(note)}`),
  ];
}

function told(report: Comparison, options: TerminalOptions): string[] {
  const { chalk, detail } = options;
  const lead = leadOf(report)?.claim;
  const shown = { ...options, detail: (result: Result, claim: ClaimResult) => claim === lead || detail(result, claim) };
  const coloured = (line: string) =>
    line.replaceAll("✓ held", (text) => chalk.green(text)).replaceAll("✗ broken", (text) => chalk.red(text));
  return [
    ...STORY_OPENING,
    "",
    ...storyTable(report.results).map(coloured),
    ...report.results.flatMap((result) => failures(result, shown)),
    "",
    ...STORY_CLOSING,
  ];
}

function isBrief({ command, verdict, partial }: Result, { verbose }: TerminalOptions): boolean {
  return command === "fuzz" && verdict !== "unknown" && !partial && !verbose;
}

export function terminalReport(report: Report, options: TerminalOptions): string {
  const layouts: Partial<Record<Report["command"], typeof several>> = { check: compared, scan: scanned, demo: told };
  const lines =
    "results" in report
      ? (layouts[report.command] ?? several)(report, options)
      : (isBrief(report, options) ? brief : single)(report, options);
  // The story's failures are its point, and "pass" under them would only puzzle.
  const ending = report.command === "demo" && report.verdict === "pass" ? [] : [verdictLine(options.chalk, report)];
  return `${[...lines, ...ending].join("\n")}\n`;
}
