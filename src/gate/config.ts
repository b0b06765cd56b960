import { dirname, resolve } from "node:path";
import { z } from "zod";
import { BUNDLES, expandClaims } from "../../spec/claims.ts";
import { messageOf, suggestion, UsageError } from "../../spec/errors.ts";
import { describeIssue, formatSchema, subjectFields } from "../../spec/schemas.ts";
import { DEFAULT_RUNS } from "../engine/defaults.ts";
import { fileNameFor, readStored } from "../files/stored.ts";
import { settingFields } from "../settings.ts";
import { checkRef } from "../subjects/open.ts";

const { seed, runs, tolerance, timeout, startTimeout, shrinkTime } = settingFields;

const entrySchema = z.strictObject({
  name: z.string().min(1).optional().describe("Names it in reports, and names the folder of its counterexamples."),
  ...subjectFields,
  archive: subjectFields.archive.describe("A built-in, a preset, or a module relative to this file."),
  exec: subjectFields.exec.describe("A command that speaks the adapter protocol, run in this file's folder."),
  claims: z
    .array(z.string())
    .min(1)
    .optional()
    .describe("Claims or bundles that must hold. By default, those that the archive declares."),
  expectedFailures: z
    .array(z.string())
    .optional()
    .describe("Claims that are known to fail. The gate fails if one of them holds."),
  ...settingFields,
});

export const configSchema = z.strictObject({
  $schema: z.string().optional(),
  format: formatSchema.default(1),
  seed: seed.default(1),
  runs: runs.default(DEFAULT_RUNS),
  tolerance,
  timeout,
  startTimeout,
  shrinkTime,
  counterexamples: z
    .string()
    .default("paretocheck-counterexamples")
    .describe("The folder of saved counterexamples. Commit it."),
  archives: z.array(entrySchema).min(1),
});

export type Entry = z.output<typeof entrySchema> & { readonly name: string };

export interface GateConfig {
  /** Paths in the config start from here. */
  readonly folder: string;
  readonly counterexamples: string;
  /** With the config's shared settings filled in. */
  readonly entries: readonly Entry[];
}

function explain(issues: readonly z.core.$ZodIssue[]): string {
  // A misspelt key also makes the right one look missing; the misspelling is the cause.
  const unknown = issues.find((issue) => issue.code === "unrecognized_keys");
  if (!unknown) return describeIssue(issues[0]);
  const known = Object.keys((unknown.path.length > 0 ? entrySchema : configSchema).shape);
  const hint = suggestion(unknown.keys[0], known) || ` The keys here are ${known.join(", ")}.`;
  return describeIssue({ ...unknown, message: `unknown key "${unknown.keys[0]}".${hint}` });
}

function checkEntry(entry: Entry, earlier: readonly Entry[]): void {
  checkRef(entry);
  expandClaims([...(entry.claims ?? []), ...(entry.expectedFailures ?? [])]);
  const bundle = entry.expectedFailures?.find((name) => BUNDLES.has(name));
  if (bundle)
    throw new UsageError(
      `expectedFailures takes single claims, and "${bundle}" is a bundle of ${BUNDLES.get(bundle)?.join(", ")}.`,
    );
  if (earlier.some(({ name }) => fileNameFor(name).toLowerCase() === fileNameFor(entry.name).toLowerCase())) {
    throw new UsageError(`another archive is also called "${entry.name}". Give each a "name" of its own.`);
  }
}

export function loadConfig(path: string): GateConfig {
  const parsed = configSchema.safeParse(readStored(path));
  if (!parsed.success) throw new UsageError(`${path}: ${explain(parsed.error.issues)}`);
  const { archives, counterexamples, $schema: _schema, format: _format, ...shared } = parsed.data;
  const entries = archives.map((entry) => ({
    ...shared,
    ...entry,
    name: entry.name ?? entry.archive ?? entry.exec ?? "",
  }));
  entries.forEach((entry, k) => {
    try {
      checkEntry(entry, entries.slice(0, k));
    } catch (error) {
      throw new UsageError(`${path}: archives[${k}]: ${messageOf(error)}`);
    }
  });
  const folder = resolve(dirname(path));
  return { folder, counterexamples: resolve(folder, counterexamples), entries };
}
