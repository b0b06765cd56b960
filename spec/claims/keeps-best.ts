import { defineClaim } from "../claim.ts";
import { equal, showVector } from "../vector.ts";

export const keepsBest = defineClaim({
  id: "keeps-best",
  statement: "a member that dominates every other sample so far is still a member after the next step",
  source: "this project's definition",
  evidence: "history",
  origins: ["earlier"],
  surveyed: "never",
  testedBy: () => ["steps after a best member"],
  violation({ earlier, history, members, order }) {
    const [best, ...others] = order.paretoSet(history);
    if (!best || others.some((other) => !equal(other, best))) return undefined;
    const isLost = earlier.at(-1)?.some((old) => equal(old, best)) && !members.some((member) => equal(member, best));
    return isLost ? { points: [best], earlierStep: earlier.length } : undefined;
  },
  explain: ({ points: [best] }) => `It held ${showVector(best)}, which dominates every other sample, and then lost it.`,
  remedies: ({ points: [best] }) => [
    { is: "held more than", point: best, times: 0 },
    { is: "never held before", point: best },
  ],
});
