import { defineClaim, findPair } from "../claim.ts";
import { equal, showVector } from "../vector.ts";

export const noDuplicates = defineClaim({
  id: "no-duplicates",
  statement: "no two members are equal",
  source: "Section 2: the archive is a set",
  evidence: "members",
  shownBy: "witnesses",
  testedBy: () => ["duplicates"],
  violation: ({ members }) => findPair(members, members, (a, b, i, j) => i < j && equal(a, b)),
  explain: ({ points: [member] }) => `It holds ${showVector(member)} twice.`,
  remedies: ({ points: [point] }) => [{ is: "held at most", point, times: 1 }],
});
