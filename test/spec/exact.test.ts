import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { nextDouble } from "../../spec/dyadic.ts";
import { allowance, beyond, covers, isApproximateSet, isEpsilonParetoSet, uniformEpsilon } from "../../spec/epsilon.ts";
import { boxIndex } from "../../spec/grid.ts";
import { toJson } from "../../base/json.ts";
import { Order } from "../../spec/order.ts";
import { SEEDED } from "../support.ts";

const ONE = 1n << 1074n;

/** x · 2^1074, by repeated halving rather than from the bits, so that it shares nothing with the code under test. */
function scaled(x: number): bigint {
  let [whole, shift] = [x, 1074n];
  for (; !Number.isInteger(whole); shift--) whole *= 2;
  return BigInt(whole) << shift;
}

const finite = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -1000, max: 1000 }).map((n) => n / 10),
);
const epsilons = fc.oneof(
  fc.constantFrom(0.1, 1, 0.3, 1e-9, 9),
  fc.double({ min: Number.MIN_VALUE, max: 1e300, noNaN: true }),
);
const ulps = (x: number, count: number) =>
  Array.from({ length: Math.abs(count) }).reduce((y: number) => nextDouble(y, Math.sign(count)), x);
const nudge = fc.integer({ min: -2, max: 2 });

describe("ε comparisons", () => {
  it.each(["additive", "multiplicative"] as const)("are exact at the boundary: %s", (kind) => {
    fc.assert(
      fc.property(finite, epsilons, nudge, fc.constantFrom(0, 1e-12), (given, epsilon, count, tolerance) => {
        const low = kind === "additive" ? given : Math.abs(given);
        const exactEdge = kind === "additive" ? low + epsilon : low * (1 + epsilon);
        const edge = exactEdge + allowance(kind, epsilon, Math.max(Math.abs(exactEdge), Math.abs(low)), tolerance);
        fc.pre(Math.abs(edge) < 1e308);
        const high = ulps(edge, count);
        const slack = scaled(epsilon) * (kind === "additive" ? ONE : scaled(low));
        const allowed = ONE * scaled(allowance(kind, epsilon, Math.max(Math.abs(high), Math.abs(low)), tolerance));
        expect(beyond(kind, epsilon, high, low, tolerance)).toBe((scaled(high) - scaled(low)) * ONE - slack > allowed);
      }),
      { ...SEEDED, numRuns: 3000 },
    );
  });

  it("excuse rounding, but not a real share of ε, however large the values", () => {
    expect(beyond("additive", 1, -1e14, -100000000000050, 1e-12)).toBe(true);
    expect(beyond("additive", 1, 1e11 + 1.01, 1e11, 1e-12)).toBe(true);
    expect(beyond("additive", 1, ulps(1e14 + 1, 2), 1e14, 1e-12)).toBe(false);
    expect(beyond("multiplicative", 1e-13, 1 + 6e-13, 1, 1e-12)).toBe(true);
    expect(beyond("additive", 1, -1e14, -100000000000050, 1e-9)).toBe(false);
  });

  it("follow the sense of each objective", () => {
    const [order, epsilon] = [new Order(["min", "max"]), uniformEpsilon("multiplicative", 1, 2)];
    expect(covers(order, epsilon, [4, 2], [2, 4])).toBe(true);
    expect(covers(order, epsilon, [4.5, 2], [2, 4])).toBe(false);
    expect(covers(order, epsilon, [4, 2], [2, 4.5])).toBe(false);
    expect(covers(order, epsilon, [1, Infinity], [Infinity, Infinity])).toBe(true);
    expect(covers(order, epsilon, [1, 1e308], [1, Infinity])).toBe(false);
  });

  it("tell Definition 4 from Definition 5", () => {
    const [order, epsilon, samples] = [
      new Order(["max", "max"]),
      uniformEpsilon("additive", 1, 2),
      [
        [1, 1],
        [2, 2],
      ],
    ];
    expect(isApproximateSet(order, epsilon, [[1, 1]], samples)).toBe(true);
    expect(isEpsilonParetoSet(order, epsilon, [[1, 1]], samples)).toBe(false);
    expect(isEpsilonParetoSet(order, epsilon, [[2, 2]], samples)).toBe(true);
  });
});

describe("box indices", () => {
  it("are the exact floor of f / ε", () => {
    fc.assert(
      fc.property(finite, epsilons, nudge, fc.boolean(), (given, epsilon, count, onEdge) => {
        const start = onEdge ? Math.round(given) * epsilon : given;
        fc.pre(Math.abs(start) < 1e308);
        const f = ulps(start, count);
        const index = BigInt(boxIndex("additive", epsilon, f));
        expect(index * scaled(epsilon) <= scaled(f) && scaled(f) < (index + 1n) * scaled(epsilon)).toBe(true);
      }),
      { ...SEEDED, numRuns: 3000 },
    );
  });

  it("are the exact floor of log f / log(1 + ε)", () => {
    fc.assert(
      fc.property(
        fc.constantFrom(0.01, 0.1, 0.5, 1, 3, 9, 1e-9),
        fc.integer({ min: -150, max: 150 }),
        nudge,
        (epsilon, k, count) => {
          const f = ulps(Math.exp(k * Math.log1p(epsilon)), count);
          const index = BigInt(boxIndex("multiplicative", epsilon, f));
          const base = ONE + scaled(epsilon);
          const reaches = (n: bigint) =>
            n >= 0n ? base ** n * ONE <= scaled(f) * ONE ** n : ONE ** -n * ONE <= scaled(f) * base ** -n;
          expect([reaches(index), reaches(index + 1n)]).toEqual([true, false]);
        },
      ),
      { ...SEEDED, numRuns: 200 },
    );
  });

  it("are right where floating point is not", () => {
    expect([0.3, 1, -0].map((f) => boxIndex("additive", 0.1, f))).toEqual([2, 9, 0]);
    expect([100, 1000, 1000.0000000000001].map((f) => boxIndex("multiplicative", 9, f))).toEqual([2, 3, 3]);
    expect(boxIndex("multiplicative", 1e-9, 1e300)).toBe(690_775_528_243);
    expect(boxIndex("multiplicative", 1e-300, 2) < boxIndex("multiplicative", 1e-300, nextDouble(2, 1))).toBe(true);
  });
});

it("writes −0 and infinities so that they read back", () => {
  expect(toJson({ steps: [[-0, Infinity, 0.1]], gone: undefined })).toBe('{"steps":[[-0.0,"Infinity",0.1]]}');
});
