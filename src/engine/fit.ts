import { UsageError } from "../../base/errors.ts";
import type { Accepts } from "../../calling/archive.ts";
import { isOptimiser, SHAPES } from "../../calling/shapes.ts";
import type { Pins } from "../../fuzz/pins.ts";
import { refusal } from "../../fuzz/refusal.ts";
import { appliesTo, type Demands, expandClaims, firstNeeding } from "../../results/demands.ts";
import type { Config } from "../../spec/case.ts";
import { claimById, CLAIMS } from "../../spec/claims.ts";
import { acceptsOf, type Profile, type Subject } from "../subjects/subject.ts";

/** What the archive accepts, once it is known to accept the pins. */
export function acceptsPins(subject: Subject, pins: Pins): Accepts {
  const accepts = acceptsOf(subject.profile, pins);
  const reason = refusal(accepts, pins);
  if (reason) throw new UsageError(`${subject.connection.info.name} ${reason}.`);
  return accepts;
}

/** The pins that allow this config and no other. */
export function pinsFor({ objectives, sense, epsilon, capacity, constraints, region, reference }: Config): Pins {
  return {
    objectives,
    sense,
    epsilon: epsilon?.values,
    epsilonKind: epsilon?.kind,
    capacity: capacity ?? undefined,
    constraints,
    region,
    reference,
  };
}

/** Throws unless the archive takes this config, and the claims can be judged under it. */
export function checkConfig(subject: Subject, config: Config, claims: readonly string[], where: string): void {
  if (isOptimiser(subject.profile.shape) && !config.generations)
    throw new UsageError(
      `${subject.connection.info.name} is an optimiser, and ${where} has no generations. Judge it with "paretocheck fuzz".`,
    );
  const accepts = acceptsPins(subject, pinsFor(config));
  const wantsEpsilon = accepts.epsilonKinds ? subject.connection.info.name : firstNeeding("epsilon", claims);
  const wantsCapacity = accepts.capacities ? subject.connection.info.name : firstNeeding("capacity", claims);
  if (wantsEpsilon && !config.epsilon)
    throw new UsageError(`${wantsEpsilon} needs an ε, and ${where} gives none (--epsilon).`);
  if (wantsCapacity && !config.capacity)
    throw new UsageError(`${wantsCapacity} needs a capacity, and ${where} gives none (--capacity).`);
}

/** What a subject is held to when nothing is asked: its own claims, with or without those about constraints. */
export function ownClaims({ claims, shape }: Profile, { constraints }: Pick<Pins, "constraints">): string[] {
  const aboutConstraints = CLAIMS.filter(({ needs }) => needs === "constraints").map(({ id }) => id);
  const others = claims.filter((name) => !expandClaims([name]).some((id) => aboutConstraints.includes(id)));
  if (!constraints) return others;
  return others.length < claims.length || SHAPES[shape].value ? [...claims] : [...claims, ...aboutConstraints];
}

/** Throws unless the claims can be asked of this subject at all. */
export function checkNeeds(
  { connection: { info }, profile: { shape } }: Subject,
  demands: Demands,
  { constraints }: Pick<Pins, "constraints">,
): void {
  if (constraints && (SHAPES[shape].formula || isOptimiser(shape)))
    throw new UsageError(`${info.name} is ${SHAPES[shape].noun}, which is not tried with --constraints.`);
  for (const claim of Object.keys(demands).map(claimById)) {
    const { id, needs, about } = claim;
    if (needs === "constraints" && !constraints) throw new UsageError(`${id} needs --constraints.`);
    if (appliesTo(claim, shape)) continue;
    throw new UsageError(
      about
        ? `${id} is about ${SHAPES[about].noun}, and ${info.name} is read as none (--as ${about}).`
        : `${info.name} is ${SHAPES[shape].noun}, ${isOptimiser(shape) ? "which chooses its own steps" : "which has no members"}, so we cannot check ${id}.`,
    );
  }
}
