/** A small seeded generator (a Weyl sequence through a 32-bit mixer). Not for secrets. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = mixSeeds(seed, 0) | 0;
  }

  /** Uniform in [0, 1), with 32 random bits. */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return scramble(this.state) / 2 ** 32;
  }

  /** Uniform in [0, 1), with all 53 bits random. */
  fine(): number {
    return this.next() + Math.floor(this.next() * 2 ** 21) / 2 ** 53;
  }

  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  sign(): 1 | -1 {
    return this.next() < 0.5 ? -1 : 1;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  shuffle<T>(items: T[]): T[] {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  }
}

function scramble(word: number): number {
  let x = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return (x ^ (x >>> 16)) >>> 0;
}

/** A seed for the index-th independent stream of `seed`. */
export function mixSeeds(seed: number, index: number): number {
  return scramble(scramble(scramble(seed | 0) + Math.floor(seed / 2 ** 32)) + Math.imul(index + 1, 0x9e3779b9));
}
