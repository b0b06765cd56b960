import { NO_CHANGE } from "../oracles/monitor.ts";
import type { Change, Step } from "../spec/case.ts";
import type { Claim } from "../spec/claim.ts";
import { confirm } from "../spec/confirm.ts";
import { keyOf, type Vector } from "../spec/vector.ts";
import type { Finding, TracedRun } from "./run.ts";

const MOST_PASSES = 40;
const LARGEST_FILLED = 200;
/** Enough turns to tell a cycle from a randomised archive that happened to come back; the report runs many more. */
const SEARCH_TURNS = 30;

function repeated(steps: readonly Step[], times: number): Step[] {
  return Array.from({ length: times }, () => steps).flat();
}

/** An archive that keeps duplicates may change with every pass, and yet stand still as a set. */
function sameSetThroughout(held: readonly Vector[], changes: readonly Change[]): boolean {
  if (changes.every((change) => change === NO_CHANGE)) return true;
  const copies = new Map<string, number>();
  const count = (point: Vector, by: number) =>
    copies.set(keyOf(point), (copies.get(keyOf(point)) ?? 0) + by).get(keyOf(point)) ?? 0;
  for (const point of held) count(point, 1);
  return changes.every(
    ({ added, removed }) =>
      added.every((point) => count(point, 1) > 1) && removed.every((point) => count(point, -1) > 0),
  );
}

/** Runs the turns of a cycle on a run that has had the prefix, and judges them. */
export async function turnCycle(
  run: TracedRun,
  claim: Claim,
  cycle: readonly Step[],
  turns: number,
): Promise<Finding | undefined> {
  const observed = { config: run.config, steps: run.steps.slice(), cycle };
  await run.feed(repeated(cycle, turns));
  const violation = run.over ? undefined : confirm(claim, observed, run.trace, 0);
  return violation && { claim: claim.id, case: observed, violation, trace: run.trace.slice(0, violation.step) };
}

/** Offers a run's steps again and again, until the archive stands still or comes round to an earlier state. */
export async function findCycle(run: TracedRun, claim: Claim): Promise<Finding | "settled" | "unsettled"> {
  const pass = run.steps.slice();
  const state = () => run.monitor.members().map(keyOf).toSorted().join(";");
  const states: string[] = [];
  let turned = false;
  // A population may gain one copy of its best member a pass, and settle only when they fill it.
  const mostPasses = MOST_PASSES + Math.min(run.config.capacity ?? 0, LARGEST_FILLED);
  for (let passes = 0; passes < mostPasses; passes++) {
    const held = run.monitor.members();
    await run.feed(pass);
    if (run.over || sameSetThroughout(held, run.trace.slice(-pass.length))) return "settled";
    const now = state();
    const period = states.length - states.lastIndexOf(now);
    if (states.includes(now) && !turned) {
      turned = true;
      const found = await turnCycle(run, claim, repeated(pass, period), Math.ceil(SEARCH_TURNS / period) + 1);
      if (found) return found;
    }
    states.push(now);
  }
  return "unsettled";
}
