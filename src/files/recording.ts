// What paretocheck.Recorder writes: a header, and then a line of JSON for each generation.
import * as z from "zod";
import { UsageError } from "../../base/errors.ts";
import { formatSchema, senseSchema, validate } from "../../results/schemas.ts";
import type { Dataset, FileContent } from "./dataset.ts";
import { DatasetBuilder } from "./builder.ts";
import { parseJson } from "./json-text.ts";
import { LIMITS } from "./limits.ts";
import type { ReadOptions } from "./options.ts";
import type { Visit } from "./records.ts";
import type { Chunks } from "./source.ts";
import { eachLine } from "./text.ts";

export function isRecording(head: string): boolean {
  return /^\s*\{[^{}\n]*"paretocheck"\s*:\s*"recording"/.test(head);
}

function unpacked({ columns, float64 }: { columns: number; float64: string }): number[][] {
  const bytes = Buffer.from(float64, "base64");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const rows: number[][] = [];
  for (let at = 0; columns > 0 && at + 8 * columns <= bytes.length;) {
    const row: number[] = [];
    for (; row.length < columns; at += 8) row.push(view.getFloat64(at, true));
    rows.push(row);
  }
  return rows;
}

const packedSchema = z.object({ columns: z.int().min(0), float64: z.string() });
const number = z.union([z.number(), z.enum(["Infinity", "-Infinity", "NaN"]).transform(Number)]);
const matrix = z.union([packedSchema.transform(unpacked), z.array(z.array(number))]);
const batchSchema = z.object({
  objectives: matrix,
  violations: z.union([packedSchema.transform((packed) => unpacked(packed).flat()), z.array(number)]).optional(),
  variables: z.union([packedSchema, z.array(z.unknown())]).optional(),
});
type Batch = z.output<typeof batchSchema>;
const headerSchema = z.object({
  format: formatSchema,
  sense: z.array(senseSchema).min(1),
  kept: z.string().max(200).optional(),
  // Released programs ignored these two, so nothing in them may keep a recording from opening.
  label: z.string().optional().catch(undefined),
  problem: z.string().optional().catch(undefined),
});
const generationSchema = z.object({
  evaluated: z.array(batchSchema),
  kept: batchSchema,
  overlapped: z.boolean().optional(),
});

/** A failed evaluation cannot be compared with anything. */
const hasFailed = (row: readonly number[]) => row.some(Number.isNaN);

function readHeader(dataset: DatasetBuilder, value: unknown): void {
  const { sense, kept, label, problem } = validate(headerSchema, value, dataset.name);
  dataset.senses = sense;
  dataset.about = { label, problem };
  if (kept) dataset.title = `a recording of ${kept}`;
}

async function eachGeneration(
  dataset: DatasetBuilder,
  chunks: Chunks,
  visit: (generation: z.output<typeof generationSchema>, line: number) => void,
): Promise<void> {
  const { name } = dataset;
  let damage: { error: unknown; line: number } | undefined;
  const readLine = (bytes: Buffer, line: number) => {
    const text = bytes.toString();
    if (text.trim() === "") return;
    if (damage) throw damage.error;
    let value: unknown;
    try {
      ({ value } = parseJson(text, name, line));
    } catch (error) {
      damage = { error, line };
      return;
    }
    if (dataset.senses) visit(validate(generationSchema, value, `${name}, line ${line}`), line);
    else readHeader(dataset, value);
  };
  await eachLine(chunks, name, readLine, LIMITS.wholeBytes);
  if (damage)
    dataset.notes.push(
      `${name}: its last line, ${damage.line}, is cut short, as when a run is killed; it is left out.`,
    );
}

function take(dataset: DatasetBuilder, { objectives, violations }: Batch, line: number, isConstrained: boolean): void {
  if (violations && violations.length !== objectives.length)
    throw dataset.error(line, "the violations are not one for each row");
  if (violations && isConstrained) dataset.infeasibilities ??= Array.from({ length: dataset.rows }, () => 0);
  for (const [k, row] of objectives.entries()) {
    if (hasFailed(row)) continue;
    if (dataset.rows === 0) dataset.start(row.length, dataset.infeasibilities !== undefined);
    if (row.length !== dataset.store.objectives)
      throw dataset.error(line, `a row has ${row.length} values, and the first has ${dataset.store.objectives}`);
    dataset.push(row, line, Math.max(0, violations?.[k] ?? 0));
  }
}

function finished(dataset: DatasetBuilder, { senses = [], about, title }: DatasetBuilder): Dataset {
  const { name, rows, store, infeasibilities } = dataset;
  if (rows > 0 && senses.length > 1 && senses.length !== store.objectives)
    throw new UsageError(`${name}: it gives ${senses.length} senses, and has ${store.objectives} objectives.`);
  const constraints = infeasibilities && "the recorded violations";
  const reading = { format: title, objectives: `all ${store.objectives}`, constraints, leftOut: [] };
  return Object.freeze(Object.assign(dataset, { senses, about, title, reading }));
}

export async function readRecording(
  samples: DatasetBuilder,
  chunks: Chunks,
  { violation }: ReadOptions,
): Promise<FileContent> {
  const { name, notes } = samples;
  const members = Object.assign(new DatasetBuilder(name), { format: samples.format });
  const isConstrained = violation?.join() !== "none";
  let [failed, unordered] = [0, 0];
  await eachGeneration(samples, chunks, ({ evaluated, kept, overlapped }, line) => {
    for (const batch of evaluated) take(samples, batch, line, isConstrained);
    for (const batch of evaluated) failed += batch.objectives.filter(hasFailed).length;
    if (overlapped) unordered++;
    else {
      const from = members.rows;
      take(members, kept, line, isConstrained);
      members.sets.push({ from, to: members.rows, evaluations: samples.rows });
    }
  });
  samples.sets = [{ from: 0, to: samples.rows }];
  if (failed > 0) notes.push(`${name}: ${failed} evaluations gave NaN, and are left out.`);
  if (unordered > 0)
    notes.push(
      `${name}: several threads ended ${unordered} of its generations at the same time, so their order is not known. What those kept is left out.`,
    );
  members.notes.push(...notes);
  return { rows: finished(samples, samples), kept: finished(members, samples) };
}

/** What was evaluated, as records with a field for each objective and each variable. */
export function walkRecording(dataset: DatasetBuilder, chunks: Chunks, visit: Visit): Promise<void> {
  const fields = (prefix: string, values: readonly unknown[]) =>
    values.map((value, i) => [`${prefix}${i + 1}`, value] as const);
  return eachGeneration(dataset, chunks, ({ evaluated }, line) => {
    for (const { objectives, violations, variables = [] } of evaluated) {
      const settings: readonly unknown[] = Array.isArray(variables) ? variables : unpacked(variables);
      for (const [k, row] of objectives.entries()) {
        const own = settings.at(k);
        const described = Array.isArray(own)
          ? Object.fromEntries(fields("x", own))
          : own !== undefined && { variables: own };
        const constrained = violations && { violation: violations[k] };
        if (!hasFailed(row)) visit({ ...Object.fromEntries(fields("f", row)), ...constrained, ...described }, line);
      }
    }
  });
}
