import type { Case } from "./case.ts";

/** How unusual the numbers of a case are. Each level holds the ones before it. */
export const LEVELS = ["plain", "ordinary", "extreme"] as const;
export type Level = (typeof LEVELS)[number];

/** The greatest magnitude at each level. */
export const CEILING = { plain: 1e4, ordinary: 1e15, extreme: Infinity };
/** The least magnitude but 0. The ordinary one keeps squares and products clear of underflow. */
export const FLOOR = { plain: 1e-3, ordinary: 1e-30, extreme: Number.MIN_VALUE };

/** How many plain values there are to a unit, around x: thousandths, but at most four digits. */
function plainDensity(x: number): number {
  const size = Math.abs(x);
  if (size < 10) return 1000;
  if (size < 100) return 100;
  return size < 1000 ? 10 : 1;
}

export function nearestPlain(x: number): number {
  const density = plainDensity(x);
  const rounded = Math.round(x * density) / density;
  // Adding 0 turns −0 into 0.
  return Math.max(-CEILING.plain, Math.min(CEILING.plain, rounded)) + 0;
}

/** The neighbouring plain value above (+1) or below (−1). */
export function nextPlain(x: number, direction: number): number {
  return nearestPlain(nearestPlain(x) + direction / plainDensity(x));
}

export function levelOfValue(x: number): Level {
  if (Object.is(nearestPlain(x), x)) return "plain";
  const size = Math.abs(x);
  return size === 0 || (size >= FLOOR.ordinary && size <= CEILING.ordinary) ? "ordinary" : "extreme";
}

export function levelHolds(outer: Level, inner: Level): boolean {
  return outer === inner || LEVELS.indexOf(inner) < LEVELS.indexOf(outer);
}

/** The least level that holds every value and ε of the case. */
export function levelOf(given: Case): Level {
  let level: Level = "plain";
  const include = (values: readonly number[]) => {
    for (const x of values) if (!levelHolds(level, levelOfValue(x))) level = levelOfValue(x);
  };
  for (const { config, steps, cycle = [] } of [given, ...(given.before ?? [])]) {
    include(config.epsilon?.values ?? []);
    config.references?.forEach(include);
    for (const step of steps) step.forEach(include);
    for (const step of cycle) step.forEach(include);
  }
  return level;
}
