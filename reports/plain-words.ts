// How a short report speaks of claims.

/** What it does, for a bundle or a claim that held. A bundle speaks for its claims. */
export const DOES: Record<string, string> = {
  "theorem-2": "keeps Theorem 2: it holds a bounded set of Pareto points that covers every sample",
  "theorem-1": "keeps Theorem 1: it holds a bounded set that covers every sample",
  "pareto-front": "keeps exactly the Pareto front",
  survival: "keeps the right number of points, and never a worse one in place of a better",
  bounded: "stays within its capacity, and holds no point that another member dominates",
  ranks: "puts every point in its right front",
  dominance: "answers as Pareto dominance does",
  crowding: "gives Deb's crowding distance, and never NaN",
  indicator: "equals its definition",
  "keeps-best": "never loses a member that dominates every other sample",
  "takes-empty": "takes an empty input",
  "nan-harmless": "is not misled by points that are all NaN",
  "non-dominated": "holds no point that another member dominates",
  "eps-coverage": "covers every sample within ε",
  "no-deterioration": "does not deteriorate",
  "feasible-first": "prefers the smaller constraint violation",
};
/** What it can do, for a claim that it broke without having promised it. Most go unsaid, since they follow from these. */
export const CAN: Record<string, string> = {
  "no-deterioration": "deteriorate",
  "no-duplicates": "keep duplicates",
  "keeps-extremes": "lose the best value of an objective",
  "thins-crowds": "keep a crowd and drop a point that stands alone",
};

/** Of those, what NSGA-II and SPEA2 can always do. */
export const EVERY_ALGORITHM_CAN = ["no-deterioration", "no-duplicates"];
