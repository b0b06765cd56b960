import type { Vector } from "../vector.ts";

/** One accepted definition. Every objective is minimised. */
export interface IndicatorVariant {
  readonly id: string;
  /** Empty for the usual one. */
  readonly words: string;
  /** One number, or one for each point. */
  values(points: readonly Vector[], references: readonly Vector[]): number[];
  /** A miss counts as a share of this. */
  size(points: readonly Vector[], references: readonly Vector[]): number;
  /** Whether it is defined there. Without this, it always is. */
  takes?(points: readonly Vector[], references: readonly Vector[]): boolean;
}

export interface Indicator {
  /** As in "It computes the hypervolume". */
  readonly title: string;
  readonly reference: "point" | "set";
  readonly isForEachPoint?: boolean;
  /** The usual one comes first. */
  readonly variants: readonly IndicatorVariant[];
}

export function columnsOf(points: readonly Vector[]): number[][] {
  return points[0].map((_, i) => points.map((point) => point[i]));
}

/** For each objective: how far the values spread, and a little of their size, since rounding grows with that. */
export function sidesOf(points: readonly Vector[]): number[] {
  return columnsOf(points).map(
    (column) => Math.max(...column) - Math.min(...column) + Math.max(...column.map(Math.abs)) / 20,
  );
}
