import * as z from "zod";
import { UsageError } from "../../base/errors.ts";
import { formatSchema, validate } from "../../results/schemas.ts";
import type { Comparison, Result } from "../../results/result.ts";
import { conclude, concludeAll } from "../../results/verdict.ts";
import { mergeShards } from "../engine/merge.ts";
import { shardSchema } from "../engine/shard.ts";
import { readStored } from "../files/stored.ts";
import type { GateConfig } from "./config.ts";
import { applyOverlay, overlaySchema } from "./overlay.ts";
import { orphanNotes, saveNew } from "./saved.ts";

const partSchema = z.object({
  shard: shardSchema,
  overlay: overlaySchema.optional(),
  interrupted: z.never({ error: "this shard did not finish" }).optional(),
});
const fileSchema = z.object({
  format: formatSchema,
  doubt: z.string().optional(),
  results: z.array(z.unknown()).optional(),
});

/** Merges the shards of a `fuzz` or of a `gate`. With a gate's config, new counterexamples are saved as the gate would. */
export function mergeFiles(files: readonly string[], config: () => GateConfig | undefined): Result | Comparison {
  const read = files.map((file) => {
    const stored = readStored(file);
    const { results, doubt } = validate(fileSchema, stored, file);
    if (results && doubt) throw new UsageError(`${file}: this shard did not finish.`);
    return {
      file,
      gate: results !== undefined,
      parts: (results ?? [stored]).map((part) => ({ file, ...validate(partSchema, part, file) })),
    };
  });
  const [first] = read;
  const odd = read.find(({ gate, parts }) => gate !== first.gate || parts.length !== first.parts.length);
  if (odd) throw new UsageError(`${odd.file} and ${first.file} do not cover the same archives.`);
  const merged = first.parts.map(({ overlay }, k) => {
    const draft = mergeShards(read.map(({ parts }) => parts[k]));
    return conclude(overlay ? applyOverlay(draft, overlay) : draft);
  });
  if (!first.gate) return merged[0];
  const gate = config();
  const results = gate ? merged.map((result) => saveNew(gate, result)) : merged;
  return concludeAll({ command: "gate", results, notes: gate ? orphanNotes(gate) : [] });
}
