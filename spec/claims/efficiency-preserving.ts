import { defineClaim, findPoint } from "../claim.ts";
import { without } from "../trace.ts";
import { showVector, type Vector } from "../vector.ts";

export const efficiencyPreserving = defineClaim({
  id: "efficiency-preserving",
  statement: "when it is full, it takes in only samples that dominate a member",
  source: "Section 3.1, after Hanne",
  needs: "capacity",
  evidence: "every step",
  testedBy: () => ["offers when full"],
  violation({ config, earlier, members, offered, order }) {
    const previous = earlier.at(-1) ?? [];
    if (previous.length < (config.capacity ?? Infinity)) return undefined;
    const beaten = (sample: Vector) => previous.filter((member) => order.dominates(sample, member)).length;
    // A sample that replaces several members makes room for the rest of its batch.
    if (offered.length > 1 && offered.some((sample) => beaten(sample) > 1)) return undefined;
    return findPoint(without(members, previous), (admitted) => beaten(admitted) === 0);
  },
  explain: ({ points: [admitted] }) => `It was full, and admitted ${showVector(admitted)}, which dominates no member.`,
});
