import { claimById } from "../spec/claims.ts";
import { noDeterioration } from "../spec/claims/no-deterioration.ts";
import type { ClaimResult, Result } from "../results/result.ts";
import { fails } from "../results/verdict.ts";
import { accountLines, courseLines } from "./course.ts";
import { isTold, looksLikeSlip, violationsOf } from "./order.ts";
import { inWords } from "./pass.ts";
import { runsHeadline } from "./runs-table.ts";
import { count, isSurvey, oneLine, type Report, resultsOf, verdictText } from "./words.ts";

export interface Lead {
  readonly result: Result;
  readonly claim: ClaimResult;
}

const MOST_NAMES = 4;

function fewInWords(names: readonly string[]): string {
  const shown =
    names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES - 1), `${names.length - MOST_NAMES + 1} more`] : names;
  return inWords(shown);
}

function isDeterioration({ claim }: Lead): boolean {
  return claim.id === noDeterioration.id && !claim.expected;
}

/** In two objectives, and worse in both. */
function isClearest({ claim }: Lead): boolean {
  const [old = [], member = []] = claim.counterexample?.violation.points ?? [];
  return old.length === 2 && old.every((x, i) => x !== member[i]);
}

function leadsOf(report: Report): Lead[] {
  return resultsOf(report).flatMap((result) => violationsOf(result).map((claim) => ({ result, claim })));
}

/** The violation that matters most. A survey's other findings, such as duplicates in a filter, are not led with. */
export function leadOf(report: Report): Lead | undefined {
  const leads = leadsOf(report);
  return (
    leads.find(({ claim }) => fails(claim)) ??
    leads.find(({ result, claim }) => isTold(claim) || looksLikeSlip(result, claim)) ??
    leads.filter(isDeterioration).find(isClearest) ??
    leads.find(isDeterioration) ??
    leads.find(({ claim }) => claim.finding)
  );
}

/** What was found, in a sentence. */
export function headline(report: Report): string {
  const results = resultsOf(report);
  const nameOf = ({ archive }: Result) => oneLine(archive.name);
  const failed = leadsOf(report).filter(({ claim }) => fails(claim));
  const culprits = [...new Set(failed.map(({ result }) => result))];
  if (culprits.length > 1) return `${fewInWords(culprits.map(nameOf))} break claims that they are held to.`;
  if (failed.length === 1)
    return `${nameOf(culprits[0])} breaks the claim that ${claimById(failed[0].claim.id).statement}.`;
  if (culprits.length > 0) return `${nameOf(culprits[0])} breaks ${fewInWords(failed.map(({ claim }) => claim.id))}.`;
  if (report.verdict === "fail") return "A claim held, although the config lists it as an expected failure.";
  if (report.verdict === "unknown") return `No verdict was reached: ${oneLine(verdictText(report))}.`;
  const [only, other] = results as (Result | undefined)[];
  if ("results" in report && report.groups) return runsHeadline(report);
  if (only && (only.course ?? only.choices) && isSurvey(report)) return accountLines(only)[0];
  if (only?.course) return courseLines(only)[0];
  if (!only || other) {
    const worse = leadsOf(report)
      .filter(isDeterioration)
      .map(({ result }) => nameOf(result));
    const warning =
      worse.length > 0
        ? `${fewInWords(worse)} can deteriorate, and end up with a point that is worse than one held before. `
        : "";
    return `${warning}Every claim that was made held.`;
  }
  const held = only.claims.filter(({ decides, status }) => decides && status === "held").map(({ id }) => id);
  const broken = violationsOf(only).map(({ id }) => id);
  if (held.length === 0)
    return `${nameOf(only)} ${broken.length > 0 ? `breaks ${fewInWords(broken)}` : "breaks none of the claims that could be judged"}; none was asked for.`;
  return `${nameOf(only)} kept ${fewInWords(held)}${only.cases ? ` in ${count(only.cases, "case")}` : ""}.`;
}
