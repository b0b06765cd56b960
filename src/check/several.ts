// Several recordings side by side.
import { resolve } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { DominanceIndex, type Keyed } from "../../oracles/index/dominance-index.ts";
import { count } from "../../reports/words.ts";
import { type Comparison, type Group, lostShareOf, type Result, type Spread } from "../../results/result.ts";
import { concludeAll } from "../../results/verdict.ts";
import { gaugeFor, hypervolumeOf, keysOf } from "./cost/cost.ts";
import { type JudgedRun, judgeRun } from "./judge-run.ts";
import { labelsFrom } from "./labels.ts";
import { notesOn, readRun } from "./recorded-run.ts";
import type { CheckSettings } from "./settings.ts";
import { writingsOf } from "./write-rows.ts";

interface Run extends JudgedRun {
  readonly label: string;
  /** As its recording names it. */
  readonly problem: string | undefined;
}

function grouped<T>(items: readonly T[], keyOf: (item: T) => string | undefined): T[][] {
  return [...new Set(items.map(keyOf))].map((key) => items.filter((item) => keyOf(item) === key));
}

function spreadOf(values: readonly number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const median = (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
  return { median, least: sorted[0], most: sorted[sorted.length - 1] };
}

/** Runs with the same senses are of one problem, unless each of them names its problem. */
function byProblem(runs: readonly Run[]): Run[][] {
  return grouped(runs, ({ ledger }) => ledger.config.sense.join()).flatMap((alike) =>
    alike.every(({ problem }) => problem) ? grouped(alike, ({ problem }) => problem) : [alike],
  );
}

function measuredTogether(runs: readonly Run[]): Result[] {
  const front = new DominanceIndex<Keyed>();
  for (const { key } of runs.flatMap(({ ledger }) => ledger.front.all()))
    if (!front.findAtMost(key)) front.insertOver({ key });
  const gauge = gaugeFor(
    runs[0].ledger,
    front.all().map(({ key }) => key),
  );
  return runs.map(({ result, ledger, label }) => ({
    ...result,
    label,
    ...hypervolumeOf(ledger, keysOf(ledger), gauge),
    overview: undefined,
  }));
}

function groupsOf(results: readonly Result[], problem: string): Group[] {
  return grouped(results, ({ label }) => label).flatMap((members) => {
    const volumes = members.flatMap(({ hypervolume }) => hypervolume ?? []);
    if (volumes.length === 0) return [];
    return {
      problem,
      label: members[0].label ?? "",
      runs: members.map(({ archive }) => archive.name),
      reference: volumes[0].reference,
      kept: spreadOf(volumes.map(({ kept }) => kept)),
      evaluated: spreadOf(volumes.map(({ evaluated }) => evaluated)),
      lostShare: spreadOf(volumes.map(lostShareOf)),
    };
  });
}

export async function checkSeveral(given: readonly string[], settings: CheckSettings): Promise<Comparison> {
  const [writing] = writingsOf(settings);
  if (writing) throw new UsageError(`${writing.flag} takes the rows of one recording, and ${given.length} are given.`);
  const paths = grouped(given, (path) => resolve(path)).map(([path]) => path);
  const labels = labelsFrom(paths);
  const runs: Run[] = [];
  for (const [k, path] of paths.entries()) {
    const own = { ...settings, recording: path };
    const recorded = await readRun(own);
    const { label = labels[k], problem } = recorded.samples?.about ?? {};
    // That each recording has its own senses goes without saying.
    const notes = recorded.senses.from === "header" ? [] : notesOn(recorded.senses);
    runs.push({ ...judgeRun(recorded, own, { aboutSenses: notes }), label, problem });
  }
  const measured = new Map<Run, Result>();
  const groups = byProblem(runs).flatMap((alike) => {
    const results = measuredTogether(alike);
    alike.forEach((run, k) => measured.set(run, results[k]));
    const { sense } = alike[0].ledger.config;
    const named = alike.every(({ problem }) => problem) ? alike[0].problem : undefined;
    return groupsOf(
      results,
      named ?? `${count(sense.length, "objective")} (${new Set(sense).size === 1 ? sense[0] : sense.join()})`,
    );
  });
  return concludeAll({ command: "check", results: runs.flatMap((run) => measured.get(run) ?? []), groups, notes: [] });
}
