import { computing, YES_OR_NO } from "./formulas.ts";
import { DIRECTED, DISTINCT_FRONT, MIN, NSGA2, NSGA3, presetsOf, SEVERAL, SPEA2, type Text } from "./preset.ts";
import { bySense, DIVISIONS_HERE, pythonRuntime } from "./python.ts";

const { archive, selection, sort, dominance, crowding, indicator } = presetsOf({
  title: "DEAP",
  prefix: "deap",
  runtime: pythonRuntime(),
  package: "deap",
  landmark: "deap",
});

const calling = (setUp: string, body: string) => `from deap import base, tools

class Fitness(base.Fitness):
    weights = ${bySense("-1.0", "1.0")}

class Individual(list):
    def __init__(self, point):
        super().__init__(point)
        self.fitness = Fitness(tuple(point))

${setUp}
def call(points):
    population = [Individual(point) for point in points]
    ${body}`;

const paretoFront: Text = () =>
  calling(
    "archive = tools.ParetoFront()",
    "archive.update(population)\n    return [one.fitness.values for one in archive]",
  );
const selecting =
  (name: string): Text =>
  () =>
    calling("", `return [list(one) for one in tools.${name}(population, min(capacity, len(points)))]`);
const nsga3: Text = () =>
  calling(
    `directions = tools.uniform_reference_points(objectives, ${DIVISIONS_HERE})`,
    "return [list(one) for one in tools.selNSGA3(population, min(capacity, len(points)), directions)]",
  );
const sorting =
  (name: string): Text =>
  () =>
    calling("", `return [[list(one) for one in front] for front in tools.${name}(population, len(points))]`);

const dominates: Text = () => calling("", "return population[0].fitness.dominates(population[1].fitness)");
const distances: Text = () =>
  calling("", "tools.emo.assignCrowdingDist(population)\n    return [one.fitness.crowding_dist for one in population]");
const hypervolume: Text = () =>
  calling("from deap.benchmarks.tools import hypervolume", "return hypervolume(population, references[0])");
const igd: Text = (config) => `from deap.benchmarks.tools import igd
${computing(config, "points", "igd(given, references)")}`;

export const DEAP = [
  archive("pareto-front", "tools.ParetoFront", DISTINCT_FRONT, { maxSamples: 400 }, paretoFront),
  selection("nsga2", "tools.selNSGA2", NSGA2, { maxSamples: 200 }, selecting("selNSGA2")),
  selection("nsga3", "tools.selNSGA3", NSGA3, { maxSamples: 150, ...DIRECTED }, nsga3),
  selection("spea2", "tools.selSPEA2", SPEA2, { maxSamples: 60 }, selecting("selSPEA2")),
  sort("sort", "tools.sortNondominated", { maxSamples: 400 }, sorting("sortNondominated")),
  sort("log-sort", "tools.sortLogNondominated", { maxSamples: 1200, ...SEVERAL }, sorting("sortLogNondominated")),
  dominance("dominates", "Fitness.dominates", YES_OR_NO, {}, dominates),
  crowding("crowding-distance", "tools.emo.assignCrowdingDist", {}, {}, distances),
  indicator("hypervolume", "benchmarks.tools.hypervolume", { indicator: "hypervolume" }, MIN, hypervolume),
  indicator("igd", "benchmarks.tools.igd", { indicator: "igd" }, MIN, igd),
];
