// After a failure: which of the usual mistakes the subject has made, if it agrees with one on every case tried.
import type { Driver } from "../../fuzz/driver.ts";
import type { Space } from "../../fuzz/space.ts";
import { sampleCount } from "../../spec/case.ts";
import { actsOn, MISTAKES } from "./mistakes.ts";
import type { Cause, Counterexample } from "../../results/result.ts";
import { below } from "../../spec/vector.ts";
import { causeInFormula } from "./formula-cause.ts";
import { observationsOf, Observer } from "./observe.ts";

const CUTS = 40;
/** The models sort each pool by brute force, which takes minutes on a long case. The usual mistakes show on short ones. */
const MOST_SAMPLES = 200;

export async function causeOf(
  driver: Driver,
  space: Space,
  counterexample: Counterexample,
): Promise<Cause | undefined> {
  const { config, trace, violation, cycle } = counterexample;
  if (violation.mismatch && trace.length === 0) return undefined;
  if (space.meaning) return causeInFormula(driver, space, counterexample);
  if (violation.crash || violation.stray || config.constraints || cycle) return undefined;
  if (sampleCount(counterexample.steps) > MOST_SAMPLES) return undefined;
  const own = observationsOf(counterexample, trace, space.shape);
  // An archive that is full, or has an ε, also drops points that nothing dominates.
  const showsComparing =
    !config.epsilon && own.every(({ fillsUp, pool }) => fillsUp || pool.length <= (config.capacity ?? Infinity));
  const about = showsComparing && !own.every((one) => actsOn(below, one)) ? "dominance" : "crowding";
  if (about === "crowding" && !own.some(({ cut }) => cut)) return undefined;
  const observer = new Observer(driver, space, config);
  const observations = [...own, ...(await (about === "dominance" ? observer.comparisons() : observer.cuts(CUTS)))];
  // A model that is right by chance on small pools must also explain larger ones, and other numbers of objectives.
  if (about === "dominance") observations.push(...(await observer.widePools()));
  const mistake = observer.hasCrashed
    ? undefined
    : MISTAKES.find((one) => one.about === about && one.agrees(observations));
  return mistake && { id: mistake.id, says: mistake.says, fix: mistake.fix, cases: observations.length };
}
