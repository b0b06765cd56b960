import { addTally, type Campaign, chunkSize, emptyTally, type Finding, type Tally } from "./campaign.ts";
import type { Observation } from "./trial.ts";

export interface Shrunk {
  readonly observation: Observation;
  readonly timedOut: boolean;
}

/** One core's worth of work: a thread, or an adapter process. */
export interface Lane {
  chunk(campaign: Campaign, index: number, deadline: number, cancelled: () => boolean): Promise<Tally>;
  shrink(campaign: Campaign, finding: Finding): Promise<Shrunk>;
}

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export interface SearchOptions {
  readonly seconds?: number;
  readonly shard?: Shard;
  readonly signal?: AbortSignal;
  readonly onProgress?: (tally: Tally) => void;
}

export interface Searched {
  readonly tally: Tally;
  /** Why it ended before its runs were done. */
  readonly cutShort?: "time" | "crashes" | "bail" | "signal";
  /** How many cases from the first on were all run. */
  readonly unbroken: number;
}

/** An archive that keeps dying has its verdict; restarting it for ever would only delay that. */
const MOST_SETBACKS = 40;

/**
 * Hands chunks to the lanes and adds their tallies up in the order of their indices.
 * Every reason to stop but time is read off that ordered sum, so the result does not depend on the number of lanes.
 */
export async function search(campaign: Campaign, lanes: readonly Lane[], options: SearchOptions): Promise<Searched> {
  const { shard = { index: 1, count: 1 }, signal } = options;
  const size = chunkSize(campaign);
  const deadline = Date.now() + 1000 * (options.seconds ?? Infinity);
  const indexOf = (turn: number) => turn * shard.count + shard.index - 1;
  const tally = emptyTally();
  const waiting = new Map<number, Tally>();
  let [handedOut, added, lastTurn, unbroken] = [0, 0, Infinity, 0];
  let cutShort: Searched["cutShort"];
  const broken = (part: Tally) => campaign.bail && campaign.deciding.some((claim) => part.findings.has(claim));

  function addUp(): void {
    for (let part = waiting.get(added); part && added <= lastTurn; part = waiting.get(++added)) {
      waiting.delete(added);
      if (unbroken === indexOf(added) * size) unbroken += part.cases;
      addTally(tally, part);
      if (broken(part)) cutShort = "bail";
      else if (tally.setbacks >= MOST_SETBACKS) [lastTurn, cutShort] = [added, "crashes"];
    }
    options.onProgress?.(tally);
  }

  async function work(lane: Lane): Promise<void> {
    while (
      indexOf(handedOut) * size < campaign.runs &&
      handedOut <= lastTurn &&
      Date.now() < deadline &&
      !signal?.aborted
    ) {
      const turn = handedOut++;
      try {
        const part = await lane.chunk(
          campaign,
          indexOf(turn),
          deadline,
          () => turn > lastTurn || signal?.aborted === true,
        );
        if (broken(part)) lastTurn = Math.min(lastTurn, turn);
        waiting.set(turn, part);
      } catch (error) {
        if (signal?.aborted) waiting.set(turn, emptyTally());
        else if (turn <= lastTurn) {
          lastTurn = -1;
          throw error;
        }
      }
      addUp();
    }
  }

  await Promise.all(lanes.map(work));
  if (signal?.aborted) cutShort = "signal";
  else if (Date.now() >= deadline && tally.cases < campaign.runs) cutShort ??= "time";
  return { tally, cutShort, unbroken };
}
