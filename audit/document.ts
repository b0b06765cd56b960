// docs/audit.md: the confirmed defects, ranked.
import { basename } from "node:path";
import { markdownTable } from "../reports/markdown.ts";
import { inWords } from "../reports/pass.ts";
import { count, describeConfig, explanation, grouped } from "../reports/words.ts";
import type { Case } from "../spec/case.ts";
import { isFollowsClaim } from "../spec/claims/follows.ts";
import type { Level } from "../spec/level.ts";
import { SHAPES } from "../calling/shapes.ts";
import { showVector } from "../spec/vector.ts";
import { PRESETS } from "../src/presets/presets.ts";
import { CAUSES } from "./causes.ts";
import type { Defect } from "./defects.ts";
import { scannedPackages } from "./scanned.ts";
import { RUNS } from "./search.ts";
import { type Audited, promisedClaims, standingOf } from "./standing.ts";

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

function describeCase({ steps, config }: Case): string {
  const references = config.references && `reference ${config.references.map(showVector).join(" ")}`;
  return [steps.flat().map(showVector).join(" "), references, describeConfig(config)].filter(Boolean).join("; ");
}

function smallestInput(defects: readonly Defect[]): string {
  const [smallest] = defects
    .map(({ counterexample }) => counterexample)
    .toSorted((a, b) => a.steps.flat(2).length - b.steps.flat(2).length);
  const earlier = (smallest.before ?? []).map((one) => `First, in the same process: ${describeCase(one)}. Then: `);
  return earlier.join("") + describeCase(smallest);
}

/** A patch says nothing about another version. */
function patchOf([{ cause, audited }]: readonly Defect[]): string | undefined {
  return cause.patched?.version === audited.version ? cause.patched.change : undefined;
}

type Column = readonly [title: string, cell: (defects: readonly Defect[]) => string];

const COLUMNS: readonly Column[] = [
  ["Where, with its script", where],
  ["Cause", ([{ cause }]) => cause.what],
  ["Breaks", (defects) => distinct(defects.map(({ claims }) => `\`${claims[0].id}\``)).join(", ")],
  ["Input", smallestInput],
];
const PATCH: Column = ["Confirmed by this patch", (defects) => patchOf(defects) ?? "Not tried."];
const NOT_COUNTED: Column = ["Why it is not counted", ([{ cause }]) => cause.notCounted ?? ""];

function byCause(defects: readonly Defect[]): Defect[][] {
  return CAUSES.map((cause) => defects.filter((defect) => defect.cause === cause)).filter((own) => own.length > 0);
}

function table(defects: readonly Defect[], ...more: Column[]): string {
  const columns = [...COLUMNS, ...more];
  return markdownTable(
    columns.map(([title]) => title),
    byCause(defects).map((own) => columns.map(([, cell]) => cell(own))),
  );
}

/** How many pieces of each sort were checked, and how many of them have a counted defect on plain input. */
function coverage(audits: readonly Audited[], plain: readonly Defect[]): string {
  const row = (title: string, pieces: readonly Audited[], defects: readonly Defect[]) => {
    const faulty = pieces.filter((piece) => defects.some(({ audited }) => audited === piece));
    return [title, String(pieces.length), String(faulty.length)];
  };
  const shapes = Object.entries(SHAPES).map(([shape, { noun }]) =>
    row(
      `It is ${noun}.`,
      audits.filter(({ result }) => (result.archive.as ?? "archive") === shape),
      plain,
    ),
  );
  const followers = audits.filter((audited) => promisedClaims(audited).some(isFollowsClaim));
  const departures = plain.filter(({ claims }) => claims.some(({ id }) => isFollowsClaim(id)));
  return markdownTable(
    ["The code", "Checked", "With a defect on plain input"],
    [
      ...shapes,
      row("It also promises to follow NSGA-II or SPEA2. Only that claim counts here.", followers, departures),
    ],
  );
}

function unexplained(audits: readonly Audited[]): string {
  const names = audits.flatMap((audited) =>
    audited.result.claims
      .filter((claim) => claim.counterexample && standingOf(audited, claim) === "unexplained")
      .map(({ id }) => `\`${id}\` in \`${audited.name}\``),
  );
  return names.length > 0
    ? `These claims are broken, and neither promised nor excused: ${names.join(", ")}.`
    : "Every broken claim is one or the other.";
}

export function auditDocument(audits: readonly Audited[], shown: readonly Defect[]): string {
  const defects = shown.filter(({ cause }) => !cause.notCounted);
  const at = (level: Level) => defects.filter(({ counterexample }) => counterexample.level === level);
  const projects = distinct(audits.map(({ project }) => project));
  const plain = projectsOf(at("plain"));
  const ordinary = projectsOf(at("ordinary")).filter((project) => !plain.includes(project));
  const extreme = projectsOf(at("extreme")).filter((project) => ![...plain, ...ordinary].includes(project));
  const clean = projects.filter((project) => !projectsOf(defects).includes(project));
  const causes = byCause(at("plain"));
  const [example] = at("plain").toSorted((a, b) => CAUSES.indexOf(a.cause) - CAUSES.indexOf(b.cause));
  return `${[
    "# Audit of public libraries",
    "You use a library for multi-objective optimisation, and you want to know whether its Pareto code is right.",
    `We checked ${projects.length} projects. **${plain.length} of them have a defect on plain input.** In ${ordinary.length} more, a defect needs unusual numbers, and in ${extreme.length} it needs extreme numbers. We count no defect in ${inWords(clean)}.`,
    "A defect is a broken claim that the library promises. Each has a script that uses only the library. For example:",
    `\`\`\`text\n$ python audit/reproductions/${basename(example.script ?? "")}\nAssertionError: ${explanation(example.claims[0])}\n\`\`\``,
    "Every script failed on the version that is named. The most serious defects come first.",
    "## On plain input",
    `These need only small, short numbers ([levels](fuzzing.md#levels)). We call a cause confirmed only if a small patch to a throw-away copy of the library made its scripts pass. That is so for ${causes.filter((own) => patchOf(own)).length} of these ${causes.length} causes. The other causes on this page come from reading the code.`,
    table(at("plain"), PATCH),
    "## On unusual numbers",
    "These need −0, a tiny gap or a large value.",
    table(at("ordinary")),
    "## On extreme numbers",
    "No library says clearly that it handles such numbers.",
    table(at("extreme")),
    "## Seen, but not counted",
    table(
      shown.filter(({ cause }) => cause.notCounted),
      PATCH,
      NOT_COUNTED,
    ),
    "## What was checked",
    coverage(audits, at("plain")),
    `[audit/claims.md](../audit/claims.md) lists every piece. It marks each broken claim as promised or excused, and gives the source. ${unexplained(audits)} The promises, the causes and their order are model-labelled, from the libraries' documentation and code. The maintainers have not confirmed them.`,
    "## Method",
    "`npm run audit` writes this page and the scripts, in about 20 minutes on two cores. It needs Python 3.11, a JDK 17, Maven and a C++ compiler, and it installs the libraries that are pinned in `audit/` into `.cache/`. `npm run audit -- --reuse` keeps the searches of the last run. The patches are not in this repository, so `audit/causes.ts` records them, each with its version.",
    methodTable(),
  ].join("\n\n")}\n`;
}

function methodTable(): string {
  return markdownTable(
    ["Topic", "Rule"],
    [
      [
        "Presets",
        `Each of the ${PRESETS.length} [presets](libraries.md) gets ${grouped(RUNS.ordinary)} ordinary and ${RUNS.extreme} extreme cases on seed 1, and the inputs in \`audit/known-cases.ts\`.`,
      ],
      [
        "Other packages",
        `In ${count(scannedPackages().length, "more package")}, each piece that [\`scan\`](scan.md) can call gets up to ${RUNS.scanned} short ordinary cases.`,
      ],
      ["No defect found", "The claims held in those cases. That is not a proof."],
      ["Hidden causes", "Each claim keeps only its plainest counterexample, so one cause can hide another."],
      ["Dominance", "We compare real numbers, so 0 and −0 are equal."],
      [
        "Running a script in Python",
        "Use `.cache/venv` for a preset. For another package, use its folder in `.cache/complete` if it has one, and otherwise `.cache/scanned`.",
      ],
      ["Running a script in Java", "Use `-cp '.cache/jars/*'`."],
    ],
  );
}
