import { defineClaim, whenForgetting } from "../claim.ts";
import { showVector, type Vector } from "../vector.ts";

export const setMonotone = defineClaim({
  id: "set-monotone",
  statement: "the set of members is never worse, as a whole, than it was earlier",
  source: "this project's definition, after López-Ibáñez, Knowles and Laumanns (2011)",
  evidence: "snapshots",
  origins: ["earlier"],
  testedBy: whenForgetting,
  violation({ earlier, members, order }) {
    const unmatched = (points: readonly Vector[], by: readonly Vector[]) =>
      points.find((point) => !by.some((other) => order.weaklyDominates(other, point)));
    for (let step = earlier.length; step > 0; step--) {
      const archive = earlier[step - 1];
      const lost = unmatched(members, archive) ? undefined : unmatched(archive, members);
      if (lost) return { points: [lost], earlierStep: step };
    }
    return undefined;
  },
  explain: ({ points: [lost], earlierStep }) =>
    `The archive after step ${earlierStep} was as good as every member now, and nothing now is as good as its ${showVector(lost)}.`,
});
