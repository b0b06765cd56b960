// audit/claims.md: how each claim of each subject stands.
import { markdownTable } from "../reports/markdown.ts";
import type { ClaimResult } from "../results/result.ts";
import { type Audited, promisedClaims, standingOf, termsFor } from "./standing.ts";

function outcome({ id, status, counterexample }: ClaimResult): string {
  if (counterexample) return `**${id}** (${counterexample.level})`;
  return status === "untested" ? `${id} (untested)` : id;
}

function row(audited: Audited): string[] {
  const { name, version, result } = audited;
  const promised = promisedClaims(audited);
  const broken = result.claims.filter(({ counterexample }) => counterexample);
  const listed = (claims: readonly ClaimResult[]) => claims.map(outcome).join(", ");
  const standing = (wanted: unknown) => broken.filter((claim) => standingOf(audited, claim) === wanted);
  const held = result.claims.filter(({ id, counterexample }) => promised.includes(id) && !counterexample);
  const excused = termsFor(audited).excuses.flatMap((excuse) => {
    const ids = standing(excuse).map(({ id }) => id);
    return ids.length > 0 ? `*${excuse.title}*: ${ids.join(", ")}` : [];
  });
  return [
    `\`${name}\` ${version}`,
    termsFor(audited).source,
    listed([...standing("promised"), ...held]),
    excused.join("; "),
    listed(standing("unexplained")),
  ];
}

export function claimsDocument(audits: readonly Audited[]): string {
  const excuses = [...new Set(audits.flatMap((audited) => termsFor(audited).excuses))];
  return `${[
    "# Every claim of the audit",
    "`npm run audit` writes this table; [the audit](../docs/audit.md) has the findings and the method. A claim in bold is broken, with the level of its plainest counterexample. The other promised claims held in the cases that were run. Claims that held without being promised are left out.",
    markdownTable(
      ["Excuse", "Why"],
      excuses.map(({ title, why }) => [`*${title}*`, why]),
    ),
    markdownTable(
      ["Subject", "Source of the promise", "Promised", "Broken and excused", "Unexplained"],
      audits.map(row),
    ),
  ].join("\n\n")}\n`;
}
