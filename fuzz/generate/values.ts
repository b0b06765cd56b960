import { CEILING, FLOOR, type Level, nearestPlain } from "../../spec/level.ts";
import { type Precision, withPrecision } from "../../calling/precision.ts";
import { overlap } from "../../calling/range.ts";
import type { Space } from "../space.ts";

/** The values that a case may use: those of its level, within the range that the archive takes. */
export class Values {
  readonly level: Level;
  readonly least: number;
  readonly greatest: number;
  private readonly positive: boolean;
  private readonly precision: Precision | undefined;

  constructor(level: Level, { range, precision }: Pick<Space, "range" | "precision">, positive: boolean) {
    const { min, max } = overlap(range, { min: positive ? FLOOR[level] : -CEILING[level], max: CEILING[level] });
    this.level = level;
    this.positive = positive;
    this.precision = precision;
    this.least = this.inward(min, 1);
    this.greatest = this.inward(max, -1);
  }

  nearest(value: number): number {
    const wish = Number.isNaN(value) || (this.positive && value <= 0) ? 1 : value;
    const onLevel = this.allowedNear(wish);
    // Not Math.max, which would turn −0 into 0.
    if (onLevel < this.least) return this.least;
    return onLevel > this.greatest ? this.greatest : onLevel;
  }

  private allowedNear(value: number): number {
    const onLevel = this.level === "plain" ? nearestPlain(value) : awayFromZero(value, FLOOR[this.level]);
    return withPrecision(onLevel, this.precision, this.level);
  }

  /** The nearest allowed value that is not beyond this end of the range. */
  private inward(end: number, direction: number): number {
    let value = this.allowedNear(end);
    for (let step = 1e-9 * Math.abs(end); (value - end) * direction < 0; step *= 2)
      value = this.allowedNear(end + direction * (step ||= FLOOR.plain));
    return value;
  }
}

function awayFromZero(value: number, floor: number): number {
  return value !== 0 && Math.abs(value) < floor ? Math.sign(value) * floor : value;
}
