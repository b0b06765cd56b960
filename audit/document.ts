import { codeBlock } from "../reports/escape.ts";
import { markdownMatrix, markdownTable } from "../reports/markdown.ts";
import { LEGEND } from "../reports/matrix.ts";
import { describeConfig, explanation } from "../reports/words.ts";
import type { ClaimResult, Result } from "../spec/result.ts";
import { showVector } from "../spec/vector.ts";
import type { Preset } from "../src/subjects/presets.ts";
import { BY_DESIGN, PROMISES } from "./promises.ts";
import type { Snippet } from "./snippets.ts";

export interface Defect {
  /** The claims that this one input breaks; the first is explained. */
  readonly claims: readonly ClaimResult[];
  readonly snippet: Snippet;
  readonly output: string;
}

export interface Audited {
  readonly preset: Preset;
  readonly result: Result;
  readonly ordinary: readonly Defect[];
  readonly extreme: readonly Defect[];
}

const code = (names: readonly string[]) => names.map((name) => `\`${name}\``).join(", ");

function defectSection({ preset, result }: Audited, { claims, snippet, output }: Defect): string {
  const { config, steps, before } = snippet.counterexample;
  const earlier = before
    ? `After a run with ${before.map((one) => one.config.objectives).join(", then ")} objectives in the same process: `
    : "";
  return [
    `### ${preset.name} ${result.archive.version}: ${claims.map(({ id }) => id).join(", ")}`,
    [
      `- **Smallest input:** ${earlier}${steps.flat().map(showVector).join(", then ")}; ${describeConfig(config)}.`,
      // The rest of an exception is a traceback, with the paths of one machine.
      `- **What happened:** ${explanation(claims[0]).split("\n")[0]}`,
      `- **What is promised:** ${PROMISES[preset.name]}`,
    ].join("\n"),
    codeBlock(snippet.source, snippet.language),
    `It ${snippet.counterexample.violation.crash ? "ends with" : "prints"} \`${output}\`.`,
  ].join("\n\n");
}

function designRows(audits: readonly Audited[]): string[][] {
  return audits.flatMap(({ preset, result }) => {
    const broken = result.claims.filter(({ status, decides }) => status === "violated" && !decides).map(({ id }) => id);
    const reason = BY_DESIGN.find(([pattern]) => pattern.test(preset.name))?.[1];
    const defects =
      result.verdict === "fail" ? [reason, "some may follow from its defect"].filter(Boolean).join("; ") : reason;
    return broken.length > 0 ? [[code([preset.name]), code(broken), defects ?? "not promised"]] : [];
  });
}

export function auditDocument(audits: readonly Audited[], runs: number): string {
  const accused = [
    ...new Set(audits.filter(({ ordinary }) => ordinary.length > 0).map(({ preset }) => preset.library.title)),
  ];
  const libraries = new Set(audits.map(({ preset }) => preset.library.title));
  const rounding = audits.flatMap(({ preset, result }) =>
    result.claims
      .filter((claim) => claim.rounding)
      .map((claim) => [code([preset.name]), code([claim.id]), String(claim.rounding)]),
  );
  return `${[
    "# Audit of the field's libraries",
    `Of ${libraries.size} libraries, ${accused.length} have a confirmed defect on ordinary input: ${accused.join(", ")}.`,
    `\`npm run audit\` writes this page. It installs the versions pinned in \`audit/\` into \`.cache/\` (Python 3.11 or later, a JDK 17 and Maven are needed), and fuzzes each [preset](libraries.md) in the table for ${runs} cases with seed 1, once in each domain. A claim that is not marked broken held in those cases, which proves nothing more.`,
    "A **defect** is a broken claim that the library promises. Each has a snippet that uses the library alone; the audit runs it, and lists the defect only if the snippet ends with the same members, or the same exception, as the adapter did. One cause may appear under several claims. Dominance is that of the real numbers, in which 0 and −0 are equal.",
    "## Library and version × claim",
    markdownMatrix(audits.map(({ result }) => result)),
    LEGEND.replace("! fails the run", "! a defect").replaceAll("   ", "; "),
    "## Defects on ordinary input",
    ...audits.flatMap((audit) => audit.ordinary.map((defect) => defectSection(audit, defect))),
    "## Behaviour by design",
    "These claims fail, and the library never made them.",
    markdownTable(["preset", "claims", "why"], designRows(audits)),
    "## Rounding",
    "Misses within the tolerance, from computing boxes in floating point. They are not defects.",
    markdownTable(["preset", "claim", "times"], rounding),
    "## Findings with `--domain extreme`",
    "These need infinities, or magnitudes above 1e15 or below 1e-30, about which the libraries promise nothing in so many words. Claims that already fail on ordinary input are left out.",
    ...audits.flatMap((audit) => audit.extreme.map((defect) => defectSection(audit, defect))),
  ].join("\n\n")}\n`;
}
