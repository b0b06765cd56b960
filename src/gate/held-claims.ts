// For `init`: all that a subject was seen to keep, and that correct code will keep on any other seed too.
import { claimById, surveyedClaims } from "../../spec/claims.ts";
import { FOLLOWS } from "../../spec/claims/follows.ts";
import { expandClaims } from "../../spec/demands.ts";
import type { ClaimResult } from "../../spec/result.ts";
import { isFunction } from "../../spec/shapes.ts";
import { campaignFor, type FuzzSettings } from "../engine/campaign.ts";
import { ownClaims } from "../engine/fit.ts";
import { searchSubject } from "../engine/search.ts";
import type { Subject } from "../subjects/subject.ts";

/** A claim that was put to the test fewer times may have held by luck. */
const FEWEST_TESTS = 50;
/** A subject that forgets points may break these once in millions of cases. */
const ABOUT_THE_PAST = [
  "pareto-only",
  "complete",
  "eps-coverage",
  "no-deterioration",
  "set-monotone",
  "efficiency-preserving",
  "negative-efficiency-preserving",
  "size-bound",
  "box-size-bound",
  "one-per-box",
];
/** An archive may take a batch one sample at a time, and these are about a choice from the whole pool. */
const ABOUT_THE_POOL = ["fills", "elitist", "front-order", "keeps-extremes", "distinct-first", "thins-crowds"];

function scoped(id: string, { shape }: Subject): string {
  // In more objectives a sound selection drops an end now and then: SPEA2 always may, and NSGA-II if an objective is constant.
  const scopes = [
    "plain",
    id === "keeps-extremes" && "objectives=2",
    !isFunction(shape) && ABOUT_THE_POOL.includes(id) && "batch=1",
  ];
  return [id, ...scopes].filter(Boolean).join("@");
}

function isWellTested({ status, tested = {} }: ClaimResult): boolean {
  return status === "held" && Object.values(tested).some((times) => times >= FEWEST_TESTS);
}

export interface Held {
  readonly claims: readonly string[];
  readonly variant?: readonly string[];
}

/** The claims beyond its own. The search is of plain cases only, so it has several times as many as the gate will try. */
export async function heldClaims(subject: Subject, settings: FuzzSettings): Promise<Held> {
  const own = ownClaims(subject, settings);
  const { space } = campaignFor(subject, settings);
  if (!space.hasPlain) return { claims: [] };
  const has = {
    epsilon: space.epsilonKinds.length > 0,
    capacity: space.capacities !== null,
    constraints: settings.constraints,
  };
  const remembersAll = expandClaims(own).includes("complete");
  const surveyed = [
    ...surveyedClaims(has, subject.shape),
    ...(subject.resemblance?.isJudgeable ? FOLLOWS.map(({ id }) => id) : []),
  ];
  const candidates = surveyed.filter((id) => !claimById(id).repeated && (remembersAll || !ABOUT_THE_PAST.includes(id)));
  const claims = candidates.map((id) => scoped(id, subject));
  const searched = await searchSubject(subject, { ...settings, claims, domain: "plain", shrinkTime: 0.01 });
  const held = searched.claims
    .filter((claim) => isWellTested(claim) || (claim.counterexample && !claim.decides))
    .map(({ id }) => id);
  const followed = FOLLOWS.find(({ id }) => held.includes(id))?.id;
  const further = candidates.filter(
    (id) => held.includes(id) && !expandClaims(own).includes(id) && !claimById(id).implied,
  );
  return {
    claims: further.map((id) => scoped(id, subject)),
    variant: followed ? subject.resemblance?.variants[followed] : undefined,
  };
}
