import type { Config } from "../spec/case.ts";

/** Java source for each preset: its imports, and statements that offer `points` and fill `members`. */
type Template = (config: Config) => [imports: string[], body: string];

const moea =
  (archiveClass: string, make: (config: Config) => string): Template =>
  (config) => [
    ["org.moeaframework.core.Solution", `org.moeaframework.core.population.${archiveClass}`],
    `var archive = new ${archiveClass}(${make(config)});
for (double[] point : points) {
  var solution = new Solution(0, point.length);${config.sense.map((one, i) => (one === "max" ? `\n  solution.setObjective(${i}, new org.moeaframework.core.objective.Maximize());` : "")).join("")}
  solution.setObjectiveValues(point);
  archive.add(solution);
}
for (var solution : archive) members.add(solution.getObjectiveValues());`,
  ];

const jmetal =
  (archiveClass: string, make: (config: Config) => string): Template =>
  (config) => [
    [
      "org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution",
      `org.uma.jmetal.util.archive.impl.${archiveClass}`,
      "org.uma.jmetal.util.bounds.Bounds",
    ],
    `var archive = new ${archiveClass}<DefaultDoubleSolution>(${make(config)});
for (double[] point : points) {
  var solution = new DefaultDoubleSolution(List.of(Bounds.create(0.0, 1.0)), point.length, 0);
  System.arraycopy(point, 0, solution.objectives(), 0, point.length);
  archive.add(solution);
}
for (var solution : archive.solutions()) members.add(solution.objectives());`,
  ];

export const JAVA_TEMPLATES: Record<string, Template> = {
  "moea:nondominated": moea("NondominatedPopulation", () => ""),
  "moea:epsilon-box": moea(
    "EpsilonBoxDominanceArchive",
    ({ epsilon }) => `new double[] {${epsilon?.values.map((value) => value.toExponential()).join(", ")}}`,
  ),
  "moea:adaptive-grid": moea(
    "AdaptiveGridArchive",
    ({ capacity, objectives }) => `${capacity}, new org.moeaframework.problem.ProblemStub(${objectives}), 8`,
  ),
  "jmetal:nondominated": jmetal("NonDominatedSolutionListArchive", () => ""),
  "jmetal:epsilon": jmetal(
    "NonDominatedSolutionListArchive",
    ({ epsilon }) =>
      `\n    new org.uma.jmetal.util.comparator.dominanceComparator.impl.EpsilonDominanceComparator<>(${epsilon?.values[0].toExponential()})`,
  ),
  "jmetal:crowding": jmetal("CrowdingDistanceArchive", ({ capacity }) => String(capacity)),
};
