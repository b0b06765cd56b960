import { JUDGING, type OptionName, type Options, OUTPUT, PINS, SEARCH, SUBJECT } from "./options.ts";

interface Definition {
  readonly usage: string;
  readonly summary: string;
  readonly options: readonly OptionName[];
  readonly examples: readonly string[];
  /** Loaded only when it is the one asked for, so that no command pays for another's libraries. */
  readonly load: () => Promise<{ run(operands: string[], options: Options): Promise<number> | number }>;
}

const FILES: OptionName[] = [
  "samples",
  "final",
  "snapshots",
  "columns",
  "violation",
  "feasible",
  "constraints",
  "transpose",
  "sheet",
  "delimiter",
  "decimal",
  "header",
  "set",
  "every",
  "matchPrecision",
  "writeMembers",
  "writeFront",
  "writeBest",
];

export const COMMANDS: readonly Definition[] = [
  {
    usage: "fuzz [archive]",
    summary: "search for a counterexample",
    options: [...SUBJECT, ...JUDGING, ...PINS, ...SEARCH, "shard", "exhaustive", "grid", "length", ...OUTPUT],
    examples: [
      "fuzz nsga2 --claim no-deterioration",
      "fuzz ./mine.py:pareto_front",
      "fuzz package.module:MyArchive --claim theorem-2",
      'fuzz --exec "./my-adapter" --claim bounded',
    ],
    load: () => import("./fuzz.ts"),
  },
  {
    usage: "scan <target>",
    summary: "find the Pareto code in a package, folder or file, and judge each piece briefly; this runs that code",
    options: ["python", "timeout", "startTimeout", "seed", "runs", "jobs", ...OUTPUT],
    examples: ["scan ./my_project", "scan paretoset --python .venv/bin/python"],
    load: () => import("./scan.ts"),
  },
  {
    usage: "check [archive] [recordings...]",
    summary: "run an archive over recorded samples, or judge recorded output",
    options: [...FILES, ...SUBJECT, ...JUDGING, ...PINS, ...OUTPUT],
    examples: [
      "check eps-pareto --samples run.csv --epsilon 0.01 --claim theorem-2",
      "check --final front.txt --claim non-dominated",
      "check run.jsonl",
      "check nsga2-1.jsonl nsga2-2.jsonl spea2-1.jsonl spea2-2.jsonl",
      "check eps-pareto run.jsonl --capacity 40 --write-members kept.csv",
    ],
    load: () => import("./check.ts"),
  },
  {
    usage: "replay <file> [archive]",
    summary: "run a saved counterexample once",
    options: [...SUBJECT, ...JUDGING, "epsilon", "epsilonKind", "capacity", ...OUTPUT],
    examples: [
      "replay paretocheck-report/nsga2.no-deterioration.json",
      "replay paretocheck-report/nsga2.no-deterioration.json ar1",
    ],
    load: () => import("./replay.ts"),
  },
  {
    usage: "compare [archives...]",
    summary: "show a table of several archives and their claims, with a counterexample for each failure",
    options: [...SUBJECT, ...JUDGING, ...PINS, ...SEARCH, ...OUTPUT],
    examples: ["compare", "compare spea nsga2 paes --claim no-deterioration"],
    load: () => import("./compare.ts"),
  },
  {
    usage: "demo",
    summary: "show how SPEA, NSGA-II and PAES deteriorate, and that the paper's two archives do not",
    options: ["seed", "jobs", ...OUTPUT],
    examples: ["demo"],
    load: () => import("./demo.ts"),
  },
  {
    usage: "gate",
    summary: "replay saved counterexamples, then fuzz the archives of the config",
    options: ["config", "seed", "runs", "jobs", "shard", "python", "classpath", ...OUTPUT],
    examples: ["gate", "gate --shard 1/3"],
    load: () => import("./gate.ts"),
  },
  {
    usage: "merge <shards...>",
    summary: "join the results of --shard runs",
    options: ["config", ...OUTPUT],
    examples: ["merge paretocheck-report/shard-*.json"],
    load: () => import("./merge.ts"),
  },
  {
    usage: "init [archive]",
    summary: "write a gate config for your code, or for a starter archive",
    options: [
      "language",
      ...SUBJECT,
      "claim",
      "objectives",
      "sense",
      "epsilon",
      "maxSamples",
      "variant",
      "epsilonKind",
      "capacity",
      "constraints",
      "range",
    ],
    examples: ["init ./mine.py:pareto_front", "init --language python"],
    load: () => import("./init.ts"),
  },
  {
    usage: "prove",
    summary: "check the paper's theorems with Z3",
    options: ["proofs", "timeout", "json"],
    examples: ["prove"],
    load: () => import("./prove.ts"),
  },
  {
    usage: "paper",
    summary: "rerun the paper's experiments, or show its errors",
    options: ["full", "evaluations", "instance", "seed", "errata", ...OUTPUT],
    examples: ["paper", "paper --errata"],
    load: () => import("./paper.ts"),
  },
  {
    usage: "list",
    summary: "show the archives, presets, claims and bundles",
    options: ["json"],
    examples: ["list"],
    load: () => import("./list.ts"),
  },
];
