// Each Java preset, as a user of its library would call it. A script is offered only if it does what the adapter did.
import type { Config } from "../../spec/case.ts";
import { javaDouble } from "./java.ts";
import type { Calling } from "./program.ts";
import { divisions } from "./python-presets.ts";

type Template = (config: Config) => Calling;

const MOEA = "org.moeaframework";
const JMETAL = "org.uma.jmetal";
const sizeLine = ({ capacity }: Config) => `int size = Math.min(${capacity}, points.size());`;

/** The lines that put each point into `into`. */
function moeaSolutions({ sense }: Config, into: string): string[] {
  return [
    "for (double[] point : points) {",
    "  var solution = new Solution(0, point.length);",
    ...sense.flatMap((one, i) =>
      one === "max" ? `  solution.setObjective(${i}, new ${MOEA}.core.objective.Maximize());` : [],
    ),
    "  solution.setObjectiveValues(point);",
    `  ${into}.add(solution);`,
    "}",
  ];
}

const moeaImports = (...more: string[]) =>
  ["core.Solution", "core.population.*", ...more].map((name) => `${MOEA}.${name}`);
const moeaMembers = (from: string) => `for (var solution : ${from}) members.add(solution.getObjectiveValues());`;
const stub = ({ objectives }: Config) => `new ${MOEA}.problem.ProblemStub(${objectives})`;

const moeaArchive =
  (make: (config: Config) => string): Template =>
  (config) => ({
    imports: moeaImports(),
    setUp: [`var archive = new ${make(config)};`],
    step: [...moeaSolutions(config, "archive"), moeaMembers("archive")],
  });

const moeaTruncation =
  (make: (config: Config) => string): Template =>
  (config) => ({
    imports: moeaImports(),
    step: [
      sizeLine(config),
      `var population = new ${make(config)};`,
      ...moeaSolutions(config, "population"),
      "population.truncate(size);",
      moeaMembers("population"),
    ],
    pooled: true,
  });

const JMETAL_SOLUTIONS = [
  "List<DoubleSolution> solutions = new ArrayList<>();",
  "for (double[] point : points) {",
  "  var solution = new DefaultDoubleSolution(List.of(Bounds.create(0.0, 1e9)), point.length, 0);",
  "  solution.variables().set(0, (double) made++);",
  "  System.arraycopy(point, 0, solution.objectives(), 0, point.length);",
  "  solutions.add(solution);",
  "}",
];

function jmetal(
  imports: readonly string[],
  setUp: readonly string[],
  step: readonly string[],
  pooled = false,
): Calling {
  const always = [
    "solution.doublesolution.DoubleSolution",
    "solution.doublesolution.impl.DefaultDoubleSolution",
    "util.bounds.Bounds",
  ];
  return {
    imports: [...always, ...imports].map((name) => `${JMETAL}.${name}`),
    setUp: ["int made = 0;", ...setUp],
    step: [...JMETAL_SOLUTIONS, ...step],
    pooled,
  };
}

const jmetalMembers = (from: string) => `for (var solution : ${from}) members.add(solution.objectives());`;

const jmetalArchive =
  (kind: string, given: (config: Config) => string, ...imports: string[]): Template =>
  (config) =>
    jmetal(
      [`util.archive.impl.${kind}`, ...imports],
      [`var archive = new ${kind}<DoubleSolution>(${given(config)});`],
      ["solutions.forEach(archive::add);", jmetalMembers("archive.solutions()")],
    );

/** `choose` sets `survivors`. */
const jmetalSelection =
  (imports: readonly string[], choose: (config: Config) => string[]): Template =>
  (config) =>
    jmetal(imports, [], [sizeLine(config), ...choose(config), jmetalMembers("survivors")], true);

const jmetalSort =
  (kind: string): Template =>
  () =>
    jmetal(
      [`util.ranking.impl.${kind}`],
      [],
      [
        `var ranking = new ${kind}<DoubleSolution>().compute(solutions);`,
        "for (int k = 0; k < ranking.getNumberOfSubFronts(); k++)",
        "  fronts.add(ranking.getSubFront(k).stream().map(DoubleSolution::objectives).toList());",
      ],
    );

export const JAVA_PRESETS: Record<string, Template> = {
  "moea:nondominated": moeaArchive(() => "NondominatedPopulation()"),
  "moea:epsilon-box": moeaArchive(
    ({ epsilon }) => `EpsilonBoxDominanceArchive(new double[] {${epsilon?.values.map(javaDouble).join(", ")}})`,
  ),
  "moea:adaptive-grid": moeaArchive(
    (config) => `AdaptiveGridArchive(${config.capacity}, ${stub(config)}, ${config.objectives <= 8 ? 8 : 2})`,
  ),
  "moea:nsga2": moeaTruncation(() => "NondominatedSortingPopulation()"),
  "moea:nsga3": moeaTruncation(
    (config) =>
      `ReferencePointNondominatedSortingPopulation(${config.objectives}, new ${MOEA}.util.weights.NormalBoundaryDivisions(${divisions(config)}))`,
  ),
  "moea:spea2": (config) => ({
    imports: moeaImports(
      "algorithm.SPEA2",
      "core.initialization.RandomInitialization",
      "core.operator.CompoundVariation",
    ),
    step: [
      sizeLine(config),
      "var pool = new Population();",
      ...moeaSolutions(config, "pool"),
      `var problem = ${stub(config)};`,
      "var survivors = pool.size() == 1 ? pool : new SPEA2(problem, size, new RandomInitialization(problem), new CompoundVariation(), size, 1) {",
      "  Population select() {",
      "    getFitnessEvaluator().evaluate(pool);",
      "    return truncate(pool, size);",
      "  }",
      "}.select();",
      moeaMembers("survivors"),
    ],
    pooled: true,
  }),
  "moea:sort": (config) => ({
    imports: moeaImports("core.attribute.Rank"),
    step: [
      "var population = new Population();",
      ...moeaSolutions(config, "population"),
      "new NondominatedSorting().evaluate(population);",
      "for (var solution : population) {",
      "  while (fronts.size() <= Rank.getAttribute(solution)) fronts.add(new ArrayList<>());",
      "  fronts.get(Rank.getAttribute(solution)).add(solution.getObjectiveValues());",
      "}",
    ],
  }),

  "jmetal:nondominated": jmetalArchive("NonDominatedSolutionListArchive", () => ""),
  "jmetal:epsilon": jmetalArchive(
    "NonDominatedSolutionListArchive",
    ({ epsilon }) => `new EpsilonDominanceComparator<>(${javaDouble(epsilon?.values[0] ?? 0)})`,
    "util.comparator.dominanceComparator.impl.EpsilonDominanceComparator",
  ),
  "jmetal:crowding": jmetalArchive("CrowdingDistanceArchive", ({ capacity }) => String(capacity)),
  "jmetal:nsga2": jmetalSelection(["operator.selection.impl.RankingAndCrowdingSelection"], () => [
    "var survivors = size == points.size() ? solutions : new RankingAndCrowdingSelection<DoubleSolution>(size).execute(solutions);",
  ]),
  "jmetal:nsga3": jmetalSelection(
    ["algorithm.multiobjective.nsgaiii.util.*", "util.ranking.impl.FastNonDominatedSortRanking"],
    (config) => [
      "var ranking = new FastNonDominatedSortRanking<DoubleSolution>().compute(solutions);",
      "List<List<DoubleSolution>> taken = new ArrayList<>();",
      "List<DoubleSolution> survivors = new ArrayList<>();",
      "for (int k = 0; survivors.size() < size; k++) {",
      "  taken.add(ranking.getSubFront(k));",
      "  List<ReferencePoint<DoubleSolution>> directions = new ArrayList<>();",
      `  new ReferencePoint<DoubleSolution>().generateReferencePoints(directions, ${config.objectives}, ${divisions(config)});`,
      "  if (survivors.size() + taken.get(k).size() <= size) survivors.addAll(taken.get(k));",
      `  else survivors.addAll(new EnvironmentalSelection<>(taken, size - survivors.size(), directions, ${config.objectives}).execute(taken.get(k)));`,
      "}",
    ],
  ),
  "jmetal:spea2": jmetalSelection(
    [
      "algorithm.multiobjective.spea2.util.EnvironmentalSelection",
      "util.densityestimator.impl.StrenghtRawFitnessDensityEstimator",
    ],
    () => [
      "if (points.size() > 1) new StrenghtRawFitnessDensityEstimator<DoubleSolution>(1).compute(solutions);",
      "var survivors = points.size() == 1 ? solutions : new EnvironmentalSelection<DoubleSolution>(size, 1).execute(solutions);",
    ],
  ),
  "jmetal:sort": jmetalSort("FastNonDominatedSortRanking"),
  "jmetal:merge-sort": jmetalSort("MergeNonDominatedSortRanking"),
};
