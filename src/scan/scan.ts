import { availableParallelism } from "node:os";
import { Refusal, SetupError, UsageError } from "../../base/errors.ts";
import type { Comparison, Result, Skipped, SubjectRef } from "../../results/result.ts";
import { concludeAll } from "../../results/verdict.ts";
import type { FuzzSettings } from "../engine/campaign.ts";
import { fuzzSubject } from "../engine/fuzz.ts";
import { shareOut } from "../engine/share-out.ts";
import { openSubject } from "../subjects/open.ts";
import type { Subject } from "../subjects/subject.ts";
import { isCandidate, isNamedPareto, reasonToSkip } from "./candidates.ts";
import { type Definition, definitionsIn } from "./definitions.ts";
import { inlinePlace } from "./places.ts";

/** Enough for ties, duplicates and a few dozen points. */
const BRIEF = { runs: 150, time: 15, maxSamples: 40, shrinkTime: 3, bail: true, surveys: false };

/** The time cap is on the search. This many times as long is given to a candidate in all, so that none holds up the rest. */
const PATIENCE = 4;

async function judge({ source, name }: Definition, ref: SubjectRef, settings: FuzzSettings): Promise<Result | Skipped> {
  const archive = `${source}:${name}`;
  let subject: Subject | undefined;
  try {
    subject = await openSubject({ archive, python: ref.python }, { ...settings, confinement: "full", instances: 1 });
    const wishes = { onlyIfRight: !isNamedPareto(name), onlyIfChoosing: true, onProgress: undefined };
    const result = await fuzzSubject(subject, { ...BRIEF, ...settings, ...wishes });
    return result.verdict === "unknown" && result.error
      ? { name: archive, reason: result.error.split("\n")[0] }
      : result;
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof SetupError)) throw error;
    return { name: archive, reason: error instanceof Refusal ? error.brief : error.message.split("\n")[0] };
  } finally {
    await subject?.connection.close();
  }
}

async function judgeInTime(definition: Definition, ref: SubjectRef, settings: FuzzSettings): Promise<Result | Skipped> {
  const seconds = PATIENCE * (settings.time ?? BRIEF.time);
  const late = AbortSignal.timeout(1000 * seconds);
  const signal = AbortSignal.any(settings.signal ? [settings.signal, late] : [late]);
  const outcome = await judge(definition, ref, { ...settings, signal });
  if (!late.aborted || ("verdict" in outcome && outcome.verdict === "fail")) return outcome;
  return {
    name: `${definition.source}:${definition.name}`,
    reason: `it was not judged in ${seconds} s; try it with fuzz`,
  };
}

/** Finds the Pareto code in a package, a folder or a file, and judges each piece briefly. */
export async function scan(target: string, ref: SubjectRef, settings: FuzzSettings): Promise<Comparison> {
  const { signal, onProgress, jobs = availableParallelism() } = settings;
  const { definitions, unread } = await definitionsIn(target, ref);
  const candidates = definitions.filter(isCandidate);
  const outcomes = await shareOut(Array.from({ length: jobs }), candidates, (_, candidate, k) => {
    const name = `${candidate.source}:${candidate.name}`;
    const reason = signal?.aborted ? "the scan was interrupted" : reasonToSkip(candidate);
    onProgress?.(`${k + 1} of ${candidates.length}: ${name}`);
    return reason ? Promise.resolve({ name, reason }) : judgeInTime(candidate, ref, settings);
  });
  const results = outcomes.filter((outcome) => "verdict" in outcome);
  const isInCandidate = ({ source, name }: Definition) =>
    candidates.some((one) => one.source === source && `${name}.`.startsWith(`${one.name}.`));
  const inline = definitions.flatMap((one) =>
    one.inlineAt && !isInCandidate(one) ? [inlinePlace(one.source, one.inlineAt, one.name)] : [],
  );
  const skipped = [...outcomes.flatMap((outcome) => ("verdict" in outcome ? [] : [outcome])), ...inline, ...unread];
  const none = results.length === 0 ? `no Pareto code that could be called was found in ${target}` : undefined;
  return concludeAll({
    command: "scan",
    doubt: signal?.aborted ? "the scan was interrupted" : none,
    results,
    skipped,
    notes: [],
  });
}
