// For `init`: all that a subject was seen to keep, and that correct code will keep on any other seed too.
import { expandClaims, surveyedClaims } from "../../results/demands.ts";
import type { ClaimResult } from "../../results/result.ts";
import { claimById } from "../../spec/claims.ts";
import { FOLLOWS } from "../../spec/claims/follows.ts";
import { campaignFor, type FuzzSettings } from "../engine/campaign.ts";
import { ownClaims } from "../engine/fit.ts";
import { searchSubject } from "../engine/search.ts";
import type { Subject } from "../subjects/subject.ts";
import { isSteady, steadyScope } from "./steady.ts";

/** A claim that was put to the test fewer times may have held by luck. */
const FEWEST_TESTS = 50;

function isWellTested({ status, tested = {} }: ClaimResult): boolean {
  return status === "held" && Object.values(tested).some((times) => times >= FEWEST_TESTS);
}

export interface Held {
  readonly claims: readonly string[];
  readonly variant?: readonly string[];
}

/** The claims beyond its own. The search is of plain cases only, so it has several times as many as the gate will try. */
export async function heldClaims(subject: Subject, settings: FuzzSettings): Promise<Held> {
  const own = ownClaims(subject.profile, settings);
  const { space } = campaignFor(subject, settings);
  if (!space.hasPlain) return { claims: [] };
  const has = {
    epsilon: space.epsilonKinds.length > 0,
    capacity: space.capacities !== null,
    constraints: settings.constraints,
  };
  const surveyed = [
    ...surveyedClaims(has, subject.profile.shape),
    ...(subject.profile.resemblance?.isJudgeable ? FOLLOWS.map(({ id }) => id) : []),
  ];
  const candidates = surveyed.filter((id) => !claimById(id).repeated && isSteady(id, expandClaims(own)));
  const claims = candidates.map((id) => steadyScope(id, subject.profile.shape));
  const searched = await searchSubject(subject, { ...settings, claims, domain: "plain", shrinkTime: 0.01 });
  const held = searched.claims
    .filter((claim) => isWellTested(claim) || (claim.counterexample && !claim.decides))
    .map(({ id }) => id);
  const followed = FOLLOWS.find(({ id }) => held.includes(id))?.id;
  const further = candidates.filter(
    (id) => held.includes(id) && !expandClaims(own).includes(id) && !claimById(id).implied,
  );
  return {
    claims: further.map((id) => steadyScope(id, subject.profile.shape)),
    variant: followed ? subject.profile.resemblance?.variants[followed] : undefined,
  };
}
