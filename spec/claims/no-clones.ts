import { defineClaim } from "../claim.ts";
import { equal, showVector, type Vector } from "../vector.ts";

const times = (count = 0) => ["never", "once", "twice"][count] ?? `${count} times`;

export const noClones = defineClaim({
  id: "no-clones",
  statement: "it never holds more copies of a point than were offered",
  source: "this project's definition",
  evidence: "samples",
  shownBy: "witnesses",
  surveyed: "with a capacity",
  slip: true,
  testedBy: () => ["admissions"],
  violation({ history, members }) {
    const copies = (list: readonly Vector[], point: Vector) => list.filter((other) => equal(other, point)).length;
    const clone = members.find((member) => copies(members, member) > copies(history, member));
    return clone && { points: [clone], size: copies(members, clone), bound: copies(history, clone) };
  },
  explain: ({ points: [clone], size, bound }) =>
    `It holds ${showVector(clone)} ${times(size)}, though that was ${bound ? `offered only ${times(bound)}` : "never offered"}.`,
  remedies: ({ points: [point], bound = 0 }) => [{ is: "held at most", point, times: bound }],
});
