import type { Accepts, Declaration } from "../../spec/archive.ts";
import type { Shape } from "../../spec/shapes.ts";

export interface Library {
  readonly title: string;
  readonly language: "python" | "java";
  /** The name on PyPI, or the Maven coordinates. */
  readonly package: string;
  /** For Java: the adapter, in adapters/java/presets. */
  readonly adapter?: string;
}

/** A library's archive, selection or sort, with only the claims that its docs or its cited algorithm promise. */
export interface Preset extends Declaration {
  readonly library: Library;
  readonly shape: Shape;
  /** The class or function that is called. */
  readonly calls: string;
}

const python = (title: string, name: string): Library => ({ title, language: "python", package: name });
const java = (title: string, name: string, adapter: string): Library => ({
  title,
  language: "java",
  package: name,
  adapter,
});
const PLATYPUS = python("Platypus", "platypus-opt");
const PYMOO = python("pymoo", "pymoo");
const DEAP = python("DEAP", "deap");
const JMETALPY = python("jMetalPy", "jmetalpy");
const INSPYRED = python("inspyred", "inspyred");
const OPTUNA = python("Optuna", "optuna");
const MOOCORE = python("moocore", "moocore");
const PAGMO = python("pagmo", "pygmo");
const MOEA = java("MOEA Framework", "org.moeaframework:moeaframework", "MoeaPresets.java");
const JMETAL = java("jMetal", "org.uma.jmetal:jmetal-core", "JMetalPresets.java");
const JMETAL_ALGORITHMS = java("jMetal", "org.uma.jmetal:jmetal-algorithm", "JMetalSurvivals.java");

const MIN: Accepts = { senses: ["min"] };
const BOXES: Accepts = { epsilonKinds: ["additive"] };
const ONE_EPSILON: Accepts = { ...MIN, ...BOXES, uniformEpsilon: true };
const SIZED: Accepts = { capacities: {} };
const CONSTRAINED: Accepts = { constraints: true };
const SEVERAL: Accepts = { objectives: { min: 2, max: 10 } };
/** The number of reference directions grows fast with the objectives. */
const DIRECTED: Accepts = { objectives: { min: 2, max: 8 } };

const FRONT = "pareto-front non-dominated";
const BOX_ARCHIVE = "theorem-2 non-dominated one-per-box";
/** Near-duplicates are refused by a documented tolerance, so nothing is promised about the history. */
const TOLERANT = "membership non-dominated no-duplicates";
/** An archive takes a batch one sample at a time, so only a step of one is a choice from its whole pool. */
const ONE_AT_A_TIME = "no-clones@plain fills@plain@batch=1 elitist@plain@batch=1";
const CROWDING = "keeps-extremes@plain@batch=1 thins-crowds@plain@batch=1";
const NSGA3 = "membership capacity survival@plain front-order@plain";
const NSGA2 = `${NSGA3} keeps-extremes@plain thins-crowds@plain`;
/** SPEA2 orders dominated points by strength and not by front, and its truncation spares the ends only of a curve. */
const SPEA2 = "membership capacity survival@plain keeps-extremes@plain@objectives=2 thins-crowds@plain";

function maker(shape: Shape) {
  const implied = shape === "selection" ? SIZED : {};
  return (
    library: Library,
    name: string,
    calls: string,
    claims: string,
    maxSamples: number,
    ...accepts: Accepts[]
  ): Preset => ({
    library,
    name,
    shape,
    calls,
    claims: claims.split(" "),
    accepts: Object.assign({ ...implied, maxSamples }, ...accepts) as Accepts,
  });
}

const archive = maker("archive");
const filter = maker("filter");
const selection = maker("selection");
const sort = (library: Library, name: string, calls: string, maxSamples: number, ...accepts: Accepts[]) =>
  maker("sort")(library, name, calls, "ranks", maxSamples, ...accepts);

export const PRESETS: readonly Preset[] = [
  archive(PLATYPUS, "platypus:archive", "Archive", FRONT, 400, CONSTRAINED),
  archive(PLATYPUS, "platypus:epsilon-box", "EpsilonBoxArchive", BOX_ARCHIVE, 300, BOXES, CONSTRAINED),
  archive(
    PLATYPUS,
    "platypus:adaptive-grid",
    "AdaptiveGridArchive",
    `bounded ${ONE_AT_A_TIME}`,
    200,
    SIZED,
    CONSTRAINED,
  ),
  selection(PLATYPUS, "platypus:nsga2", "nondominated_sort and nondominated_truncate", NSGA2, 150, CONSTRAINED),
  selection(PLATYPUS, "platypus:nsga3", "NSGAIII's truncation", NSGA3, 100, MIN, DIRECTED, CONSTRAINED),
  selection(PLATYPUS, "platypus:spea2", "SPEA2's fitness and truncation", SPEA2, 60, CONSTRAINED),
  sort(PLATYPUS, "platypus:sort", "nondominated_sort", 200, CONSTRAINED),

  archive(PYMOO, "pymoo:archive", "MultiObjectiveArchive, unbounded", `${FRONT} no-duplicates`, 150, MIN, CONSTRAINED),
  archive(
    PYMOO,
    "pymoo:bounded-archive",
    "MultiObjectiveArchive with max_size",
    "bounded no-duplicates survival@plain",
    150,
    MIN,
    SIZED,
    CONSTRAINED,
  ),
  selection(PYMOO, "pymoo:rank-and-crowding", "RankAndCrowding", NSGA2, 300, MIN, CONSTRAINED),
  selection(PYMOO, "pymoo:nsga3", "ReferenceDirectionSurvival", NSGA3, 100, MIN, DIRECTED, CONSTRAINED),
  selection(PYMOO, "pymoo:spea2", "SPEA2Survival", SPEA2, 100, MIN, CONSTRAINED),
  sort(PYMOO, "pymoo:sort", "NonDominatedSorting", 2400, MIN),

  archive(DEAP, "deap:pareto-front", "tools.ParetoFront", `${FRONT} no-duplicates`, 400),
  selection(DEAP, "deap:nsga2", "tools.selNSGA2", NSGA2, 200),
  selection(DEAP, "deap:nsga3", "tools.selNSGA3", NSGA3, 150, DIRECTED),
  selection(DEAP, "deap:spea2", "tools.selSPEA2", SPEA2, 60),
  sort(DEAP, "deap:sort", "tools.sortNondominated", 400),
  sort(DEAP, "deap:log-sort", "tools.sortLogNondominated", 1200, SEVERAL),

  archive(JMETALPY, "jmetalpy:nondominated", "NonDominatedSolutionsArchive", TOLERANT, 600, MIN, CONSTRAINED),
  archive(
    JMETALPY,
    "jmetalpy:epsilon",
    "NonDominatedSolutionsArchive with EpsilonDominanceComparator",
    BOX_ARCHIVE,
    300,
    ONE_EPSILON,
  ),
  archive(
    JMETALPY,
    "jmetalpy:crowding",
    "CrowdingDistanceArchive",
    `${TOLERANT} capacity ${ONE_AT_A_TIME} ${CROWDING}`,
    300,
    MIN,
    SIZED,
    CONSTRAINED,
  ),
  selection(
    JMETALPY,
    "jmetalpy:nsga2",
    "RankingAndDensityEstimatorReplacement, as in NSGAII",
    NSGA2,
    150,
    MIN,
    CONSTRAINED,
  ),
  selection(JMETALPY, "jmetalpy:nsga3", "NSGAIII.replacement", NSGA3, 100, MIN, DIRECTED, CONSTRAINED),
  selection(
    JMETALPY,
    "jmetalpy:spea2",
    "RankingAndDensityEstimatorReplacement, as in SPEA2",
    SPEA2,
    40,
    MIN,
    CONSTRAINED,
  ),
  sort(JMETALPY, "jmetalpy:sort", "FastNonDominatedRanking", 300, MIN, CONSTRAINED),

  archive(
    python("moarchiving", "moarchiving"),
    "moarchiving:archive",
    "get_mo_archive, or get_cmo_archive",
    `${FRONT} no-duplicates`,
    150,
    MIN,
    CONSTRAINED,
    { objectives: [2, 3, 4] },
  ),

  archive(INSPYRED, "inspyred:best", "archivers.best_archiver", `${FRONT} no-duplicates`, 300),
  archive(
    INSPYRED,
    "inspyred:adaptive-grid",
    "archivers.adaptive_grid_archiver",
    `bounded no-duplicates ${ONE_AT_A_TIME}`,
    150,
    SIZED,
  ),
  selection(INSPYRED, "inspyred:nsga2", "replacers.nsga_replacement", NSGA2, 60),

  archive(OPTUNA, "optuna:best-trials", "Study.best_trials", FRONT, 40, CONSTRAINED),
  sort(OPTUNA, "optuna:sort", "the rank of its NSGA-II and TPE samplers", 600, MIN, CONSTRAINED),

  filter(MOOCORE, "moocore:nondominated", "is_nondominated", `${FRONT} no-duplicates`, 2400),
  sort(MOOCORE, "moocore:sort", "pareto_rank", 2400),

  archive(MOEA, "moea:nondominated", "NondominatedPopulation", TOLERANT, 6000, CONSTRAINED),
  archive(MOEA, "moea:epsilon-box", "EpsilonBoxDominanceArchive", BOX_ARCHIVE, 6000, BOXES, CONSTRAINED),
  archive(MOEA, "moea:adaptive-grid", "AdaptiveGridArchive", `bounded ${ONE_AT_A_TIME}`, 1200, SIZED, CONSTRAINED),
  selection(MOEA, "moea:nsga2", "NondominatedSortingPopulation.truncate", NSGA2, 600, CONSTRAINED),
  selection(
    MOEA,
    "moea:nsga3",
    "ReferencePointNondominatedSortingPopulation.truncate",
    NSGA3,
    300,
    DIRECTED,
    CONSTRAINED,
  ),
  selection(MOEA, "moea:spea2", "SPEA2's fitness and truncation", SPEA2, 300, CONSTRAINED),
  sort(MOEA, "moea:sort", "NondominatedSorting", 1200, CONSTRAINED),

  archive(
    JMETAL,
    "jmetal:nondominated",
    "NonDominatedSolutionListArchive",
    `${FRONT} no-duplicates`,
    6000,
    MIN,
    CONSTRAINED,
  ),
  archive(
    JMETAL,
    "jmetal:epsilon",
    "NonDominatedSolutionListArchive with EpsilonDominanceComparator",
    BOX_ARCHIVE,
    6000,
    ONE_EPSILON,
  ),
  archive(
    JMETAL,
    "jmetal:crowding",
    "CrowdingDistanceArchive",
    `bounded no-duplicates ${ONE_AT_A_TIME} ${CROWDING}`,
    1200,
    MIN,
    SIZED,
    CONSTRAINED,
  ),
  selection(JMETAL, "jmetal:nsga2", "RankingAndCrowdingSelection", NSGA2, 600, MIN, CONSTRAINED),
  selection(JMETAL_ALGORITHMS, "jmetal:nsga3", "NSGA-III's EnvironmentalSelection", NSGA3, 300, MIN, DIRECTED),
  selection(JMETAL_ALGORITHMS, "jmetal:spea2", "SPEA2's EnvironmentalSelection", SPEA2, 300, MIN),
  sort(JMETAL, "jmetal:sort", "FastNonDominatedSortRanking", 1200, MIN, CONSTRAINED),
  sort(JMETAL, "jmetal:merge-sort", "MergeNonDominatedSortRanking", 2400, MIN, SEVERAL),

  selection(PAGMO, "pagmo:best-n", "select_best_N_mo", NSGA2, 600, MIN, SEVERAL),
  sort(PAGMO, "pagmo:sort", "fast_non_dominated_sorting", 1200, MIN, SEVERAL),
];
