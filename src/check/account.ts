// The whole account of one recorded run: its claims, what it lost, and what would have kept more.
import type { Choice } from "../../results/result.ts";
import { sourcesOf } from "./commands.ts";
import { type Cost, costOf, gaugeFor, keysOf } from "./cost/cost.ts";
import { timelineOf } from "./cost/timeline.ts";
import { judgeRun } from "./judge-run.ts";
import type { LiveResult } from "./live.ts";
import type { RecordedRun } from "./recorded-run.ts";
import { SecondCore } from "./second-core.ts";
import type { CheckSettings } from "./settings.ts";
import { writeRows } from "./write-rows.ts";

function withCommands(choices: readonly Choice[], size: number, settings: CheckSettings): Choice[] {
  const { samples, run } = sourcesOf(settings);
  const commands = {
    run: [...run, "--write-members", "kept.csv"],
    "eps-pareto": ["eps-pareto", ...samples, "--capacity", String(size), "--write-members", "epsilon.csv"],
    best: [...run, "--write-best", "best.csv"],
  };
  return choices.map((choice) => ({ ...choice, command: ["paretocheck", "check", ...commands[choice.id]] }));
}

export async function checkRecorded(
  recorded: RecordedRun,
  settings: CheckSettings,
  second?: SecondCore,
): Promise<LiveResult> {
  const { result, ledger, trails, isComparable, places, cost } = judgeRun(recorded, settings, { second });
  if (!recorded.samples) return result;
  settings.onProgress?.("measuring the hypervolume");
  const kept = keysOf(ledger);
  const unseen = kept.filter((key) => !ledger.front.findAtMost(key)).length;
  const gauge = isComparable && unseen === 0 ? gaugeFor(ledger) : undefined;
  const timeline = gauge && trails && timelineOf(trails, gauge);
  const { chosen, ...measured }: Cost = gauge ? ((await cost) ?? costOf(ledger, kept, places)) : {};
  const notes = [...result.notes];
  if (isComparable && unseen > 0)
    notes.push(
      `No sample is as good as ${unseen} of its members, so some evaluations are missing. We cannot say what the run lost.`,
    );
  const sets = {
    writeMembers: () => result.members,
    writeFront: () => ledger.front.all().map(({ value }) => value),
    writeBest: () => chosen?.best.map((key) => ledger.order.minimised(key)),
  };
  const unwritten = await writeRows(sets, recorded.samples, settings, notes);
  return {
    ...result,
    ...measured,
    label: recorded.samples.about?.label,
    places: chosen && places,
    choices: chosen && withCommands(chosen.choices, places, settings),
    frontCommand: ["paretocheck", "check", ...sourcesOf(settings).run, "--write-front", "front.csv"],
    timeline: measured.hypervolume?.evaluated ? timeline : undefined,
    notes,
    unwritten,
  };
}
