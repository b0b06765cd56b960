import * as z from "zod";
import type { Shard } from "../../fuzz/campaign.ts";
import { REASONS } from "../../results/ending.ts";
import { noEvents } from "../../spec/events.ts";
import {
  coordinate,
  counterexampleSchema,
  epsilonKindSchema,
  eventsSchema,
  subjectFields,
} from "../../results/schemas.ts";
import { EVERYWHERE } from "../../results/scope.ts";
import type { SearchRecord } from "./fuzz-result.ts";

/** The format of the `shard` field of a result. In format 1 it has no number of its own. */
export const SHARD_FORMAT = 2;

/** What a merge needs of a shard. */
export interface ShardRecord extends Shard, SearchRecord {
  readonly format: typeof SHARD_FORMAT;
}

const names = z.array(z.string());
const place = { index: z.int().min(1), count: z.int().min(1), notes: names };
const archive = z.object({ name: z.string(), version: z.string().optional(), ...subjectFields });
const briefFields = { archive, claims: names, bounded: z.boolean(), tolerance: z.number(), seed: z.number() };
const events = eventsSchema.transform((stored) => ({ ...noEvents(), ...stored }));
const tallyFields = {
  rounding: z.record(z.string(), z.number()),
  unsettled: z.number(),
  epsilonUse: z
    .object({ kind: epsilonKindSchema, reported: z.array(coordinate), needed: z.array(coordinate) })
    .optional(),
};
const ranked = { claim: z.string(), rank: z.array(z.number()) };

const current = z.object({
  format: z.literal(SHARD_FORMAT),
  ...place,
  brief: z.object({
    ...briefFields,
    readAs: names.optional(),
    variants: z.record(z.string(), names.optional()).optional(),
    demands: z.record(z.string(), names),
    budget: z.object({ cases: z.number().optional(), binding: z.boolean() }),
    digest: z.string(),
  }),
  tally: z.object({
    ...tallyFields,
    efforts: z.record(z.string(), z.object({ cases: z.number(), events })),
    inconclusive: z.partialRecord(z.enum(REASONS), z.number()),
    complaint: z.string().optional(),
    silences: z.number(),
  }),
  verified: z.array(z.object({ ...ranked, counterexample: counterexampleSchema })),
});

const format1 = z.object({
  format: z.undefined().optional(),
  ...place,
  brief: z.object({ ...briefFields, deciding: names, runs: z.number(), space: z.string(), notes: names }),
  totals: z.object({ ...tallyFields, cases: z.number(), events, garbled: z.number(), abandoned: z.number() }),
  outcomes: z.array(z.object({ ...ranked, counterexample: counterexampleSchema.optional() })),
});

function fromFormat1({ index, count, brief, totals, outcomes, notes }: z.output<typeof format1>): ShardRecord {
  const { deciding, runs, space, notes: briefNotes, ...kept } = brief;
  const { cases, events: counted, garbled, abandoned, unsettled, ...measured } = totals;
  // An outcome without a counterexample is a hang or a cycle that did not come again.
  const unrepeated = outcomes.filter(({ counterexample }) => !counterexample).map(({ claim }) => claim);
  const doubts = [
    garbled > 0 && "Some replies could not be read, from a process that had already run other cases.",
    unrepeated.length > 0 && `We could not confirm or rule out a violation of ${unrepeated.join(" and ")}.`,
  ];
  return {
    format: SHARD_FORMAT,
    index,
    count,
    brief: {
      ...kept,
      demands: Object.fromEntries(deciding.map((id) => [id, [EVERYWHERE]])),
      budget: { cases: runs, binding: true },
      digest: space,
    },
    tally: {
      ...measured,
      efforts: { [EVERYWHERE]: { cases: cases - abandoned, events: counted } },
      inconclusive: abandoned > 0 ? { "too slow": abandoned } : {},
      complaint: doubts.find((doubt) => typeof doubt === "string"),
      unsettled,
      silences: 0,
    },
    verified: outcomes.flatMap(({ counterexample, ...rest }) => (counterexample ? [{ ...rest, counterexample }] : [])),
    notes: [...briefNotes, ...notes],
  };
}

export const shardSchema = z
  .discriminatedUnion("format", [current, format1], {
    error: ({ input }) =>
      input === undefined
        ? "this is not the result of a finished run with --shard"
        : "this shard needs a newer paretocheck",
  })
  .transform((stored): ShardRecord => ("totals" in stored ? fromFormat1(stored) : stored));
