import { defineClaim, findPair, type Witness } from "../claim.ts";
import { infeasibilityOf, objectivesOf } from "../constraints.ts";
import { without } from "../trace.ts";
import { showNumber, showVector, type Vector } from "../vector.ts";

export function infeasibleWitness(leftOut: Vector, member: Vector): Witness {
  return { points: [leftOut, member].map(objectivesOf), infeasibilities: [leftOut, member].map(infeasibilityOf) };
}

export const feasibleFirst = defineClaim({
  id: "feasible-first",
  statement: "no point that it leaves out has a smaller constraint violation than a point that it keeps",
  source: "this project's definition, after Deb's constrained domination",
  needs: "constraints",
  evidence: "history",
  origins: ["history", "members"],
  slip: true,
  testedBy: () => ["cuts among unequal violations"],
  violation({ constrained }) {
    if (!constrained) return undefined;
    const { previous, offered, members } = constrained;
    const leftOut = without([...previous, ...offered], members);
    const pair = findPair(leftOut, members, (out, member) => infeasibilityOf(out) < infeasibilityOf(member));
    return pair && infeasibleWitness(pair.points[0], pair.points[1]);
  },
  explain: ({ points: [out, member], infeasibilities: [less, more] = [] }) =>
    `It kept ${showVector(member)}, which violates the constraints by ${showNumber(more)}, and left out ` +
    (less === 0
      ? `the feasible ${showVector(out)}.`
      : `${showVector(out)}, which does so by only ${showNumber(less)}.`),
});
