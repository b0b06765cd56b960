import { Command, CommanderError } from "commander";
import { Refusal, SetupError, UsageError } from "../../base/errors.ts";
import { printable } from "../../reports/words.ts";
import { packageVersion } from "../package.ts";
import { ASSERTION, withKeywords } from "./assertion.ts";
import { COMMANDS } from "./commands.ts";
import { declareOptions, parseOptions, shardOf } from "./options.ts";
import { type Destination, removeStaleReports, reportFolder, setShardsAside } from "./report-files.ts";
import { clearProgress, handleSignals, interruptedCode } from "./session.ts";

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const expected = error instanceof UsageError || error instanceof SetupError;
  const text = expected
    ? ASSERTION === "packed" && error instanceof Refusal
      ? error.withoutWrapper
      : error.message
    : `internal error; please report it.\n${error instanceof Error ? error.stack : String(error)}`;
  clearProgress();
  process.stderr.write(`${ASSERTION ? withKeywords(printable(text)) : `paretocheck: ${printable(text)}`}\n`);
  return error instanceof UsageError ? 2 : 3;
}

/** Worked out from the raw options, since a mistake in another of them must not leave old reports standing. */
function destinationOf(command: Command | undefined): Destination | undefined {
  if (!command?.options.some((option) => option.long === "--out")) return undefined;
  const { out, shard } = command.opts<{ out?: string; shard?: string }>();
  const folder = reportFolder(command.name(), out);
  const inputs = process.argv.slice(3).map((word) => word.replace(/^--[\w-]+=/, ""));
  return folder ? { folder, shard: shardOf(shard), inputs } : undefined;
}

let started = false;

function onFailure(error: unknown): void {
  process.exitCode = exitCodeOf(error);
  const command = program.commands.find((one) => one.name() === process.argv[2]);
  const destination = process.exitCode === 0 ? undefined : destinationOf(command);
  if (!destination) return;
  if (!started) removeStaleReports(destination);
  if (!destination.shard && command?.options.some((option) => option.long === "--shard"))
    setShardsAside(destination.folder);
}

function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write("", resolve));
}

const program = new Command("paretocheck")
  .description(
    "Checks Pareto archives against the guarantees that they claim.\nExit codes: 0 pass, 1 violated, 2 bad usage or input, 3 unknown.",
  )
  .version(packageVersion())
  .addHelpText("after", "\nExample:\n  paretocheck demo")
  .configureOutput({ outputError: (text, write) => write(ASSERTION ? withKeywords(text) : text) })
  .exitOverride();

for (const { usage, summary, options, examples, load } of COMMANDS) {
  const command = program.command(usage).description(summary);
  declareOptions(command, options);
  command.addHelpText(
    "after",
    `\nExample${examples.length > 1 ? "s" : ""}:\n${examples.map((example) => `  paretocheck ${example}`).join("\n")}`,
  );
  command.action(async () => {
    const destination = destinationOf(command);
    if (destination) removeStaleReports(destination);
    started = true;
    const parsed = parseOptions(command.opts());
    process.exitCode = await (await load()).run(command.args, parsed);
  });
}

// A reader that closes the pipe has read enough; the verdict still sets the exit code.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
// Node's own exit code for a crash is 1, which here means that a claim is violated.
process.on("uncaughtException", (error) => process.exit(exitCodeOf(error)));
handleSignals();
await program.parseAsync().catch(onFailure);
await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
process.exit(interruptedCode() ?? process.exitCode);
