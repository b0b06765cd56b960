import { dirname, resolve } from "node:path";
import * as z from "zod";
import { BUNDLES, CLAIMS } from "../../spec/claims.ts";
import { expandClaims } from "../../results/demands.ts";
import { messageOf, suggestion, UsageError } from "../../base/errors.ts";
import { describeIssue, formatSchema, subjectFields } from "../../results/schemas.ts";
import { DEFAULT_RUNS } from "../engine/defaults.ts";
import { fileNameFor, readStored } from "../files/stored.ts";
import { readingFields, settingFields } from "../settings.ts";
import { checkRef } from "../subjects/open.ts";

const { seed, runs, tolerance, timeout, startTimeout, shrinkTime } = settingFields;

/** The pattern is for editors. The gate checks the names itself, so that it can suggest the one that was meant. */
const claimName = z
  .string()
  .meta({ pattern: `^(${[...CLAIMS.map(({ id }) => id), ...BUNDLES.keys()].join("|")})(@[a-z0-9=-]+)*$` });

const entrySchema = z.strictObject({
  name: z.string().min(1).optional().describe("Names it in reports, and names the folder of its counterexamples."),
  ...subjectFields,
  archive: subjectFields.archive.describe("A built-in, a preset, or a module relative to this file."),
  reading: subjectFields.reading.describe('How the code is called, as "paretocheck init SUBJECT" writes it.'),
  exec: subjectFields.exec.describe("A command that speaks the adapter protocol, run in this file's folder."),
  claims: z
    .array(claimName)
    .min(1)
    .optional()
    .describe(
      "Claims or bundles that must hold; CLAIM@plain must on plain cases only. By default, those that the archive declares.",
    ),
  expectedFailures: z
    .array(claimName)
    .optional()
    .describe("Claims that are known to fail. The gate fails if one of them holds."),
  ...settingFields,
  ...readingFields,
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

/** Their counterexamples would share a folder, on a file system that ignores case too. */
export function sameName(a: string, b: string): boolean {
  return fileNameFor(a).toLowerCase() === fileNameFor(b).toLowerCase();
}

function checkEntry(entry: Entry, earlier: readonly Entry[], folder: string): void {
  checkRef(entry, folder);
  expandClaims([...(entry.claims ?? []), ...(entry.expectedFailures ?? [])]);
  const bundle = entry.expectedFailures?.map((name) => name.split("@")[0]).find((name) => BUNDLES.has(name));
  if (bundle)
    throw new UsageError(
      `expectedFailures takes single claims, and "${bundle}" is a bundle of ${BUNDLES.get(bundle)?.join(", ")}.`,
    );
  if (earlier.some(({ name }) => sameName(name, entry.name))) {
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
  const folder = resolve(dirname(path));
  entries.forEach((entry, k) => {
    try {
      checkEntry(entry, entries.slice(0, k), folder);
    } catch (error) {
      throw new UsageError(`${path}: archives[${k}]: ${messageOf(error)}`);
    }
  });
  return { folder, counterexamples: resolve(folder, counterexamples), entries };
}
