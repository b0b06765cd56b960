import * as z from "zod";
import { MAX_OBJECTIVES } from "../spec/case.ts";
import { parseCountRange, type Range } from "./range.ts";

const end = <Schema extends z.ZodType>(schema: Schema) =>
  schema
    .nullish()
    .transform((value) => value ?? undefined)
    .optional();
const ordered = ({ min = -Infinity, max = Infinity }: Range) => min <= max;
const count = z.int({ error: "expected a whole number" }).min(1, { error: "expected 1 or more" });

const countRange = z.object({ min: end(count), max: end(count) });

/** A list of counts, or a range as an object or as "2-20". */
export const countsSchema = z.union(
  [
    z.array(count).min(1),
    countRange.refine(ordered),
    z
      .string()
      .transform(parseCountRange)
      .pipe(z.custom<Range>((range) => range && countRange.safeParse(range).success && ordered(range))),
  ],
  { error: "expected a whole number from 1, or a range such as 2-20 or 2-" },
);

export const objectivesSchema = z
  .union([count, countsSchema], { error: "expected a whole number from 1, or a range such as 2-20 or 2-" })
  .refine(
    (given) => (typeof given === "number" ? [given] : Object.values(given)).every((one = 0) => one <= MAX_OBJECTIVES),
    `the limit is ${MAX_OBJECTIVES}`,
  );

function parseEnds(text: string): Range {
  const ends = text.split(":").map((one) => (one.trim() === "" ? undefined : Number(one.replace(/inf$/i, "Infinity"))));
  if (ends.length !== 2) return { min: NaN };
  return { min: ends[0] === -Infinity ? undefined : ends[0], max: ends[1] === Infinity ? undefined : ends[1] };
}

/** Values from one end to the other, as "0:1", [0, 1] or an object. An end may be left out. */
export const rangeSchema = z
  .union(
    [
      z.string().transform(parseEnds),
      z
        .tuple([z.number().nullable(), z.number().nullable()])
        .transform(([min, max]) => ({ min: min ?? undefined, max: max ?? undefined })),
      z.strictObject({ min: end(z.number()), max: end(z.number()) }),
    ],
    { error: "expected lo:hi, where an end may be left out" },
  )
  .refine(
    ({ min = -Infinity, max = Infinity }) => min < max,
    "expected lo:hi with lo below hi, where an end may be left out",
  );

export const precisionSchema = z.union([z.int().min(0).max(12), z.literal("float32")], {
  error: "expected float32, or a number of decimals up to 12",
});
