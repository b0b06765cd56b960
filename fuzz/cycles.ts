import type { Change, Step } from "../spec/case.ts";
import { confirm } from "../spec/confirm.ts";
import { keyOf } from "../spec/vector.ts";
import type { Observation, Trial } from "./trial.ts";

const MOST_PASSES = 40;
/** Enough turns to tell a cycle from a randomised archive that happened to come back; the report runs many more. */
const TRIAL_TURNS = 30;

function repeated(steps: readonly Step[], times: number): Step[] {
  return Array.from({ length: times }, () => steps).flat();
}

/** Runs the turns of a cycle on a trial that has had the prefix, and judges them. */
export async function turnCycle(trial: Trial, cycle: readonly Step[], turns: number): Promise<Observation | undefined> {
  const observed = { config: trial.config, steps: trial.steps.slice(), cycle };
  await trial.run(repeated(cycle, turns));
  const violation = trial.crashed ? undefined : confirm("limit-stable", observed, trial.trace, 0);
  return violation && { claim: "limit-stable", case: observed, violation, trace: trial.trace.slice(0, violation.step) };
}

/** Offers a trial's steps again and again, until the archive stands still or comes round to an earlier state. */
export async function findCycle(trial: Trial): Promise<Observation | "settled" | "unsettled"> {
  const pass = trial.steps.slice();
  const state = () => trial.monitor.ledger.memberValues().map(keyOf).toSorted().join(";");
  const states: string[] = [];
  let turned = false;
  for (let passes = 0; passes < MOST_PASSES; passes++) {
    const held = new Set(trial.monitor.ledger.memberValues().map(keyOf));
    await trial.run(pass);
    // An archive that keeps duplicates grows with every pass, yet as a set it has stopped changing.
    const quiet = ({ added, removed, epsilon }: Change) => removed.length === 0 && !epsilon && added.every((point) => held.has(keyOf(point)));
    if (trial.crashed || trial.trace.slice(-pass.length).every(quiet)) return "settled";
    const now = state();
    const period = states.length - states.lastIndexOf(now);
    if (states.includes(now) && !turned) {
      turned = true;
      const found = await turnCycle(trial, repeated(pass, period), Math.ceil(TRIAL_TURNS / period) + 1);
      if (found) return found;
    }
    states.push(now);
  }
  return "unsettled";
}
