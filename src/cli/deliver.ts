import { appendFileSync } from "node:fs";
import { join } from "node:path";
import chalk, { Chalk } from "chalk";
import { htmlReport } from "../../reports/html.ts";
import { junitReport } from "../../reports/junit.ts";
import { markdownReport } from "../../reports/markdown.ts";
import { type TerminalOptions, terminalReport } from "../../reports/terminal.ts";
import { printable, type Report, resultsOf } from "../../reports/words.ts";
import { messageOf, UsageError } from "../../spec/errors.ts";
import { toJson } from "../../spec/json.ts";
import type { Result } from "../../spec/result.ts";
import { REPORT_FOLDER } from "../engine/defaults.ts";
import { saveCounterexample } from "../files/counterexamples.ts";
import { fileNameFor, writeWhole } from "../files/stored.ts";
import { viewerScript } from "../package.ts";
import type { Options } from "./options.ts";
import { reportFiles } from "./report-files.ts";
import { clearProgress } from "./session.ts";

export const EXIT_CODES = { pass: 0, fail: 1, unknown: 3 };

export const colours = process.env.NO_COLOR ? new Chalk({ level: 0 }) : chalk;

/** Pictures are for the HTML report only. */
export function jsonReport(report: Report): string {
  const lean = (result: Result) => ({ ...result, overview: undefined });
  const exhibits =
    "results" in report ? report.exhibits?.map((exhibit) => ({ ...exhibit, svg: undefined })) : undefined;
  return `${toJson("results" in report ? { ...report, results: report.results.map(lean), exhibits } : lean(report), "")}\n`;
}

function withSavedCounterexamples(report: Report, folder: string): Report {
  const stems: string[] = [];
  const results = resultsOf(report).map((result) => {
    const stem = fileNameFor(result.archive.name);
    const twins = stems.filter((other) => other === stem).length;
    stems.push(stem);
    const fileFor = (id: string) => join(folder, `${stem}${twins > 0 ? `-${twins + 1}` : ""}.${id}.json`);
    return {
      ...result,
      claims: result.claims.map((claim) =>
        claim.counterexample && !claim.file ? saveCounterexample(fileFor(claim.id), result, claim) : claim,
      ),
    };
  });
  return "results" in report ? { ...report, results } : results[0];
}

function writeFiles(given: Report, folder: string, { shard }: Options): { report: Report; main: string } {
  const report = withSavedCounterexamples(given, folder);
  const files = reportFiles(folder, shard);
  writeWhole(files.result, jsonReport(report));
  writeWhole(files.page, htmlReport(report, viewerScript()));
  writeWhole(files.junit, junitReport(report));
  writeWhole(files.summary, markdownReport(report));
  for (const { file, svg } of "results" in report ? (report.exhibits ?? []) : [])
    if (file && svg) writeWhole(join(folder, file), svg);
  return { report, main: shard ? files.result : files.page };
}

function attempt(write: () => void): UsageError | undefined {
  try {
    write();
    return undefined;
  } catch (error) {
    return new UsageError(messageOf(error));
  }
}

/** Writes the report files, prints the report, and returns the exit code. A file that cannot be written loses nothing. */
export function deliver(
  given: Report,
  options: Options & Pick<TerminalOptions, "readShown">,
  detail: TerminalOptions["detail"] = () => false,
): number {
  clearProgress();
  const folder = options.out ?? (given.command === "replay" ? undefined : REPORT_FOLDER);
  let written: { report: Report; main?: string } = { report: given };
  const unwritten = folder === undefined ? undefined : attempt(() => (written = writeFiles(given, folder, options)));
  const { report, main } = written;
  const summary = report.command === "gate" ? process.env.GITHUB_STEP_SUMMARY : undefined;
  const unsummarised = summary ? attempt(() => appendFileSync(summary, markdownReport(report))) : undefined;

  if (options.json) {
    process.stdout.write(jsonReport(report));
    for (const { error, log } of resultsOf(report))
      if (error) process.stderr.write(`${printable([error, log].filter(Boolean).join("\n"))}\n`);
  } else {
    process.stdout.write(
      terminalReport(report, {
        chalk: colours,
        readShown: options.readShown,
        detail: options.verbose ? () => true : detail,
      }),
    );
    if (main) process.stdout.write(colours.dim(`Report: ${printable(main)}\n`));
  }
  // Only a folder that was asked for is worth a failed run.
  if (unwritten && options.out !== undefined) throw unwritten;
  for (const problem of [unwritten, unsummarised])
    if (problem) process.stderr.write(`paretocheck: ${printable(problem.message)}\n`);
  return EXIT_CODES[report.verdict];
}
