import { SetupError } from "../../base/errors.ts";
import { liveDemandsOf } from "../../results/demands.ts";
import type { Result, SubjectRef } from "../../results/result.ts";
import { claimResult, conclude } from "../../results/verdict.ts";
import { DEFAULT_TOLERANCE } from "../../spec/epsilon.ts";
import { infoOf, type Subject } from "../subjects/subject.ts";

export interface Occasion {
  readonly command: Result["command"];
  readonly ref: SubjectRef;
  readonly claims?: readonly string[];
  readonly signal?: AbortSignal;
}

/** Runs a job on a subject and closes it. An adapter that does not start, or breaks the protocol, gives "unknown". */
export async function withSubject(
  { command, ref, claims = [], signal }: Occasion,
  open: () => Promise<Subject> | Subject,
  job: (subject: Subject) => Promise<Result>,
): Promise<Result> {
  let subject: Subject | undefined;
  try {
    subject = await open();
    const result = await job(subject);
    return result.verdict === "pass" || !subject.connection.log()
      ? result
      : { ...result, log: subject.connection.log() };
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    const demands = liveDemandsOf(claims);
    return conclude({
      command,
      archive: subject ? infoOf(subject) : { name: ref.archive ?? ref.exec ?? "archive", ...ref },
      tolerance: DEFAULT_TOLERANCE,
      claims: Object.keys(demands).map((id) => claimResult(id, demands, { doubt: "the archive could not be run" })),
      notes: [],
      error: error.message,
      log: error.log || subject?.connection.log() || undefined,
      interrupted: signal?.aborted || undefined,
    });
  } finally {
    await subject?.connection.close();
  }
}
