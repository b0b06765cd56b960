import { defineClaim, findPoint } from "../claim.ts";
import { showVector } from "../vector.ts";

export const complete = defineClaim({
  id: "complete",
  statement: "for every sample so far, some member is at least as good",
  source: "Equation 2",
  evidence: "history",
  origins: ["history"],
  testedBy: (bounded) => (bounded ? ["overflows"] : ["trade-offs", "dominations"]),
  violation: ({ history, members, order }) =>
    findPoint(history, (sample) => !members.some((member) => order.weaklyDominates(member, sample))),
  explain: ({ points: [sample] }) => `${showVector(sample)} was offered, and no member is as good.`,
  remedies: ({ points: [sample] }) => [{ is: "reached", corner: sample }],
});
