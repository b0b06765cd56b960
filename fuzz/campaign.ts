import type { Demands } from "../results/demands.ts";
import type { Claim } from "../spec/claim.ts";
import type { Enumeration } from "./exhaustive.ts";
import { type Block, blocksOfRuns } from "./schedule.ts";
import type { Space } from "./space.ts";

/** A search. It is cut into blocks, and what a block finds depends on no other. */
export interface Campaign {
  readonly space: Space;
  /** The claims that are watched: those that decide, and those that are surveyed. */
  readonly claims: readonly Claim[];
  readonly demands: Demands;
  /** Claims that are known to fail, so that a violation is no reason to stop. */
  readonly expected: readonly string[];
  readonly tolerance: number;
  readonly seed: number;
  readonly runs: number;
  readonly bail: boolean;
  readonly shrinkSeconds: number;
  /** It goes by the clock, so the claims that do not decide get little of its time. */
  readonly isBrisk?: boolean;
  readonly exhaustive?: Enumeration;
}

const ENUMERATED_BLOCK = 1000;

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

function* enumeratedBlocks(runs: number): Generator<Block, undefined> {
  for (let first = 0; first < runs; first += ENUMERATED_BLOCK)
    yield { first, end: Math.min(first + ENUMERATED_BLOCK, runs) };
}

/** The blocks of a fixed search. Every `count`-th goes to one shard. */
export function* blocksOf(
  { exhaustive, runs }: Campaign,
  { index, count }: Shard = { index: 1, count: 1 },
): Generator<Block, undefined> {
  let turn = 0;
  for (const block of exhaustive ? enumeratedBlocks(runs) : blocksOfRuns(runs))
    if (turn++ % count === index - 1) yield block;
}
