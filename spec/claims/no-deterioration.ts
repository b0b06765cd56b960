import { defineClaim, findPair, whenForgetting } from "../claim.ts";
import { notHeld } from "../remedy.ts";
import { equal, showVector } from "../vector.ts";

export const noDeterioration = defineClaim({
  id: "no-deterioration",
  statement: "none of its best members is dominated by a member that it held earlier",
  source: "Section 3.1",
  evidence: "snapshots",
  origins: ["earlier", "members"],
  rivals: "earlier",
  shownBy: "witnesses",
  testedBy: whenForgetting,
  violation({ earlier, members, order }) {
    const witness = findPair([...new Set(earlier.flat())], order.paretoSet(members), (old, member) =>
      order.dominates(old, member),
    );
    return (
      witness && {
        ...witness,
        earlierStep: earlier.findLastIndex((archive) => archive.some((old) => equal(old, witness.points[0]))) + 1,
      }
    );
  },
  explain: ({ points: [old, member], earlierStep = 0 }) =>
    `It holds ${showVector(member)}, though it held the better ${showVector(old)} until step ${earlierStep + 1}.`,
  remedies: ({ points: [old, member] }) => [
    notHeld(member),
    { is: "never held before", point: old },
    { is: "reached", corner: old },
  ],
});
