import { UsageError } from "../base/errors.ts";
import type { Accepts } from "../calling/archive.ts";
import { type Precision, withPrecision } from "../calling/precision.ts";
import { allows, type Counts, inRange, overlap, type Range } from "../calling/range.ts";
import { isOptimiser, type Shape, SHAPES } from "../calling/shapes.ts";
import { firstNeeding } from "../results/demands.ts";
import { type Case, type Config, illegalSample, MAX_OBJECTIVES } from "../spec/case.ts";
import type { EpsilonKind } from "../spec/epsilon.ts";
import { CEILING, type Level, levelHolds, levelOfValue, LEVELS } from "../spec/level.ts";
import type { Meaning } from "../spec/meaning.ts";
import type { Sense, Vector } from "../spec/vector.ts";
import { pinnedObjectives, type Pins, spread } from "./pins.ts";

/** The cases that may be tried: what is pinned, within what the archive accepts. */
export interface Space {
  readonly shape: Shape;
  readonly pins: Pins;
  readonly objectives: readonly number[];
  readonly senses: readonly Sense[];
  /** Empty when there is no ε. */
  readonly epsilonKinds: readonly EpsilonKind[];
  readonly uniformEpsilon: boolean;
  /** Null when there is no capacity. */
  readonly capacities: Counts | null;
  readonly region: boolean;
  readonly domain: Level;
  readonly range: Required<Range>;
  readonly precision?: Precision;
  /** The pins leave room for plain cases. */
  readonly hasPlain: boolean;
  readonly maxSamples: number;
  /** The most mutually non-dominated samples that a case sets out to offer. */
  readonly widestFront: number;
  /** It is there when a `follows-` claim is judged, and goes into every config. */
  readonly follows?: Config["follows"];
  /** It is there for a shape that computes a formula, and goes into every config. */
  readonly meaning?: Meaning;
  /** For an optimiser: how many samples a generation takes. */
  readonly pace?: number;
}

/** Code that says nothing of its objectives gets up to this many. More would exhaust a grid that allocates every cell. */
export const MOST_UNASKED = 10;
/** Where a range of objectives is open, the search goes this far past its start. */
const OPEN_RANGE = 19;
/** A range of values has to hold about this many plain ones for plain cases to be worth drawing. */
const FEWEST_PLAIN_VALUES = 10;

function listed(counts: Counts | undefined, others: Counts | undefined): number[] {
  if (counts && "length" in counts) return counts.filter((count) => allows(others, count));
  if (others && "length" in others) return listed(others, counts);
  const { min, max } = overlap(counts ?? others ?? { max: MOST_UNASKED }, others);
  const first = Math.max(1, min);
  const last = Math.min(max === Infinity ? first + OPEN_RANGE : max, MAX_OBJECTIVES);
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, k) => first + k);
}

/** The numbers of objectives that both the pins and the archive allow. */
export function objectiveCounts(pins: Pins, accepted: Counts | undefined): number[] {
  const pinned = pinnedObjectives(pins);
  return listed(pinned === undefined ? (pins.objectives as Counts | undefined) : [pinned], accepted);
}

function holdsPlain(range: Range, multiplicative: boolean): boolean {
  const { min, max } = overlap(range, { min: multiplicative ? 0 : -CEILING.plain, max: CEILING.plain });
  const spacing = Math.max(1, Math.min(Math.abs(min), Math.abs(max))) / 1000;
  return max - min >= FEWEST_PLAIN_VALUES * spacing || (min < 0 && max > 0 && max - min >= 0.01);
}

/** The highest level that the archive takes. */
export function highestLevel({ domains }: Accepts): Level {
  return LEVELS.findLast((level) => domains?.includes(level)) ?? "extreme";
}

/** `claims` are those asked for or declared: ε and a capacity are given only when something needs them. */
export function spaceFor(accepts: Accepts, pins: Pins, claims: readonly string[], shape: Shape = "archive"): Space {
  const hasEpsilon = firstNeeding("epsilon", claims) ?? accepts.epsilonKinds ?? pins.epsilon ?? pins.epsilonKind;
  const range = overlap(accepts.range, pins.range);
  const kinds = pins.epsilonKind ? [pins.epsilonKind] : (accepts.epsilonKinds ?? ["additive", "multiplicative"]);
  const epsilonKinds = hasEpsilon ? kinds.filter((kind) => kind === "additive" || range.max > 0) : [];
  const domain = pins.domain ?? (highestLevel(accepts) === "plain" || isOptimiser(shape) ? "plain" : "ordinary");
  const plainEpsilon = (pins.epsilon ?? []).every((value) => levelOfValue(value) === "plain");
  const hasPlain = plainEpsilon && holdsPlain(range, epsilonKinds.includes("multiplicative"));
  if (hasEpsilon && epsilonKinds.length === 0)
    throw new UsageError("Multiplicative ε needs positive samples, and the range has none.");
  if (domain === "plain" && !hasPlain)
    throw new UsageError(`No case is plain ${plainEpsilon ? "within that range" : "at that --epsilon"}.`);
  if (range.min > CEILING[domain] || range.max < -CEILING[domain])
    throw new UsageError(`The range holds no ${domain} values. Add --domain extreme.`);
  return {
    shape,
    pins,
    objectives: objectiveCounts(pins, accepts.objectives),
    senses: accepts.senses ?? ["min", "max"],
    epsilonKinds,
    uniformEpsilon: accepts.uniformEpsilon ?? false,
    capacities: pins.capacity
      ? [pins.capacity]
      : (accepts.capacities ?? (SHAPES[shape].takesCapacity || firstNeeding("capacity", claims) ? {} : null)),
    region: accepts.region ?? false,
    domain,
    range,
    precision: pins.precision ?? accepts.precision,
    hasPlain,
    maxSamples: pins.maxSamples ?? accepts.maxSamples ?? Infinity,
    widestFront: Infinity,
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
  const takes = (x: number, i: number) =>
    levelHolds(space.domain, levelOfValue(x)) &&
    (i === config.objectives || (inRange(space.range, x) && withPrecision(x, space.precision) === x));
  const { formula } = SHAPES[space.shape];
  const legal = (sample: Vector) => !illegalSample(config, sample) && sample.every(takes);
  return (
    admitsConfig(space, config) &&
    (!config.generations || steps.some((step) => step.length > 0)) &&
    (SHAPES[space.shape].input !== "population" || steps.length <= 1) &&
    (!formula || (steps.length === 1 && formula.takes(config, steps[0]) && (config.references ?? []).every(legal))) &&
    steps.every((step) => step.length <= (space.pins.batch ?? Infinity) && step.every(legal))
  );
}
