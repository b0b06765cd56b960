import { existsSync, statSync } from "node:fs";
import { UsageError } from "../../spec/errors.ts";
import type { SubjectRef } from "../../spec/result.ts";
import { withSubject } from "../engine/setup-failure.ts";
import { checkRef, openSubject } from "../subjects/open.ts";
import { type CheckSettings, loadInputs } from "./inputs.ts";
import { checkLive, type LiveResult } from "./live.ts";
import { checkRecorded } from "./recorded.ts";

function isSameFile(...paths: (string | undefined)[]): boolean {
  const [a, b] = paths.map((path) => (path && existsSync(path) ? statSync(path) : undefined));
  return a !== undefined && a.isFile() && a.dev === b?.dev && a.ino === b.ino;
}

/** Runs an archive over recorded samples, or with no archive judges recorded output. */
export async function check(ref: SubjectRef, settings: CheckSettings): Promise<LiveResult> {
  const live = ref.archive !== undefined || ref.exec !== undefined;
  const output = settings.final !== undefined || settings.snapshots !== undefined;
  if (live) checkRef(ref);
  if (live && output)
    throw new UsageError("Give either an archive to run, or its recorded output (--final, --snapshots), not both.");
  if (live && settings.samples === undefined)
    throw new UsageError("To run an archive, give it a stream with --samples FILE.");
  if (!live && !output)
    throw new UsageError("Nothing to judge: name an archive to run over --samples, or give --final or --snapshots.");
  if (!live && settings.writeMembers !== undefined)
    throw new UsageError("--write-members needs an archive to run over --samples.");
  if (isSameFile(settings.writeMembers, settings.samples))
    throw new UsageError(
      `--write-members would replace ${settings.samples}, which holds the samples. Give it another name.`,
    );
  const inputs = await loadInputs(settings);
  const { samples } = inputs;
  if (!live || !samples) return checkRecorded(inputs, settings);
  return withSubject(
    { command: "check", ref, claims: settings.claims, signal: settings.signal },
    () => openSubject(ref, settings),
    (subject) => checkLive(subject, inputs, samples, settings),
  );
}
