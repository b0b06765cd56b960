import { expect, it, vi } from "vitest";
import { spaceFor } from "../../fuzz/space.ts";
import { MISTAKES } from "../../src/diagnosis/mistakes.ts";
import type { Counterexample } from "../../results/result.ts";
import { causeOf } from "../../src/diagnosis/cause.ts";
import { inMemorySubject } from "../../src/subjects/in-memory.ts";
import { config } from "../support.ts";

/** It keeps every point, so it breaks pareto-only on any chain of points. */
const keepsAll = () => {
  const points: (readonly number[])[] = [];
  return { add: (point: readonly number[]) => points.push(point), members: () => points };
};

it.each([
  [5, true],
  [300, false],
])("a counterexample of %i samples is compared with the slow models: %s", async (size, compared) => {
  const chain = Array.from({ length: size }, (_, k) => [k, k]);
  const counterexample: Counterexample = {
    config: config(),
    steps: [chain],
    trace: [{ added: chain, removed: [] }],
    violation: { step: 1, points: [chain[1], chain[0]] },
    level: "plain",
    repeats: "alone",
    notes: [],
  };
  const agrees = vi.spyOn(MISTAKES[0], "agrees");
  await causeOf(inMemorySubject(keepsAll).drivers[0], spaceFor({}, {}, [], "archive"), counterexample);
  expect(agrees.mock.calls.length > 0).toBe(compared);
  agrees.mockRestore();
});
