// Two claims about input that no ordinary case has. A case only says where to start: fuzz/unusual-input.ts alters it.
import { defineClaim } from "../claim.ts";
import { explainMismatch } from "../mismatch.ts";

const UNUSUAL = {
  evidence: "live archive",
  surveyed: "never",
  violation: () => undefined,
  explain: explainMismatch,
} as const;

export const takesEmpty = defineClaim({
  ...UNUSUAL,
  id: "takes-empty",
  statement: "if it gets no points, it gives an empty answer and raises no error",
  source: "practice: a population may have no feasible point",
  manner: "empty",
  testedBy: () => ["empty inputs"],
});

export const nanHarmless = defineClaim({
  ...UNUSUAL,
  id: "nan-harmless",
  statement: "points that are all NaN raise an error, or leave the answer about the other points as it was",
  source: "practice: a failed evaluation gives NaN",
  manner: "with NaN",
  testedBy: () => ["inputs with NaN"],
});

export const UNUSUAL_INPUT = [takesEmpty, nanHarmless];
