// What the answers of a predicate, a crowding distance or an indicator mean. It is learned once, and then holds for every case.
import * as z from "zod";

export const INDICATOR_NAMES = ["hypervolume", "contributions", "igd", "igd-plus", "gd", "epsilon"] as const;
export type IndicatorName = (typeof INDICATOR_NAMES)[number];

/** What code may say that it counts on. It then gets only such input. */
export const ASSUMPTIONS = ["mutually non-dominated", "inside the reference point", "sorted"] as const;
export type Assumption = (typeof ASSUMPTIONS)[number];

const code = z.string().max(200);

export const meaningSchema = z.strictObject({
  /** A predicate's answers, as JSON: when the first point dominates, when the second does, and when neither does. */
  codes: z.strictObject({ first: code, second: code, neither: code }).optional(),
  indicator: z.enum(INDICATOR_NAMES).optional(),
  /** One of the accepted ways to define it. Without this, it is the usual one. */
  variant: z.string().max(60).optional(),
  /** From so many objectives on it is a random estimate, which may be off by this share of the box that it samples. */
  estimate: z.strictObject({ from: z.int().min(1), share: z.number().min(0).max(1) }).optional(),
  assumes: z.array(z.enum(ASSUMPTIONS)).optional(),
});
export type Meaning = z.output<typeof meaningSchema>;
