import { defineClaim, findPair } from "../claim.ts";
import { poolOf } from "../pool.ts";
import { keptAfterAll } from "../remedy.ts";
import { equal, showVector } from "../vector.ts";

export const distinctFirst = defineClaim({
  id: "distinct-first",
  statement: "it never keeps a point twice while it leaves out a non-dominated point",
  source: "this project's definition",
  evidence: "every step",
  origins: ["members", "history"],
  needs: "capacity",
  slip: true,
  testedBy: () => ["cuts among duplicates"],
  violation(state) {
    const { members, order } = state;
    const twice = findPair(members, members, (a, b, i, j) => i < j && equal(a, b))?.points[0];
    const missing =
      twice && order.paretoSet(poolOf(state)).find((point) => !members.some((held) => equal(held, point)));
    return twice && missing && { points: [twice, missing] };
  },
  explain: ({ points: [twice, missing] }) =>
    `It kept ${showVector(twice)} twice, and left out the Pareto point ${showVector(missing)}.`,
  remedies: ({ points: [twice, missing] }, state) => [
    { is: "held at most", point: twice, times: 1 },
    ...keptAfterAll(missing, state),
  ],
});
