import { defineClaim } from "../claim.ts";
import { distinct, poolOf } from "../pool.ts";
import { otherPool } from "../remedy.ts";
import { without } from "../trace.ts";
import { showVector } from "../vector.ts";

export const fills = defineClaim({
  id: "fills",
  statement: "it does not leave out a non-dominated point while it has room for it",
  source: "this project's definition",
  needs: "capacity",
  evidence: "every step",
  origins: ["history"],
  slip: true,
  testedBy: () => ["cuts"],
  violation(state) {
    const { config, members, order } = state;
    const front = distinct(order.paretoSet(poolOf(state)));
    const bound = Math.min(config.capacity ?? Infinity, front.length);
    if (members.length >= bound) return undefined;
    return { points: without(front, members).slice(0, 1), size: members.length, bound, miss: bound - members.length };
  },
  explain: ({ points: [dropped], size, bound }) =>
    `It holds ${size} where it had room and Pareto points for ${bound}: it left out ${showVector(dropped)}.`,
  remedies: ({ bound = 0 }, state) => [{ is: "size at least", size: bound }, ...otherPool(state)],
});
