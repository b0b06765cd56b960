import { type Pins, refusal } from "../../fuzz/space.ts";
import { UsageError } from "../../spec/errors.ts";
import { type Comparison, FORMAT, type Result, type SubjectRef, worstVerdict } from "../../spec/result.ts";
import { BUILTINS } from "../archives/builtins.ts";
import { checkRef } from "../subjects/open.ts";
import { fuzzArchive, type FuzzSettings } from "./fuzz.ts";

/** Enough to break what can be broken in the built-ins, while all of them together take seconds. */
const RUNS_EACH = 600;
const SAMPLES_EACH = 150;

function builtinsFor(pins: Pins, notes: string[]): SubjectRef[] {
  return BUILTINS.flatMap(({ name, accepts }) => {
    const reason = refusal(accepts, pins);
    if (reason) notes.push(`Left out: ${name} ${reason}.`);
    return reason ? [] : [{ archive: name }];
  });
}

/** Fuzzes each archive in turn; with none named, every built-in that takes the pins. */
export async function compareArchives(named: readonly SubjectRef[], settings: FuzzSettings): Promise<Comparison> {
  const notes: string[] = [];
  const refs = named.length > 0 ? named : builtinsFor(settings, notes);
  if (refs.length === 0) throw new UsageError("No built-in archive takes these options.");
  refs.forEach(checkRef);
  const results: Result[] = [];
  for (const ref of refs) {
    if (settings.signal?.aborted) break;
    const builtin = BUILTINS.find(({ name }) => name === ref.archive);
    const brief = builtin && !settings.runs && !settings.time;
    const budget = brief ? { runs: RUNS_EACH, maxSamples: settings.maxSamples ?? Math.min(SAMPLES_EACH, builtin.accepts.maxSamples ?? Infinity) } : {};
    results.push(await fuzzArchive(ref, { ...settings, ...budget }));
  }
  return { format: FORMAT, command: "compare", verdict: worstVerdict(results.map((result) => result.verdict)), results, notes };
}
