// Reads each file that the options name, once, for the parts of a run that it holds.
import { UsageError } from "../../base/errors.ts";
import { pinnedObjectives } from "../../fuzz/pins.ts";
import type { FileRead } from "../../results/result.ts";
import type { Dataset, FileContent } from "../files/dataset.ts";
import { expandGlobs } from "../files/globs.ts";
import { openFile, type OpenFile } from "../files/read.ts";
import type { CheckSettings } from "./settings.ts";
import { checkWritings, writingsOf } from "./write-rows.ts";

interface Source {
  readonly path: string;
  readonly role: FileRead["role"];
}

export interface Part {
  readonly role: FileRead["role"];
  readonly dataset: Dataset;
}

async function sourcesIn({ recording, samples, final, snapshots }: CheckSettings, isLive: boolean): Promise<Source[]> {
  const sources = (role: Source["role"], ...paths: (string | undefined)[]) =>
    paths.flatMap((path) => (path === undefined ? [] : { path, role }));
  if (recording) return [...sources("samples", recording), ...(isLive ? [] : sources("snapshots", recording))];
  // FUN.2 comes before FUN.10, whatever order the shell lists them in.
  const series =
    snapshots && (await expandGlobs(snapshots)).toSorted(new Intl.Collator("en", { numeric: true }).compare);
  return [...sources("samples", samples), ...sources("final", final), ...sources("snapshots", ...(series ?? []))];
}

function checkIsWholeRun(path: string, { format }: OpenFile, { samples, snapshots, final }: CheckSettings): void {
  if (format !== "recording")
    throw new UsageError(`${path} is not a recording. Say what it holds: --samples, --final or --snapshots ${path}.`);
  if (samples ?? snapshots ?? final)
    throw new UsageError(`${path} holds a whole run, so it does not go with --samples, --final or --snapshots.`);
}

function partOf({ rows, kept }: FileContent, role: Source["role"]): Dataset {
  if (!kept) return rows;
  const [dataset, what] = role === "samples" ? [rows, "evaluated"] : [kept, "kept"];
  if (dataset.rows > 0) return dataset;
  throw new UsageError(`${dataset.name}: the recording has no whole generation with anything ${what}.`);
}

export async function readParts(settings: CheckSettings, isLive: boolean): Promise<Part[]> {
  const sources = await sourcesIn(settings, isLive);
  const paths = sources.map(({ path }) => path);
  await checkWritings(settings, paths);
  if (paths.filter((path) => path === "-").length > 1)
    throw new UsageError('Only one file can be "-", which is stdin.');
  const options = {
    ...settings,
    objectives: pinnedObjectives(settings),
    lenientColumns: paths.length > 1,
    twice: writingsOf(settings).length > 0,
  };
  const contents = new Map<string, FileContent>();
  const parts: Part[] = [];
  const read = async (path: string) => {
    const file = await openFile(path, { ...options, companion: parts.at(0)?.dataset.store.objectives });
    if (path === settings.recording) checkIsWholeRun(path, file, settings);
    return file.read();
  };
  for (const { path, role } of sources) {
    const content = contents.get(path) ?? (await read(path));
    contents.set(path, content);
    parts.push({ role, dataset: partOf(content, role) });
  }
  return parts;
}
