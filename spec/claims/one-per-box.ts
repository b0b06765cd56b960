import { defineClaim, findPair } from "../claim.ts";
import { surelyBoxDominates } from "../grid.ts";
import { notHeld } from "../remedy.ts";
import { equal, showVector } from "../vector.ts";

export const onePerBox = defineClaim({
  id: "one-per-box",
  statement: "each member has its own box, and none of these boxes dominates another",
  source: "Section 4.3; Algorithm 4",
  needs: "epsilon",
  evidence: "members",
  shownBy: "witnesses",
  testedBy: () => ["shared boxes"],
  violation: ({ members, order, epsilon, tolerance }) =>
    findPair(
      members,
      members,
      (a, b, i, j) => i !== j && epsilon !== null && surelyBoxDominates(order, epsilon, a, b, tolerance),
    ),
  explain: ({ points: [a, b] }) =>
    `It holds ${showVector(b)}, though the box of ${showVector(a)} is the same or better.`,
  remedies: ({ points: [a, b] }) =>
    equal(a, b) ? [{ is: "held at most", point: a, times: 1 }] : [notHeld(a), notHeld(b)],
});
