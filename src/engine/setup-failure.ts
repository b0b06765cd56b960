import { expandClaims } from "../../spec/claims.ts";
import { DEFAULT_TOLERANCE } from "../../spec/epsilon.ts";
import { SetupError } from "../../spec/errors.ts";
import { FORMAT, type Result, type SubjectRef } from "../../spec/result.ts";
import type { Subject } from "../subjects/subject.ts";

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
    return result.verdict === "pass" || !subject.log() ? result : { ...result, log: subject.log() };
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return {
      format: FORMAT,
      command,
      verdict: "unknown",
      archive: subject?.info ?? { name: ref.archive ?? ref.exec ?? "archive", ...ref },
      tolerance: DEFAULT_TOLERANCE,
      claims: expandClaims(["no-crash", ...claims]).map((id) => ({
        id,
        status: "untested",
        decides: true,
        reason: "the archive could not be run",
      })),
      notes: [],
      error: error.message,
      log: error.log || subject?.log() || undefined,
      interrupted: signal?.aborted || undefined,
    };
  } finally {
    subject?.close();
  }
}
