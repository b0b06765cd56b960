// How an answer differs from the one that a definition gives.
import * as z from "zod";
import { showNumber } from "./vector.ts";

const end = z.union([z.number(), z.enum(["Infinity", "-Infinity"]).transform(Number)]);

/** What a script asserts of the numbers of an answer: one is in a range, perhaps of multiples of another; or it is the lesser. */
const checkSchema = z.union([
  z.object({ at: z.int(), low: end, high: end, times: z.int().optional() }),
  z.object({ at: z.int(), below: z.int() }),
]);
export type Check = z.output<typeof checkSchema>;

export const mismatchSchema = z.object({ says: z.string(), check: checkSchema.optional() });
export type Mismatch = z.output<typeof mismatchSchema>;

/** Enough digits to show a miss, and too few to show rounding. */
export function showValue(x: number): string {
  return showNumber(Number(x.toPrecision(7)));
}

export function explainMismatch({ mismatch }: { readonly mismatch?: Mismatch }): string {
  return mismatch?.says ?? "";
}
