import { z } from "zod";
import { addTotals, emptyTally, ranksBefore } from "../../fuzz/campaign.ts";
import type { Outcome } from "../../fuzz/judge.ts";
import { EVENTS } from "../../spec/claim.ts";
import { UsageError } from "../../spec/errors.ts";
import { toJson } from "../../spec/json.ts";
import type { Result } from "../../spec/result.ts";
import { coordinate, counterexampleSchema, epsilonKindSchema, subjectFields } from "../../spec/schemas.ts";
import { fuzzResult } from "./fuzz-result.ts";
import type { ShardRecord } from "./fuzz.ts";

const names = z.array(z.string());

export const shardSchema = z.object(
  {
    index: z.int().min(1),
    count: z.int().min(1),
    brief: z.object({
      archive: z.object({ name: z.string(), version: z.string().optional(), ...subjectFields }),
      claims: names,
      deciding: names,
      bounded: z.boolean(),
      tolerance: z.number(),
      seed: z.number(),
      runs: z.number(),
      space: z.string(),
      notes: names,
    }),
    totals: z.object({
      cases: z.number(),
      events: z.record(z.enum(EVENTS), z.number()),
      rounding: z.record(z.string(), z.number()),
      unsettled: z.number(),
      garbled: z.number(),
      abandoned: z.number(),
      setbacks: z.number(),
      epsilonUse: z
        .object({ kind: epsilonKindSchema, reported: z.array(coordinate), needed: z.array(coordinate) })
        .optional(),
    }),
    outcomes: z.array(
      z.object({
        claim: z.string(),
        rank: z.tuple([z.number(), z.number()]),
        counterexample: counterexampleSchema.optional(),
      }),
    ),
    notes: names,
  },
  { error: "this is not the result of a finished run with --shard" },
);

export interface ShardFile {
  readonly file: string;
  readonly shard: ShardRecord;
}

function checkComplete(parts: readonly ShardFile[]): void {
  const [first] = parts;
  // Where the interpreter or the jars lie may differ from one machine to the next.
  const identity = ({ brief, count }: ShardRecord) =>
    toJson([count, { ...brief, archive: [brief.archive.name, brief.archive.version] }]);
  const seen = new Map<number, string>();
  for (const { file, shard } of parts) {
    if (identity(shard) !== identity(first.shard)) {
      throw new UsageError(
        `${file} and ${first.file} are shards of different runs: their archive, options, seed or shard count differ.`,
      );
    }
    if (seen.has(shard.index))
      throw new UsageError(`${file} and ${seen.get(shard.index)} are both shard ${shard.index}/${shard.count}.`);
    seen.set(shard.index, file);
  }
  const { count } = first.shard;
  const missing = Array.from({ length: Math.min(count, 10_000) }, (_, k) => k + 1).filter((index) => !seen.has(index));
  if (missing.length > 0)
    throw new UsageError(
      `Missing shard ${missing
        .slice(0, 20)
        .map((index) => `${index}/${count}`)
        .join(", ")}.`,
    );
}

/** The result that one run over all the shards' cases gives. */
export function mergeShards(parts: readonly ShardFile[]): Result {
  checkComplete(parts);
  const shards = parts.map((part) => part.shard).toSorted((a, b) => a.index - b.index);
  const totals = emptyTally();
  const best = new Map<string, Outcome>();
  for (const shard of shards) {
    addTotals(totals, shard.totals);
    for (const outcome of shard.outcomes) {
      const rival = best.get(outcome.claim);
      // A counterexample that came again always beats a suspicion that did not.
      const wins =
        !rival ||
        (!rival.counterexample === !outcome.counterexample
          ? ranksBefore(outcome.rank, rival.rank)
          : outcome.counterexample);
      if (wins) best.set(outcome.claim, outcome);
    }
  }
  return fuzzResult(shards[0].brief, totals, [...best.values()], [...new Set(shards.flatMap((shard) => shard.notes))]);
}
