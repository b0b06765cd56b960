// What the answers of a predicate, a crowding distance or an indicator mean. It is learned once, and then holds for every case.

export const INDICATOR_NAMES = ["hypervolume", "contributions", "igd", "igd-plus", "gd", "epsilon"] as const;
export type IndicatorName = (typeof INDICATOR_NAMES)[number];

/** What code may say that it counts on. It then gets only such input. */
export const ASSUMPTIONS = ["mutually non-dominated", "inside the reference point", "sorted"] as const;
export type Assumption = (typeof ASSUMPTIONS)[number];

export interface Meaning {
  /** A predicate's answers, as JSON: when the first point dominates, when the second does, and when neither does. */
  readonly codes?: Readonly<Record<"first" | "second" | "neither", string>>;
  readonly indicator?: IndicatorName;
  /** One of the accepted ways to define it. Without this, it is the usual one. */
  readonly variant?: string;
  /** From so many objectives on it is a random estimate, which may be off by this share of the box that it samples. */
  readonly estimate?: { readonly from: number; readonly share: number };
  readonly assumes?: readonly Assumption[];
}

export const FORMULA_SHAPES = ["dominance", "crowding", "indicator"] as const;
export type FormulaShape = (typeof FORMULA_SHAPES)[number];
