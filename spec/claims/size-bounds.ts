import { type Claim, defineClaim, sizeWitness } from "../claim.ts";
import type { Epsilon } from "../epsilon.ts";
import { boxesSpanned, type Extent, extentOf } from "../grid.ts";

/** The most members allowed, given the extent of the history. */
export type Bound = (epsilon: Epsilon, extent: Extent, tolerance: number) => number;

const product = (factors: readonly number[]) => factors.reduce((all, factor) => all * factor, 1);

/**
 * L^exponent with L = log K / log(1 + ε), where K is the largest value seen. Unbounded outside the paper's setting
 * (one multiplicative ε, values from 1 up), and for L < 1, where any member at all would break it.
 */
function printed(exponent: (objectives: number) => number): Bound {
  return ({ kind, values }, { lower, upper }) => {
    const levels = Math.log(Math.max(...upper)) / Math.log1p(values[0]);
    const inSetting = kind === "multiplicative" && new Set(values).size === 1 && Math.min(...lower) >= 1 && levels >= 1;
    if (!inSetting) return Infinity;
    // Rounded up to six decimals, so that the error of the logarithms never makes a counterexample.
    return Math.ceil(levels ** exponent(values.length) * 1e6 - 1e-3) / 1e6;
  };
}

export const BOUNDS = {
  "size-bound": (epsilon, extent, tolerance) => product(boxesSpanned(epsilon, extent, tolerance)),
  "box-size-bound": (epsilon, extent, tolerance) =>
    product(
      boxesSpanned(epsilon, extent, tolerance)
        .toSorted((a, b) => (a > b ? -1 : 1))
        .slice(1),
    ),
  "printed-size-bound": printed((objectives) => objectives),
  "printed-box-size-bound": printed((objectives) => objectives - 1),
} satisfies Record<string, Bound>;

const AS_PRINTED: Partial<Claim> = { surveyed: "never", setting: { epsilonKind: "multiplicative", sense: ["max"] } };

function boundClaim(id: keyof typeof BOUNDS, statement: string, source: string, more: Partial<Claim> = {}): Claim {
  return defineClaim({
    id,
    statement,
    source,
    ...more,
    needs: "epsilon",
    evidence: "history",
    shownBy: "extent",
    testedBy: () => ["shared boxes"],
    violation: ({ config, history, members, epsilon, tolerance }) =>
      epsilon
        ? sizeWitness(members.length, BOUNDS[id](epsilon, extentOf(history, config.objectives), tolerance))
        : undefined,
    explain: ({ size, bound }) => `It holds ${size} members, where the bound for this history is ${bound}.`,
    remedies: ({ bound = 0 }) => [{ is: "size at most", size: Math.floor(bound) }],
  });
}

export const sizeBound = boundClaim(
  "size-bound",
  "size ≤ ∏ nᵢ, the boxes that the history spans",
  "Theorem 1, part 2, corrected",
);
export const boxSizeBound = boundClaim("box-size-bound", "size ≤ ∏ nᵢ / max nᵢ", "Theorem 2, part 2, corrected");
export const printedSizeBound = boundClaim(
  "printed-size-bound",
  "size ≤ (log K / log(1+ε))^m",
  "Theorem 1, part 2, as printed",
  AS_PRINTED,
);
export const printedBoxSizeBound = boundClaim(
  "printed-box-size-bound",
  "size ≤ (log K / log(1+ε))^(m−1)",
  "Theorem 2, part 2, as printed",
  AS_PRINTED,
);
