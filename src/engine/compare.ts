import type { Pins } from "../../fuzz/pins.ts";
import { refusal } from "../../fuzz/refusal.ts";
import { UsageError } from "../../base/errors.ts";
import type { Comparison, Result, SubjectRef } from "../../results/result.ts";
import { concludeAll } from "../../results/verdict.ts";
import { BUILTINS } from "../archives/builtins.ts";
import { checkRef } from "../subjects/open.ts";
import type { FuzzSettings } from "./campaign.ts";
import { fuzzArchive } from "./fuzz.ts";
import { withKnownCounterexamples } from "./known.ts";
import { withDrawableDeterioration } from "./teaching.ts";

/** Enough to break what can be broken in the built-ins, while all of them together take seconds. */
const RUNS_EACH = 600;
const SAMPLES_EACH = 60;
/** The archives whose deterioration the paper speaks of. */
export const CLASSICS = ["spea", "nsga2", "paes"];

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
  for (const ref of refs) checkRef(ref);
  const results: Result[] = [];
  for (const ref of refs) {
    if (settings.signal?.aborted) break;
    const builtin = BUILTINS.find(({ name }) => name === ref.archive);
    const brief = builtin && !settings.runs && !settings.time;
    const budget = brief
      ? {
          runs: RUNS_EACH,
          maxSamples: settings.maxSamples ?? Math.min(SAMPLES_EACH, builtin.accepts.maxSamples ?? Infinity),
        }
      : {};
    const searched = await fuzzArchive(ref, { ...settings, ...budget });
    const result = builtin ? await withKnownCounterexamples(searched, builtin, settings) : searched;
    const isClassic = builtin && CLASSICS.includes(builtin.name);
    results.push(isClassic ? await withDrawableDeterioration(result, builtin, settings) : result);
  }
  const doubt = results.length < refs.length ? "it was interrupted before every archive had been run" : undefined;
  return concludeAll({ command: "compare", doubt, results, notes });
}
