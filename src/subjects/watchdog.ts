import type { Patience } from "../../fuzz/driver.ts";

export interface Timeouts {
  /** Seconds of silence during a case that count as a hang. */
  readonly timeout?: number;
  /** Seconds to wait for the reply to `hello`, and for the first steps. */
  readonly startTimeout?: number;
}

/** A step whose answer is due. */
export interface Due {
  readonly samples: number;
  /** The members and samples that it works on. */
  readonly size: number;
  /** How many steps its process has answered. */
  readonly age: number;
  /** Its process is a restart, so the time that one needs to warm up is known. */
  readonly restarted: boolean;
  /** The loop that its host sees it going round. */
  readonly loop?: string | null;
}

const DEFAULT_TIMEOUT = 5;
const DEFAULT_START_TIMEOUT = 30;
const BRIEF_MS = 400;
/** Lazy imports and compilers do their work in the first steps of a process: the first call, the first comparison. */
const YOUNG_STEPS = 3;
/** A loop that has never been seen to end is waited out in full only once. */
const ENDLESS_LOOP_MS = 1000;
const BIG_STEP = 50;
/** A step of this size gets twice the timeout, and the share grows with the square, up to MOST_TIMEOUTS. */
const DOUBLING_SIZE = 300;
const MOST_TIMEOUTS = 12;
/** A step may take this many times as long as the pace so far predicts. */
const PACE_MARGIN = 10;
/** A silence this many times as long as the slowest big step is more than growth explains. */
const FAR_BEYOND = 50;

/** Time and memory that such a step needs may be due to its size alone. */
export function isBig({ size }: Pick<Due, "size">): boolean {
  return size > BIG_STEP;
}

/** Decides how long to wait, from what all the processes of one archive have shown so far. In milliseconds. */
export class Watchdog {
  readonly start: number;
  /** The longest that a process has taken over one of its first steps. */
  warmUp = 0;
  /** Some process has answered a step, so the archive can be called. */
  heard = false;
  private readonly timeout: number;
  private readonly isStartGiven: boolean;
  private firstWarmUp: number;
  private readonly endlessLoops = new Set<string>();
  private longestHang = 0;
  private slowestBigStep = 0;
  private busy = 0;
  private samples = 0;

  constructor({ timeout, startTimeout }: Timeouts) {
    this.timeout = 1000 * (timeout ?? DEFAULT_TIMEOUT);
    this.start = 1000 * (startTimeout ?? DEFAULT_START_TIMEOUT);
    this.isStartGiven = startTimeout !== undefined;
    this.firstWarmUp = timeout !== undefined && startTimeout === undefined ? 2 * this.timeout : this.start;
  }

  answered({ samples, size, age }: Due, took: number): void {
    this.heard = true;
    if (age < YOUNG_STEPS) this.warmUp = Math.max(this.warmUp, took);
    if (age === 0) return;
    if (size > BIG_STEP) this.slowestBigStep = Math.max(this.slowestBigStep, took);
    this.busy += took;
    this.samples += samples;
  }

  madeArchive(age: number, took: number): void {
    if (age < YOUNG_STEPS) this.warmUp = Math.max(this.warmUp, took);
  }

  /** Work that grows with size can outlast any limit. Only a silence far beyond every earlier step is taken for a hang. */
  mayBeMerelySlow({ size }: Due, silence: number): boolean {
    return size > BIG_STEP && silence <= FAR_BEYOND * this.slowestBigStep;
  }

  /** A hang that was waited out once is given less time after that. This says so, for the report. */
  earlierWait(silence: number): string | undefined {
    return silence < this.longestHang / 2 ? `An earlier try gave ${describeSilence(this.longestHang)}.` : undefined;
  }

  /** A first call that hangs has shown that the wait was for no compiler. */
  hung({ age, restarted, loop }: Due, silence: number): void {
    this.longestHang = Math.max(this.longestHang, silence);
    if (age >= YOUNG_STEPS || restarted) return;
    if (loop) this.endlessLoops.add(loop);
    else this.firstWarmUp = 3 * this.warmUp;
  }

  limit({ samples, size, age, restarted, loop }: Due, patience: Patience): number {
    const isEndless = Boolean(loop && this.endlessLoops.has(loop)) && !isBig({ size });
    const full = isEndless ? Math.min(ENDLESS_LOOP_MS, this.timeout) : this.timeout;
    const base = patience === "brief" ? Math.min(BRIEF_MS, full) : full;
    const bySize = base * Math.min(MOST_TIMEOUTS, 1 + (size / DOUBLING_SIZE) ** 2);
    const byPace = (PACE_MARGIN * samples * this.busy) / Math.max(1, this.samples);
    const byBigSteps = size > BIG_STEP ? 3 * this.slowestBigStep : 0;
    // Going round a loop is not warming up, unless the user has said how long a start may take.
    const isWarmUpKnown = restarted || (loop && !this.isStartGiven);
    const warmUp = isWarmUpKnown ? 3 * this.warmUp : this.firstWarmUp;
    return Math.max(bySize, byPace, byBigSteps) + (age < YOUNG_STEPS ? warmUp : 0);
  }
}

export function describeSilence(limit: number): string {
  return `no answer in ${Number((limit / 1000).toPrecision(2))} s`;
}
