import { defineClaim } from "../claim.ts";

const VERBS = { exception: "threw", exit: "exited", hang: "hung" };

export const noCrash = defineClaim({
  id: "no-crash",
  statement: "it does not raise an error, exit or hang on valid input",
  source: "Algorithm 1: update always returns",
  evidence: "live archive",
  implied: true,
  testedBy: () => ["steps"],
  violation: ({ crash }) => crash && { points: [], crash },
  explain: ({ crash }) => (crash ? `It ${VERBS[crash.kind]}: ${crash.message}` : "It crashed."),
});
