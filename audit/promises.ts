/** What each preset's library says that it does, in our words, from its documentation and source. */
export const PROMISES: Record<string, string> = {
  "platypus:archive": "It holds exactly the non-dominated solutions.",
  "platypus:epsilon-box":
    "Pareto dominance, except that of two solutions in one ε-box the one nearer the best corner wins. A dominating solution is always the nearer.",
  "platypus:adaptive-grid": "A non-dominated archive of at most the given capacity.",
  "pymoo:archive": "It keeps the non-dominated front of what it is given, without duplicates.",
  "pymoo:rank-and-crowding": "It selects the given number of survivors from the population.",
  "pymoo:spea2": "It selects the given number of survivors from the population.",
  "deap:pareto-front": "It holds every non-dominated individual that it has seen, each once.",
  "deap:nsga2": "It selects the given number of individuals, each at most once.",
  "deap:spea2": "It selects the given number of individuals, each at most once.",
  "jmetalpy:nondominated": "It holds only non-dominated solutions, and no duplicates.",
  "jmetalpy:epsilon":
    "The archive holds only non-dominated solutions. The comparator has no documentation; it is the ε-box rule in which the solution nearer the best corner wins.",
  "jmetalpy:crowding": "A non-dominated archive of at most the given size.",
  "moarchiving:archive": "It stores the non-dominated points, each once.",
  "inspyred:best": "With Pareto fitness it is a Pareto archive.",
  "inspyred:adaptive-grid":
    "It archives the best individuals up to a maximum size, and its code refuses one equal to a member. Nothing says that one run depends on another.",
  "optuna:best-trials": "The trials that no other trial dominates.",
  "moocore:nondominated": "It marks the points that no other dominates, and only the first of duplicates.",
  "moea:nondominated": "Its members are pairwise non-dominated, and no two have the same objectives.",
  "moea:epsilon-box":
    "ε-box dominance after Laumanns et al., which it cites for convergence and diversity. No limit on value / ε is documented.",
  "moea:adaptive-grid": "A non-dominated population of at most the given capacity.",
  "jmetal:nondominated": "It holds non-dominated solutions, and refuses one whose objectives equal a member's.",
  "jmetal:epsilon":
    "The archive holds non-dominated solutions; the comparator is the ε-box rule in which the solution nearer the best corner wins.",
  "jmetal:crowding":
    "A bounded version of the non-dominated list, which refuses a solution whose objectives equal a member's.",
  "pagmo:best-n": "It returns the best N of the points.",
};

/** Why claims that are surveyed, and not promised, fail. */
export const BY_DESIGN: readonly [pattern: RegExp, reason: string][] = [
  [
    /nsga2|spea2|rank-and|best-n/,
    "a population keeps dominated individuals and duplicates while it has room, and forgets when it has none",
  ],
  [/adaptive-grid|crowding/, "a bounded archive forgets, so it can deteriorate"],
  [/epsilon/, "an ε-box archive drops Pareto points whose box is taken or dominated"],
  [/(?:jmetalpy|moea):nondominated/, "points within a documented tolerance of 1e-10 count as duplicates"],
  [/platypus:archive|optuna/, "equal points are all kept"],
];
