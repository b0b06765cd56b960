// docs/audit.md: the confirmed defects, ranked.
import { basename } from "node:path";
import { markdownTable } from "../reports/markdown.ts";
import { count, describeConfig, grouped } from "../reports/words.ts";
import type { Level } from "../spec/level.ts";
import { showVector } from "../spec/vector.ts";
import { PRESETS } from "../src/presets/presets.ts";
import { CAUSES } from "./causes.ts";
import type { Defect } from "./defects.ts";
import { scannedPackages } from "./scanned.ts";
import { RUNS } from "./search.ts";
import { type Audited, standingOf } from "./standing.ts";

const distinct = <Item>(items: readonly Item[]) => [...new Set(items)];
const projectsOf = (defects: readonly Defect[]) => distinct(defects.map(({ audited }) => audited.project));

function link({ audited, script = "" }: Defect): string {
  return `[\`${audited.name.replace(/^\w+\.[\w.]+:/, "")}\`](../audit/reproductions/${basename(script)})`;
}

function where(defects: readonly Defect[]): string {
  return projectsOf(defects)
    .map((project) => {
      const own = defects.filter(({ audited }) => audited.project === project);
      return `${project} ${own[0].audited.version}: ${own.map(link).join(", ")}`;
    })
    .join("; ");
}

function smallestInput(defects: readonly Defect[]): string {
  const [{ steps, config }] = defects
    .map(({ counterexample }) => counterexample)
    .toSorted((a, b) => a.steps.flat(2).length - b.steps.flat(2).length);
  const references = config.references && `reference ${config.references.map(showVector).join(" ")}`;
  return [steps.flat().map(showVector).join(" "), references, describeConfig(config)].filter(Boolean).join("; ");
}

function table(defects: readonly Defect[]): string {
  const rows = CAUSES.flatMap((cause) => {
    const own = defects.filter((defect) => defect.cause === cause);
    const claims = distinct(own.map((defect) => `\`${defect.claims[0].id}\``)).join(", ");
    return own.length > 0 ? [[where(own), cause.what, claims, smallestInput(own)]] : [];
  });
  return markdownTable(["Where, with its script", "Cause", "Breaks", "Smallest input"], rows);
}

function unexplained(audits: readonly Audited[]): string {
  const names = audits.flatMap((audited) =>
    audited.result.claims
      .filter((claim) => claim.counterexample && standingOf(audited, claim) === "unexplained")
      .map(({ id }) => `\`${id}\` in \`${audited.name}\``),
  );
  return names.length > 0 ? `Broken, and neither promised nor excused: ${names.join(", ")}.` : "None is unexplained.";
}

export function auditDocument(audits: readonly Audited[], defects: readonly Defect[]): string {
  const at = (level: Level) => defects.filter(({ counterexample }) => counterexample.level === level);
  const projects = distinct(audits.map(({ project }) => project));
  const plain = projectsOf(at("plain"));
  const ordinary = projectsOf(at("ordinary")).filter((project) => !plain.includes(project));
  const extreme = projectsOf(at("extreme")).filter((project) => ![...plain, ...ordinary].includes(project));
  const clean = projects.filter((project) => !projectsOf(defects).includes(project));
  return `${[
    "# Audit of the field's libraries",
    `Of ${projects.length} projects, **${plain.length} have a confirmed defect on plain input**. In ${ordinary.length} more one needs unusual numbers, and in ${extreme.length} extreme ones. None was found in ${clean.join(", ")}.`,
    "A defect is a broken claim that the library promises. Each link is a script that uses the library alone, and that failed on the version named. The gravest come first.",
    "## On plain input",
    "Small, short numbers, which no tolerance confuses ([levels](fuzzing.md#levels)).",
    table(at("plain")),
    "## On unusual numbers",
    "These need −0, a tiny gap or a large value.",
    table(at("ordinary")),
    "## On extreme numbers",
    "No library promises anything about these in so many words.",
    table(at("extreme")),
    "## Method",
    `\`npm run audit\` writes this page and the scripts, in about a quarter of an hour on two cores. It installs the versions pinned in \`audit/\` into \`.cache/\`, and needs Python 3.11 or later, a JDK 17 and Maven. \`npm run audit -- --reuse\` keeps the last run's searches. The Python scripts run in \`.cache/venv\` for a preset and otherwise in \`.cache/scanned\`, and the Java ones with \`-cp '.cache/jars/*'\`.`,
    `Each of the ${PRESETS.length} [presets](libraries.md) gets ${grouped(RUNS.ordinary)} ordinary and ${RUNS.extreme} extreme cases on seed 1, and the inputs in \`audit/known-cases.ts\`. In ${count(scannedPackages().length, "further package")}, whatever [\`scan\`](own-archive.md#scanning-a-package) can call gets up to ${RUNS.scanned} short ordinary cases. What held in those cases is not proved. Each claim keeps only its plainest counterexample, so one cause can hide another. Dominance is that of the real numbers, in which 0 and −0 are equal.`,
    `[audit/claims.md](../audit/claims.md) marks each claim of each subject as promised or excused, with the source. ${unexplained(audits)} The promises, the causes and their ranking are model-labelled, from the libraries' documentation and code; the maintainers have not confirmed them.`,
  ].join("\n\n")}\n`;
}
