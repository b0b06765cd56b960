import type { ClaimResult, Result } from "../results/result.ts";
import { fails } from "../results/verdict.ts";
import { accountLines } from "./course.ts";
import { escapeMarkup } from "./escape.ts";
import { failureText } from "./step-table.ts";
import { explanation, fileLines, type Report, resultsOf, runFacts, standing, verdictText } from "./words.ts";

interface Test {
  readonly name: string;
  readonly kind: "failure" | "error" | "skipped" | "passed";
  readonly message: string;
  readonly body: string;
}

interface Suite {
  readonly name: string;
  readonly tests: readonly Test[];
  readonly output: readonly string[];
  readonly log?: string;
}

function kindOf(claim: ClaimResult): Test["kind"] {
  if (fails(claim)) return "failure";
  if (claim.status === "untested") return claim.decides ? "error" : "skipped";
  return claim.status === "violated" ? "skipped" : "passed";
}

function testOf(result: Result, claim: ClaimResult): Test {
  const kind = kindOf(claim);
  const error = kind === "error" ? result.error : undefined;
  const cause = error ?? (kind === "failure" && !claim.expected ? explanation(claim) : "");
  const body =
    claim.status === "violated" ? [failureText(result, claim), ...result.notes].join("\n") : (error ?? standing(claim));
  return { name: claim.id, kind, message: cause.split("\n")[0] || standing(claim), body };
}

/** Every claim may have held as far as the run went. The file must still not be green. */
function unfinished(report: Report): Test {
  const message = verdictText(report);
  return { name: "the run was complete", kind: "error", message, body: message };
}

function suiteOf(result: Result): Suite {
  const tests = result.claims.map((claim) => testOf(result, claim));
  if (result.verdict === "unknown" && !tests.some(({ kind }) => kind === "error")) tests.push(unfinished(result));
  const output = [
    ...fileLines(result),
    `Verdict: ${verdictText(result)}`,
    ...accountLines(result),
    ...runFacts(result),
    ...result.notes,
  ];
  return { name: result.archive.name, tests, output, log: result.log };
}

function count(tests: readonly Test[], kind: Test["kind"]): number {
  return tests.filter((test) => test.kind === kind).length;
}

function totals(tests: readonly Test[]): string {
  return `tests="${tests.length}" failures="${count(tests, "failure")}" errors="${count(tests, "error")}"`;
}

function suiteLines({ name: suite, tests, output, log }: Suite): string[] {
  const testLine = ({ name, kind, message, body }: Test) => {
    const [tag, attributes] = kind === "passed" ? ["system-out", ""] : [kind, ` message="${escapeMarkup(message)}"`];
    const inside = `<${tag}${attributes}>${escapeMarkup(body)}</${tag}>`;
    return `    <testcase classname="${escapeMarkup(suite)}" name="${escapeMarkup(name)}">${inside}</testcase>`;
  };
  return [
    `  <testsuite name="${escapeMarkup(suite)}" ${totals(tests)} skipped="${count(tests, "skipped")}">`,
    ...tests.map(testLine),
    `    <system-out>${escapeMarkup(output.join("\n"))}</system-out>`,
    ...(log ? [`    <system-err>${escapeMarkup(log)}</system-err>`] : []),
    "  </testsuite>",
  ];
}

/** A suite for each archive and a test for each claim. Violations that do not fail the run are "skipped". */
export function junitReport(report: Report): string {
  const suites = resultsOf(report).map(suiteOf);
  if ("results" in report && (report.doubt || report.notes.length > 0))
    suites.push({ name: report.command, tests: report.doubt ? [unfinished(report)] : [], output: report.notes });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="paretocheck" ${totals(suites.flatMap((suite) => suite.tests))}>`,
    ...suites.flatMap(suiteLines),
    "</testsuites>",
    "",
  ].join("\n");
}
