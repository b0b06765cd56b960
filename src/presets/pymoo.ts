import type { Config } from "../../spec/case.ts";
import { computing } from "./formulas.ts";
import { DIRECTED, DISTINCT_FRONT, MIN, NSGA2, NSGA3, presetsOf, SIZED, SPEA2, type Text } from "./preset.ts";
import { DIVISIONS_HERE, pythonRuntime } from "./python.ts";

const { archive, selection, sort, dominance, crowding, indicator } = presetsOf({
  title: "pymoo",
  prefix: "pymoo",
  runtime: pythonRuntime(),
  package: "pymoo",
  landmark: "pymoo",
  older: {},
});

/** pymoo tells duplicates by their variables. */
const populations = ({ constraints }: Config) => `from pymoo.core.population import Population
genes = {}

def population(points):
    values = np.array(points)
    variables = np.array([[genes.setdefault(tuple(point), float(len(genes)))] for point in points])
    return Population.new(X=variables, ${constraints ? "F=values[:, :-1], G=values[:, -1:]" : "F=values"})
`;
const values = ({ constraints }: Config) => `one.F.tolist()${constraints ? " + one.G.tolist()" : ""}`;

const archiving = (config: Config, most: string) => `${populations(config)}
from pymoo.util.archive import MultiObjectiveArchive
archive = MultiObjectiveArchive(max_size=${most}, truncate_size=${most})
def call(points):
    global archive
    archive = archive.add(population(points))
    return [${values(config)} for one in archive]`;

const surviving = (config: Config, imports: string, make: string) => `${populations(config)}
from pymoo.core.problem import Problem
${imports}
problem = Problem(n_var=1, n_obj=objectives${config.constraints ? ", n_ieq_constr=1" : ""})
survival, state = ${make}, np.random.default_rng(seed % 2**32)
def call(points):
    survivors = survival.do(problem, population(points), n_survive=capacity, random_state=state)
    return [${values(config)} for one in survivors]`;

const unbounded: Text = (config) => archiving(config, "None");
const bounded: Text = (config) => archiving(config, "capacity");
/** It got its name and place in 0.6.1. */
const rankAndCrowding: Text = (config, older) =>
  older
    ? surviving(config, "from pymoo.algorithms.moo.nsga2 import RankAndCrowdingSurvival", "RankAndCrowdingSurvival()")
    : surviving(config, "from pymoo.operators.survival.rank_and_crowding import RankAndCrowding", "RankAndCrowding()");
const nsga3: Text = (config) =>
  surviving(
    config,
    "from pymoo.algorithms.moo.nsga3 import ReferenceDirectionSurvival\nfrom pymoo.util.ref_dirs import get_reference_directions",
    `ReferenceDirectionSurvival(get_reference_directions("das-dennis", objectives, n_partitions=${DIVISIONS_HERE}))`,
  );
const spea2: Text = (config) =>
  surviving(config, "from pymoo.algorithms.moo.spea2 import SPEA2Survival", "SPEA2Survival()");
const fronts: Text = () => `from pymoo.util.nds.non_dominated_sorting import NonDominatedSorting
def call(points):
    return NonDominatedSorting().do(np.array(points))`;

const upTo = (maxSamples: number) => ({ maxSamples, ...MIN, constraints: true });

const relation: Text = () => `from pymoo.util.dominator import Dominator
def call(points):
    return Dominator.get_relation(np.array(points[0]), np.array(points[1]))`;
const distances: Text = () => `from pymoo.operators.survival.rank_and_crowding.metrics import get_crowding_function
def call(points):
    return get_crowding_function("cd").do(np.array(points))`;
const measuring =
  (module: string, name: string, reference = "np.array(references)"): Text =>
  (config) => `from pymoo.indicators.${module} import ${name}
indicator = ${name}(${reference})
${computing(config, "np.array(points)", "indicator(given)")}`;

export const PYMOO = [
  archive("archive", "MultiObjectiveArchive, unbounded", DISTINCT_FRONT, upTo(150), unbounded),
  archive(
    "bounded-archive",
    "MultiObjectiveArchive with max_size",
    "bounded no-duplicates survival@plain",
    { ...upTo(150), ...SIZED },
    bounded,
  ),
  selection("rank-and-crowding", "RankAndCrowding", NSGA2, upTo(300), rankAndCrowding),
  selection("nsga3", "ReferenceDirectionSurvival", NSGA3, { ...upTo(100), ...DIRECTED }, nsga3),
  selection("spea2", "SPEA2Survival", SPEA2, upTo(100), spea2),
  sort("sort", "NonDominatedSorting", { maxSamples: 2400, ...MIN }, fronts),
  dominance(
    "dominance",
    "Dominator.get_relation",
    { codes: { first: "1", second: "-1", neither: "0" } },
    MIN,
    relation,
  ),
  crowding("crowding-distance", "the crowding function cd", {}, MIN, distances),
  indicator(
    "hypervolume",
    "HV",
    { indicator: "hypervolume" },
    MIN,
    measuring("hv", "HV", "ref_point=np.array(references[0])"),
  ),
  indicator("igd", "IGD", { indicator: "igd" }, MIN, measuring("igd", "IGD")),
  indicator("igd-plus", "IGDPlus", { indicator: "igd-plus" }, MIN, measuring("igd_plus", "IGDPlus")),
  indicator("gd", "GD", { indicator: "gd" }, MIN, measuring("gd", "GD")),
  indicator("epsilon", "Epsilon", { indicator: "epsilon" }, MIN, measuring("epsilon", "Epsilon")),
];
