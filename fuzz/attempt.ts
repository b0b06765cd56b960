import type { Case } from "../spec/case.ts";
import type { Claim } from "../spec/claim.ts";
import { CYCLE_REPEATS } from "../spec/claims/limit-stable.ts";
import { turnCycle } from "./cycles.ts";
import type { Driver, Halt } from "./driver.ts";
import { remember } from "./journal.ts";
import { type Finding, TracedRun } from "./run.ts";
import { unusualFindings } from "./unusual-input.ts";

export interface AttemptOptions {
  readonly tolerance: number;
  /** Of the case's cycle, if it has one. */
  readonly turns?: number;
  readonly halt?: Halt;
}

export interface Attempt {
  readonly run: TracedRun;
  /** How the case breaks a claim, if it does. */
  readonly found: (claim: string) => Finding | undefined;
}

/** Runs a whole case once, after the cases that it asks to follow. */
export async function attempt(
  driver: Driver,
  { config, steps, cycle, before }: Case,
  claims: readonly Claim[],
  { tolerance, halt, turns = CYCLE_REPEATS }: AttemptOptions,
): Promise<Attempt> {
  const play = async (given: Case, watched: readonly Claim[]) => {
    const played = new TracedRun(driver, given.config, { claims: watched, tolerance, halt });
    const { generation } = driver;
    await played.feed(given.steps);
    // A later search in this process may meet what these cases have left behind.
    if (driver.generation === generation) remember(driver, given);
    return played;
  };
  for (const earlier of before ?? []) await play(earlier, []);
  const run = await play({ config, steps }, claims);
  const repeated = claims.find((claim) => claim.repeated);
  const cycling = cycle && repeated ? await turnCycle(run, repeated, cycle, turns) : undefined;
  const unusual = await unusualFindings(driver, { config, steps }, claims);
  return {
    run,
    found(claim) {
      const finding =
        claim === repeated?.id ? cycling : (run.finding(claim) ?? unusual.find((one) => one.claim === claim));
      return finding && before?.length ? { ...finding, case: { ...finding.case, before } } : finding;
    },
  };
}
