import { appendFileSync } from "node:fs";
import { basename, join } from "node:path";
import { messageOf, UsageError } from "../../base/errors.ts";
import { toJson } from "../../base/json.ts";
import { htmlReport } from "../../reports/html.ts";
import { junitReport } from "../../reports/junit.ts";
import { markdownReport } from "../../reports/markdown.ts";
import { violationsOf } from "../../reports/order.ts";
import { failureTitle } from "../../reports/step-table.ts";
import { type TerminalOptions, terminalReport } from "../../reports/terminal.ts";
import { printable, type Report, resultsOf, verdictText } from "../../reports/words.ts";
import type { ClaimResult, Result } from "../../results/result.ts";
import { fails } from "../../results/verdict.ts";
import { saveCounterexample } from "../files/counterexamples.ts";
import { freePath } from "../files/own-files.ts";
import { fileNameFor, writeWhole } from "../files/stored.ts";
import { viewerScript } from "../package.ts";
import { ASSERTION, withKeywords } from "./assertion.ts";
import type { Options } from "./options.ts";
import { reportFiles, reportFolder } from "./report-files.ts";
import { clearProgress, signal } from "./session.ts";
import chalk, { Chalk } from "chalk";

export const EXIT_CODES = { pass: 0, fail: 1, unknown: 3 };

export const colours = process.env.NO_COLOR ? new Chalk({ level: 0 }) : chalk;

export interface Delivery extends Options, Pick<TerminalOptions, "readShown" | "shown" | "brief"> {
  /** The folder that the subjects' names start from; false if they are not to be run. */
  readonly subjectsFrom?: string | false;
}

/** Pictures are for the HTML report only. */
export function jsonReport(report: Report): string {
  const lean = (result: Result) => ({ ...result, overview: undefined });
  const exhibits =
    "results" in report ? report.exhibits?.map((exhibit) => ({ ...exhibit, svg: undefined })) : undefined;
  return `${toJson("results" in report ? { ...report, results: report.results.map(lean), exhibits } : lean(report), "")}\n`;
}

async function withSavedCounterexamples(report: Report, folder: string, cwd: string | false): Promise<Report> {
  const names: string[] = [];
  const results: Result[] = [];
  for (const result of resultsOf(report)) {
    const name = fileNameFor(result.archive.name);
    const twins = names.filter((other) => other === name).length;
    names.push(name);
    const stemFor = ({ id }: ClaimResult) => join(folder, `${name}${twins > 0 ? `-${twins + 1}` : ""}.${id}`);
    const claims = result.claims.map((claim) =>
      claim.counterexample && !claim.file
        ? saveCounterexample(freePath(`${stemFor(claim)}.json`), result, claim)
        : claim,
    );
    const saved = { ...result, claims };
    const scripted = cwd !== false && claims.some((claim) => claim.counterexample);
    results.push(
      scripted
        ? await (
            await import("../scripts/offer.ts")
          ).withScripts(saved, { cwd, confinement: result.protection && "full", stemFor, signal })
        : saved,
    );
  }
  return "results" in report ? { ...report, results } : results[0];
}

async function writeFiles(
  given: Report,
  folder: string,
  { shard, subjectsFrom = "." }: Delivery,
): Promise<{ report: Report; main: string }> {
  const report = await withSavedCounterexamples(given, folder, subjectsFrom);
  const files = reportFiles(folder, shard);
  writeWhole(files.result, jsonReport(report));
  writeWhole(files.page, htmlReport(report, viewerScript()));
  writeWhole(files.junit, junitReport(report));
  writeWhole(files.summary, markdownReport(report));
  for (const file of Object.values(files).filter((one) => basename(one).startsWith("paretocheck-")))
    process.stderr.write(
      `paretocheck: a file of yours has the usual name, so this was written as ${printable(file)}\n`,
    );
  for (const { file, svg } of "results" in report ? (report.exhibits ?? []) : [])
    if (file && svg) writeWhole(freePath(join(folder, file)), svg);
  return { report, main: shard ? files.result : files.page };
}

function headline(report: Report): string {
  const [result] = resultsOf(report);
  const broken = violationsOf(result).find(fails);
  return broken ? failureTitle(result, broken) : `Verdict: ${verdictText(report)}`;
}

async function attempt(write: () => unknown): Promise<UsageError | undefined> {
  try {
    await write();
    return undefined;
  } catch (error) {
    return new UsageError(messageOf(error));
  }
}

/** Writes the report files, prints the report, and returns the exit code. A file that cannot be written loses nothing. */
export async function deliver(
  given: Report,
  options: Delivery,
  detail: TerminalOptions["detail"] = () => false,
): Promise<number> {
  clearProgress();
  const folder = reportFolder(given.command, options.out);
  let written: { report: Report; main?: string } = { report: given };
  const unwritten =
    folder === undefined ? undefined : await attempt(async () => (written = await writeFiles(given, folder, options)));
  const { report, main } = written;
  const summary = report.command === "gate" ? process.env.GITHUB_STEP_SUMMARY : undefined;
  const unsummarised = summary ? await attempt(() => appendFileSync(summary, markdownReport(report))) : undefined;

  if (options.json) {
    process.stdout.write(jsonReport(report));
    for (const { error, log } of resultsOf(report))
      if (error) process.stderr.write(`${printable([error, log].filter(Boolean).join("\n"))}\n`);
  } else {
    const text = terminalReport(report, {
      chalk: colours,
      readShown: options.readShown,
      shown: options.shown,
      brief: options.brief,
      verbose: options.verbose,
      detail: options.verbose ? () => true : detail,
    });
    // pytest shows the first line in its summary.
    process.stdout.write(ASSERTION ? withKeywords(`${headline(report)}\n\n${text}`) : text);
    if (main) process.stdout.write(colours.dim(`Report: ${printable(main)}\n`));
  }
  // Only a folder that was asked for is worth a failed run.
  if (unwritten && options.out !== undefined) throw unwritten;
  for (const problem of [unwritten, unsummarised])
    if (problem) process.stderr.write(`paretocheck: ${printable(problem.message)}\n`);
  return EXIT_CODES[report.verdict];
}
