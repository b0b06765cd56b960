// How much a search runs, and by when.
import { isFormula, isOptimiser } from "../../calling/shapes.ts";
import { blocksOf, type Campaign, type Shard } from "../../fuzz/campaign.ts";
import { largestSize } from "../../fuzz/generate/plan.ts";
import { PacedSchedule } from "../../fuzz/paced-schedule.ts";
import type { Schedule } from "../../fuzz/schedule.ts";
import type { Searched } from "../../fuzz/search.ts";
import type { Budget } from "../../results/result.ts";
import { FEWEST_CASES } from "../../results/verdict.ts";
import type { Subject } from "../subjects/subject.ts";
import type { FuzzSettings } from "./campaign.ts";
import { AIMED_SECONDS, DEFAULT_RUNS, DEFAULT_SECONDS, OPTIMISER_SEARCH } from "./defaults.ts";

export interface Timetable {
  readonly schedule: Schedule;
  /** As Date.now() counts. */
  readonly deadline: () => number;
}

export function budgetOf({ runs, exhaustive, space }: Campaign, settings: FuzzSettings): Budget {
  const byClock = exhaustive ? settings.time !== undefined : !settings.shard;
  const binding = settings.runs !== undefined || !byClock;
  return { cases: Number.isFinite(runs) && (binding || !isOptimiser(space.shape)) ? runs : undefined, binding };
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

/** Each case is a whole run, and all are small. A slow optimiser gets the time that a pass needs, up to a limit. */
function optimiserTimetable(subject: Subject, runs: number, time: number | undefined): Timetable {
  const { aim, most, block } = OPTIMISER_SEARCH;
  const end = after(time ?? aim, subject);
  let first = 0;
  const next = () => {
    const isEnough = first >= runs || (first >= FEWEST_CASES && Date.now() > end());
    return isEnough ? undefined : { first, end: (first += block) };
  };
  return { schedule: { next }, deadline: after(time ?? most, subject) };
}

export function timetableFor(subject: Subject, campaign: Campaign, settings: FuzzSettings, lanes: number): Timetable {
  const { space, runs, exhaustive } = campaign;
  const { time, shard } = settings;
  if (budgetOf(campaign, settings).binding || exhaustive || subject.profile.isUnread)
    return fixedTimetable(subject, campaign, time ?? Infinity, shard);
  if (isOptimiser(space.shape)) return optimiserTimetable(subject, runs, time);
  const deadline = after(time ?? DEFAULT_SECONDS, subject);
  // One core needs twice the time to reach the same sizes.
  const aim = time ? deadline : after(AIMED_SECONDS * (lanes > 1 ? 1 : 2), subject);
  const largest = isFormula(space.shape) ? 0 : largestSize(space);
  return { schedule: new PacedSchedule({ runs, largest, lanes, aim, deadline, now: Date.now }), deadline };
}

export function searchNotes({ endedBy, failed }: Searched, { schedule }: Timetable, { time }: FuzzSettings): string[] {
  if (endedBy === "time" && !time)
    return [
      `The search stopped at its default limit of ${schedule instanceof PacedSchedule ? DEFAULT_SECONDS : OPTIMISER_SEARCH.most} s. --runs gives a result that does not depend on the machine.`,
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
