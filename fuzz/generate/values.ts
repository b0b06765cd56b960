import { CEILING, FLOOR, type Level, nearestPlain, nextPlain } from "../../spec/level.ts";
import { overlap, type Range } from "../../spec/range.ts";

/** The values that a case may use: those of its level, within the range that the archive takes. */
export class Values {
  readonly level: Level;
  readonly least: number;
  readonly greatest: number;
  private readonly positive: boolean;

  constructor(level: Level, range: Range, positive: boolean) {
    const { min, max } = overlap(range, { min: positive ? FLOOR[level] : -CEILING[level], max: CEILING[level] });
    this.level = level;
    this.positive = positive;
    this.least = level === "plain" ? inward(min, 1) : min;
    this.greatest = level === "plain" ? inward(max, -1) : max;
  }

  nearest(value: number): number {
    const wish = Number.isNaN(value) || (this.positive && value <= 0) ? 1 : value;
    const onLevel = this.level === "plain" ? nearestPlain(wish) : awayFromZero(wish, FLOOR[this.level]);
    // Not Math.max, which would turn −0 into 0.
    if (onLevel < this.least) return this.least;
    return onLevel > this.greatest ? this.greatest : onLevel;
  }
}

function inward(end: number, direction: number): number {
  const nearest = nearestPlain(end);
  return (nearest - end) * direction >= 0 ? nearest : nextPlain(end, direction);
}

function awayFromZero(value: number, floor: number): number {
  return value !== 0 && Math.abs(value) < floor ? Math.sign(value) * floor : value;
}
