// The whole account of one recorded run: its claims, what it lost, and what would have kept more.
import type { Choice, Result } from "../../results/result.ts";
import { sourcesOf } from "./commands.ts";
import { choicesOf } from "./cost/choices.ts";
import { gaugeFor, hypervolumeOf } from "./cost/cost.ts";
import { timelineOf } from "./cost/timeline.ts";
import type { RecordedRun } from "./recorded-run.ts";
import type { CheckSettings } from "./settings.ts";
import type { LiveResult } from "./live.ts";
import { judgeRun } from "./judge-run.ts";
import { writeRows } from "./write-rows.ts";

/** The places that the run had: a population's front may be smaller in the end than it was on the way. */
function sizeOf({ config, course, members = [] }: Result): number {
  const counts = course?.generations.map((generation) => generation.members) ?? [];
  return config?.capacity ?? counts.reduce((a, b) => Math.max(a, b), members.length);
}

function withCommands(choices: readonly Choice[], size: number, settings: CheckSettings): Choice[] {
  const { samples, run } = sourcesOf(settings);
  const commands = {
    run: [...run, "--write-members", "kept.csv"],
    "eps-pareto": ["eps-pareto", ...samples, "--capacity", String(size), "--write-members", "epsilon.csv"],
    best: [...run, "--write-best", "best.csv"],
  };
  return choices.map((choice) => ({ ...choice, command: ["paretocheck", "check", ...commands[choice.id]] }));
}

export async function checkRecorded(recorded: RecordedRun, settings: CheckSettings): Promise<LiveResult> {
  const { result, ledger, trails, isComparable } = judgeRun(recorded, settings);
  if (!recorded.samples) return result;
  settings.onProgress?.("measuring the hypervolume");
  const unseen = ledger.members.all().filter(({ key }) => !ledger.front.findAtMost(key)).length;
  const gauge = isComparable && unseen === 0 ? gaugeFor(ledger) : undefined;
  const measured = hypervolumeOf(ledger, gauge);
  const size = sizeOf(result);
  const hasVolume = gauge && measured.hypervolume?.evaluated;
  const chosen = hasVolume && size > 0 ? choicesOf(ledger, gauge, size) : undefined;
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
    places: chosen && size,
    choices: chosen && withCommands(chosen.choices, size, settings),
    frontCommand: ["paretocheck", "check", ...sourcesOf(settings).run, "--write-front", "front.csv"],
    timeline: hasVolume && trails ? timelineOf(trails, gauge) : undefined,
    notes,
    unwritten,
  };
}
