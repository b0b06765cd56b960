import { callOf, DIVISIONS_LINE, JAVA_RUNTIME } from "./java.ts";
import {
  BOX_ARCHIVE,
  CROWDING,
  DIRECTED,
  DISTINCT_FRONT,
  MIN,
  NSGA2,
  NSGA3,
  ONE_AT_A_TIME,
  ONE_EPSILON,
  presetsOf,
  SEVERAL,
  SIZED,
  SPEA2,
  type Text,
} from "./preset.ts";

const JMETAL_PACKAGE = "org.uma.jmetal";
const LIBRARY = { title: "jMetal", prefix: "jmetal", runtime: JAVA_RUNTIME };
const { archive, selection, sort } = presetsOf({
  ...LIBRARY,
  package: `${JMETAL_PACKAGE}:jmetal-core`,
  landmark: `${JMETAL_PACKAGE}.solution.Solution`,
});
const algorithms = presetsOf({
  ...LIBRARY,
  package: `${JMETAL_PACKAGE}:jmetal-algorithm`,
  landmark: `${JMETAL_PACKAGE}.algorithm.multiobjective.nsgaiii.util.ReferencePoint`,
});

/** Solutions are equal when their variables are, so each has a number of its own. A constraint is violated below 0. */
function solutions(...imports: string[]): string {
  const always = [
    "solution.doublesolution.DoubleSolution",
    "solution.doublesolution.impl.DefaultDoubleSolution",
    "util.bounds.Bounds",
  ];
  return `${[...always, ...imports].map((name) => `import ${JMETAL_PACKAGE}.${name};`).join("\n")}
int[] made = {0};
Function<List<double[]>, List<DoubleSolution>> solutionsOf = all -> all.stream().map(point -> {
  DoubleSolution one = new DefaultDoubleSolution(List.of(Bounds.create(0.0, 1e9)), objectives, constraints ? 1 : 0);
  one.variables().set(0, (double) made[0]++);
  System.arraycopy(point, 0, one.objectives(), 0, objectives);
  if (constraints) one.constraints()[0] = 0 - point[objectives];
  return one;
}).collect(Collectors.toList());
Function<List<DoubleSolution>, List<double[]>> pointsOf = all -> all.stream().map(one -> {
  double[] point = Arrays.copyOf(one.objectives(), objectives + (constraints ? 1 : 0));
  if (constraints) point[objectives] = 0 - one.constraints()[0];
  return point;
}).collect(Collectors.toList());`;
}

const COMPARATORS = "util.comparator.dominanceComparator.impl.*";
const DOMINANCE = "constraints ? new DominanceWithConstraintsComparator<>() : new DefaultDominanceComparator<>()";
const SIZE = "int size = Math.min(capacity, points.size());";

const archiving =
  (kind: string, given: string): Text =>
  () => `${solutions(`util.archive.impl.${kind}`, COMPARATORS)}
var archive = new ${kind}<DoubleSolution>(${given});
${callOf("solutionsOf.apply(points).forEach(archive::add);\nreturn pointsOf.apply(archive.solutions());")}`;

const sorting =
  (kind: string, given: string): Text =>
  () => `${solutions(`util.ranking.impl.${kind}`, COMPARATORS)}
${callOf(
  `var ranking = new ${kind}<DoubleSolution>(${given}).compute(solutionsOf.apply(points));
return IntStream.range(0, ranking.getNumberOfSubFronts()).mapToObj(ranking::getSubFront).map(pointsOf).collect(Collectors.toList());`,
  "List<double[]>",
)}`;

const nondominated = archiving("NonDominatedSolutionListArchive", DOMINANCE);
const epsilon = archiving("NonDominatedSolutionListArchive", "new EpsilonDominanceComparator<>(epsilon[0])");
const crowding = archiving("CrowdingDistanceArchive", `capacity, ${DOMINANCE}`);
const nsga2: Text = () => `${solutions("operator.selection.impl.RankingAndCrowdingSelection", COMPARATORS)}
${callOf(`// It insists on having something to leave out.
if (points.size() <= capacity) return points;
return pointsOf.apply(new RankingAndCrowdingSelection<DoubleSolution>(capacity, ${DOMINANCE}).execute(solutionsOf.apply(points)));`)}`;
const nsga3: Text =
  () => `${solutions("algorithm.multiobjective.nsgaiii.util.*", "util.ranking.impl.FastNonDominatedSortRanking")}
${DIVISIONS_LINE}
${callOf(`${SIZE}
var ranking = new FastNonDominatedSortRanking<DoubleSolution>().compute(solutionsOf.apply(points));
List<List<DoubleSolution>> taken = new ArrayList<>();
List<DoubleSolution> survivors = new ArrayList<>();
for (int k = 0; survivors.size() < size; k++) {
  taken.add(ranking.getSubFront(k));
  if (survivors.size() + taken.get(k).size() > size) break;
  survivors.addAll(taken.get(k));
}
if (survivors.size() == size) return pointsOf.apply(survivors);
List<ReferencePoint<DoubleSolution>> directions = new ArrayList<>();
new ReferencePoint<DoubleSolution>().generateReferencePoints(directions, objectives, divisions);
survivors.addAll(new EnvironmentalSelection<>(taken, size - survivors.size(), directions, objectives).execute(taken.get(taken.size() - 1)));
return pointsOf.apply(survivors);`)}`;
const spea2: Text =
  () => `${solutions("algorithm.multiobjective.spea2.util.EnvironmentalSelection", "util.densityestimator.impl.StrenghtRawFitnessDensityEstimator")}
${callOf(`// Its density looks at the nearest neighbour, which one point does not have.
if (points.size() == 1) return points;
${SIZE}
List<DoubleSolution> pool = solutionsOf.apply(points);
new StrenghtRawFitnessDensityEstimator<DoubleSolution>(1).compute(pool);
return pointsOf.apply(new EnvironmentalSelection<DoubleSolution>(size, 1).execute(pool));`)}`;

const upTo = (maxSamples: number) => ({ maxSamples, ...MIN, constraints: true });

export const JMETAL = [
  archive("nondominated", "NonDominatedSolutionListArchive", DISTINCT_FRONT, upTo(6000), nondominated),
  archive(
    "epsilon",
    "NonDominatedSolutionListArchive with EpsilonDominanceComparator",
    BOX_ARCHIVE,
    { maxSamples: 6000, ...ONE_EPSILON },
    epsilon,
  ),
  archive(
    "crowding",
    "CrowdingDistanceArchive",
    `bounded no-duplicates ${ONE_AT_A_TIME} ${CROWDING}`,
    { ...upTo(1200), ...SIZED },
    crowding,
  ),
  selection("nsga2", "RankingAndCrowdingSelection", NSGA2, upTo(600), nsga2),
  algorithms.selection(
    "nsga3",
    "NSGA-III's EnvironmentalSelection",
    NSGA3,
    { maxSamples: 300, ...MIN, ...DIRECTED },
    nsga3,
  ),
  algorithms.selection("spea2", "SPEA2's EnvironmentalSelection", SPEA2, { maxSamples: 300, ...MIN }, spea2),
  sort("sort", "FastNonDominatedSortRanking", upTo(1200), sorting("FastNonDominatedSortRanking", DOMINANCE)),
  sort(
    "merge-sort",
    "MergeNonDominatedSortRanking",
    { maxSamples: 2400, ...MIN, ...SEVERAL },
    sorting("MergeNonDominatedSortRanking", ""),
  ),
];
