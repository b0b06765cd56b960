import type { Config } from "../../spec/case.ts";
import { COMPARATOR, computing } from "./formulas.ts";
import {
  BOX_ARCHIVE,
  CROWDING,
  DIRECTED,
  MIN,
  NSGA2,
  NSGA3,
  ONE_AT_A_TIME,
  ONE_EPSILON,
  presetsOf,
  SIZED,
  SPEA2,
  type Text,
  TOLERANT,
} from "./preset.ts";
import { DIVISIONS_HERE, ifConstrained, pythonRuntime } from "./python.ts";

const { archive, selection, sort, dominance, crowding, indicator } = presetsOf({
  title: "jMetalPy",
  prefix: "jmetalpy",
  runtime: pythonRuntime(),
  package: "jmetalpy",
  landmark: "jmetal",
  older: {},
});

const comparatorFor = ({ constraints }: Config) =>
  `comparator.Dominance${constraints ? "WithConstraints" : ""}Comparator()`;
/** A constraint is violated when it is negative. */
const solutions = (config: Config) => `from jmetal.core.solution import FloatSolution
from jmetal.util import comparator
genes = {}

def solution(point):
    one = FloatSolution([0.0], [1e9], objectives, ${Number(config.constraints === true)})
    one.variables = [genes.setdefault(tuple(point), float(len(genes)))]
    one.objectives = point[:objectives]${ifConstrained(config, "    one.constraints = [-point[-1]]")}
    return one
`;
const values = ({ constraints }: Config) => `list(one.objectives)${constraints ? " + [0.0 - one.constraints[0]]" : ""}`;

const archiving = (config: Config, kind: string, given: string) => `${solutions(config)}
from jmetal.util.archive import ${kind}
archive = ${kind}(${given})
def call(points):
    for point in points:
        archive.add(solution(point))
    return [${values(config)} for one in archive.solution_list]`;

const selecting = (config: Config, setUp: string, choose: string) => `${solutions(config)}
${setUp}
def call(points):
    pool, size = [solution(point) for point in points], min(capacity, len(points))
    ${choose}(pool[:size], pool[size:])
    return [${values(config)} for one in survivors]`;

const replacing =
  (ranking: string, density: string, removal: string): Text =>
  (config) =>
    selecting(
      config,
      `from jmetal.operator.replacement import RankingAndDensityEstimatorReplacement, RemovalPolicyType
from jmetal.util.density_estimator import ${density}
from jmetal.util.ranking import ${ranking}
replacement = RankingAndDensityEstimatorReplacement(${ranking}(${comparatorFor(config)}), ${density}(), RemovalPolicyType.${removal})`,
      "survivors = replacement.replace",
    );

const nondominated: Text = (config) => archiving(config, "NonDominatedSolutionsArchive", comparatorFor(config));
/** Newer versions refuse near-duplicates. That is switched off, so that only the comparator is judged. */
const epsilon: Text = (config, older) =>
  archiving(
    config,
    "NonDominatedSolutionsArchive",
    `comparator.EpsilonDominanceComparator(epsilon)${older ? "" : ", objective_tolerance=0.0"}`,
  );
const crowdingArchive: Text = (config) =>
  archiving(
    config,
    "CrowdingDistanceArchive",
    `capacity${config.constraints ? `, dominance_comparator=${comparatorFor(config)}` : ""}`,
  );
const nsga2 = replacing("FastNonDominatedRanking", "CrowdingDistanceDensityEstimator", "ONE_SHOT");
const spea2 = replacing("StrengthRanking", "KNearestNeighborDensityEstimator", "SEQUENTIAL");
const nsga3: Text = (config) =>
  selecting(
    config,
    `from jmetal.algorithm.multiobjective.nsgaiii import NSGAIII, UniformReferenceDirectionFactory
from jmetal.operator.crossover import SBXCrossover
from jmetal.operator.mutation import PolynomialMutation
from jmetal.problem import DTLZ2
problem = DTLZ2(objectives + 1, objectives)`,
    `directions = UniformReferenceDirectionFactory(objectives, n_partitions=${DIVISIONS_HERE})
    algorithm = NSGAIII(directions, problem, PolynomialMutation(0.1), SBXCrossover(1.0), population_size=size, dominance_comparator=${comparatorFor(config)})
    survivors = algorithm.replacement`,
  );
const fronts: Text = (config) => `${solutions(config)}
from jmetal.util.ranking import FastNonDominatedRanking
def call(points):
    ranked = FastNonDominatedRanking(${comparatorFor(config)}).compute_ranking([solution(point) for point in points])
    return [[${values(config)} for one in front] for front in ranked]`;

const upTo = (maxSamples: number) => ({ maxSamples, ...MIN, constraints: true });
const REPLACEMENT = "RankingAndDensityEstimatorReplacement, as in";

const compare: Text = (config) => `${solutions(config)}
def call(points):
    return ${comparatorFor(config)}.compare(solution(points[0]), solution(points[1]))`;
const distances: Text = (config) => `${solutions(config)}
from jmetal.util.density_estimator import CrowdingDistanceDensityEstimator
def call(points):
    front = [solution(point) for point in points]
    CrowdingDistanceDensityEstimator().compute_density_estimator(front)
    return [one.attributes["crowding_distance"] for one in front]`;
const measuring =
  (name: string, reference = "np.array(references)"): Text =>
  (config) => `from jmetal.core.quality_indicator import ${name}
indicator = ${name}(${reference})
${computing(config, "np.array(points)", "indicator.compute(given)")}`;

export const JMETALPY = [
  archive("nondominated", "NonDominatedSolutionsArchive", TOLERANT, upTo(600), nondominated),
  archive(
    "epsilon",
    "NonDominatedSolutionsArchive with EpsilonDominanceComparator",
    BOX_ARCHIVE,
    { maxSamples: 300, ...ONE_EPSILON },
    epsilon,
  ),
  archive(
    "crowding",
    "CrowdingDistanceArchive",
    `${TOLERANT} capacity ${ONE_AT_A_TIME} ${CROWDING}`,
    { ...upTo(300), ...SIZED },
    crowdingArchive,
  ),
  selection("nsga2", `${REPLACEMENT} NSGAII`, NSGA2, upTo(150), nsga2),
  selection("nsga3", "NSGAIII.replacement", NSGA3, { ...upTo(100), ...DIRECTED }, nsga3),
  selection("spea2", `${REPLACEMENT} SPEA2`, SPEA2, upTo(40), spea2),
  sort("sort", "FastNonDominatedRanking", upTo(300), fronts),
  dominance("dominance", "DominanceComparator", { codes: COMPARATOR }, MIN, compare),
  crowding("crowding-distance", "CrowdingDistanceDensityEstimator", {}, MIN, distances),
  indicator("hypervolume", "HyperVolume", { indicator: "hypervolume" }, MIN, measuring("HyperVolume", "references[0]")),
  indicator(
    "igd",
    "InvertedGenerationalDistance",
    { indicator: "igd", variant: "root-of-sum" },
    MIN,
    measuring("InvertedGenerationalDistance"),
  ),
  indicator(
    "igd-plus",
    "InvertedGenerationalDistancePlus",
    { indicator: "igd-plus" },
    MIN,
    measuring("InvertedGenerationalDistancePlus"),
  ),
  indicator("gd", "GenerationalDistance", { indicator: "gd" }, MIN, measuring("GenerationalDistance")),
  indicator(
    "additive-epsilon",
    "AdditiveEpsilonIndicator",
    { indicator: "epsilon" },
    MIN,
    measuring("AdditiveEpsilonIndicator"),
  ),
];
