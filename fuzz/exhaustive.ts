import type { Case, Config } from "../spec/case.ts";
import { UsageError } from "../base/errors.ts";
import { inRange } from "../calling/range.ts";
import { SHAPES } from "../calling/shapes.ts";
import { spread } from "./pins.ts";
import { nearestCapacity, type Space } from "./space.ts";

/** Every sequence of up to `length` samples whose coordinates are among `values`, under one config. */
export interface Enumeration {
  readonly config: Config;
  readonly values: readonly number[];
  readonly length: number;
  readonly batch: number;
}

/** Under constraints a sample is feasible, or infeasible by 1 or by 2. */
const INFEASIBILITIES = 3;
const DEFAULT_GRID = 4;
const DEFAULT_SEQUENCES = 100_000;
const MOST_SEQUENCES = 1e10;

export function sequencesUpTo({ config, values }: Omit<Enumeration, "length" | "batch">, length: number): number {
  const points = values.length ** config.objectives * (config.constraints ? INFEASIBILITIES : 1);
  let total = 0;
  for (let samples = 1; samples <= length; samples++) total += points ** samples;
  return total;
}

export function enumerationFor(space: Space, seed: number, grid = DEFAULT_GRID, length?: number): Enumeration {
  if (SHAPES[space.shape].formula)
    throw new UsageError(`--exhaustive tries sequences of samples, and ${SHAPES[space.shape].noun} takes none.`);
  const {
    pins,
    epsilonKinds: [kind],
  } = space;
  const objectives = space.objectives.includes(2) ? 2 : space.objectives[0];
  const multiplicative = kind === "multiplicative";
  const config: Config = {
    objectives,
    sense: spread(pins.sense ?? [space.senses[0]], objectives),
    // Two grid values to a box, so that boxes are shared.
    epsilon: kind ? { kind, values: spread(pins.epsilon ?? [multiplicative ? 1 : 2], objectives) } : null,
    capacity: nearestCapacity(space, 2),
    seed,
    constraints: pins.constraints,
    region: pins.region,
    reference: pins.reference,
  };
  const first = Math.min(Math.max(multiplicative ? 1 : 0, Math.ceil(space.range.min)), space.range.max - grid + 1);
  const base = { config, values: Array.from({ length: grid }, (_, k) => Math.floor(first) + k) };
  if (!base.values.every((value) => inRange(space.range, value) && (value > 0 || !multiplicative)))
    throw new UsageError(`--exhaustive needs ${grid} whole numbers, and the range has fewer. Lower --grid.`);
  let longest = length ?? 1;
  if (length === undefined) while (sequencesUpTo(base, longest + 1) <= DEFAULT_SEQUENCES) longest++;
  const total = sequencesUpTo(base, longest);
  if (total > MOST_SEQUENCES)
    throw new UsageError(`That would be ${total.toPrecision(2)} sequences. Lower --grid, --length or --objectives.`);
  return { ...base, length: longest, batch: SHAPES[space.shape].input === "population" ? longest : (pins.batch ?? 1) };
}

/** Sequences are numbered shortest first. */
export function sequenceAt(enumeration: Enumeration, index: number): Case {
  const { config, values, batch } = enumeration;
  let length = 1;
  while (index >= sequencesUpTo(enumeration, length)) length++;
  let digits = index - sequencesUpTo(enumeration, length - 1);
  const steps: number[][][] = [];
  for (let k = 0; k < length; k++) {
    const sample = config.sense.map(() => {
      const value = values[digits % values.length];
      digits = Math.floor(digits / values.length);
      return value;
    });
    if (config.constraints) {
      sample.push(digits % INFEASIBILITIES);
      digits = Math.floor(digits / INFEASIBILITIES);
    }
    if (k % batch === 0) steps.push([]);
    steps[steps.length - 1].push(sample);
  }
  return { config, steps };
}

/** The longest length of which every sequence is among the first `covered`. */
export function lengthCovered(enumeration: Enumeration, covered: number): number {
  let length = 0;
  while (length < enumeration.length && sequencesUpTo(enumeration, length + 1) <= covered) length++;
  return length;
}
