import { atMost } from "../../spec/vector.ts";
import { BoundedArchive } from "./bounded.ts";

/** Boxes of width 2^level: every double is alone at the finest, and only signs differ at the coarsest. */
const FINEST = -1074;
const COARSEST = 1024;

/** The lower edge of x's box. The remainder is exact, so this holds where x / 2^level would overflow. */
function edge(x: number, width: number): number {
  if (!Number.isFinite(x)) return x;
  const remainder = x % width;
  return remainder < 0 ? Math.max(x - remainder - width, -Number.MAX_VALUE) : x - remainder;
}

/** The multi-level grid archiver (Laumanns and Zenklusen 2011). */
export class Mga<Payload> extends BoundedArchive<Payload> {
  protected chooseLeaver(): number {
    // A box that is weakly dominated stays so on every coarser grid, so the finest such level can be bisected.
    let leaver = this.youngestBoxDominated(COARSEST);
    if (leaver < 0) return this.list.length - 1;
    for (let apart = FINEST, together = COARSEST; together - apart > 1;) {
      const level = Math.floor((apart + together) / 2);
      const found = this.youngestBoxDominated(level);
      if (found < 0) apart = level;
      else [together, leaver] = [level, found];
    }
    return leaver;
  }

  private youngestBoxDominated(level: number): number {
    const width = 2 ** level;
    const boxes = this.list.map(({ key }) => key.map((x) => edge(x, width)));
    return boxes.findLastIndex((box) => boxes.some((other) => other !== box && atMost(other, box)));
  }
}
