import { defineClaim, findPair } from "../claim.ts";
import { frontsOf } from "../fronts.ts";
import { leftOutOf, poolOf } from "../pool.ts";
import { keptAfterAll, notHeld } from "../remedy.ts";
import { keyOf, showVector, type Vector } from "../vector.ts";

export const frontOrder = defineClaim({
  id: "front-order",
  statement: "no point that it leaves out is in a better front than a point that it keeps",
  source: "this project's definition, after NSGA-II",
  evidence: "every step",
  origins: ["history", "members"],
  surveyed: "with a capacity",
  testedBy: () => ["cuts of dominated points"],
  violation(state) {
    const pool = poolOf(state);
    const fronts = frontsOf(pool, (a, b) => state.order.dominates(a, b));
    const byKey = new Map(pool.map((point, k) => [keyOf(point), fronts[k]]));
    // A member from outside the pool is in none of its fronts.
    const frontOf = (point: Vector) => byKey.get(keyOf(point)) ?? 0;
    const witness = findPair(leftOutOf(state), state.members, (out, member) => frontOf(out) < frontOf(member));
    return witness && { ...witness, fronts: witness.points.map(frontOf) };
  },
  explain: ({ points: [out, member], fronts: [better, worse] = [] }) =>
    `It kept ${showVector(member)} of front ${worse + 1}, and left out ${showVector(out)} of front ${better + 1}.`,
  remedies: ({ points: [out, member] }, state) => [notHeld(member), ...keptAfterAll(out, state)],
});
