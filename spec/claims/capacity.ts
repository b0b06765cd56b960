import { defineClaim, sizeWitness } from "../claim.ts";

export const capacity = defineClaim({
  id: "capacity",
  statement: "it never holds more members than its capacity",
  source: "Sections 2 and 6.4",
  needs: "capacity",
  evidence: "members",
  testedBy: () => ["overflows", "offers when full"],
  violation: ({ config, members, constrained }) =>
    sizeWitness((constrained?.members ?? members).length, config.capacity ?? Infinity),
  explain: ({ size, bound }) => `It holds ${size} members, and its capacity is ${bound}.`,
  remedies: ({ bound = 0 }) => [{ is: "size at most", size: bound }],
});
