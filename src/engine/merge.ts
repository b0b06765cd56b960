import { bestOfEachClaim, type Verified } from "../../fuzz/evidence.ts";
import { gravity, type Rank } from "../../fuzz/rank.ts";
import { addTally, emptyTally } from "../../fuzz/tally.ts";
import { UsageError } from "../../base/errors.ts";
import { toJson } from "../../base/json.ts";
import type { Draft } from "../../results/verdict.ts";
import { searchDraft } from "./fuzz-result.ts";
import type { ShardRecord } from "./shard.ts";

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

/** What one run over all the shards' cases gives. */
export function mergeShards(parts: readonly ShardFile[]): Draft {
  checkComplete(parts);
  const shards = parts.map((part) => part.shard).toSorted((a, b) => a.index - b.index);
  const { brief } = shards[0];
  // What shrinking and a second try made of a finding counts before how it was found.
  const weight = ({ claim, counterexample, rank }: Verified): Rank => [
    Number(counterexample.repeats === "no" && (counterexample.cycle ?? counterexample.violation.crash) !== undefined),
    ...gravity(brief.demands, claim, counterexample),
    ...rank,
  ];
  const tally = emptyTally();
  for (const shard of shards) addTally(tally, shard.tally);
  const found = shards.flatMap((shard) => shard.verified);
  const notes = [...new Set(shards.flatMap((shard) => shard.notes))];
  return searchDraft({ brief, tally, verified: bestOfEachClaim(found, weight), notes });
}
