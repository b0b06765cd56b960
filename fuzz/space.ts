import { type Accepts, allows, type Counts } from "../spec/archive.ts";
import {
  type Case,
  type Config,
  type Domain,
  illegalSample,
  MAX_OBJECTIVES,
  ORDINARY_MAGNITUDE,
} from "../spec/case.ts";
import { claimById } from "../spec/claims.ts";
import type { EpsilonKind } from "../spec/epsilon.ts";
import { UsageError } from "../spec/errors.ts";
import type { Extent } from "../spec/grid.ts";
import type { Sense, Vector } from "../spec/vector.ts";

/** The parts of the config that the user has fixed. A list of one stands for every objective. */
export interface Pins {
  readonly objectives?: number;
  readonly sense?: readonly Sense[];
  readonly epsilon?: readonly number[];
  readonly epsilonKind?: EpsilonKind;
  readonly capacity?: number;
  readonly batch?: number;
  readonly region?: Extent;
  readonly reference?: Vector;
  readonly domain?: Domain;
  readonly maxSamples?: number;
}

/** The cases that may be tried: what is pinned, within what the archive accepts. */
export interface Space {
  readonly pins: Pins;
  readonly objectives: readonly number[];
  readonly senses: readonly Sense[];
  /** Empty when there is no ε. */
  readonly epsilonKinds: readonly EpsilonKind[];
  readonly uniformEpsilon: boolean;
  /** Null when there is no capacity. */
  readonly capacities: Counts | null;
  readonly region: boolean;
  /** `recorded` is for shrinking a user's stream, whose values are legal whatever their size. */
  readonly domain: Domain | "recorded";
  readonly maxSamples: number;
}

const USUAL_OBJECTIVES = [1, 2, 3, 4, 5, 6, 7, 8];
/** Ordinary values are zero or at least this large, so that their squares and products stay clear of underflow. */
export const ORDINARY_FLOOR = 1e-30;

export function spread<T>(list: readonly T[], objectives: number): T[] {
  return Array.from({ length: objectives }, (_, i) => list[list.length === 1 ? 0 : i]);
}

function describeCounts(counts: Counts): string {
  return "length" in counts ? counts.join(", ") : `${counts.min ?? 1} ${counts.max ? `to ${counts.max}` : "or more"}`;
}

/** The number of objectives that the pins imply, if they do. */
export function pinnedObjectives(pins: Pins): number | undefined {
  const perObjective = (list?: readonly unknown[]) => (list && list.length > 1 ? list.length : undefined);
  const counts = Object.entries({
    "--objectives": pins.objectives,
    "--sense": perObjective(pins.sense),
    "--epsilon": perObjective(pins.epsilon),
    "--region": pins.region?.lower.length,
    "--reference": pins.reference?.length,
  }).filter(([, count]) => count !== undefined);
  const other = counts.find(([, count]) => count !== counts[0][1]);
  if (other)
    throw new UsageError(`${counts[0][0]} gives ${counts[0][1]} objectives, but ${other[0]} gives ${other[1]}.`);
  return counts[0]?.[1];
}

function objectiveCounts(pins: Pins, accepted: Counts | undefined): readonly number[] {
  const pinned = pinnedObjectives(pins);
  if (pinned !== undefined) return [pinned];
  const usual = USUAL_OBJECTIVES.filter((count) => allows(accepted, count));
  if (usual.length > 0 || !accepted) return usual;
  return "length" in accepted ? accepted : [Math.min(accepted.min ?? 1, MAX_OBJECTIVES)];
}

/** Why the archive does not take these pins, if it does not. */
export function refusal(accepts: Accepts, pins: Pins): string | undefined {
  const objectives = pinnedObjectives(pins);
  const { senses, epsilonKinds, capacities, domains } = accepts;
  if (objectives && accepts.objectives && !allows(accepts.objectives, objectives)) {
    return `takes ${describeCounts(accepts.objectives)} objectives, not ${objectives}`;
  }
  if (senses && pins.sense?.some((sense) => !senses.includes(sense))) return `takes only --sense ${senses.join()}`;
  if (epsilonKinds && pins.epsilonKind && !epsilonKinds.includes(pins.epsilonKind))
    return `takes only ${epsilonKinds.join()} ε`;
  if (accepts.uniformEpsilon && new Set(pins.epsilon).size > 1) return "takes one --epsilon for all objectives";
  if (capacities && pins.capacity && !allows(capacities, pins.capacity)) {
    return `takes a capacity of ${describeCounts(capacities)}, not ${pins.capacity}`;
  }
  if (domains && pins.domain && !domains.includes(pins.domain)) return `does not take --domain ${pins.domain}`;
  return undefined;
}

/** `claims` are those asked for or declared: ε and a capacity are given only when something needs them. */
export function spaceFor(accepts: Accepts, pins: Pins, claims: readonly string[]): Space {
  const needs = new Set(claims.map((id) => claimById(id).needs));
  const hasEpsilon = needs.has("epsilon") || Boolean(accepts.epsilonKinds ?? pins.epsilon ?? pins.epsilonKind);
  const kinds = pins.epsilonKind ? [pins.epsilonKind] : (accepts.epsilonKinds ?? ["additive", "multiplicative"]);
  return {
    pins,
    objectives: objectiveCounts(pins, accepts.objectives),
    senses: accepts.senses ?? ["min", "max"],
    epsilonKinds: hasEpsilon ? kinds : [],
    uniformEpsilon: accepts.uniformEpsilon ?? false,
    capacities: pins.capacity ? [pins.capacity] : (accepts.capacities ?? (needs.has("capacity") ? {} : null)),
    region: accepts.region ?? false,
    domain: pins.domain ?? "ordinary",
    maxSamples: pins.maxSamples ?? accepts.maxSamples ?? Infinity,
  };
}

/** The allowed capacity nearest to the one wished for. */
export function nearestCapacity({ capacities }: Space, wish: number): number | null {
  if (capacities === null) return null;
  if ("length" in capacities)
    return capacities.reduce((best, next) => (Math.abs(next - wish) < Math.abs(best - wish) ? next : best));
  return Math.min(Math.max(wish, capacities.min ?? 1), capacities.max ?? Infinity);
}

function admitsConfig(space: Space, { objectives, sense, epsilon, capacity }: Config): boolean {
  const pinnedAs = <T>(pin: readonly T[] | undefined, list: readonly T[]) =>
    !pin || spread(pin, objectives).every((x, i) => x === list[i]);
  return (
    space.objectives.includes(objectives) &&
    sense.every((one) => space.senses.includes(one)) &&
    pinnedAs(space.pins.sense, sense) &&
    (capacity === null || (capacity >= 1 && allows(space.capacities ?? undefined, capacity))) &&
    (epsilon === null ||
      (space.epsilonKinds.includes(epsilon.kind) &&
        pinnedAs(space.pins.epsilon, epsilon.values) &&
        epsilon.values.every(
          (value) => value > 0 && value < Infinity && (!space.uniformEpsilon || value === epsilon.values[0]),
        )))
  );
}

/** Whether a case that the shrinker made up is still one that the archive has to take. */
export function admits(space: Space, { config, steps }: Case): boolean {
  const inDomain = (x: number) =>
    space.domain !== "ordinary" || x === 0 || (Math.abs(x) <= ORDINARY_MAGNITUDE && Math.abs(x) >= ORDINARY_FLOOR);
  const legal = (sample: Vector) => !illegalSample(config, sample) && sample.every(inDomain);
  return (
    admitsConfig(space, config) &&
    steps.every((step) => step.length <= (space.pins.batch ?? Infinity) && step.every(legal))
  );
}
