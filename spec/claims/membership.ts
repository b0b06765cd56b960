import { defineClaim, findPoint } from "../claim.ts";
import { equal, showVector } from "../vector.ts";

export const membership = defineClaim({
  id: "membership",
  statement: "every member is a sample that was offered",
  source: "Definition 5; Section 2",
  evidence: "samples",
  shownBy: "witnesses",
  testedBy: () => ["admissions"],
  violation({ history, members, stray }) {
    if (stray) return { points: [], stray };
    return findPoint(members, (member) => !history.some((sample) => equal(sample, member)));
  },
  explain: ({ points: [member], stray }) =>
    stray
      ? `It holds ${stray.shown}, which ${stray.fault}.`
      : `It holds ${showVector(member)}, which was never offered.`,
  remedies: () => [{ is: "all offered" }],
});
