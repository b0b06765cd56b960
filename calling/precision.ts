import { type Level, nearestPlain } from "../spec/level.ts";

/** The values that code can tell apart: those with so many decimals, or those of a 32-bit float. */
export type Precision = number | "float32";

/** Beyond this, multiplying by a power of ten to round is no longer exact. */
const LARGEST_ROUNDED = 1e9;
/** Plain values that are exact in binary: eighths below 10, quarters below 100, halves below 1,000. */
const binaryParts = (x: number) => (Math.abs(x) < 10 ? 8 : Math.abs(x) < 100 ? 4 : Math.abs(x) < 1000 ? 2 : 1);

export function withPrecision(x: number, precision: Precision | undefined, level: Level = "ordinary"): number {
  if (precision === undefined) return x;
  if (precision !== "float32")
    return Math.abs(x) > LARGEST_ROUNDED ? Math.sign(x) * LARGEST_ROUNDED : Number(x.toFixed(precision)) + 0;
  return level === "plain" ? nearestPlain(Math.round(x * binaryParts(x)) / binaryParts(x)) : Math.fround(x);
}

export function describePrecision(precision: Precision): string {
  return precision === "float32"
    ? "computes in float32"
    : `rounds to ${precision} decimal${precision === 1 ? "" : "s"}`;
}
