import { existsSync, statSync } from "node:fs";
import { SetupError, UsageError } from "../../base/errors.ts";
import { findBuiltin } from "../archives/builtins.ts";
import { checkInThread } from "../check/in-thread.ts";
import type { CheckSettings } from "../check/settings.ts";
import { expandGlobs } from "../files/globs.ts";
import { languageOf } from "../languages/languages.ts";
import { isCatalogued } from "../subjects/open.ts";
import { deliver } from "./deliver.ts";
import { type Options, refOf } from "./options.ts";
import { onProgress, signal } from "./session.ts";

const RECORDING = /\.jsonl?(?:\.gz)?$/;

function isData(operand: string): boolean {
  return (
    !isCatalogued(operand) && !languageOf(operand) && statSync(operand, { throwIfNoEntry: false })?.isFile() === true
  );
}

function withRecordings(paths: readonly string[], live: boolean, options: Options): Options & CheckSettings {
  if (paths.length === 0) return options;
  if (paths.length === 1) return { ...options, recording: paths[0] };
  if (live) throw new UsageError(`An archive is run over one recording, and ${paths.length} are given.`);
  return { ...options, recordings: paths };
}

/** Windows leaves it to the program to expand `runs/*.jsonl`. */
async function expanded(operands: readonly string[]): Promise<string[]> {
  const words: string[] = [];
  for (const word of operands)
    words.push(...(RECORDING.test(word) && !isData(word) && /[*?]/.test(word) ? await expandGlobs([word]) : [word]));
  return words;
}

export async function run(words: string[], given: Options): Promise<number> {
  const operands = await expanded(words);
  const absent = operands.find((operand) => RECORDING.test(operand) && !existsSync(operand));
  if (absent) throw new UsageError(`${absent}: there is no such file.`);
  const archive = operands.find((operand) => !isData(operand));
  const recordings = operands.filter((_, k) => k !== operands.indexOf(archive ?? ""));
  const live = archive !== undefined || given.exec !== undefined;
  const options = withRecordings(recordings, live, given);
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
    (_, claim) => !claim.counterexample && (recordings.length === 0 || claim.decides),
  );
  if (unwritten) throw new UsageError(unwritten);
  return code;
}
