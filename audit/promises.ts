// What each library says of its code, in our words, and where. Whatever is neither promised nor excused is unexplained.
import { type Shape, SHAPES } from "../calling/shapes.ts";
import {
  BOXES,
  CHANCE,
  COPIES,
  DIRECTIONS,
  type Excuse,
  FIRST_COPY,
  FORGETS,
  NEIGHBOURS,
  ONE_BY_ONE,
  POPULATION,
  STRENGTH,
  TOLERANCE,
} from "./excuses.ts";

export interface Terms {
  /** The source of the promised claims: those of the preset or of the subject's kind, and `also`. */
  readonly source: string;
  readonly also?: readonly string[];
  readonly excuses: readonly Excuse[];
}

const documented = (says: string, ...excuses: Excuse[]): Terms => ({ source: `Its documentation: ${says}`, excuses });
const coded = (says: string, ...excuses: Excuse[]): Terms => ({ source: `Its name and code: ${says}`, excuses });
const implementing = (algorithm: string, ...excuses: Excuse[]): Terms => ({
  source: `It is offered as ${algorithm}.`,
  excuses,
});

const SORT = implementing("a non-dominated sort");
const FRONT: Terms = {
  ...implementing("a filter or an archive of the non-dominated points", COPIES),
  also: ["negative-efficiency-preserving", "limit-stable"],
};
const NSGA2 = implementing("the survival of NSGA-II", POPULATION, FORGETS);
const NSGA3 = implementing("the survival of NSGA-III", POPULATION, FORGETS, DIRECTIONS);
const SPEA2 = implementing("the survival of SPEA2", POPULATION, FORGETS, STRENGTH, NEIGHBOURS);
const EPSILON_BOX: Terms = {
  ...implementing("ε-box dominance, in which the point nearer a box's best corner wins", BOXES),
  also: ["pareto-only", "no-deterioration", "set-monotone"],
};
const GRID = documented("a non-dominated archive of at most the given size.", FORGETS, CHANCE, ONE_BY_ONE, COPIES);

const TERMS: Record<string, Terms | undefined> = {
  "platypus:archive": documented("it holds exactly the non-dominated solutions.", COPIES),
  "platypus:epsilon-box": EPSILON_BOX,
  "platypus:adaptive-grid": GRID,
  "platypus:nsga2": NSGA2,
  "platypus:nsga3": NSGA3,
  "platypus:spea2": SPEA2,
  "platypus:sort": SORT,

  "pymoo:archive": coded("it keeps the non-dominated front of what it is given, without duplicates."),
  "pymoo:bounded-archive": coded("the same, cut at random to `max_size`.", FORGETS, CHANCE),
  "pymoo:rank-and-crowding": NSGA2,
  "pymoo:nsga3": NSGA3,
  "pymoo:spea2": SPEA2,
  "pymoo:sort": SORT,

  "deap:pareto-front": documented("it holds every non-dominated individual that it has seen, each once."),
  "deap:nsga2": NSGA2,
  "deap:nsga3": NSGA3,
  "deap:spea2": SPEA2,
  "deap:sort": SORT,
  "deap:log-sort": SORT,

  "jmetalpy:nondominated": {
    ...documented(
      "it adds non-dominated solutions, removes those that they dominate, and refuses duplicates.",
      TOLERANCE,
    ),
    also: ["negative-efficiency-preserving", "set-monotone"],
  },
  "jmetalpy:epsilon": EPSILON_BOX,
  "jmetalpy:crowding": coded("a non-dominated archive, cut by crowding distance.", FORGETS, ONE_BY_ONE, TOLERANCE),
  "jmetalpy:nsga2": NSGA2,
  "jmetalpy:nsga3": NSGA3,
  "jmetalpy:spea2": SPEA2,
  "jmetalpy:sort": SORT,

  "moarchiving:archive": documented("it stores the non-dominated points, each once."),

  "inspyred:best": documented("with Pareto fitness it is a Pareto archive."),
  "inspyred:adaptive-grid": documented(
    "it archives the best individuals, up to a size. Its code refuses one that equals a member.",
    FORGETS,
    CHANCE,
    ONE_BY_ONE,
  ),
  "inspyred:nsga2": NSGA2,

  "optuna:best-trials": documented("the trials that no other trial dominates.", COPIES),
  "optuna:sort": SORT,

  "moocore:nondominated": documented("it marks the points that no other dominates, and only the first of duplicates."),
  "moocore:sort": SORT,

  "moea:nondominated": {
    ...documented(
      "its members are pairwise non-dominated, and a new solution replaces those that it dominates.",
      TOLERANCE,
    ),
    also: ["pareto-only", "negative-efficiency-preserving", "set-monotone"],
  },
  "moea:epsilon-box": EPSILON_BOX,
  "moea:adaptive-grid": GRID,
  "moea:nsga2": NSGA2,
  "moea:nsga3": NSGA3,
  "moea:spea2": SPEA2,
  "moea:sort": SORT,

  "jmetal:nondominated": coded("it holds non-dominated solutions, and refuses one whose objectives equal a member's."),
  "jmetal:epsilon": EPSILON_BOX,
  "jmetal:crowding": coded("the same list, cut by crowding distance.", FORGETS, ONE_BY_ONE),
  "jmetal:nsga2": NSGA2,
  "jmetal:nsga3": NSGA3,
  "jmetal:spea2": SPEA2,
  "jmetal:sort": SORT,
  "jmetal:merge-sort": SORT,

  "pagmo:best-n": NSGA2,
  "pagmo:sort": SORT,

  "tpot.selectors.nsgaii:survival_select_NSGA2": { ...NSGA2, also: ["front-order", "keeps-extremes", "thins-crowds"] },
  "syne_tune.optimizer.schedulers.multiobjective.non_dominated_priority:nondominated_sort": implementing(
    "a non-dominated sort that orders each front by an ε-net",
    POPULATION,
    FORGETS,
    CHANCE,
  ),
  "paretoset.user_interface:paretorank": { ...SORT, excuses: [FIRST_COPY] },
  "paretoset.algorithms_numpy:pareto_rank_naive": { ...SORT, excuses: [FIRST_COPY] },
  "pareto:Archive": EPSILON_BOX,
  "pareto:Archive.sortinto": EPSILON_BOX,
  "pareto:flag_nondominated": EPSILON_BOX,
};

/** Scanned code that has no entry is held to what it was read as, and nothing is excused but copies. */
export function termsOf(name: string, shape: Shape = "archive"): Terms {
  return TERMS[name] ?? (SHAPES[shape].formula ? implementing(SHAPES[shape].noun) : shape === "sort" ? SORT : FRONT);
}
