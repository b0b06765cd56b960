import { z } from "zod";
import { UsageError } from "../../spec/errors.ts";
import { counterexampleSchema, formatSchema, validate } from "../../spec/schemas.ts";
import type { Comparison, Result } from "../../spec/result.ts";
import { mergeShards, shardSchema } from "../engine/merge.ts";
import { readStored } from "../files/stored.ts";
import type { GateConfig } from "./config.ts";
import { applyOverlay, gateReport, saveNew } from "./gate.ts";

const overlaySchema = z.object({
  expected: z.array(z.string()),
  replayed: z.array(
    z.object({
      id: z.string(),
      status: z.literal("violated"),
      decides: z.boolean(),
      counterexample: counterexampleSchema,
      file: z.string(),
    }),
  ),
  notes: z.array(z.string()),
});
const partSchema = z.object({
  shard: shardSchema,
  overlay: overlaySchema.optional(),
  interrupted: z.never({ error: "this shard did not finish" }).optional(),
});
const fileSchema = z.object({ format: formatSchema, results: z.array(z.unknown()).optional() });

/** Merges the shards of a `fuzz` or of a `gate`. With a gate's config, new counterexamples are saved as the gate would. */
export function mergeFiles(files: readonly string[], config: () => GateConfig | undefined): Result | Comparison {
  const read = files.map((file) => {
    const stored = readStored(file);
    const { results } = validate(fileSchema, stored, file);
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
    const result = mergeShards(read.map(({ parts }) => parts[k]));
    return overlay ? applyOverlay(result, overlay) : result;
  });
  if (!first.gate) return merged[0];
  const gate = config();
  return gateReport(gate ? merged.map((result) => saveNew(gate, result)) : merged);
}
