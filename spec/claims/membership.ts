import { defineClaim, findPoint } from "../claim.ts";
import { equal, showVector } from "../vector.ts";

export const membership = defineClaim({
  id: "membership",
  statement: "every member is in the history",
  source: "Definition 5; Section 2",
  evidence: "history",
  testedBy: () => ["admissions"],
  violation: ({ history, members }) => findPoint(members, (member) => !history.some((sample) => equal(sample, member))),
  explain: ({ points: [member] }) => `It holds ${showVector(member)}, which was never offered.`,
});
