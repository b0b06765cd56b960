import { defineClaim, type Witness } from "../claim.ts";
import { covers, type Epsilon, factorNeeded, reach } from "../epsilon.ts";
import { within } from "../grid.ts";
import type { Order } from "../order.ts";
import { showVector, type Vector } from "../vector.ts";

/** The uncovered sample, the member that comes nearest, and by what share of ε that one falls short. */
export function uncoveredWitness(order: Order, epsilon: Epsilon, members: readonly Vector[], sample: Vector): Witness {
  if (members.length === 0) return { points: [sample] };
  const factor = (member: Vector) => factorNeeded(order, epsilon, member, sample);
  const nearest = members.reduce((best, member) => (factor(member) < factor(best) ? member : best));
  return { points: [sample, nearest], miss: Math.max(0, factor(nearest) - 1) };
}

function shortfall(miss = 0): string {
  if (miss === 0) return "misses it by less than a double can show";
  return miss < 1e-3
    ? `misses it by ${miss.toPrecision(2)} of ε`
    : `would need ${Number((1 + miss).toPrecision(4))} times that ε`;
}

export const epsCoverage = defineClaim({
  id: "eps-coverage",
  statement: "every sample so far is covered by a member, within ε",
  source: "Definition 4; Theorems 1 and 2, part 1",
  needs: "epsilon",
  evidence: "history",
  relaxedByEpsilon: true,
  origins: ["history", "members"],
  testedBy: () => ["trade-offs", "dominations"],
  violation({ config: { region }, history, members, order, epsilon, tolerance }) {
    if (!epsilon) return undefined;
    const uncovered = history
      .filter((sample) => !region || within(region, sample))
      .find((sample) => !members.some((member) => covers(order, epsilon, member, sample, tolerance)));
    return uncovered && uncoveredWitness(order, epsilon, members, uncovered);
  },
  explain: ({ points: [sample, nearest], miss }) =>
    `No member covers ${showVector(sample)}: ` +
    (nearest ? `the nearest, ${showVector(nearest)}, ${shortfall(miss)}.` : "the archive is empty."),
  remedies({ points: [sample] }, { order, epsilon, tolerance }) {
    const corner = epsilon ? order.minimised(reach(order, epsilon, sample, 1, tolerance)) : sample;
    // No ε moves an infinity.
    return [{ is: "reached", corner: corner.map((x, i) => (Number.isFinite(sample[i]) ? x : sample[i])) }];
  },
});
