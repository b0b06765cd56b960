// Which cases are big, and how they are grouped. A round goes from cheap to dear, so that one cut short has done all the cheap cases.

const ROUND = 3000;
/** Up to this size a case is small, and is planned without regard to its place in the round. */
export const SMALL = 32;
const BIG_SHARE = 0.12;
/**
 * Cases above a size grow rarer with this power of it. A plain list archive costs the square of the size, so with
 * less than 2 the largest cases weigh most, and with much less they would weigh nearly all.
 */
const RARITY = 1.35;
/** Just past 2048, the last round threshold that the time allows. */
const LARGEST = 2200;
/** A short run has no case longer than this many times its own length. */
const SIZE_PER_RUN = 3;
const BLOCK_CASES = 50;
/** Big cases come in blocks of about this total size, so that the last blocks keep every core busy. */
const BLOCK_SIZE = 2000;
/** The blocks that reach these sizes go before the other big ones, or a slow subject would never meet a wide front. */
const SCOUT_SIZES = [300, 600, 1200];

export interface Size {
  /** The width of the front. */
  readonly size: number;
  /** 0 for the largest case of its round. Kinds of case take turns along this, so that the few largest cover each. */
  readonly rank: number;
}

/** The cases from `first` up to, but not including, `end`. */
export interface Block {
  readonly first: number;
  readonly end: number;
}

/** Undefined for a small case. */
export function sizeAt(runs: number, index: number): Size | undefined {
  const place = index % ROUND;
  const round = Math.min(ROUND, runs - (index - place));
  const rank = round - 1 - place;
  const byRarity = SMALL * ((BIG_SHARE * round) / (rank + 0.5)) ** (1 / RARITY);
  const size = Math.round(Math.min(byRarity, LARGEST, SIZE_PER_RUN * round));
  return size > SMALL ? { size, rank } : undefined;
}

function blocksOfRound(round: number): Block[] {
  const blocks: Block[] = [];
  let first = 0;
  let load = 0;
  for (let index = 0; index < round; index++) {
    load += sizeAt(round, index)?.size ?? 0;
    if (index + 1 - first < BLOCK_CASES && load < BLOCK_SIZE && index + 1 < round) continue;
    blocks.push({ first, end: index + 1 });
    first = index + 1;
    load = 0;
  }
  const scouts = SCOUT_SIZES.map((size) => blocks.find(({ end }) => (sizeAt(round, end - 1)?.size ?? 0) >= size));
  const turn = (block: Block) => (!sizeAt(round, block.first) ? 0 : scouts.includes(block) ? 1 : 2);
  return blocks.toSorted((a, b) => turn(a) - turn(b));
}

let wholeRound: Block[] | undefined;

/** Undefined past the last block. */
export function scheduledBlock(runs: number, index: number): Block | undefined {
  wholeRound ??= blocksOfRound(ROUND);
  const roundsBefore = Math.min(Math.floor(index / wholeRound.length), Math.floor(runs / ROUND));
  const start = roundsBefore * ROUND;
  const blocks = runs - start >= ROUND ? wholeRound : blocksOfRound(runs - start);
  const block = blocks.at(index - roundsBefore * wholeRound.length);
  return block && { first: start + block.first, end: start + block.end };
}
