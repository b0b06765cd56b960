import { SetupError } from "../base/errors.ts";
import { EVERYWHERE } from "../results/scope.ts";
import { emptyHarvest, type Harvest, RESTART_BUDGET } from "./block.ts";
import type { Campaign } from "./campaign.ts";
import type { Driver } from "./driver.ts";
import { isUnbeatable, keepBest } from "./rank.ts";
import type { Finding } from "./run.ts";
import type { Block, Schedule } from "./schedule.ts";
import type { Shrunk } from "./shrink/shrinker.ts";
import { addTally, effortIn } from "./tally.ts";

export interface Limits {
  /** As Date.now() counts. It moves back as the subject turns out to need time to warm up. */
  deadline(): number;
  cancelled(): boolean;
}

/** One core's worth of work: a thread, or an adapter process. */
export interface Lane {
  /** For single cases, while the lane is free. */
  readonly driver: Driver;
  run(campaign: Campaign, block: Block, limits: Limits): Promise<Harvest>;
  shrink(campaign: Campaign, finding: Finding): Promise<Shrunk>;
}

export interface SearchOptions {
  readonly deadline?: () => number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (harvest: Harvest) => void;
  /** Told of the first failure, with a lane that is free until it is done. The other lanes search on. */
  readonly onFailure?: (harvest: Harvest, lane: Lane) => Promise<void>;
}

export interface Searched extends Harvest {
  /** Why it ended before its runs were done. */
  readonly endedBy?: "time" | "restarts" | "bail" | "signal" | "error";
  /** The adapter could not be started again. */
  readonly error?: SetupError;
  /** How many cases from the first on were all judged. */
  readonly unbroken: number;
}

export function addHarvest(sum: Harvest, part: Harvest): void {
  addTally(sum.tally, part.tally);
  for (const finding of part.findings.values()) keepBest(sum.findings, finding);
  sum.failed ||= part.failed;
  sum.restartCost += part.restartCost;
}

/** A surveyed claim that has its counterexample need not be watched any longer. */
function withoutSettledSurveys(campaign: Campaign, { findings }: Harvest): Campaign {
  const isSettled = (claim: string) => {
    const finding = findings.get(claim);
    return finding !== undefined && isUnbeatable(finding) && !campaign.demands[claim];
  };
  return { ...campaign, claims: campaign.claims.filter((claim) => !isSettled(claim.id)) };
}

/**
 * Hands blocks to the lanes and adds their harvests up in the order of their turns.
 * Every reason to stop but time is read off that ordered sum, so the result does not depend on the number of lanes.
 */
export async function search(
  campaign: Campaign,
  lanes: readonly Lane[],
  schedule: Schedule,
  options: SearchOptions,
): Promise<Searched> {
  const { signal, deadline = () => Infinity } = options;
  const sum = emptyHarvest();
  const waiting = new Map<number, { block: Block; harvest: Harvest }>();
  let handedOut = 0;
  let added = 0;
  let lastTurn = Infinity;
  let unbroken = 0;
  let error: SetupError | undefined;
  let untold: Harvest | undefined;

  function endOf({ failed, restartCost }: Harvest): Searched["endedBy"] {
    if (campaign.bail && failed) return "bail";
    return restartCost >= RESTART_BUDGET ? "restarts" : undefined;
  }

  function addUp(): void {
    for (let part = waiting.get(added); part && added <= lastTurn; part = waiting.get(++added)) {
      waiting.delete(added);
      if (unbroken === part.block.first) unbroken += effortIn(part.harvest.tally, EVERYWHERE).cases;
      const isFirstFailure = part.harvest.failed && !sum.failed;
      addHarvest(sum, part.harvest);
      if (isFirstFailure) untold = { ...sum, findings: new Map(sum.findings) };
      if (endOf(sum)) lastTurn = added;
    }
    options.onProgress?.(sum);
  }

  async function runTurn(lane: Lane, block: Block, turn: number): Promise<Harvest> {
    try {
      return await lane.run(campaign.isBrisk ? withoutSettledSurveys(campaign, sum) : campaign, block, {
        deadline: () => Math.min(deadline(), block.until ?? Infinity),
        cancelled: () => turn > lastTurn || signal?.aborted === true,
      });
    } catch (thrown) {
      if (signal?.aborted || turn > lastTurn) return emptyHarvest();
      lastTurn = thrown instanceof SetupError ? turn : -1;
      if (!(thrown instanceof SetupError)) throw thrown;
      error = thrown;
      return emptyHarvest();
    }
  }

  async function work(lane: Lane): Promise<void> {
    while (handedOut <= lastTurn && Date.now() < deadline() && !signal?.aborted) {
      const block = schedule.next(sum.failed);
      if (!block) return;
      const turn = handedOut++;
      const harvest = await runTurn(lane, block, turn);
      schedule.finished?.(block, effortIn(harvest.tally, EVERYWHERE).cases);
      if (endOf(harvest)) lastTurn = Math.min(lastTurn, turn);
      waiting.set(turn, { block, harvest });
      addUp();
      const failure = untold;
      untold = undefined;
      if (failure) await options.onFailure?.(failure, lane);
    }
  }

  await Promise.all(lanes.map(work));
  const late = Date.now() >= deadline() && effortIn(sum.tally, EVERYWHERE).cases < campaign.runs;
  const endedBy = signal?.aborted ? "signal" : error ? "error" : (endOf(sum) ?? (late ? "time" : undefined));
  return { ...sum, endedBy, error, unbroken };
}
