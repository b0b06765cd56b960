import { type ClaimResult, fails, type Result } from "../spec/result.ts";
import { escapeMarkup } from "./escape.ts";
import { failureText } from "./step-table.ts";
import { explanation, type Report, resultsOf, standing } from "./words.ts";

type Kind = "failure" | "error" | "skipped" | "passed";

function kindOf(claim: ClaimResult): Kind {
  if (fails(claim)) return "failure";
  if (claim.status === "untested") return claim.decides ? "error" : "skipped";
  return claim.status === "violated" ? "skipped" : "passed";
}

function counts(claims: readonly ClaimResult[]): string {
  const of = (kind: Kind) => claims.filter((claim) => kindOf(claim) === kind).length;
  return `tests="${claims.length}" failures="${of("failure")}" errors="${of("error")}" skipped="${of("skipped")}"`;
}

function testCase(result: Result, claim: ClaimResult): string {
  const kind = kindOf(claim);
  const message = escapeMarkup(
    (result.error ?? (kind === "failure" ? explanation(claim) : "")).split("\n")[0] || standing(claim),
  );
  const body = escapeMarkup(
    claim.status === "violated" ? failureText(result, claim) : (result.error ?? standing(claim)),
  );
  const inside =
    kind === "passed" ? `<system-out>${body}</system-out>` : `<${kind} message="${message}">${body}</${kind}>`;
  return `    <testcase classname="${escapeMarkup(result.archive.name)}" name="${escapeMarkup(claim.id)}">${inside}</testcase>`;
}

/** A suite for each archive and a test for each claim. Violations that do not fail the run are "skipped". */
export function junitReport(report: Report): string {
  const results = resultsOf(report);
  const suites = results.flatMap((result) => [
    `  <testsuite name="${escapeMarkup(result.archive.name)}" ${counts(result.claims)}>`,
    ...result.claims.map((claim) => testCase(result, claim)),
    ...(result.log ? [`    <system-err>${escapeMarkup(result.log)}</system-err>`] : []),
    "  </testsuite>",
  ]);
  const all = counts(results.flatMap((result) => result.claims));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="paretocheck" ${all}>`,
    ...suites,
    "</testsuites>",
    "",
  ].join("\n");
}
