import { pinnedObjectives, spread } from "../../fuzz/pins.ts";
import type { Config } from "../../spec/case.ts";
import type { EpsilonKind } from "../../spec/epsilon.ts";
import { UsageError } from "../../base/errors.ts";
import { allows, describeCounts } from "../../calling/range.ts";
import type { FileRead } from "../../results/result.ts";
import type { Dataset, RowSet } from "../files/dataset.ts";
import { expandGlobs } from "../files/globs.ts";
import { readDataset } from "../files/read.ts";
import { filesRead } from "./files-read.ts";
import type { CheckSettings } from "./settings.ts";
import { checkWritings, writingsOf } from "./write-rows.ts";

export const ASSUMED_MINIMISED = "We assumed that every objective is minimised. --sense changes that.";

export interface Inputs {
  readonly samples?: Dataset;
  readonly final?: Dataset;
  readonly snapshots: readonly Dataset[];
  readonly files: readonly FileRead[];
  readonly config: Config;
  readonly kind: EpsilonKind;
  /** Neither an option nor a header gave the senses. */
  readonly sensesAssumed: boolean;
  readonly notes: string[];
}

export function chosenSet({ name, sets }: Dataset, which: number | "last"): RowSet {
  const set = sets[which === "last" ? sets.length - 1 : which - 1];
  if (!set) throw new UsageError(`--set ${which}: ${name} has ${sets.length} sets.`);
  return set;
}

function narrowSamples(samples: Dataset, { set, final }: CheckSettings, notes: string[]): void {
  const { name, sets, separators } = samples;
  if (sets.length < 2 || set === "all") return;
  if (set !== undefined && set !== "each" && (!final || separators === "runs")) {
    const { from, to } = chosenSet(samples, set);
    samples.keep(Array.from({ length: to - from }, (_, k) => from + k));
  } else if (separators === "runs") {
    throw new UsageError(
      `${name} holds ${sets.length} separate runs. Pick one with --set N, or join them with --set all.`,
    );
  } else if (separators === "marked")
    notes.push(`${name} has ${sets.length} sets, read as one stream (--set picks one).`);
}

function configFor(datasets: readonly Dataset[], settings: CheckSettings, notes: string[]): Config {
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
  const stated = datasets.find((dataset) => dataset.senses);
  const sense = spread(settings.sense ?? stated?.senses ?? ["min" as const], objectives);
  if (!settings.sense) notes.push(stated ? `The senses are those in the header of ${stated.name}.` : ASSUMED_MINIMISED);
  else if (stated && spread(stated.senses ?? [], objectives).join() !== sense.join())
    notes.push(`--sense overrides the header of ${stated.name}, which says ${stated.senses?.join()}.`);
  if (settings.epsilon && !settings.epsilonKind)
    notes.push("We assumed that ε is additive. --epsilon-kind changes that.");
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

export async function loadInputs(settings: CheckSettings): Promise<Inputs> {
  // FUN.2 comes before FUN.10, whatever order the shell lists them in.
  const snapshotPaths = settings.snapshots
    ? (await expandGlobs(settings.snapshots)).toSorted(new Intl.Collator("en", { numeric: true }).compare)
    : [];
  await checkWritings(settings, snapshotPaths);
  const paths = [settings.samples, settings.final, ...snapshotPaths].filter((path) => path !== undefined);
  if (paths.filter((path) => path === "-").length > 1)
    throw new UsageError('Only one file can be "-", which is stdin.');
  const options = {
    ...settings,
    objectives: pinnedObjectives(settings),
    lenientColumns: paths.length > 1,
    twice: writingsOf(settings).length > 0,
  };
  const datasets: Dataset[] = [];
  for (const path of paths) {
    const role = datasets.length === 0 && settings.samples !== undefined ? "samples" : "snapshots";
    datasets.push(await readDataset(path, { ...options, role, companion: datasets.at(0)?.store.objectives }));
  }
  for (const unmet of ["unmetColumns", "unmetViolation"] as const)
    if (datasets.every((dataset) => dataset[unmet])) throw new UsageError(datasets[0][unmet]);
  const notes = [...new Set(datasets.flatMap((dataset) => dataset.notes))].slice(0, 20);
  const [{ names, name }] = datasets;
  const reordered = datasets.filter((dataset) => names && dataset.alignTo(names));
  if (reordered.length > 0)
    notes.push(`${reordered[0].name} has the objectives of ${name} in another order; they are matched by name.`);
  const unread = [...datasets];
  const samples = settings.samples === undefined ? undefined : unread.shift();
  const final = settings.final === undefined ? undefined : unread.shift();
  if (samples) narrowSamples(samples, settings, notes);
  const empty = [samples, final].find((dataset) => dataset?.rows === 0);
  if (empty) throw new UsageError(`${empty.name}: it has no rows of numbers.`);
  if (samples?.infeasibilities?.every((amount) => amount > 0))
    notes.push(`Nothing in ${samples.name} was feasible, so there are no Pareto points.`);
  const config = configFor(datasets, settings, notes);
  const kind = settings.epsilonKind ?? "additive";
  if (kind === "multiplicative") datasets.forEach(checkPositive);
  const roles = { samples, final, snapshots: unread };
  return { ...roles, files: filesRead(roles), config, kind, sensesAssumed: notes.includes(ASSUMED_MINIMISED), notes };
}
