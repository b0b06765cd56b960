import { CEILING, FLOOR, levelOfValue } from "../spec/level.ts";
import type { Counterexample } from "../results/result.ts";
import { showNumber } from "../spec/vector.ts";

/** A value this many boxes from the origin is worth a mention. */
const FAR_IN_BOXES = 1e7;

function roughly(x: number): string {
  const rounded = Number(x.toPrecision(1));
  return rounded >= 1e5 || rounded < 1e-3 ? rounded.toExponential().replace("+", "") : String(rounded);
}

/** The least gap within an objective that plain values could not have. */
function tinyGap(columns: readonly (readonly number[])[]): string | undefined {
  const gaps = columns.flatMap((column) => {
    const sorted = [...new Set(column)].toSorted((a, b) => a - b);
    return sorted.slice(1).map((x, k) => ({ gap: x - sorted[k], size: Math.max(1, Math.abs(x)) }));
  });
  const [least] = gaps
    .filter(({ gap, size }) => gap < 1e-4 * size || gap < 0.9 * FLOOR.plain)
    .toSorted((a, b) => a.gap / a.size - b.gap / b.size);
  if (!least) return undefined;
  return `a gap of ${roughly(least.gap)}${least.gap >= FLOOR.plain ? ` between values near ${roughly(least.size)}` : ""}`;
}

/** What is not plain about a counterexample, in words. */
export function needsOf({ config, steps, cycle = [], before = [] }: Counterexample): string[] {
  const samples = [...steps, ...cycle, config.references ?? []].flat();
  const values = [...samples, ...before.flatMap((earlier) => earlier.steps.flat())].flat();
  const columns = config.sense.map((_, i) => samples.map((sample) => sample[i]).filter(Number.isFinite));
  const greatest = (numbers: readonly number[]) => numbers.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const largest = greatest(values.filter(Number.isFinite));
  const { epsilon } = config;
  const boxes =
    epsilon?.kind === "additive" ? greatest(columns.map((column, i) => greatest(column) / epsilon.values[i])) : 0;
  const oddEpsilon = epsilon?.values.find((value) => levelOfValue(value) !== "plain");
  const tiny = values.find((x) => x !== 0 && Math.abs(x) < FLOOR.plain);
  const needs = [
    values.some((x) => !Number.isFinite(x)) && "an infinite value",
    values.some((x) => Object.is(x, -0)) && "−0",
    tinyGap(columns) ?? (tiny !== undefined && `a value as small as ${roughly(Math.abs(tiny))}`),
    boxes >= FAR_IN_BOXES
      ? `a value ${roughly(boxes)} times ε`
      : largest > CEILING.plain && `a value as large as ${roughly(largest)}`,
    oddEpsilon !== undefined && `ε = ${showNumber(oddEpsilon)}`,
  ].filter((need) => typeof need === "string");
  const odd = values.find((x) => levelOfValue(x) !== "plain");
  return needs.length > 0 || odd === undefined ? needs : [`a value with many digits, ${showNumber(odd)}`];
}
