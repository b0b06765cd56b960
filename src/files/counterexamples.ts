import type { SavedCase } from "../../spec/case.ts";
import { DEFAULT_TOLERANCE } from "../../spec/epsilon.ts";
import { UsageError } from "../../base/errors.ts";
import { toJson } from "../../base/json.ts";
import { type ClaimResult, FORMAT, type Result, type SubjectRef } from "../../results/result.ts";
import { caseSchema, formatSchema, savedResultSchema, validate } from "../../results/schemas.ts";
import { readStored, writeWhole } from "./stored.ts";

/** A counterexample file is a result with one claim. Returns the claim, with its file. */
export function saveCounterexample(
  file: string,
  { archive, tolerance }: Pick<Result, "archive" | "tolerance">,
  claim: ClaimResult,
): ClaimResult {
  const { id, status, counterexample } = claim;
  writeWhole(
    file,
    `${toJson({ format: FORMAT, verdict: "fail", archive, tolerance, claims: [{ id, status, counterexample }] }, "")}\n`,
  );
  return { ...claim, file };
}

export interface Saved {
  readonly ref: SubjectRef;
  readonly tolerance: number;
  readonly cases: readonly SavedCase[];
}

/** Reads a result, or with `claims` also a bare case. `archive` picks one result out of a comparison. */
export function loadSaved(file: string, claims?: readonly string[], archive?: string): Saved {
  let stored = readStored(file) as {
    format?: unknown;
    steps?: unknown;
    results?: { archive?: { name?: string; archive?: string } }[];
  } | null;
  if (Array.isArray(stored?.results)) {
    validate(formatSchema, stored.format, file);
    const { results } = stored;
    const chosen =
      results.length === 1
        ? results[0]
        : results.find((one) => archive && [one?.archive?.name, one?.archive?.archive].includes(archive));
    if (!chosen) throw new UsageError(`${file} holds results for several archives. Name one of them after the file.`);
    stored = chosen as typeof stored;
  }
  if (Array.isArray(stored?.steps)) {
    if (!claims) throw new UsageError(`${file} is a case without a claim. Say which to judge with --claim.`);
    const bare = validate(caseSchema, stored, file);
    return { ref: {}, tolerance: DEFAULT_TOLERANCE, cases: claims.map((claim) => ({ claim, case: bare })) };
  }
  const result = validate(savedResultSchema, stored, file);
  const saved = result.claims.flatMap(({ id, counterexample }) =>
    counterexample ? [{ claim: id, case: counterexample }] : [],
  );
  if (saved.length === 0) throw new UsageError(`${file} holds no counterexample.`);
  const cases = claims?.map((claim) => saved.find((one) => one.claim === claim) ?? { ...saved[0], claim }) ?? saved;
  return { ref: result.archive ?? {}, tolerance: result.tolerance ?? DEFAULT_TOLERANCE, cases };
}
