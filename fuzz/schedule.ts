// The cases of a search with a fixed number of runs. They depend on that number alone, and never on the machine.

const ROUND = 3000;
/** Up to this size a case is small, and is planned without regard to its place in the round. */
export const SMALL = 32;
export const BIG_SHARE = 0.12;
/**
 * Cases above a size grow rarer with this power of it. A plain list archive costs the square of the size, so with
 * less than 2 the largest cases weigh most, and with much less they would weigh nearly all.
 */
const RARITY = 1.35;
/** Just past 2048, the last round threshold that the time allows. */
export const LARGEST = 2200;
/** A short run has no case longer than this many times its own length. */
const SIZE_PER_RUN = 3;
export const BLOCK_CASES = 50;
/** Big cases come in blocks of about this total size, so that the last blocks keep every core busy. */
const BLOCK_SIZE = 2000;

export interface Size {
  /** The width of the front. */
  readonly size: number;
  /** Kinds of case take turns along this, from 0, so that even a few cases of a size cover each. */
  readonly rank: number;
}

/** The cases from `first` up to, but not including, `end`. */
export interface Block {
  readonly first: number;
  readonly end: number;
  /** For each case. A small one has none. */
  readonly sizes?: readonly (Size | undefined)[];
  /** As Date.now() counts: when to give it up, if that is before the end of the search. */
  readonly until?: number;
}

/** Hands out the blocks of one search. */
export interface Schedule {
  /** Undefined when there are no more. `failed` says that the verdict is known. */
  next(failed: boolean): Block | undefined;
  finished?(block: Block, judged: number): void;
}

/** Small cases run first. Undefined for a small case. */
function sizeAt(round: number, place: number): Size | undefined {
  const rank = round - 1 - place;
  const byRarity = SMALL * ((BIG_SHARE * round) / (rank + 0.5)) ** (1 / RARITY);
  const size = Math.round(Math.min(byRarity, LARGEST, SIZE_PER_RUN * round));
  return size > SMALL ? { size, rank } : undefined;
}

export function* blocksOfRuns(runs: number): Generator<Block, undefined> {
  for (let start = 0; start < runs; start += ROUND) {
    const round = Math.min(ROUND, runs - start);
    let sizes: (Size | undefined)[] = [];
    let load = 0;
    for (let place = 0; place < round; place++) {
      sizes.push(sizeAt(round, place));
      load += sizes.at(-1)?.size ?? 0;
      if (sizes.length < BLOCK_CASES && load < BLOCK_SIZE && place + 1 < round) continue;
      const end = start + place + 1;
      yield { first: end - sizes.length, end, sizes };
      sizes = [];
      load = 0;
    }
  }
}
