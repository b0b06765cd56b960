import type { Config } from "../spec/case.ts";

/** Python source for each preset: its imports, and the body of `run(points)`, which returns the members. */
type Template = (config: Config) => [imports: string, body: string];

const list = (items: readonly (string | number)[]) => `[${items.join(", ")}]`;
const bySense = ({ sense }: Config, min: string, max: string) => list(sense.map((one) => (one === "min" ? min : max)));

const platypus =
  (make: (config: Config) => string): Template =>
  (config) => [
    "import platypus",
    `problem = platypus.Problem(0, ${config.objectives})
for i, direction in enumerate(${bySense(config, '"MINIMIZE"', '"MAXIMIZE"')}):
    problem.directions[i] = platypus.Direction[direction]
archive = platypus.${make(config)}
for point in sum(steps, []):
    solution = platypus.Solution(problem)
    for i, value in enumerate(point):
        solution.objectives[i] = value
    archive.add(solution)
return [solution.objectives[:] for solution in archive]`,
  ];

const jmetalpy =
  (imports: string, make: (config: Config) => string): Template =>
  (config) => [
    `from jmetal.core.solution import FloatSolution\n${imports}`,
    `archive = ${make(config)}
for point in sum(steps, []):
    solution = FloatSolution([0.0], [1.0], len(point))
    solution.objectives = point
    archive.add(solution)
return [solution.objectives for solution in archive.solution_list]`,
  ];

const inspyred =
  (archiver: string): Template =>
  (config) => [
    "from inspyred.ec import Individual, archivers, emo",
    `archive = []
for step in steps:
    population = [Individual(point) for point in step]
    for individual in population:
        individual.fitness = emo.Pareto(individual.candidate, ${bySense(config, "False", "True")})
    archive = archivers.${archiver}(None, population, archive, {${config.capacity ? `"max_archive_size": ${config.capacity}` : ""}})
return [individual.fitness.values for individual in archive]`,
  ];

/** `choose` is an expression in `points`, and in `size` where there is a capacity. */
const reducing =
  (imports: string, choose: (config: Config) => string, setUp: (config: Config) => string = () => ""): Template =>
  (config) => [
    imports,
    `${setUp(config)}members = []
for step in steps:
    points = members + step${config.capacity ? `\n    size = min(${config.capacity}, len(points))` : ""}
    members = ${choose(config)}
return members`,
  ];

const deapIndividual = (config: Config) => `class Fitness(base.Fitness):
    weights = ${bySense(config, "-1.0", "1.0")}
class Individual(list):
    def __init__(self, point):
        super().__init__(point)
        self.fitness = Fitness(tuple(point))
`;
const deap = (select: string) =>
  reducing(
    "from deap import base, tools",
    () => `[list(one) for one in tools.${select}([Individual(p) for p in points], size)]`,
    deapIndividual,
  );

const pymoo = (module: string, survival: string) =>
  reducing(
    `import numpy as np\nfrom pymoo.core.population import Population\nfrom pymoo.core.problem import Problem\nfrom pymoo.${module} import ${survival}`,
    ({ objectives }) =>
      `${survival}().do(Problem(n_var=1, n_obj=${objectives}), Population.new(F=np.array(points)), n_survive=size, random_state=state).get("F").tolist()`,
    ({ seed }) => `state = np.random.default_rng(${seed})\n`,
  );

export const PYTHON_TEMPLATES: Record<string, Template> = {
  "platypus:archive": platypus(() => "Archive()"),
  "platypus:epsilon-box": platypus(({ epsilon }) => `EpsilonBoxArchive(${list(epsilon?.values ?? [])})`),
  "platypus:adaptive-grid": platypus(
    ({ capacity, objectives }) => `AdaptiveGridArchive(${capacity}, ${objectives}, ${objectives <= 3 ? 8 : 2})`,
  ),
  "pymoo:archive": () => [
    "import numpy as np\nfrom pymoo.core.population import Population\nfrom pymoo.util.archive import MultiObjectiveArchive",
    `archive, points = MultiObjectiveArchive(max_size=None, truncate_size=None), sum(steps, [])
for step in steps:
    archive = archive.add(Population.new(X=np.array([[float(points.index(p))] for p in step]), F=np.array(step)))
return [individual.F.tolist() for individual in archive]`,
  ],
  "pymoo:rank-and-crowding": pymoo("operators.survival.rank_and_crowding", "RankAndCrowding"),
  "pymoo:spea2": pymoo("algorithms.moo.spea2", "SPEA2Survival"),
  "deap:pareto-front": (config) => [
    "from deap import base, tools",
    `${deapIndividual(config)}front = tools.ParetoFront()\nfor step in steps:\n    front.update([Individual(point) for point in step])\nreturn [list(one) for one in front]`,
  ],
  "deap:nsga2": deap("selNSGA2"),
  "deap:spea2": deap("selSPEA2"),
  "jmetalpy:nondominated": jmetalpy(
    "from jmetal.util.archive import NonDominatedSolutionsArchive",
    () => "NonDominatedSolutionsArchive()",
  ),
  "jmetalpy:epsilon": jmetalpy(
    "from jmetal.util.archive import NonDominatedSolutionsArchive\nfrom jmetal.util.comparator import EpsilonDominanceComparator",
    ({ epsilon }) =>
      `NonDominatedSolutionsArchive(EpsilonDominanceComparator(${epsilon?.values[0]}), objective_tolerance=0.0)`,
  ),
  "jmetalpy:crowding": jmetalpy(
    "from jmetal.util.archive import CrowdingDistanceArchive",
    ({ capacity }) => `CrowdingDistanceArchive(${capacity})`,
  ),
  "moarchiving:archive": ({ objectives }) => [
    "from moarchiving import get_mo_archive",
    `archive = get_mo_archive(n_obj=${objectives})\nfor point in sum(steps, []):\n    archive.add(point)\nreturn [list(member) for member in archive]`,
  ],
  "inspyred:best": inspyred("best_archiver"),
  "inspyred:adaptive-grid": inspyred("adaptive_grid_archiver"),
  "optuna:best-trials": (config) => [
    "import optuna",
    `study = optuna.create_study(directions=${bySense(config, '"minimize"', '"maximize"')})
for point in sum(steps, []):
    study.add_trial(optuna.trial.create_trial(values=point))
return [trial.values for trial in study.best_trials]`,
  ],
  "moocore:nondominated": reducing(
    "import moocore",
    (config) =>
      `[p for p, keep in zip(points, moocore.is_nondominated(points, maximise=${bySense(config, "False", "True")})) if keep]`,
  ),
  "pagmo:best-n": reducing("import pygmo", () => "[points[i] for i in pygmo.select_best_N_mo(points, size)]"),
};
