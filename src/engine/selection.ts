import { type Pins, refusal } from "../../fuzz/space.ts";
import type { Accepts } from "../../spec/archive.ts";
import type { Config } from "../../spec/case.ts";
import { claimById, CLAIMS, expandClaims } from "../../spec/claims.ts";
import { UsageError } from "../../spec/errors.ts";
import { acceptsOf, type Subject } from "../subjects/subject.ts";

/** The claims that count: those asked for, or else those declared. `no-crash` always does. */
export function decidingClaims(subject: Subject, asked: readonly string[] | undefined): string[] {
  return expandClaims(["no-crash", ...(asked ?? subject.claims)]);
}

/** Every claim that makes sense with or without an ε and a capacity. */
export function applicableClaims(has: { epsilon: boolean; capacity: boolean }): string[] {
  return CLAIMS.filter(({ needs, erratum }) => !erratum && (!needs || has[needs])).map((claim) => claim.id);
}

/** What the archive accepts, once it is known to accept the pins. */
export function acceptsPins(subject: Subject, pins: Pins): Accepts {
  const accepts = acceptsOf(subject, pins);
  const reason = refusal(accepts, pins);
  if (reason) throw new UsageError(`${subject.info.name} ${reason}.`);
  return accepts;
}

/** Throws unless the archive takes this config, and the claims can be judged under it. */
export function checkConfig(
  subject: Subject,
  { objectives, sense, epsilon, capacity }: Config,
  claims: readonly string[],
  where: string,
): void {
  const accepts = acceptsPins(subject, {
    objectives,
    sense,
    epsilon: epsilon?.values,
    epsilonKind: epsilon?.kind,
    capacity: capacity ?? undefined,
  });
  const needers = (need: string) => claims.find((id) => claimById(id).needs === need);
  const wantsEpsilon = accepts.epsilonKinds ? subject.info.name : needers("epsilon");
  const wantsCapacity = accepts.capacities ? subject.info.name : needers("capacity");
  if (wantsEpsilon && !epsilon)
    throw new UsageError(`${wantsEpsilon} needs an ε, and ${where} gives none (--epsilon).`);
  if (wantsCapacity && !capacity)
    throw new UsageError(`${wantsCapacity} needs a capacity, and ${where} gives none (--capacity).`);
}
