// Writes chosen points as the rows that they are in the samples' file.
import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { keyOf, type Vector } from "../../spec/vector.ts";
import type { Dataset } from "../files/dataset.ts";
import { extractRows } from "../files/extract.ts";
import { openFile } from "../files/read.ts";
import { writeWhole } from "../files/stored.ts";
import type { CheckSettings } from "./settings.ts";

const WRITTEN = {
  writeMembers: { flag: "--write-members", what: "the members' rows" },
  writeFront: { flag: "--write-front", what: "the Pareto front of all the samples" },
  writeBest: { flag: "--write-best", what: "the best set" },
};
type Writing = keyof typeof WRITTEN;

export function writingsOf(settings: CheckSettings): { option: Writing; flag: string; path: string }[] {
  return (Object.keys(WRITTEN) as Writing[]).flatMap((option) => {
    const path = settings[option];
    return path === undefined ? [] : [{ option, flag: WRITTEN[option].flag, path }];
  });
}

function isSameFile(...paths: (string | undefined)[]): boolean {
  const [a, b] = paths.map((path) => (path && existsSync(path) ? statSync(path) : undefined));
  return a !== undefined && a.isFile() && a.dev === b?.dev && a.ino === b.ino;
}

async function holdsRecording(path: string): Promise<boolean> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const file = await openFile(path).catch(() => undefined);
  return file?.format === "recording";
}

/** Throws if a file that is asked for would replace a recording, one that is read, or another that is written. */
export async function checkWritings(settings: CheckSettings, read: readonly string[]): Promise<void> {
  const samples = settings.recording ?? settings.samples;
  const writings = writingsOf(settings);
  for (const { flag, path } of writings) {
    if (samples === undefined) throw new UsageError(`${flag} needs the samples: a recording, or --samples.`);
    const input = read.find((one) => isSameFile(path, one));
    const holds = input === samples ? "the samples" : "the output of the run";
    if (input) throw new UsageError(`${flag} would replace ${input}, which holds ${holds}. Give it another name.`);
    // In `--write-best runs/*.jsonl`, the first recording is taken for the name of the output.
    if (await holdsRecording(path))
      throw new UsageError(
        `${flag} would replace ${path}, which is a recording. Put the name of a new file after ${flag}.`,
      );
    const twin = writings.find((other) => other.flag !== flag && resolve(other.path) === resolve(path));
    if (twin) throw new UsageError(`${flag} and ${twin.flag} name the same file, ${path}.`);
  }
}

/** Of several rows with the same objective values, the first that violates the constraints least. */
function rowFinder({ store, rows, infeasibilities }: Dataset): (point: Vector) => number {
  if (!infeasibilities) return (point) => store.rowOf(point);
  const best = new Map<string, number>();
  for (let row = 0; row < rows; row++) {
    const key = keyOf(store.at(row));
    const rival = best.get(key);
    if (rival === undefined || infeasibilities[row] < infeasibilities[rival]) best.set(key, row);
  }
  return (point) => best.get(keyOf(point)) ?? -1;
}

/** Adds a note for each file. Returns why one could not be written, which must not cost the verdict. */
export async function writeRows(
  sets: Record<Writing, () => readonly Vector[] | undefined>,
  samples: Dataset,
  settings: CheckSettings,
  notes: string[],
): Promise<string | undefined> {
  try {
    for (const { option, flag, path } of writingsOf(settings)) {
      const points = sets[option]();
      if (!points)
        throw new UsageError(`${flag}: the samples have no front that can be measured, so ${path} was not written.`);
      const rows = points.map(rowFinder(samples)).filter((row) => row >= 0);
      writeWhole(
        path,
        await extractRows(settings.recording ?? settings.samples ?? "", samples, rows, {
          ...settings,
          objectives: undefined,
        }),
      );
      const foreign = points.length - rows.length;
      const exception = foreign > 0 ? `, but for ${foreign} that are no row of ${samples.name}` : "";
      notes.push(`Wrote ${WRITTEN[option].what} to ${path}${exception}.`);
    }
    return undefined;
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}
