import { UsageError } from "../../base/errors.ts";
import { allows, describeCounts } from "../../calling/range.ts";
import { pinnedObjectives, spread } from "../../fuzz/pins.ts";
import type { FileRead } from "../../results/result.ts";
import type { Config } from "../../spec/case.ts";
import type { EpsilonKind } from "../../spec/epsilon.ts";
import type { Sense } from "../../spec/vector.ts";
import type { Dataset, RowSet } from "../files/dataset.ts";
import { span } from "../files/preview.ts";
import { filesRead } from "./files-read.ts";
import { readParts } from "./parts.ts";
import type { CheckSettings } from "./settings.ts";

const MOST_NOTES = 20;

export interface Senses {
  readonly values: readonly Sense[];
  readonly from: "option" | "header" | "default";
  /** The first file whose header gives senses. */
  readonly stated?: Dataset;
}

/** What the files of a run say. Nothing changes it once they are read. */
export interface RecordedRun {
  readonly samples?: Dataset;
  readonly final?: Dataset;
  readonly snapshots: readonly Dataset[];
  readonly files: readonly FileRead[];
  readonly config: Config;
  readonly kind: EpsilonKind;
  readonly senses: Senses;
  /** What was seen while the files were read. */
  readonly notes: readonly string[];
}

/** Where the senses came from, if the user may not expect it. */
export function notesOn({ values, from, stated }: Senses): string[] {
  if (!stated) return from === "default" ? ["We assumed that every objective is minimised. --sense changes that."] : [];
  if (from === "header") return [`The senses are those in the header of ${stated.name}.`];
  const agrees = spread(stated.senses ?? [], values.length).join() === values.join();
  return agrees ? [] : [`--sense overrides the header of ${stated.name}, which says ${stated.senses?.join()}.`];
}

export function chosenSet({ name, sets }: Dataset, which: number | "last"): RowSet {
  const set = sets[which === "last" ? sets.length - 1 : which - 1];
  if (!set) throw new UsageError(`--set ${which}: ${name} has ${sets.length} sets.`);
  return set;
}

/** The rows of the samples' file that are the run. */
function streamOf(samples: Dataset, { set, final }: CheckSettings): Dataset {
  const { name, sets, separators } = samples;
  if (sets.length < 2 || set === "all") return samples;
  if (set !== undefined && set !== "each" && (!final || separators === "runs")) {
    const { from, to } = chosenSet(samples, set);
    return samples.only(span(from, to - from));
  }
  if (separators !== "runs") return samples;
  throw new UsageError(
    `${name} holds ${sets.length} separate runs. Pick one with --set N, or join them with --set all.`,
  );
}

function objectivesIn(datasets: readonly Dataset[], settings: CheckSettings): number {
  const [first, ...rest] = datasets.filter((dataset) => dataset.rows > 0);
  if (!first) throw new UsageError(`${datasets[0].name}: it has no rows of numbers.`);
  const { objectives } = first.store;
  const other = rest.find((dataset) => dataset.store.objectives !== objectives);
  if (other)
    throw new UsageError(
      `${first.name} has ${objectives} objectives and ${other.name} has ${other.store.objectives}. Pick them with --columns.`,
    );
  const pinned = pinnedObjectives(settings) ?? settings.objectives ?? objectives;
  const counts = typeof pinned === "number" ? [pinned] : pinned;
  if (!allows(counts, objectives)) {
    throw new UsageError(
      `${first.name} has ${objectives} objective columns, but the options are for ${describeCounts(counts)}. Pick the objectives with --columns.`,
    );
  }
  return objectives;
}

function sensesOf(datasets: readonly Dataset[], settings: CheckSettings): Senses {
  const stated = datasets.find((dataset) => dataset.senses);
  const values = spread(settings.sense ?? stated?.senses ?? ["min" as const], objectivesIn(datasets, settings));
  if (settings.sense) return { values, from: "option", stated };
  return { values, from: stated ? "header" : "default", stated };
}

function configFor(sense: readonly Sense[], settings: CheckSettings): Config {
  const objectives = sense.length;
  return {
    objectives,
    sense,
    epsilon: settings.epsilon
      ? { kind: settings.epsilonKind ?? "additive", values: spread(settings.epsilon, objectives) }
      : null,
    capacity: settings.capacity ?? null,
    seed: settings.seed ?? 1,
    region: settings.region,
    reference: settings.reference,
  };
}

function checkPositive(dataset: Dataset): void {
  const { store } = dataset;
  for (let row = 0; row < store.length; row++) {
    for (let i = 0; i < store.objectives; i++) {
      const value = store.value(row, i);
      if (value <= 0 && !dataset.infeasibilities?.[row])
        throw new UsageError(
          `${dataset.placeOf(row)}: objective ${i + 1} is ${value}, and multiplicative ε needs positive samples.`,
        );
    }
  }
}

function notesAbout(
  read: readonly Dataset[],
  aligned: readonly Dataset[],
  samples: Dataset | undefined,
  settings: CheckSettings,
): string[] {
  const notes = [...new Set(read.flatMap((dataset) => dataset.notes))].slice(0, MOST_NOTES);
  const reordered = read.find((dataset, k) => dataset !== aligned[k]);
  if (reordered)
    notes.push(`${reordered.name} has the objectives of ${read[0].name} in another order; they are matched by name.`);
  if (samples && samples.sets.length > 1 && samples.separators === "marked" && settings.set !== "all")
    notes.push(`${samples.name} has ${samples.sets.length} sets, read as one stream (--set picks one).`);
  if (samples?.infeasibilities?.every((amount) => amount > 0))
    notes.push(`Nothing in ${samples.name} was feasible, so there are no Pareto points.`);
  if (settings.epsilon && !settings.epsilonKind)
    notes.push("We assumed that ε is additive. --epsilon-kind changes that.");
  return notes;
}

/** `isLive`: an archive is to be run on the samples, so what a recording kept is not wanted. */
export async function readRun(settings: CheckSettings, isLive = false): Promise<RecordedRun> {
  const parts = await readParts(settings, isLive);
  const read = parts.map(({ dataset }) => dataset);
  for (const unmet of ["unmetColumns", "unmetViolation"] as const)
    if (read.every((dataset) => dataset[unmet])) throw new UsageError(read[0][unmet]);
  const [{ names }] = read;
  const aligned = read.map((dataset) => (names ? dataset.alignedTo(names) : dataset));
  const datasets = aligned.map((dataset, k) => (parts[k].role === "samples" ? streamOf(dataset, settings) : dataset));
  const withRole = (role: FileRead["role"]) => datasets.filter((_, k) => parts[k].role === role);
  const roles = {
    samples: withRole("samples").at(0),
    final: withRole("final").at(0),
    snapshots: withRole("snapshots"),
  };
  const empty = [roles.samples, roles.final].find((dataset) => dataset?.rows === 0);
  if (empty) throw new UsageError(`${empty.name}: it has no rows of numbers.`);
  const senses = sensesOf(datasets, settings);
  const kind = settings.epsilonKind ?? "additive";
  if (kind === "multiplicative") datasets.forEach(checkPositive);
  const notes = notesAbout(read, aligned, roles.samples, settings);
  return { ...roles, files: filesRead(roles), config: configFor(senses.values, settings), kind, senses, notes };
}
