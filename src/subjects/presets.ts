import type { Accepts, Declaration } from "../../spec/archive.ts";

export interface Library {
  readonly title: string;
  readonly language: "python" | "java";
  /** The name on PyPI, or the Maven coordinates. */
  readonly package: string;
}

/** A library's archive, with only the claims that the library promises. */
export interface Preset extends Declaration {
  readonly library: Library;
  /** The class or function that is called. */
  readonly calls: string;
}

const python = (title: string, name: string): Library => ({ title, language: "python", package: name });
const PLATYPUS = python("Platypus", "platypus-opt");
const PYMOO = python("pymoo", "pymoo");
const DEAP = python("DEAP", "deap");
const JMETALPY = python("jMetalPy", "jmetalpy");
const INSPYRED = python("inspyred", "inspyred");
const MOEA: Library = { title: "MOEA Framework", language: "java", package: "org.moeaframework:moeaframework" };
const JMETAL: Library = { title: "jMetal", language: "java", package: "org.uma.jmetal:jmetal-core" };

const MIN: Accepts = { senses: ["min"] };
const BOXES: Accepts = { epsilonKinds: ["additive"] };
const ONE_EPSILON: Accepts = { ...MIN, ...BOXES, uniformEpsilon: true };
const SIZED: Accepts = { capacities: {} };

const FRONT = "pareto-front non-dominated";
const BOX_ARCHIVE = "theorem-2 non-dominated one-per-box";
/** A population keeps dominated individuals when it has room for them. */
const POPULATION = "membership capacity";
/** Near-duplicates are refused by a documented tolerance, so nothing is promised about the history. */
const TOLERANT = "membership non-dominated no-duplicates";

function preset(
  library: Library,
  name: string,
  calls: string,
  claims: string,
  maxSamples: number,
  accepts: Accepts = {},
): Preset {
  return { library, name, calls, claims: claims.split(" "), accepts: { ...accepts, maxSamples } };
}

export const PRESETS: readonly Preset[] = [
  preset(PLATYPUS, "platypus:archive", "Archive", FRONT, 400),
  preset(PLATYPUS, "platypus:epsilon-box", "EpsilonBoxArchive", BOX_ARCHIVE, 300, BOXES),
  preset(PLATYPUS, "platypus:adaptive-grid", "AdaptiveGridArchive", "bounded", 200, SIZED),
  preset(PYMOO, "pymoo:archive", "MultiObjectiveArchive, unbounded", `${FRONT} no-duplicates`, 150, MIN),
  preset(PYMOO, "pymoo:rank-and-crowding", "RankAndCrowding", POPULATION, 150, { ...MIN, ...SIZED }),
  preset(PYMOO, "pymoo:spea2", "SPEA2Survival", POPULATION, 100, { ...MIN, ...SIZED }),
  preset(DEAP, "deap:pareto-front", "tools.ParetoFront", `${FRONT} no-duplicates`, 400),
  preset(DEAP, "deap:nsga2", "tools.selNSGA2", POPULATION, 100, SIZED),
  preset(DEAP, "deap:spea2", "tools.selSPEA2", POPULATION, 60, SIZED),
  preset(JMETALPY, "jmetalpy:nondominated", "NonDominatedSolutionsArchive", TOLERANT, 600, MIN),
  preset(
    JMETALPY,
    "jmetalpy:epsilon",
    "NonDominatedSolutionsArchive with EpsilonDominanceComparator",
    BOX_ARCHIVE,
    300,
    ONE_EPSILON,
  ),
  preset(JMETALPY, "jmetalpy:crowding", "CrowdingDistanceArchive", `${TOLERANT} capacity`, 300, { ...MIN, ...SIZED }),
  preset(python("moarchiving", "moarchiving"), "moarchiving:archive", "get_mo_archive", `${FRONT} no-duplicates`, 150, {
    ...MIN,
    objectives: [2, 3, 4],
  }),
  preset(INSPYRED, "inspyred:best", "archivers.best_archiver", `${FRONT} no-duplicates`, 300),
  preset(INSPYRED, "inspyred:adaptive-grid", "archivers.adaptive_grid_archiver", "bounded no-duplicates", 150, SIZED),
  preset(python("Optuna", "optuna"), "optuna:best-trials", "Study.best_trials", FRONT, 40),
  preset(python("moocore", "moocore"), "moocore:nondominated", "is_nondominated", `${FRONT} no-duplicates`, 1200),
  preset(MOEA, "moea:nondominated", "NondominatedPopulation", TOLERANT, 6000),
  preset(MOEA, "moea:epsilon-box", "EpsilonBoxDominanceArchive", BOX_ARCHIVE, 6000, BOXES),
  preset(MOEA, "moea:adaptive-grid", "AdaptiveGridArchive", "bounded", 1200, SIZED),
  preset(JMETAL, "jmetal:nondominated", "NonDominatedSolutionListArchive", `${FRONT} no-duplicates`, 6000, MIN),
  preset(
    JMETAL,
    "jmetal:epsilon",
    "NonDominatedSolutionListArchive with EpsilonDominanceComparator",
    BOX_ARCHIVE,
    6000,
    ONE_EPSILON,
  ),
  preset(JMETAL, "jmetal:crowding", "CrowdingDistanceArchive", "bounded no-duplicates", 1200, { ...MIN, ...SIZED }),
  preset(python("pagmo", "pygmo"), "pagmo:best-n", "select_best_N_mo", POPULATION, 300, {
    ...MIN,
    ...SIZED,
    objectives: { min: 2 },
  }),
];
