import type { Demands } from "../spec/demands.ts";
import type { Enumeration } from "./exhaustive.ts";
import { type Block, scheduledBlock } from "./schedule.ts";
import type { Space } from "./space.ts";

/** A search, as plain data. It is cut into blocks, each a function of this and its index alone. */
export interface Campaign {
  readonly space: Space;
  /** The claims that are watched: those that decide, and those that are surveyed. */
  readonly claims: readonly string[];
  readonly demands: Demands;
  /** Claims that are known to fail, so that a violation is no reason to stop. */
  readonly expected: readonly string[];
  readonly tolerance: number;
  readonly seed: number;
  readonly runs: number;
  readonly bail: boolean;
  readonly shrinkSeconds: number;
  readonly exhaustive?: Enumeration;
}

const ENUMERATED_BLOCK = 1000;

/** Undefined past the last block. */
export function blockAt({ exhaustive, runs }: Campaign, index: number): Block | undefined {
  if (!exhaustive) return scheduledBlock(runs, index);
  const first = index * ENUMERATED_BLOCK;
  return first < runs ? { first, end: Math.min(first + ENUMERATED_BLOCK, runs) } : undefined;
}
