// Each Python preset, as a user of its library would call it. A script is offered only if it does what the adapter did.
import type { Config } from "../../spec/case.ts";
import { floats, pythonValue } from "./python.ts";
import { archive, type Library, linesOf, selection, sort, type Template, type Text } from "./python-template.ts";

const bySense = ({ sense }: Config, min: string, max: string) =>
  `[${sense.map((one) => (one === "min" ? min : max)).join(", ")}]`;
export const divisions = ({ objectives }: Config) => ({ 2: 12, 3: 6, 4: 4 })[objectives] ?? 2;

const BY_RANK =
  "ranked = [[one for one, rank in zip(solutions, ranks) if rank == k] for k in range(min(ranks), max(ranks) + 1)]";
const ONE_BY_ONE = "for one in solutions:\n    archive.add(one)";

const PLATYPUS: Library = {
  imports: ["import platypus"],
  setUp: (config) => [
    `problem = platypus.Problem(0, ${config.objectives})`,
    ...config.sense.flatMap((one, i) =>
      one === "max" ? `problem.directions[${i}] = platypus.Direction.MAXIMIZE` : [],
    ),
    "",
    "def solution(point):",
    "    one = platypus.Solution(problem)",
    "    for i, value in enumerate(point):",
    "        one.objectives[i] = value",
    "    one.feasible = True",
    "    return one",
    "",
  ],
  solutions: "[solution(point) for point in points]",
  values: "one.objectives[:]",
};
const PYMOO: Library = {
  imports: ["import numpy as np", "from pymoo.core.population import Population"],
  solutions: "Population.new(X=np.array(points), F=np.array(points))",
  values: "one.F.tolist()",
};
const DEAP: Library = {
  imports: ["from deap import base, tools"],
  setUp: (config) => [
    "class Fitness(base.Fitness):",
    `    weights = ${bySense(config, "-1.0", "1.0")}`,
    "",
    "class Individual(list):",
    "    def __init__(self, point):",
    "        super().__init__(point)",
    "        self.fitness = Fitness(tuple(point))",
    "",
  ],
  solutions: "[Individual(point) for point in points]",
  values: "list(one)",
};
const JMETALPY: Library = {
  imports: ["from jmetal.core.solution import FloatSolution"],
  setUp: () => [
    "def solution(point):",
    "    one = FloatSolution([0.0] * len(point), [1.0] * len(point), len(point))",
    "    one.variables, one.objectives = list(point), list(point)",
    "    return one",
    "",
  ],
  solutions: "[solution(point) for point in points]",
  values: "one.objectives",
};
const inspyred = (candidate: string): Library => ({
  imports: ["import random", "from inspyred import ec"],
  setUp: (config) => [
    "def individual(point):",
    `    one = ec.Individual(${candidate})`,
    `    one.fitness = ec.emo.Pareto(point, ${bySense(config, "False", "True")})`,
    "    return one",
    "",
  ],
  solutions: "[individual(point) for point in points]",
  values: "list(one.fitness.values)",
});
const plain = (...imports: string[]): Library => ({ imports, solutions: "points", values: "list(one)" });

const pymooSurvival = (imports: string, make: Text) =>
  selection(
    PYMOO,
    `from pymoo.core.problem import Problem\n${imports}`,
    (config) => `survival, state = ${linesOf(make, config)[0]}, np.random.default_rng(${config.seed})`,
    ({ objectives }) =>
      `survivors = survival.do(Problem(n_var=1, n_obj=${objectives}), solutions, n_survive=size, random_state=state)`,
  );
const pymooArchive = archive(
  PYMOO,
  "from pymoo.util.archive import MultiObjectiveArchive",
  ({ capacity }) =>
    `archive = MultiObjectiveArchive(max_size=${pythonValue(capacity)}, truncate_size=${pythonValue(capacity)})`,
  "archive = archive.add(solutions)",
);
const jmetalArchive = (kind: string, given: (config: Config) => string, more = "") =>
  archive(
    JMETALPY,
    `from jmetal.util.archive import ${kind}\n${more}`,
    (config) => `archive = ${kind}(${given(config)})`,
    ONE_BY_ONE,
    "archive.solution_list",
  );
const jmetalReplacement = (ranking: string, density: string, removal: string) =>
  selection(
    JMETALPY,
    `from jmetal.operator.replacement import RankingAndDensityEstimatorReplacement, RemovalPolicyType
from jmetal.util.density_estimator import ${density}
from jmetal.util.ranking import ${ranking}`,
    `replacement = RankingAndDensityEstimatorReplacement(${ranking}(), ${density}(), RemovalPolicyType.${removal})`,
    "survivors = replacement.replace(solutions[:size], solutions[size:])",
  );
const inspyredArchiver = (name: string, given: (config: Config) => string) =>
  archive(
    inspyred("point"),
    "",
    (config) => `archive, options = [], ${given(config)}`,
    `archive = ec.archivers.${name}(random, solutions, archive, options)`,
  );
const maximise = (config: Config) => `maximise=${bySense(config, "False", "True")}`;

export const PYTHON_PRESETS: Record<string, Template> = {
  "platypus:archive": archive(PLATYPUS, "", "archive = platypus.Archive()", ONE_BY_ONE),
  "platypus:epsilon-box": archive(
    PLATYPUS,
    "",
    ({ epsilon }) => `archive = platypus.EpsilonBoxArchive(${floats(epsilon?.values)})`,
    ONE_BY_ONE,
  ),
  "platypus:adaptive-grid": archive(
    PLATYPUS,
    "",
    ({ capacity, objectives }) =>
      `archive = platypus.AdaptiveGridArchive(${capacity}, ${objectives}, ${objectives <= 3 ? 8 : 2})`,
    ONE_BY_ONE,
  ),
  "platypus:nsga2": selection(
    PLATYPUS,
    "",
    "",
    "platypus.nondominated_sort(solutions)\nsurvivors = platypus.nondominated_truncate(solutions, size)",
  ),
  "platypus:nsga3": selection(
    PLATYPUS,
    "",
    (config) => `algorithm = platypus.NSGAIII(problem, ${divisions(config)})`,
    "platypus.nondominated_sort(solutions)\nsurvivors = algorithm._reference_point_truncate(solutions, size)",
  ),
  "platypus:spea2": selection(
    PLATYPUS,
    "",
    "algorithm = platypus.SPEA2(problem)",
    "algorithm.k = min(1, len(solutions) - 2)\nif len(solutions) > 1:\n    algorithm._assign_fitness(solutions)\nsurvivors = algorithm._truncate(solutions, size) if len(solutions) > 1 else solutions",
  ),
  "platypus:sort": sort(
    PLATYPUS,
    "",
    `platypus.nondominated_sort(solutions)\nranks = [one.rank for one in solutions]\n${BY_RANK}`,
  ),

  "pymoo:archive": (config) => pymooArchive({ ...config, capacity: null }),
  "pymoo:bounded-archive": pymooArchive,
  "pymoo:rank-and-crowding": pymooSurvival(
    "from pymoo.operators.survival.rank_and_crowding import RankAndCrowding",
    "RankAndCrowding()",
  ),
  "pymoo:nsga3": pymooSurvival(
    "from pymoo.algorithms.moo.nsga3 import ReferenceDirectionSurvival\nfrom pymoo.util.ref_dirs import get_reference_directions",
    (config) =>
      `ReferenceDirectionSurvival(get_reference_directions("das-dennis", ${config.objectives}, n_partitions=${divisions(config)}))`,
  ),
  "pymoo:spea2": pymooSurvival("from pymoo.algorithms.moo.spea2 import SPEA2Survival", "SPEA2Survival()"),
  "pymoo:sort": sort(
    plain("import numpy as np"),
    "from pymoo.util.nds.non_dominated_sorting import NonDominatedSorting",
    "ranked = [[points[k] for k in front] for front in NonDominatedSorting().do(np.array(points))]",
  ),

  "deap:pareto-front": archive(DEAP, "", "archive = tools.ParetoFront()", "archive.update(solutions)"),
  "deap:nsga2": selection(DEAP, "", "", "survivors = tools.selNSGA2(solutions, size)"),
  "deap:nsga3": selection(
    DEAP,
    "",
    (config) => `directions = tools.uniform_reference_points(${config.objectives}, ${divisions(config)})`,
    "survivors = tools.selNSGA3(solutions, size, directions)",
  ),
  "deap:spea2": selection(DEAP, "", "", "survivors = tools.selSPEA2(solutions, size)"),
  "deap:sort": sort(DEAP, "", "ranked = tools.sortNondominated(solutions, len(solutions))"),
  "deap:log-sort": sort(DEAP, "", "ranked = tools.sortLogNondominated(solutions, len(solutions))"),

  "jmetalpy:nondominated": jmetalArchive("NonDominatedSolutionsArchive", () => ""),
  "jmetalpy:epsilon": jmetalArchive(
    "NonDominatedSolutionsArchive",
    ({ epsilon }) => `EpsilonDominanceComparator(${floats(epsilon?.values[0])}), objective_tolerance=0.0`,
    "from jmetal.util.comparator import EpsilonDominanceComparator",
  ),
  "jmetalpy:crowding": jmetalArchive("CrowdingDistanceArchive", ({ capacity }) => String(capacity)),
  "jmetalpy:nsga2": jmetalReplacement("FastNonDominatedRanking", "CrowdingDistanceDensityEstimator", "ONE_SHOT"),
  "jmetalpy:spea2": jmetalReplacement("StrengthRanking", "KNearestNeighborDensityEstimator", "SEQUENTIAL"),
  "jmetalpy:nsga3": selection(
    JMETALPY,
    `from jmetal.algorithm.multiobjective.nsgaiii import NSGAIII, UniformReferenceDirectionFactory
from jmetal.operator.crossover import SBXCrossover
from jmetal.operator.mutation import PolynomialMutation
from jmetal.problem import DTLZ2`,
    "",
    (config) => `directions = UniformReferenceDirectionFactory(${config.objectives}, n_partitions=${divisions(config)})
algorithm = NSGAIII(directions, DTLZ2(${config.objectives + 1}, ${config.objectives}), PolynomialMutation(0.1), SBXCrossover(1.0), population_size=size)
survivors = algorithm.replacement(solutions[:size], solutions[size:])`,
  ),
  "jmetalpy:sort": sort(
    JMETALPY,
    "from jmetal.util.ranking import FastNonDominatedRanking",
    "ranked = FastNonDominatedRanking().compute_ranking(solutions)",
  ),

  "moarchiving:archive": archive(
    plain("import moarchiving"),
    "",
    ({ objectives }) => `archive = moarchiving.get_mo_archive(n_obj=${objectives})`,
    "archive.add(points[0]) if len(points) == 1 else archive.add_list(points)",
  ),

  "inspyred:best": inspyredArchiver("best_archiver", () => "{}"),
  "inspyred:adaptive-grid": inspyredArchiver(
    "adaptive_grid_archiver",
    ({ capacity }) => `{"max_archive_size": ${capacity}}`,
  ),
  "inspyred:nsga2": selection(
    inspyred("[object()]"),
    "",
    "",
    "survivors = ec.replacers.nsga_replacement(random, solutions[:size], [], solutions[size:], {})",
  ),

  "optuna:best-trials": archive(
    {
      imports: ["import optuna"],
      solutions: "[optuna.trial.create_trial(values=point) for point in points]",
      values: "one.values",
    },
    "",
    (config) => `study = optuna.create_study(directions=${bySense(config, '"minimize"', '"maximize"')})`,
    "study.add_trials(solutions)",
    "study.best_trials",
  ),
  "optuna:sort": sort(
    plain("import numpy as np"),
    "from optuna.study._multi_objective import _fast_non_domination_rank",
    `ranks = _fast_non_domination_rank(np.array(points))\n${BY_RANK}`,
  ),

  "moocore:nondominated": selection(
    plain("import moocore"),
    "",
    "",
    (config) =>
      `survivors = [one for one, keep in zip(points, moocore.is_nondominated(points, ${maximise(config)})) if keep]`,
  ),
  "moocore:sort": sort(
    plain("import moocore"),
    "",
    (config) => `ranks = moocore.pareto_rank(points, ${maximise(config)})\n${BY_RANK}`,
  ),

  "pagmo:best-n": selection(
    plain("import pygmo"),
    "",
    "",
    "survivors = [points[k] for k in pygmo.select_best_N_mo(points, size)]",
  ),
  "pagmo:sort": sort(
    plain("import pygmo"),
    "",
    "ranked = [[points[k] for k in front] for front in pygmo.fast_non_dominated_sorting(points)[0]]",
  ),
};
