import type { Config } from "../../spec/case.ts";
import { COMPARATOR, computing } from "./formulas.ts";
import {
  BOX_ARCHIVE,
  BOXES,
  DIRECTED,
  FRONT,
  MIN,
  NSGA2,
  NSGA3,
  ONE_AT_A_TIME,
  presetsOf,
  SIZED,
  SPEA2,
  type Text,
} from "./preset.ts";
import { bySense, DIVISIONS_HERE, ifConstrained, pythonRuntime } from "./python.ts";

const { archive, selection, sort, dominance, crowding, indicator } = presetsOf({
  title: "Platypus",
  prefix: "platypus",
  runtime: pythonRuntime(false),
  package: "platypus-opt",
  landmark: "platypus",
  older: {},
});

/** The constants moved from Problem to Direction in 1.4. */
const solutions: Text = (config, older) => `import platypus
problem = platypus.Problem(0, objectives${config.constraints ? ", 1" : ""})
for i in range(objectives):
    if senses[i] == "max":
        problem.directions[i] = platypus.${older ? "Problem" : "Direction"}.MAXIMIZE

def solution(point):
    one = platypus.Solution(problem)
    for i in range(objectives):
        one.objectives[i] = point[i]${ifConstrained(config, "    one.constraint_violation = point[-1]")}
    one.feasible = one.constraint_violation == 0
    return one
`;
const values = ({ constraints }: Config) => `one.objectives[:]${constraints ? " + [one.constraint_violation]" : ""}`;

const archiving =
  (make: string): Text =>
  (config, older) => `${solutions(config, older)}
archive = platypus.${make}
def call(points):
    for point in points:
        archive.add(solution(point))
    return [${values(config)} for one in archive]`;

const selecting =
  (setUp: string, choose: string): Text =>
  (config, older) => `${solutions(config, older)}${setUp}
def call(points):
    pool, size = [solution(point) for point in points], min(capacity, len(points))
${choose}
    return [${values(config)} for one in survivors]`;

const epsilonBox = archiving("EpsilonBoxArchive(epsilons)");
// It allocates divisions ** objectives cells, as its documentation warns.
const adaptiveGrid = archiving("AdaptiveGridArchive(capacity, objectives, 8 if objectives <= 3 else 2)");
const nsga2 = selecting(
  "",
  "    platypus.nondominated_sort(pool)\n    survivors = platypus.nondominated_truncate(pool, size)",
);
const nsga3 = selecting(
  `\nalgorithm = platypus.NSGAIII(problem, ${DIVISIONS_HERE})`,
  "    platypus.nondominated_sort(pool)\n    survivors = algorithm._reference_point_truncate(pool, size)",
);
const spea2 = selecting(
  "\nalgorithm = platypus.SPEA2(problem)",
  `    if len(pool) == 1:
        return points
    # Its density looks at the second nearest neighbour, which two points do not have.
    algorithm.k = min(1, len(pool) - 2)
    algorithm._assign_fitness(pool)
    survivors = algorithm._truncate(pool, size)`,
);
const ranks: Text = (config, older) => `${solutions(config, older)}
def call(points):
    population = [solution(point) for point in points]
    platypus.nondominated_sort(population)
    return [one.rank for one in population]`;

const upTo = (maxSamples: number) => ({ maxSamples, constraints: true });

const compare: Text = (config, older) => `${solutions(config, older)}
def call(points):
    return platypus.ParetoDominance().compare(solution(points[0]), solution(points[1]))`;
const distances: Text = (config, older) => `${solutions(config, older)}
def call(points):
    front = [solution(point) for point in points]
    platypus.crowding_distance(front)
    return [one.crowding_distance for one in front]`;
const measuring =
  (name: string): Text =>
  (config, older) => `${solutions(config, older)}
indicator = platypus.${name}([solution(point) for point in references])
${computing(config, "[solution(point) for point in points]", "indicator.calculate(given)")}`;
/** It gives a share of the box between two corners. The best corner is put beyond every point, and the share scaled back. */
const hypervolume: Text = (config, older) => `${solutions(config, older)}
import math

def volume(given):
    worst, signs = references[0], ${bySense("-1", "1")}
    sides = [1 + max([abs(one.objectives[i] - x) for one in given], default=0) for i, x in enumerate(worst)]
    corners = [sorted([x, x + sign * side]) for x, sign, side in zip(worst, signs, sides)]
    minimum, maximum = zip(*corners)
    return platypus.Hypervolume(minimum=minimum, maximum=maximum).calculate(given) * math.prod(sides)

${computing(config, "[solution(point) for point in points]", "volume(given)")}`;

export const PLATYPUS = [
  archive("archive", "Archive", FRONT, upTo(400), archiving("Archive()")),
  archive("epsilon-box", "EpsilonBoxArchive", BOX_ARCHIVE, { ...upTo(300), ...BOXES }, epsilonBox),
  archive("adaptive-grid", "AdaptiveGridArchive", `bounded ${ONE_AT_A_TIME}`, { ...upTo(200), ...SIZED }, adaptiveGrid),
  selection("nsga2", "nondominated_sort and nondominated_truncate", NSGA2, upTo(150), nsga2),
  selection("nsga3", "NSGAIII's truncation", NSGA3, { ...upTo(100), ...MIN, ...DIRECTED }, nsga3),
  selection("spea2", "SPEA2's fitness and truncation", SPEA2, upTo(60), spea2),
  sort("sort", "nondominated_sort", upTo(200), ranks),
  dominance("dominance", "ParetoDominance", { codes: COMPARATOR }, {}, compare),
  crowding("crowding-distance", "crowding_distance", {}, {}, distances),
  indicator("hypervolume", "Hypervolume", { indicator: "hypervolume" }, {}, hypervolume),
  indicator(
    "igd",
    "InvertedGenerationalDistance",
    { indicator: "igd", variant: "usual, normalised" },
    {},
    measuring("InvertedGenerationalDistance"),
  ),
  indicator(
    "gd",
    "GenerationalDistance",
    { indicator: "gd", variant: "root-of-sum, normalised" },
    {},
    measuring("GenerationalDistance"),
  ),
  indicator(
    "epsilon",
    "EpsilonIndicator",
    { indicator: "epsilon", variant: "usual, normalised" },
    {},
    measuring("EpsilonIndicator"),
  ),
];
