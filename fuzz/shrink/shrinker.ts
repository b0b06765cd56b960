import { type Case, sampleCount } from "../../spec/case.ts";
import type { Violation } from "../../spec/claim.ts";
import { ProtocolError } from "../../spec/errors.ts";
import { toJson } from "../../spec/json.ts";
import { showNumber } from "../../spec/vector.ts";
import { attempt } from "../attempt.ts";
import type { Campaign } from "../campaign.ts";
import type { Driver } from "../driver.ts";
import type { Shrunk } from "../search.ts";
import { admits, type Space } from "../space.ts";
import type { Observation } from "../trial.ts";
import { dropObjectives, simplifyEpsilon, simplifySenses } from "./config-passes.ts";
import { type Pass, samplesOf, type Shrinking } from "./pass.ts";
import { regrow } from "./regrow.ts";
import {
  dropEarlierCases,
  dropFromSet,
  dropSamples,
  dropSteps,
  keepWitnesses,
  lowerCapacity,
  restartFromMembers,
  splitBatches,
} from "./structure-passes.ts";
import { plainEarlierCases, rankBigCase, rewriteValues, shortenNumbers } from "./value-passes.ts";

const SMALLER: readonly Pass[] = [
  dropEarlierCases,
  keepWitnesses,
  restartFromMembers,
  rankBigCase,
  dropFromSet,
  dropSteps,
  dropSamples,
  splitBatches,
  lowerCapacity,
  dropObjectives,
];
const PLAINER: readonly Pass[] = [plainEarlierCases, simplifySenses, simplifyEpsilon, rewriteValues, shortenNumbers];
/** Later rounds only shave digits. A count, unlike the clock, gives the same result on every machine. */
const MOST_ROUNDS = 8;
const SHRINKING_TURNS = 24;

function readingCost(x: number): number {
  return showNumber(x).length + (Number.isInteger(x) ? 0 : 1);
}

/** Compared from the left. Every accepted candidate is lower, so shrinking ends. */
function complexity(given: Case): number[] {
  const { config, steps, cycle = [], before = [] } = given;
  const values = [given, ...before].flatMap(samplesOf).flat();
  const sum = (numbers: readonly number[], term: (x: number) => number) =>
    numbers.reduce((total, x) => total + term(x), 0);
  return [
    sampleCount(steps) +
      sampleCount(cycle) +
      before.reduce((count, earlier) => count + 1 + sampleCount(earlier.steps), 0),
    config.objectives,
    config.capacity ?? 0,
    -steps.length - cycle.length,
    Number(config.epsilon?.kind === "multiplicative"),
    config.sense.filter((sense) => sense === "max").length,
    sum(config.epsilon?.values ?? [], (value) => (value === 1 ? 0 : readingCost(value))),
    sum(values, readingCost),
    sum(values, (x) => Math.min(Math.abs(x), 1e300)),
  ];
}

/** For a crash, the same kind with the same name of exception; numbers in a message may change. */
function failureOf({ crash }: Violation): string {
  return crash
    ? `${crash.kind} ${crash.message
        .trim()
        .split("\n")[0]
        .split(":")[0]
        .replaceAll(/[^\p{L}]/gu, "")}`
    : "";
}

class Shrinker implements Shrinking {
  readonly space: Space;
  best: Observation;
  timedOut = false;
  private readonly run: (candidate: Case) => Promise<Observation | undefined>;
  private readonly stopped: () => boolean;
  private readonly tried = new Set<string>();
  private bestComplexity: number[];

  constructor(space: Space, found: Observation, run: Shrinker["run"], stopped: () => boolean) {
    this.space = space;
    this.best = found;
    this.bestComplexity = complexity(found.case);
    this.run = run;
    this.stopped = stopped;
  }

  get over(): boolean {
    return (this.timedOut ||= this.stopped());
  }

  async offer(candidate: Case): Promise<boolean> {
    if (this.over || candidate.cycle?.length === 0) return false;
    const simpler =
      (complexity(candidate)
        .map((cost, k) => cost - this.bestComplexity[k])
        .find(Boolean) ?? 0) < 0;
    if (!simpler || !admits(this.space, { ...candidate, steps: [...candidate.steps, ...(candidate.cycle ?? [])] }))
      return false;
    if (candidate.steps.length <= 50) {
      const key = toJson(candidate);
      if (this.tried.has(key)) return false;
      this.tried.add(key);
    }
    const found = await this.run(candidate);
    if (!found || failureOf(found.violation) !== failureOf(this.best.violation)) return false;
    this.best = found;
    this.bestComplexity = complexity(found.case);
    return true;
  }

  /** Whether any pass made progress. */
  async apply(passes: readonly Pass[]): Promise<boolean> {
    const start = this.best;
    for (const pass of passes) if (!this.over) await pass(this);
    return this.best !== start;
  }
}

export type ShrinkSettings = Pick<Campaign, "space" | "tolerance" | "shrinkSeconds">;

/**
 * Runs the passes to a fixed point. Unless it ran out of time, no single sample can be removed from the result.
 * With `isolate`, every candidate gets a process of its own.
 */
export async function shrink(
  { space, tolerance, shrinkSeconds }: ShrinkSettings,
  found: Observation,
  driver: Driver,
  { isolate = false, signal }: { isolate?: boolean; signal?: AbortSignal } = {},
): Promise<Shrunk> {
  const deadline = Date.now() + 1000 * shrinkSeconds;
  const run = async (candidate: Case) => {
    if (isolate) driver.stop();
    try {
      const outcome = await attempt(driver, candidate, found.claim, tolerance, SHRINKING_TURNS);
      return signal?.aborted ? undefined : outcome.found;
    } catch (error) {
      if (error instanceof ProtocolError || signal?.aborted) return undefined;
      throw error;
    }
  };
  driver.patience = "shrink";
  const shrinker = new Shrinker(space, found, run, () => Date.now() > deadline || signal?.aborted === true);
  const smallest = async () => {
    while (await shrinker.apply(SMALLER));
  };
  const searchAgain =
    (round: number): Pass =>
    (shrinking) =>
      regrow(shrinking, driver, tolerance, round).catch((error: unknown) => {
        if (!(error instanceof ProtocolError || signal?.aborted)) throw error;
      });
  await smallest();
  for (let round = 0; !isolate && !found.violation.crash && (await shrinker.apply([searchAgain(round)])); round++)
    await smallest();
  for (let round = 0; round < MOST_ROUNDS && (await shrinker.apply(PLAINER)); round++) await smallest();
  return { observation: shrinker.best, timedOut: shrinker.timedOut };
}
