import { UsageError } from "../../base/errors.ts";
import type { Comparison, SubjectRef } from "../../results/result.ts";
import { withSubject } from "../engine/setup-failure.ts";
import { checkRef, openSubject } from "../subjects/open.ts";
import { checkRecorded } from "./account.ts";
import { checkLive, type LiveResult } from "./live.ts";
import { readRun } from "./recorded-run.ts";
import { SecondCore } from "./second-core.ts";
import type { CheckSettings } from "./settings.ts";
import { checkSeveral } from "./several.ts";

export type Checked = LiveResult | (Comparison & { readonly unwritten?: undefined });

/** Runs an archive over recorded samples, or with no archive judges recorded output. */
export async function check(ref: SubjectRef, settings: CheckSettings): Promise<Checked> {
  if (settings.recordings) return checkSeveral(settings.recordings, settings);
  const live = ref.archive !== undefined || ref.exec !== undefined;
  const isWhole = settings.recording !== undefined;
  const output = settings.final !== undefined || settings.snapshots !== undefined;
  if (live) checkRef(ref);
  if (live && output && !isWhole)
    throw new UsageError("Give either an archive to run, or its recorded output (--final, --snapshots), not both.");
  if (live && !isWhole && settings.samples === undefined)
    throw new UsageError("To run an archive, give it a stream with --samples FILE.");
  if (!live && !output && !isWhole)
    throw new UsageError(
      "There is nothing to judge. Name an archive to run over --samples, or give --final or --snapshots.",
    );
  if (live && settings.writeBest !== undefined)
    throw new UsageError(
      "--write-best is for a recorded run. Leave out the archive, and give --capacity for the size.",
    );
  const second = SecondCore.forSamples(settings.recording ?? settings.samples);
  try {
    const recorded = await readRun(settings, live);
    const { samples } = recorded;
    if (!live || !samples) return await checkRecorded(recorded, settings, second);
    return await withSubject(
      { command: "check", ref, claims: settings.claims, signal: settings.signal },
      () => openSubject(ref, settings),
      (subject) => checkLive(subject, { ...recorded, samples }, settings, second),
    );
  } finally {
    second?.stop();
  }
}
