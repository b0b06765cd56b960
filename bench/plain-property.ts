import fc from "fast-check";
import type { ArchiveDefinition } from "../calling/archive.ts";
import type { Case } from "../spec/case.ts";
import { claimById } from "../spec/claims.ts";
import { Order } from "../spec/order.ts";
import type { Vector } from "../spec/vector.ts";

export const COORDINATES = {
  integers: fc.integer({ min: 1, max: 1000 }),
  doubles: fc.double({ min: 1e-3, max: 1000, noNaN: true }),
};

/** What one would write without paretocheck: independent random points, in two or three objectives. */
export function plainCases(
  coordinate: fc.Arbitrary<number>,
  kind: "additive" | "multiplicative",
  lengths: fc.ArrayConstraints,
): fc.Arbitrary<Case> {
  return fc.integer({ min: 2, max: 3 }).chain((objectives) => {
    const sense = Array.from({ length: objectives }, () => "min" as const);
    const config = {
      objectives,
      sense,
      epsilon: { kind, values: sense.map(() => (kind === "additive" ? 10 : 0.1)) },
      capacity: 5,
      seed: 1,
    };
    const point = fc.array(coordinate, { minLength: objectives, maxLength: objectives });
    return fc
      .array(point, { size: "max", ...lengths })
      .map((points) => ({ config, steps: points.map((one) => [one]) }));
  });
}

/** The brute-force oracle: every claim from its definition, after every step. */
export function holdsByBruteForce(
  definition: ArchiveDefinition,
  claims: readonly string[],
  { config, steps }: Case,
): boolean {
  const archive = definition.create(config);
  const order = new Order(config.sense);
  const history: Vector[] = [];
  const earlier: Vector[][] = [];
  for (const offered of steps) {
    archive.add([...offered[0]]);
    history.push(offered[0]);
    const members = Array.from(archive.members(), (member) => Array.from(member));
    const state = { config, order, tolerance: 1e-12, epsilon: config.epsilon, history, offered, members, earlier };
    if (claims.some((claim) => claimById(claim).violation(state))) return false;
    earlier.push(members);
  }
  return true;
}
