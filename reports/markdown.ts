import type { Result } from "../results/result.ts";
import { fails } from "../results/verdict.ts";
import { accountLines } from "./course.ts";
import { codeBlock, escapeMarkdown } from "./escape.ts";
import { cellOf, columnsOf, LEGEND, markOf } from "./matrix.ts";
import { isTold, looksLikeSlip, violationsOf } from "./order.ts";
import { runsRemarks, runsTable } from "./runs-table.ts";
import { skippedLines } from "./scan-table.ts";
import { failureText } from "./step-table.ts";
import { fileLines, type Report, resultsOf, runFacts, standing, titleOf, verdictText } from "./words.ts";

export function markdownTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function markdownMatrix(results: readonly Result[]): string {
  const columns = columnsOf(results);
  const rows = results.map((result) => [
    escapeMarkdown(titleOf(result)),
    ...columns.map((id) => markOf(cellOf(result, id))),
  ]);
  return markdownTable(["archive", ...columns], rows);
}

function details(result: Result): string[] {
  const troubled = result.claims.filter(
    (claim) => (fails(claim) && claim.expected) || (claim.decides && claim.status === "untested" && !result.error),
  );
  const account = accountLines(result);
  const blocks = [
    ...(account.length > 0 ? [codeBlock(account.join("\n"))] : []),
    ...(result.error ? [codeBlock([result.error, result.log].filter(Boolean).join("\n\n"))] : []),
    ...violationsOf(result)
      .filter((claim) => isTold(claim) || looksLikeSlip(result, claim))
      .map((claim) => codeBlock(failureText(result, claim))),
    ...troubled.map((claim) => escapeMarkdown(`${claim.id} ${standing(claim)}`)),
    ...[...runFacts(result), ...result.notes].map((line) => `- ${escapeMarkdown(line)}`),
  ];
  return blocks.length > 0 ? [`### ${escapeMarkdown(titleOf(result))}`, ...blocks] : [];
}

function runsSummary(report: Report): string[] {
  if (!("results" in report) || !report.groups) return [];
  const [header, ...rows] = runsTable(report, true).map((cells) => cells.map((cell) => escapeMarkdown(cell)));
  return [markdownTable(header, rows), ...runsRemarks(report).map((line) => escapeMarkdown(line))];
}

export function markdownReport(report: Report): string {
  const results = resultsOf(report);
  const notes =
    "results" in report
      ? [
          ...(report.exhibits ?? []).map(
            ({ title, lines }) => `### ${escapeMarkdown(title)}\n\n${codeBlock(lines.join("\n"))}`,
          ),
          ...[...skippedLines(report), ...report.notes].map(escapeMarkdown),
        ]
      : [];
  const title = `## paretocheck ${report.command}: ${escapeMarkdown(verdictText(report))}`;
  const read = results.filter((result) => result.files).map((result) => codeBlock(fileLines(result).join("\n")));
  return `${[title, ...runsSummary(report), ...read, markdownMatrix(results), LEGEND, ...results.flatMap(details), ...notes].join("\n\n")}\n`;
}
