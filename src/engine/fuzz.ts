import { UsageError } from "../../base/errors.ts";
import { isFormula, isOptimiser } from "../../calling/shapes.ts";
import type { Result, SubjectRef } from "../../results/result.ts";
import { conclude } from "../../results/verdict.ts";
import { claimById } from "../../spec/claims.ts";
import { openSubject } from "../subjects/open.ts";
import type { Subject } from "../subjects/subject.ts";
import type { FuzzSettings } from "./campaign.ts";
import { mayTakeConstraints, otherConstraintRule } from "./constraints.ts";
import { withHints } from "./diagnosis.ts";
import { prepared, spaceOf } from "./infer.ts";
import { instancesFor, searchSubject } from "./search.ts";
import { withSubject } from "./setup-failure.ts";

const CONSTRAINED_RUNS = 600;
const CONSTRAINED_SAMPLES = 40;

/** A second, shorter search of code that has passed. If it fails with constraints, that is the result. */
async function withConstraintsTried(given: Subject, passed: Result, settings: FuzzSettings): Promise<Result> {
  const budget = {
    runs: Math.min(settings.runs ?? Infinity, CONSTRAINED_RUNS),
    maxSamples: Math.min(settings.maxSamples ?? Infinity, CONSTRAINED_SAMPLES),
  };
  const constrained = {
    ...settings,
    ...budget,
    constraints: true,
    surveys: false,
    bail: true,
    onCounterexample: undefined,
  };
  const subject = await prepared(given, constrained).catch((error: unknown) => {
    if (!(error instanceof UsageError)) throw error;
  });
  const otherRule = subject
    ? await otherConstraintRule(subject, spaceOf(subject, constrained))
    : "it could not be called with them";
  const noting = (result: Result, note: string) => ({ ...result, notes: [...result.notes, note] });
  if (!subject || otherRule)
    return noting(passed, `Constraint violations were not tried, because ${otherRule}. --constraints tries them.`);
  const result = await withHints(conclude(await searchSubject(subject, constrained)), subject, constrained);
  // A short search need not test every claim again, but it must be able to judge its cases.
  const isUnjudged = result.verdict === "unknown" && conclude({ ...result, claims: [] }).verdict === "unknown";
  if (result.verdict === "fail" || isUnjudged)
    return noting(result, "It takes constraint violations, so it was also tried with them. It passed without them.");
  const further = result.claims.filter(({ id, status }) => status === "held" && claimById(id).needs === "constraints");
  return noting(
    { ...passed, claims: [...passed.claims, ...further] },
    `It also held in ${result.cases} cases with constraint violations.`,
  );
}

export async function fuzzSubject(given: Subject, settings: FuzzSettings): Promise<Result> {
  const subject = await prepared(given, settings, settings.regression);
  settings.onRead?.(subject);
  const result = await withHints(conclude(await searchSubject(subject, settings)), subject, settings);
  const { claims, constraints, regression, shard, exhaustive } = settings;
  const isUnasked = !claims && constraints === undefined && !regression && !shard && !exhaustive;
  return result.verdict === "pass" &&
    isUnasked &&
    !isFormula(subject.profile.shape) &&
    !isOptimiser(subject.profile.shape) &&
    mayTakeConstraints(subject)
    ? withConstraintsTried(given, result, settings)
    : result;
}

export function fuzzArchive(ref: SubjectRef, settings: FuzzSettings): Promise<Result> {
  const instances = instancesFor(settings);
  return withSubject(
    { command: "fuzz", ref, claims: settings.claims, signal: settings.signal },
    () => openSubject(ref, { ...settings, instances }),
    (subject) => fuzzSubject(subject, { ...settings, as: ref.as }),
  );
}
