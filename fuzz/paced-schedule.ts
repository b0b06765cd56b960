// The cases of a search by the clock. Every subject gets the small cases, and then the big ones that it can afford.
import { BIG_SHARE, type Block, BLOCK_CASES, LARGEST, type Schedule } from "./schedule.ts";

/** Each band of sizes starts a little past a round number, where code tends to change its ways. */
const BANDS = [36, 72, 140, 280, 560, 1100, LARGEST];
/** Most faults show in these, so no big case runs before them. */
const FIRST_SMALL = 200;
/** People run populations up to this size, so even a slow subject gets one case of each such band. */
const USUAL_SIZE = 300;
/** A case of twice the size costs a plain list four times as much, and most code is between these. */
const GROWTH = { least: 3, most: 8 };
/** A block of big cases should take about this long, so that the shares stay even. */
const BLOCK_MS = 120;
/** The sizes in a band add up to no more than this. It is about eight fixed rounds' worth of the largest cases. */
const BAND_LOAD = 40_000;
/** A case that was expected to end in time may overrun by this much. */
const OVERRUN_MS = 300;
/** The first case of a band is worth a little more waiting than the rest. */
const FIRST_CASE_GRACE_MS = 1500;
/** Big cases are numbered apart from the small ones, so that the k-th of a band is the same on every machine. */
const BAND_NUMBERS = 2 ** 27;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Times are as Date.now() counts. */
export interface Pace {
  /** The least number of cases. With Infinity, small cases go on to the deadline. */
  readonly runs: number;
  /** The widest front that the subject takes. */
  readonly largest: number;
  readonly lanes: number;
  /** When the search should be over. */
  aim(): number;
  /** When it is stopped. */
  deadline(): number;
  now(): number;
}

/** Cases of about one size, and what they have cost. */
class Band {
  readonly size: number;
  handedOut = 0;
  done = 0;
  private spentOnDone = 0;
  private readonly began = new Map<Block, number>();

  constructor(size: number) {
    this.size = size;
  }

  /** Milliseconds a case; undefined until one has ended. */
  get cost(): number | undefined {
    return this.done > 0 ? this.spentOnDone / this.done : undefined;
  }

  spent(now: number): number {
    return [...this.began.values()].reduce((sum, began) => sum + now - began, this.spentOnDone);
  }

  handOut(block: Block, now: number): Block {
    this.handedOut += block.end - block.first;
    this.began.set(block, now);
    return block;
  }

  finish(block: Block, now: number): void {
    const began = this.began.get(block);
    if (began === undefined) return;
    this.began.delete(block);
    this.spentOnDone += now - began;
    this.done += block.end - block.first;
  }
}

/** Small and big cases get equal time, and so does each band of big ones. A band opens once the one below has a cost. */
export class PacedSchedule implements Schedule {
  private readonly pace: Pace;
  private readonly small = new Band(0);
  private readonly bands: readonly Band[];
  /** Big cases that were not judged. Small ones take their place. */
  private givenUp = 0;

  constructor(pace: Pace) {
    this.pace = pace;
    this.bands = BANDS.filter((size) => size <= pace.largest).map((size) => new Band(size));
  }

  /** The size of the first band that the subject takes and that time did not allow. */
  get unafforded(): number | undefined {
    return this.bands.find(({ handedOut }) => handedOut === 0)?.size;
  }

  next(failed: boolean): Block | undefined {
    const { small, bands, pace } = this;
    const now = pace.now();
    const spentOnBig = bands.reduce((sum, band) => sum + band.spent(now), 0);
    const left = bands.reduce((runs, band) => runs - band.handedOut, pace.runs + this.givenUp - small.handedOut);
    if (small.handedOut < FIRST_SMALL || (this.smallLeft > 0 && small.spent(now) <= spentOnBig))
      return this.smallBlock(BLOCK_CASES);
    const big = failed && left <= 0 && !this.unafforded ? undefined : this.bigBlock();
    if (big) return big;
    const wanted = Math.max(this.smallLeft, left);
    return wanted > 0 ? this.smallBlock(Math.min(wanted, BLOCK_CASES)) : undefined;
  }

  finished(block: Block, judged: number): void {
    if (block.sizes) this.givenUp += block.end - block.first - judged;
    for (const band of [this.small, ...this.bands]) band.finish(block, this.pace.now());
  }

  private get smallLeft(): number {
    return (1 - BIG_SHARE) * this.pace.runs - this.small.handedOut;
  }

  private smallBlock(cases: number): Block {
    const { small, pace } = this;
    return small.handOut({ first: small.handedOut, end: small.handedOut + cases }, pace.now());
  }

  /** Milliseconds for the next case of a band. */
  private expectedCost(k: number): number {
    const [twoBelow, below, own] = [k - 2, k - 1, k].map((other) => this.bands[other]?.cost);
    if (own !== undefined || k === 0) return own ?? 0;
    if (below === undefined || this.bands[k].handedOut > 0) return Infinity;
    return below * Math.min(GROWTH.most, Math.max(GROWTH.least, twoBelow ? below / twoBelow : 0));
  }

  /** The first case of a band finds most, so only the later ones leave time for the small cases. */
  private timeFor({ size, handedOut }: Band): number {
    const { pace, small, smallLeft } = this;
    const left = pace.aim() - pace.now();
    if (handedOut === 0) return size <= USUAL_SIZE ? pace.deadline() - pace.now() : left + FIRST_CASE_GRACE_MS;
    if (handedOut * size >= BAND_LOAD && pace.runs < Infinity) return -1;
    const reserved = pace.runs < Infinity ? Math.max(0, smallLeft) * (small.cost ?? 0) : 0;
    return Math.min(left, pace.lanes * left - reserved);
  }

  private bigBlock(): Block | undefined {
    const { bands, pace } = this;
    const now = pace.now();
    const affordable = bands.filter((band, k) => this.expectedCost(k) <= this.timeFor(band));
    const band = affordable.toSorted((a, b) => a.spent(now) - b.spent(now)).at(0);
    if (!band) return undefined;
    const cases = band.cost === undefined ? 1 : Math.min(BLOCK_CASES, Math.ceil(BLOCK_MS / (band.cost + 1)));
    const sizes = Array.from({ length: cases }, (_, k) => {
      const rank = band.handedOut + k;
      // The golden ratio spreads any number of cases evenly over the band.
      return { rank, size: Math.min(LARGEST, Math.round(band.size * 2 ** ((rank * GOLDEN) % 1))) };
    });
    const first = (bands.indexOf(band) + 1) * BAND_NUMBERS + band.handedOut;
    const until = band.handedOut === 0 ? undefined : pace.aim() + OVERRUN_MS;
    return band.handOut({ first, end: first + cases, sizes, until }, now);
  }
}
