import { defineClaim, findPair } from "../claim.ts";
import { notHeld } from "../remedy.ts";
import { showVector } from "../vector.ts";

export const nonDominated = defineClaim({
  id: "non-dominated",
  statement: "no member dominates another",
  source: "Definitions 1 and 2",
  evidence: "members",
  rivals: "members",
  shownBy: "witnesses",
  testedBy: () => ["dominations", "ties"],
  violation: ({ members, order }) => findPair(members, members, (a, b) => order.dominates(a, b)),
  explain: ({ points: [better, worse] }) => `It holds ${showVector(worse)} beside the better ${showVector(better)}.`,
  remedies: ({ points }) => points.map(notHeld),
});
