import { SetupError } from "../../base/errors.ts";
import { toJson } from "../../base/json.ts";
import { isOptimiser, SHAPES } from "../../calling/shapes.ts";
import { type Case, sampleCount } from "../../spec/case.ts";
import type { Violation } from "../../spec/claim.ts";
import { claimAmong } from "../../spec/claims.ts";
import { showNumber } from "../../spec/vector.ts";
import { attempt } from "../attempt.ts";
import type { Campaign } from "../campaign.ts";
import type { Driver } from "../driver.ts";
import { gravity, type Rank, ranksBefore } from "../rank.ts";
import type { Finding } from "../run.ts";
import { admits, type Space } from "../space.ts";
import {
  addObjective,
  dropManner,
  dropObjectives,
  dropReferences,
  simplifyEpsilon,
  simplifySenses,
} from "./config-passes.ts";
import { copiesIn, separateCopies } from "./copies.ts";
import { lowerGenerations, narrowGenerations } from "./generation-passes.ts";
import { FEW_SAMPLES, LONG_CASE, type Pass, samplesOf, type Shrinking } from "./pass.ts";
import { regrow } from "./regrow.ts";
import {
  dropEarlierCases,
  dropFromSet,
  dropSamples,
  dropSteps,
  joinCalls,
  joinLongCase,
  keepAdmitted,
  keepWitnesses,
  lowerCapacity,
  restartFromMembers,
  splitBatches,
} from "./structure-passes.ts";
import { plainEarlierCases, rankBigCase, rankInfeasibilities, rewriteValues, shortenNumbers } from "./value-passes.ts";

const SMALLER: readonly Pass[] = [
  dropEarlierCases,
  dropManner,
  joinCalls,
  keepWitnesses,
  restartFromMembers,
  keepAdmitted,
  joinLongCase,
  rankBigCase,
  dropFromSet,
  dropSteps,
  dropSamples,
  dropReferences,
  splitBatches,
  lowerCapacity,
  dropObjectives,
  addObjective,
];
const SMALLER_RUN: readonly Pass[] = [
  dropEarlierCases,
  lowerGenerations,
  dropSteps,
  narrowGenerations,
  dropSamples,
  dropObjectives,
];
const PLAINER: readonly Pass[] = [
  plainEarlierCases,
  simplifySenses,
  simplifyEpsilon,
  rankInfeasibilities,
  separateCopies,
  rewriteValues,
  shortenNumbers,
];
/** Later rounds only shave digits. A count, unlike the clock, gives the same result on every machine. */
const MOST_ROUNDS = 8;
const SHRINKING_TURNS = 24;

function readingCost(x: number): number {
  return showNumber(x).length + (Number.isInteger(x) ? 0 : 1);
}

/** Every accepted candidate is lower, so shrinking ends. */
function complexity({ demands, space }: ShrinkSettings, claim: string, given: Case): Rank {
  const { config, steps, cycle = [], before = [] } = given;
  const values = [given, ...before].flatMap(samplesOf).flat();
  const sum = (numbers: readonly number[], term: (x: number) => number) =>
    numbers.reduce((total, x) => total + term(x), 0);
  return [
    ...gravity(demands, claim, given),
    Number(config.objectives === 1),
    Number(config.manner !== undefined),
    (config.references?.length ?? 0) +
      sampleCount(steps) +
      sampleCount(cycle) +
      before.reduce((count, earlier) => count + 1 + sampleCount(earlier.steps), 0),
    config.objectives,
    config.capacity ?? 0,
    config.generations ?? 0,
    (steps.length + cycle.length) *
      (SHAPES[space.shape].input === "samples" && sampleCount(steps) <= LONG_CASE ? -1 : 1),
    Number(config.epsilon?.kind === "multiplicative"),
    config.sense.filter((sense) => sense === "max").length,
    sampleCount(steps) <= FEW_SAMPLES ? copiesIn(given) : 0,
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
  best: Finding;
  timedOut = false;
  private readonly settings: ShrinkSettings;
  private readonly run: (candidate: Case) => Promise<Finding | undefined>;
  private readonly stopped: () => boolean;
  private readonly tried = new Set<string>();
  private bestComplexity: Rank;

  constructor(settings: ShrinkSettings, found: Finding, run: Shrinker["run"], stopped: () => boolean) {
    this.space = settings.space;
    this.settings = settings;
    this.best = found;
    this.bestComplexity = complexity(settings, found.claim, found.case);
    this.run = run;
    this.stopped = stopped;
  }

  get over(): boolean {
    return (this.timedOut ||= this.stopped());
  }

  async offer(candidate: Case): Promise<boolean> {
    if (this.over || candidate.cycle?.length === 0) return false;
    if (!admits(this.space, { ...candidate, steps: [...candidate.steps, ...(candidate.cycle ?? [])] })) return false;
    if (!ranksBefore(complexity(this.settings, this.best.claim, candidate), this.bestComplexity)) return false;
    if (candidate.steps.length <= 50) {
      const key = toJson(candidate);
      if (this.tried.has(key)) return false;
      this.tried.add(key);
    }
    const found = await this.run(candidate);
    if (!found || failureOf(found.violation) !== failureOf(this.best.violation)) return false;
    // An optimiser may have asked for more samples than the candidate had.
    const reached = complexity(this.settings, found.claim, found.case);
    if (!ranksBefore(reached, this.bestComplexity)) return false;
    this.best = found;
    this.bestComplexity = reached;
    return true;
  }

  /** Whether any pass made progress. */
  async apply(passes: readonly Pass[]): Promise<boolean> {
    const start = this.best;
    for (const pass of passes) if (!this.over) await pass(this);
    return this.best !== start;
  }
}

export type ShrinkSettings = Pick<Campaign, "space" | "claims" | "demands" | "tolerance" | "shrinkSeconds">;

export interface Shrunk {
  readonly finding: Finding;
  readonly timedOut: boolean;
  /** Its time cap, if that was not the usual one. */
  readonly seconds?: number;
}

/**
 * Runs the passes to a fixed point. Unless it ran out of time, no single sample can be removed from the result.
 * With `isolate`, every candidate gets a process of its own.
 */
export async function shrink(
  settings: ShrinkSettings,
  found: Finding,
  driver: Driver,
  { isolate = false, signal }: { isolate?: boolean; signal?: AbortSignal } = {},
): Promise<Shrunk> {
  const claim = claimAmong(settings.claims, found.claim);
  const { tolerance, shrinkSeconds } = settings;
  const deadline = Date.now() + 1000 * shrinkSeconds;
  const stopped = () => Date.now() > deadline || signal?.aborted === true;
  const options = { tolerance, turns: SHRINKING_TURNS, halt: () => (stopped() ? ("now" as const) : undefined) };
  const run = async (candidate: Case) => {
    if (isolate) driver.stop();
    return (await attempt(driver, candidate, [claim], options)).found(found.claim);
  };
  driver.patience = "brief";
  const shrinker = new Shrinker(settings, found, run, stopped);
  const isWholeRun = isOptimiser(settings.space.shape);
  const smallest = async () => {
    while (await shrinker.apply(isWholeRun ? SMALLER_RUN : SMALLER));
  };
  const searchAgain = (round: number) => shrinker.apply([() => regrow(shrinker, claim, driver, tolerance, round)]);
  try {
    await smallest();
    const worthSearching =
      !isolate &&
      !isWholeRun &&
      !found.violation.crash &&
      !found.violation.mismatch &&
      (settings.demands[found.claim] ?? claim.slip);
    for (let round = 0; worthSearching && (await searchAgain(round)); round++) await smallest();
    for (let round = 0; round < MOST_ROUNDS && (await shrinker.apply(PLAINER)); round++) await smallest();
  } catch (error) {
    // The adapter did not start again. What has been found stands.
    if (!(error instanceof SetupError)) throw error;
  }
  return { finding: shrinker.best, timedOut: shrinker.timedOut };
}
