import { defineClaim, findPair } from "../claim.ts";
import { leftOutOf } from "../pool.ts";
import { keptAfterAll, notHeld } from "../remedy.ts";
import { showVector } from "../vector.ts";

export const elitist = defineClaim({
  id: "elitist",
  statement: "no point that it leaves out dominates a point that it keeps",
  source: "this project's definition",
  evidence: "every step",
  origins: ["history", "members"],
  surveyed: "with a capacity",
  slip: true,
  testedBy: () => ["cuts of dominated points"],
  violation: (state) => findPair(leftOutOf(state), state.members, (out, member) => state.order.dominates(out, member)),
  explain: ({ points: [out, member] }) => `It kept ${showVector(member)}, and left out the better ${showVector(out)}.`,
  remedies: ({ points: [out, member] }, state) => [notHeld(member), ...keptAfterAll(out, state)],
});
