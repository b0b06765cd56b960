import { callOf, DIVISIONS_LINE, JAVA_RUNTIME } from "./java.ts";
import {
  BOX_ARCHIVE,
  BOXES,
  DIRECTED,
  MIN,
  NSGA2,
  NSGA3,
  ONE_AT_A_TIME,
  presetsOf,
  SIZED,
  SPEA2,
  type Text,
  TOLERANT,
} from "./preset.ts";

const MOEA_FRAMEWORK = "org.moeaframework";
const { archive, selection, sort } = presetsOf({
  title: "MOEA Framework",
  prefix: "moea",
  runtime: JAVA_RUNTIME,
  package: `${MOEA_FRAMEWORK}:moeaframework`,
  landmark: `${MOEA_FRAMEWORK}.core.Solution`,
  older: MIN,
});

/** Version 5 gives each objective a direction, and has moved the populations. By default a constraint holds at 0. */
function solutions(older: boolean): string {
  const [objectiveValues, constraint] = older ? ["Objectives", "Constraint"] : ["ObjectiveValues", "ConstraintValue"];
  const directions = `\n  for (int i = 0; i < objectives; i++) if (maximise[i]) one.setObjective(i, new ${MOEA_FRAMEWORK}.core.objective.Maximize());`;
  return `import ${MOEA_FRAMEWORK}.core.*;${older ? "" : `\nimport ${MOEA_FRAMEWORK}.core.population.*;`}
Function<double[], Solution> solution = point -> {
  Solution one = new Solution(0, objectives, constraints ? 1 : 0);${older ? "" : directions}
  one.set${objectiveValues}(Arrays.copyOf(point, objectives));
  if (constraints) one.set${constraint}(0, point[objectives]);
  return one;
};
Function<Iterable<Solution>, List<double[]>> pointsOf = all -> {
  List<double[]> listed = new ArrayList<>();
  for (Solution one : all) {
    listed.add(Arrays.copyOf(one.get${objectiveValues}(), objectives + (constraints ? 1 : 0)));
    if (constraints) listed.get(listed.size() - 1)[objectives] = one.get${constraint}(0);
  }
  return listed;
};`;
}

const PROBLEM = `${MOEA_FRAMEWORK}.problem.AbstractProblem problem = new ${MOEA_FRAMEWORK}.problem.AbstractProblem(0, objectives) {
  public void evaluate(Solution one) {}
  public Solution newSolution() { return new Solution(0, objectives); }
};`;
const FILL = "for (double[] point : points) population.add(solution.apply(point));";

const archiving =
  (make: string, before = ""): Text =>
  (_, older) =>
    `${solutions(older)}${before}\nPopulation population = new ${make};\n${callOf(`${FILL}\nreturn pointsOf.apply(population);`)}`;

const truncating = (older: boolean, kind: string, given: string, before = "") =>
  `${solutions(older)}${before}\n${callOf(`${kind} population = new ${kind}(${given});
${FILL}
population.truncate(Math.min(capacity, points.size()));
return pointsOf.apply(population);`)}`;

// divisions ^ objectives must fit an int, as its documentation says.
const adaptiveGrid = archiving("AdaptiveGridArchive(capacity, problem, objectives <= 8 ? 8 : 2)", `\n${PROBLEM}`);
const nsga2: Text = (_, older) => truncating(older, "NondominatedSortingPopulation", "");
const nsga3: Text = (_, older) =>
  truncating(
    older,
    "ReferencePointNondominatedSortingPopulation",
    `objectives, ${older ? "divisions" : `new ${MOEA_FRAMEWORK}.util.weights.NormalBoundaryDivisions(divisions)`}`,
    `\n${DIVISIONS_LINE}`,
  );
const spea2: Text = (_, older) => `${solutions(older)}
import ${MOEA_FRAMEWORK}.algorithm.SPEA2;
import ${MOEA_FRAMEWORK}.core.operator.CompoundVariation;
${PROBLEM}
${callOf(`// Its density looks at the nearest neighbour, which one point does not have.
if (points.size() == 1) return points;
int size = Math.min(capacity, points.size());
Population population = new Population();
${FILL}
return new SPEA2(problem, size, count -> null, new CompoundVariation(), size, 1) {
  List<double[]> select(Population pool) {
    getFitnessEvaluator().evaluate(pool);
    return pointsOf.apply(truncate(pool, size));
  }
}.select(population);`)}`;
const fronts: Text = (_, older) => `${solutions(older)}
${callOf(
  `Population population = new Population();
${FILL}
new NondominatedSorting().evaluate(population);
List<List<double[]>> ranked = new ArrayList<>();
for (Solution one : population) {
  int rank = ${older ? '(Integer) one.getAttribute("rank")' : `${MOEA_FRAMEWORK}.core.attribute.Rank.getAttribute(one)`};
  while (ranked.size() <= rank) ranked.add(new ArrayList<>());
  ranked.get(rank).addAll(pointsOf.apply(Collections.singleton(one)));
}
return ranked;`,
  "List<double[]>",
)}`;

const upTo = (maxSamples: number) => ({ maxSamples, constraints: true });

export const MOEA = [
  archive("nondominated", "NondominatedPopulation", TOLERANT, upTo(6000), archiving("NondominatedPopulation()")),
  archive(
    "epsilon-box",
    "EpsilonBoxDominanceArchive",
    BOX_ARCHIVE,
    { ...upTo(6000), ...BOXES },
    archiving("EpsilonBoxDominanceArchive(epsilon)"),
  ),
  archive(
    "adaptive-grid",
    "AdaptiveGridArchive",
    `bounded ${ONE_AT_A_TIME}`,
    { ...upTo(1200), ...SIZED },
    adaptiveGrid,
  ),
  selection("nsga2", "NondominatedSortingPopulation.truncate", NSGA2, upTo(600), nsga2),
  selection(
    "nsga3",
    "ReferencePointNondominatedSortingPopulation.truncate",
    NSGA3,
    { ...upTo(300), ...DIRECTED },
    nsga3,
  ),
  selection("spea2", "SPEA2's fitness and truncation", SPEA2, upTo(300), spea2),
  sort("sort", "NondominatedSorting", upTo(1200), fronts),
];
