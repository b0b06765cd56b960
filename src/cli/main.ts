import { Command, CommanderError } from "commander";
import { printable } from "../../reports/words.ts";
import { SetupError, UsageError } from "../../spec/errors.ts";
import { packageVersion } from "../package.ts";
import {
  declareOptions,
  JUDGING,
  type OptionName,
  type Options,
  OUTPUT,
  parseOptions,
  PINS,
  SEARCH,
  SUBJECT,
} from "./options.ts";
import { clearProgress, handleSignals, interruptedCode } from "./session.ts";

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
  "delimiter",
  "decimal",
  "header",
  "set",
  "every",
  "matchPrecision",
  "writeMembers",
];

const COMMANDS: readonly Definition[] = [
  {
    usage: "fuzz [archive]",
    summary: "search for a counterexample",
    options: [...SUBJECT, ...JUDGING, ...PINS, ...SEARCH, "shard", "exhaustive", "grid", "length", ...OUTPUT],
    examples: [
      "fuzz nsga2 --claim no-deterioration",
      "fuzz ./mine.py:MyArchive --claim theorem-2",
      'fuzz --exec "./my-adapter" --claim bounded',
    ],
    load: () => import("./fuzz.ts"),
  },
  {
    usage: "check [archive]",
    summary: "run an archive over recorded samples, or judge recorded output",
    options: [...FILES, ...SUBJECT, ...JUDGING, ...PINS, ...OUTPUT],
    examples: [
      "check eps-pareto --samples run.csv --epsilon 0.01 --claim theorem-2",
      "check --final front.txt --claim non-dominated",
    ],
    load: () => import("./check.ts"),
  },
  {
    usage: "replay <file> [archive]",
    summary: "run a saved counterexample once",
    options: [...SUBJECT, ...JUDGING, ...OUTPUT],
    examples: [
      "replay paretocheck-report/nsga2.no-deterioration.json",
      "replay paretocheck-report/nsga2.no-deterioration.json ar1",
    ],
    load: () => import("./replay.ts"),
  },
  {
    usage: "compare [archives...]",
    summary: "archives × claims, each failure with its counterexample",
    options: [...SUBJECT, ...JUDGING, ...PINS, ...SEARCH, ...OUTPUT],
    examples: ["compare", "compare spea nsga2 paes --claim no-deterioration"],
    load: () => import("./compare.ts"),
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
    usage: "init",
    summary: "write a gate config and a starter archive",
    options: ["language"],
    examples: ["init --language python"],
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
    summary: "rerun the paper's experiments, or its errors",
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

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const expected = error instanceof UsageError || error instanceof SetupError;
  const text = expected
    ? error.message
    : `internal error; please report it.\n${error instanceof Error ? error.stack : String(error)}`;
  clearProgress();
  process.stderr.write(`paretocheck: ${printable(text)}\n`);
  return error instanceof UsageError ? 2 : 3;
}

function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write("", resolve));
}

const program = new Command("paretocheck")
  .description(
    "Checks Pareto archives against the guarantees that they claim.\nExit codes: 0 pass, 1 violated, 2 bad usage or input, 3 unknown.",
  )
  .version(packageVersion())
  .addHelpText("after", "\nExample:\n  paretocheck compare")
  .exitOverride();

for (const { usage, summary, options, examples, load } of COMMANDS) {
  const command = program.command(usage).description(summary);
  declareOptions(command, options);
  command.addHelpText(
    "after",
    `\nExample${examples.length > 1 ? "s" : ""}:\n${examples.map((example) => `  paretocheck ${example}`).join("\n")}`,
  );
  command.action(async () => {
    const parsed = parseOptions(command.opts());
    process.exitCode = await (await load()).run(command.args, parsed);
  });
}

// A reader that closes the pipe has read enough; the verdict still sets the exit code.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
// Node's own exit code for a crash is 1, which here means that a claim is violated.
process.on("uncaughtException", (error) => process.exit(exitCodeOf(error)));
handleSignals();
await program.parseAsync().catch((error: unknown) => (process.exitCode = exitCodeOf(error)));
await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
process.exit(interruptedCode() ?? process.exitCode);
