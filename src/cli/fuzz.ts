import { UsageError } from "../../base/errors.ts";
import { firstFailure, readingLines } from "../../reports/terminal.ts";
import type { Counterexample, Result } from "../../results/result.ts";
import { fuzzArchive } from "../engine/fuzz.ts";
import type { Subject } from "../subjects/subject.ts";
import { ASSERTION } from "./assertion.ts";
import { colours, deliver } from "./deliver.ts";
import { type Options, refOf } from "./options.ts";
import { clearProgress, onProgress, signal } from "./session.ts";

export async function run([archive]: string[], options: Options): Promise<number> {
  if (!options.exhaustive && (options.grid ?? options.length))
    throw new UsageError("--grid and --length set the scope of --exhaustive.");
  let readShown = false;
  // At once, so that a wrong guess is seen before the search has run on it.
  const onRead = ({ connection: { info }, words: { readAs } }: Subject) => {
    if (options.json || ASSERTION || !readAs) return;
    process.stdout.write(`${readingLines(info.name, readAs, colours).join("\n")}\n`);
    readShown = true;
  };
  let shown: Counterexample | undefined;
  const show = (soFar: Result) => {
    const first = firstFailure(soFar, colours);
    clearProgress();
    process.stdout.write(first.text);
    shown = first.shown;
  };
  const onCounterexample = options.json || ASSERTION || options.verbose || options.shard ? undefined : show;
  const regression = ASSERTION !== undefined;
  const listeners = { onProgress, onRead, onCounterexample };
  const result = await fuzzArchive(refOf(archive, options), { ...options, regression, signal, ...listeners });
  return deliver(result, { ...options, readShown, shown, subjectsFrom: regression ? false : "." });
}
