import fc from "fast-check";
import { expect, it } from "vitest";
import { Shadow } from "../../oracles/shadow.ts";
import { atMost } from "../../spec/vector.ts";
import { SEEDED } from "../support.ts";

it("a shadow hides only what one of its points weakly dominates", () => {
  const tame = fc.integer({ min: -5, max: 5 });
  const wild = fc.oneof(tame, fc.double({ noNaN: true }), fc.constantFrom(Infinity, -Infinity, -0));
  const streams = fc.tuple(fc.constantFrom(1, 2, 3, 4, 30), fc.constantFrom(tame, wild)).chain(([length, value]) => {
    const points = fc.array(fc.array(value, { minLength: length, maxLength: length }), {
      minLength: 1,
      maxLength: 40,
      size: "max",
    });
    return fc.tuple(points, points);
  });
  let hidden = 0;
  const property = fc.property(streams, ([points, samples]) => {
    const shadow = new Shadow(points);
    const behind = samples.filter((sample) => shadow.hides(sample));
    hidden += behind.length;
    return behind.every((sample) => points.some((point) => atMost(point, sample)));
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
  expect(hidden).toBeGreaterThan(1000);
});
