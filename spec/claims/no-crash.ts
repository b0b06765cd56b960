import { defineClaim } from "../claim.ts";

const VERBS = { exception: "threw", exit: "exited", hang: "hung" };

export const noCrash = defineClaim({
  id: "no-crash",
  statement: "no exception, exit or hang on legal input",
  source: "Algorithm 1: update always returns",
  evidence: "live archive",
  implied: true,
  testedBy: () => ["steps"],
  violation: ({ crash }) => crash && { points: [], crash },
  explain: ({ crash }) => (crash ? `It ${VERBS[crash.kind]}: ${crash.message}` : "It crashed."),
});
