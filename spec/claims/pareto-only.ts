import { defineClaim, findPair } from "../claim.ts";
import { notHeld } from "../remedy.ts";
import { showVector } from "../vector.ts";

export const paretoOnly = defineClaim({
  id: "pareto-only",
  statement: "no sample so far dominates a member",
  source: "Definition 5; Theorem 2, part 1",
  evidence: "history",
  origins: ["history", "members"],
  rivals: "history",
  shownBy: "witnesses",
  testedBy: () => ["dominations", "ties"],
  violation: ({ history, members, order }) =>
    findPair(history, members, (sample, member) => order.dominates(sample, member)),
  explain: ({ points: [sample, member] }) =>
    `It holds ${showVector(member)}, though the better ${showVector(sample)} was offered.`,
  remedies: ({ points: [, member] }) => [notHeld(member)],
});
