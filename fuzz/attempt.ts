import type { Case } from "../spec/case.ts";
import { CYCLE_REPEATS } from "../spec/claims/limit-stable.ts";
import { turnCycle } from "./cycles.ts";
import type { Driver } from "./driver.ts";
import { type Observation, Trial } from "./trial.ts";

/** Runs a whole case once, after the cases that it asks to follow, and returns how it breaks the claim, if it does. */
export async function attempt(
  driver: Driver,
  given: Case,
  claim: string,
  tolerance: number,
  turns = CYCLE_REPEATS,
): Promise<{ trial: Trial; found: Observation | undefined }> {
  const { config, steps, cycle, before } = given;
  for (const earlier of before ?? []) await new Trial(driver, earlier.config, [], tolerance).run(earlier.steps);
  const trial = new Trial(driver, config, [claim], tolerance);
  await trial.run(steps);
  const found = cycle && claim === "limit-stable" ? await turnCycle(trial, cycle, turns) : trial.observation(claim);
  return { trial, found: found && before?.length ? { ...found, case: { ...found.case, before } } : found };
}
