import type { EpsilonKind } from "../spec/epsilon.ts";
import { UsageError } from "../base/errors.ts";
import type { Extent } from "../spec/grid.ts";
import type { Level } from "../spec/level.ts";
import type { Precision } from "../calling/precision.ts";
import { allows, type Counts, describeCounts, type Range } from "../calling/range.ts";
import type { Sense, Vector } from "../spec/vector.ts";

/** The parts of the config that the user has fixed. A list of one stands for every objective. */
export interface Pins {
  readonly objectives?: number | Counts;
  readonly sense?: readonly Sense[];
  readonly epsilon?: readonly number[];
  readonly epsilonKind?: EpsilonKind;
  readonly capacity?: number;
  readonly constraints?: boolean;
  readonly batch?: number;
  readonly region?: Extent;
  readonly reference?: Vector;
  readonly domain?: Level;
  /** The values that samples may have. */
  readonly range?: Range;
  readonly precision?: Precision;
  readonly maxSamples?: number;
}

/** The pins alone, out of a larger set of options. */
export function pinsOf(options: Pins): Pins {
  const { objectives, sense, epsilon, epsilonKind, capacity, batch, region, reference } = options;
  const { constraints, domain, range, precision, maxSamples } = options;
  return {
    objectives,
    sense,
    epsilon,
    epsilonKind,
    capacity,
    batch,
    region,
    reference,
    constraints,
    domain,
    range,
    precision,
    maxSamples,
  };
}

export function spread<T>(list: readonly T[], objectives: number): T[] {
  return Array.from({ length: objectives }, (_, i) => list[list.length === 1 ? 0 : i]);
}

/** The number of objectives that the pins imply, if they do. */
export function pinnedObjectives(pins: Pins): number | undefined {
  const { objectives } = pins;
  const perObjective = (list?: readonly unknown[]) => (list && list.length > 1 ? list.length : undefined);
  const counts = Object.entries({
    "--objectives": typeof objectives === "number" ? objectives : undefined,
    "--sense": perObjective(pins.sense),
    "--epsilon": perObjective(pins.epsilon),
    "--region": pins.region?.lower.length,
    "--reference": pins.reference?.length,
  }).filter((entry): entry is [string, number] => entry[1] !== undefined);
  if (counts.length === 0) return undefined;
  const [option, count] = counts[0];
  const other = counts.find((entry) => entry[1] !== count);
  if (other) throw new UsageError(`${option} gives ${count} objectives, but ${other[0]} gives ${other[1]}.`);
  if (typeof objectives === "object" && !allows(objectives, count))
    throw new UsageError(`--objectives gives ${describeCounts(objectives)} objectives, but ${option} gives ${count}.`);
  return count;
}
