import { statSync } from "node:fs";
import { SetupError, UsageError } from "../../spec/errors.ts";
import { findBuiltin } from "../archives/builtins.ts";
import { checkInThread } from "../check/in-thread.ts";
import { openContent } from "../files/read.ts";
import { languageOf } from "../languages/languages.ts";
import { isCatalogued } from "../subjects/open.ts";
import { deliver } from "./deliver.ts";
import { type Options, refOf } from "./options.ts";
import { onProgress, signal } from "./session.ts";

function isData(operand: string): boolean {
  return (
    !isCatalogued(operand) && !languageOf(operand) && statSync(operand, { throwIfNoEntry: false })?.isFile() === true
  );
}

/** A recording is the samples, and where no archive is to be run on them, the snapshots too. */
async function withRecording(path: string, live: boolean, options: Options): Promise<Options> {
  if ((await openContent(path, {})).dataset.format !== "recording")
    throw new UsageError(`${path} is no recording. Say what it holds: --samples, --final or --snapshots ${path}.`);
  if (options.samples ?? options.snapshots ?? options.final)
    throw new UsageError(`${path} holds a whole run, so it does not go with --samples, --final or --snapshots.`);
  return { ...options, samples: path, snapshots: live ? undefined : [path] };
}

export async function run(operands: string[], given: Options): Promise<number> {
  const recording = operands.find(isData) ?? operands.at(1);
  const archive = operands.find((operand) => operand !== recording);
  if (recording === undefined && /\.jsonl?(?:\.gz)?$/.test(archive ?? ""))
    throw new UsageError(`${archive}: there is no such file.`);
  const live = archive !== undefined || given.exec !== undefined;
  const options = recording === undefined ? given : await withRecording(recording, live, given);
  // The user's own code runs in a process, which only the main thread can be sure to end.
  const runsCode = live && !findBuiltin(archive ?? "");
  const judge = runsCode ? (await import("../check/check.ts")).check : checkInThread;
  const checked = await judge(refOf(archive, options), { ...options, signal, onProgress });
  if (!checked) throw new SetupError("The check was interrupted before it had a result.");
  const { unwritten, ...result } = checked;
  // The account of the run says what its findings would, unless a claim was asked for.
  const code = await deliver(
    result,
    options,
    (_, claim) => !claim.counterexample && (recording === undefined || claim.decides),
  );
  if (unwritten) throw new UsageError(unwritten);
  return code;
}
