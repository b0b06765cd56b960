import { nextDouble } from "../../spec/dyadic.ts";
import type { Epsilon, EpsilonKind } from "../../spec/epsilon.ts";
import { extentOf } from "../../spec/grid.ts";
import type { Vector } from "../../spec/vector.ts";

/** An ε at which covering at `first` and then at `second` still covers. Rounded up where it is not exact. */
export function compounded(first: Epsilon, second: Epsilon): Epsilon {
  const values = first.values.map((a, i) => {
    const b = second.values[i];
    const sum = first.kind === "additive" ? a + b : a + b + a * b;
    const exact = first.kind === "additive" && a === b;
    const small = Number.isInteger(a * 1024) && Number.isInteger(b * 1024) && sum < 2 ** 30;
    if (sum > 1e308) return Number.MAX_VALUE;
    return exact || small ? sum : nextDouble(nextDouble(nextDouble(sum, 1), 1), 1);
  });
  return { kind: first.kind, values };
}

/** Equations 9 and 10, for each objective: the ε that cuts the range of the points into `parts` boxes. */
export function epsilonForRange(kind: EpsilonKind, points: readonly Vector[], parts: number): number[] {
  const { lower, upper } = extentOf(points, points[0].length);
  return lower.map((least, i) =>
    kind === "additive" ? (upper[i] - least) / parts : (upper[i] / least) ** (1 / parts) - 1,
  );
}

export function checkGrowth(epsilon: Epsilon): void {
  if (epsilon.values.every((value) => value >= Number.MAX_VALUE))
    throw new RangeError("No finite ε fits these samples into the capacity.");
}
