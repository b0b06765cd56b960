import { UsageError } from "../../base/errors.ts";
import type { Vector } from "../../spec/vector.ts";
import type { Dataset, RowSet } from "../files/dataset.ts";
import { chosenSet, type RecordedRun } from "./recorded-run.ts";
import type { CheckSettings } from "./settings.ts";

/** The members at one moment of a recorded run. */
export interface Snapshot extends RowSet {
  readonly dataset: Dataset;
  readonly label: string;
  readonly members: readonly Vector[];
}

export function snapshotOf(dataset: Dataset, set: RowSet, label: string): Snapshot {
  return { ...set, dataset, label, members: dataset.store.slice(set.from, set.to) };
}

export function wholeFile(dataset: Dataset): Snapshot {
  return snapshotOf(dataset, { from: 0, to: dataset.rows }, dataset.name);
}

export function setsOf(dataset: Dataset, noun: string): Snapshot[] {
  const label = (set: RowSet, k: number) =>
    `${noun} ${k + 1} (${set.to > set.from ? `from ${dataset.placeOf(set.from)}` : `${dataset.name}, empty`})`;
  return dataset.sets.map((set, k) => snapshotOf(dataset, set, label(set, k)));
}

/** The snapshots in order, with evaluation counts wherever they can be known. */
export function seriesOf(
  { snapshots: files, samples }: RecordedRun,
  { every }: CheckSettings,
  notes: string[],
): Snapshot[] {
  const series = files.flatMap((dataset) => {
    if (dataset.separators === "runs" && dataset.sets.length > 1) {
      throw new UsageError(
        `${dataset.name} holds separate runs, not snapshots of one. Give it as --final or --samples.`,
      );
    }
    const oneSnapshot = files.length > 1 && (dataset.separators === "blank" || dataset.sets.length === 0);
    return oneSnapshot ? [wholeFile(dataset)] : setsOf(dataset, "snapshot");
  });
  const counted = series.every((snapshot) => snapshot.evaluations !== undefined);
  const backward = counted
    ? series.findIndex((snapshot, k) => k > 0 && (snapshot.evaluations ?? 0) < (series[k - 1].evaluations ?? 0))
    : -1;
  if (backward >= 0)
    throw new UsageError(
      `The evaluation count goes down at ${series[backward].label}, so these are not snapshots of one run.`,
    );
  const gap = every ?? (!counted && series.length === samples?.rows ? 1 : undefined);
  if (gap === undefined) return series;
  if (every === undefined)
    notes.push("There are as many snapshots as samples, so each is taken to follow one sample (--every).");
  return series.map((snapshot, k) => ({
    ...snapshot,
    evaluations: Math.min((k + 1) * gap, k === series.length - 1 ? (samples?.rows ?? Infinity) : Infinity),
  }));
}

/** The final archive, where the file has one; undefined where its sets are to be judged each on its own. */
export function finalOf(
  final: Dataset,
  { samples, snapshots }: RecordedRun,
  { set }: CheckSettings,
  notes: string[],
): Snapshot | undefined {
  const { sets, name, separators } = final;
  if (set !== undefined && set !== "all" && set !== "each")
    return snapshotOf(final, chosenSet(final, set), `set ${set} of ${name}`);
  if (set === "all" || sets.length < 2) return wholeFile(final);
  if (set === undefined && sets.every((one) => one.evaluations !== undefined)) {
    notes.push(`${name} is a runtime file; its last snapshot is taken as the final archive (--set).`);
    return snapshotOf(final, chosenSet(final, "last"), `the last snapshot of ${name}`);
  }
  const alone = !samples && snapshots.length === 0;
  // Spreadsheets and editors leave blank rows; a set of one row each is a double-spaced table.
  if (set === undefined && separators === "blank" && (!alone || final.spreadsheet || sets.length === final.rows)) {
    notes.push(`${name}: its blank lines are ignored (--set).`);
    return wholeFile(final);
  }
  if (alone) return undefined;
  throw new UsageError(
    `${name} has ${sets.length} sets. Say which is the final archive with --set N, --set last or --set all.`,
  );
}
