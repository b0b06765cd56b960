// What is added to a failure: its likely cause, and other conventions that would explain it.
import { isOptimiser } from "../../calling/shapes.ts";
import { violationsOf } from "../../reports/order.ts";
import type { ClaimResult, Result } from "../../results/result.ts";
import { fails } from "../../results/verdict.ts";
import { capacity } from "../../spec/claims/capacity.ts";
import { causeOf } from "../diagnosis/cause.ts";
import { conventionHints } from "../diagnosis/hints.ts";
import { causeInOptimiser } from "../diagnosis/optimiser-cause.ts";
import type { Subject } from "../subjects/subject.ts";
import type { FuzzSettings } from "./campaign.ts";
import { spaceOf } from "./infer.ts";

/** Shrinking moves values to 0 and up where it can, so a negative one that is left is needed. */
function signHints({ claims }: Result, subject: Subject, settings: FuzzSettings): string[] {
  if (subject.connection.catalogued || settings.range || subject.profile.accepts.range) return [];
  const hasNegative = ({ counterexample }: ClaimResult) => counterexample?.steps.flat(2).some((x) => x < 0);
  return claims.filter(fails).every(hasNegative)
    ? ["Each failure has a negative value in it. If the code is not meant to take those, add --range 0:"]
    : [];
}

async function withOptimiserHints<Given extends Result>(
  result: Given,
  lead: ClaimResult | undefined,
  subject: Subject,
  settings: FuzzSettings,
): Promise<Given> {
  const { host, source = host?.source ?? "" } = subject.connection;
  const counterexample = lead?.counterexample?.violation.crash ? undefined : lead?.counterexample;
  const found =
    counterexample && causeInOptimiser(subject.drivers[0], spaceOf(subject, settings), counterexample, source);
  const cause = await found?.catch(() => undefined);
  const claims = result.claims.map((claim) => (claim === lead && cause ? { ...claim, cause } : claim));
  const isOverfull = result.claims.some((claim) => claim.id === capacity.id && fails(claim)) && !settings.claims;
  const hint =
    "If it returns an archive with no limit, and `capacity` is only the size of its population, call that parameter `pop_size`.";
  return {
    ...result,
    claims,
    notes: [...result.notes, ...(isOverfull ? [hint] : []), ...signHints(result, subject, settings)],
  };
}

/** A failure may only mean that the subject has another convention, and then it says so. */
export async function withHints<Given extends Result>(
  result: Given,
  subject: Subject,
  settings: FuzzSettings,
): Promise<Given> {
  const hung = result.claims.some(({ counterexample }) => counterexample?.violation.crash?.kind === "hang");
  if (result.verdict !== "fail" || hung || settings.signal?.aborted) return result;
  const [lead] = violationsOf(result).filter(fails);
  if (isOptimiser(subject.profile.shape)) return withOptimiserHints(result, lead, subject, settings);
  const found = subject.words.cause
    ? undefined
    : lead?.counterexample && causeOf(subject.drivers[0], spaceOf(subject, settings), lead.counterexample);
  const cause = subject.words.cause ?? (await found?.catch(() => undefined));
  const claims = result.claims.map((claim) => (claim === lead && cause ? { ...claim, cause } : claim));
  const failedInTwo = result.claims
    .filter(fails)
    .some(({ counterexample }) => (counterexample?.config.objectives ?? 3) <= 2);
  const hints = subject.words.cause ? [] : await conventionHints(subject, settings, failedInTwo).catch(() => []);
  return { ...result, claims, notes: [...result.notes, ...hints, ...signHints(result, subject, settings)] };
}
