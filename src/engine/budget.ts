// How much a search runs, and by when.
import { blocksOf, type Campaign, type Shard } from "../../fuzz/campaign.ts";
import { largestSize } from "../../fuzz/generate/plan.ts";
import { PacedSchedule } from "../../fuzz/paced-schedule.ts";
import type { Schedule } from "../../fuzz/schedule.ts";
import type { Searched } from "../../fuzz/search.ts";
import type { Budget } from "../../results/result.ts";
import { isFormula } from "../../calling/shapes.ts";
import type { Subject } from "../subjects/subject.ts";
import type { FuzzSettings } from "./campaign.ts";
import { AIMED_SECONDS, DEFAULT_RUNS, DEFAULT_SECONDS } from "./defaults.ts";

export interface Timetable {
  readonly schedule: Schedule;
  /** As Date.now() counts. */
  readonly deadline: () => number;
}

export function budgetOf({ runs, exhaustive }: Campaign, settings: FuzzSettings): Budget {
  const byClock = exhaustive ? settings.time !== undefined : !settings.shard;
  return { cases: Number.isFinite(runs) ? runs : undefined, binding: settings.runs !== undefined || !byClock };
}

export function budgetOfShard(campaign: Campaign, shard: Shard): Budget {
  const cases = [...blocksOf(campaign, shard)].reduce((sum, { first, end }) => sum + end - first, 0);
  return { cases, binding: true };
}

/** The time that the subject turns out to need for warming up is not counted. */
function after(seconds: number, subject: Subject): () => number {
  const end = Date.now() + 1000 * seconds - subject.connection.warmUp();
  return () => end + subject.connection.warmUp();
}

export function fixedTimetable(subject: Subject, campaign: Campaign, seconds: number, shard?: Shard): Timetable {
  const blocks = blocksOf(campaign, shard);
  return { schedule: { next: () => blocks.next().value }, deadline: after(seconds, subject) };
}

export function timetableFor(subject: Subject, campaign: Campaign, settings: FuzzSettings, lanes: number): Timetable {
  const { space, runs, exhaustive } = campaign;
  const { time, shard } = settings;
  if (budgetOf(campaign, settings).binding || exhaustive || subject.profile.isUnread)
    return fixedTimetable(subject, campaign, time ?? Infinity, shard);
  const deadline = after(time ?? DEFAULT_SECONDS, subject);
  // One core needs twice the time to reach the same sizes.
  const aim = time ? deadline : after(AIMED_SECONDS * (lanes > 1 ? 1 : 2), subject);
  const largest = isFormula(space.shape) ? 0 : largestSize(space);
  return { schedule: new PacedSchedule({ runs, largest, lanes, aim, deadline, now: Date.now }), deadline };
}

export function searchNotes({ endedBy, failed }: Searched, { schedule }: Timetable, { time }: FuzzSettings): string[] {
  if (endedBy === "time" && !time)
    return [
      `The search stopped at its default limit of ${DEFAULT_SECONDS} s. --runs gives a result that does not depend on the machine.`,
    ];
  if (endedBy === "restarts") return ["The search stopped early, because we had to restart the code too often."];
  if (endedBy === "signal") return ["The search was interrupted. This is what it had found so far."];
  const untried = !failed && schedule instanceof PacedSchedule && schedule.unafforded;
  return untried
    ? [
        `There was no time for fronts of ${untried.toLocaleString("en-US")} points or more. --runs ${DEFAULT_RUNS} tries them.`,
      ]
    : [];
}
