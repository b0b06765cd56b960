import type { Patience } from "../../fuzz/driver.ts";

export interface Timeouts {
  /** Seconds of silence during a case that count as a hang. */
  readonly timeout?: number;
  /** Seconds to wait for the reply to `hello`. */
  readonly startTimeout?: number;
}

export const TICK_MS = 25;
const BIG_STEP = 50;
const FAR_BEYOND = 50;
const DEFAULT_TIMEOUT = 5;
const DEFAULT_START_TIMEOUT = 30;

/** Decides how long to wait, from what all the processes of one archive have shown so far. In milliseconds. */
export class Watchdog {
  readonly start: number;
  private readonly full: number;
  private readonly chosenByUser: boolean;
  private slowestStep = 0;
  /** How long a new process took over its first step, where lazy imports and compilers do their work. */
  private warmUp: number | undefined;

  constructor({ timeout, startTimeout }: Timeouts) {
    this.full = 1000 * (timeout ?? DEFAULT_TIMEOUT);
    this.chosenByUser = timeout !== undefined;
    this.start = 1000 * (startTimeout ?? DEFAULT_START_TIMEOUT);
  }

  answered(silence: number): void {
    this.slowestStep = Math.max(this.slowestStep, silence);
  }

  warmedUp(silence: number): void {
    this.warmUp = Math.max(this.warmUp ?? 0, silence);
  }

  /** Work that grows with size can outlast any limit. Only a silence far beyond every earlier step is taken for a hang. */
  mayBeMerelySlow(silence: number, size: number): boolean {
    return size > BIG_STEP && silence <= FAR_BEYOND * this.slowestStep;
  }

  /** `size` is the members and samples that the step works on: a big step may be slow without hanging. */
  limit(patience: Patience, cold: boolean, size: number): number {
    if (cold && this.warmUp === undefined) return 3 * this.full;
    const suspicion =
      patience === "shrink" ? Math.max(250, 3 * this.slowestStep) : Math.max(1000, 10 * this.slowestStep);
    const base =
      patience === "full" || (patience === "search" && this.chosenByUser) ? this.full : Math.min(suspicion, this.full);
    const scaled = base * Math.min(12, 1 + (size / 300) ** 2) + (cold ? 3 * (this.warmUp ?? 0) : 0);
    // Where a little more waiting tells slowness from a hang, it is worth it.
    const telling = FAR_BEYOND * this.slowestStep;
    return size > BIG_STEP && telling <= 2 * this.full ? Math.max(scaled, telling) : scaled;
  }
}
