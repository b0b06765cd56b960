import { defineClaim, findPoint, whenForgetting } from "../claim.ts";
import { equal, showVector, type Vector } from "../vector.ts";

export const negativeEfficiencyPreserving = defineClaim({
  id: "negative-efficiency-preserving",
  statement: "a member leaves only for a sample that dominates it",
  source: "Section 3.1, after Hanne",
  evidence: "every step",
  origins: ["earlier"],
  testedBy: whenForgetting,
  violation({ earlier, members, offered, order }) {
    const held = (point: Vector) => members.some((member) => equal(member, point));
    const accepted = offered.filter(held);
    return findPoint(
      earlier.at(-1) ?? [],
      (old) => !held(old) && !accepted.some((sample) => order.dominates(sample, old)),
    );
  },
  explain: ({ points: [old] }) => `It dropped ${showVector(old)} without taking in a sample that dominates it.`,
});
