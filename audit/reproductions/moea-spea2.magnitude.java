// This script shows a fault in SPEA2's fitness and truncation of MOEA Framework 5.0.
// A value near the limits of doubles overflows its arithmetic.
// Run it as: java -cp JARS moea-spea2.magnitude.java
// Its last assertion fails until the fault is fixed.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.moeaframework.core.*;
import org.moeaframework.core.population.*;
import org.moeaframework.algorithm.SPEA2;
import org.moeaframework.core.operator.CompoundVariation;

class Show {
  public static void main(String[] arguments) {
    System.out.println("Running the case.");
    try {
      int objectives = 2;
      boolean[] maximise = {false, false};
      int capacity = 1;
      boolean constraints = false;
      Function<double[], Solution> solution = point -> {
        Solution one = new Solution(0, objectives, constraints ? 1 : 0);
        for (int i = 0; i < objectives; i++) if (maximise[i]) one.setObjective(i, new org.moeaframework.core.objective.Maximize());
        one.setObjectiveValues(Arrays.copyOf(point, objectives));
        if (constraints) one.setConstraintValue(0, point[objectives]);
        return one;
      };
      Function<Iterable<Solution>, List<double[]>> pointsOf = all -> {
        List<double[]> listed = new ArrayList<>();
        for (Solution one : all) {
          listed.add(Arrays.copyOf(one.getObjectiveValues(), objectives + (constraints ? 1 : 0)));
          if (constraints) listed.get(listed.size() - 1)[objectives] = one.getConstraintValue(0);
        }
        return listed;
      };
      org.moeaframework.problem.AbstractProblem problem = new org.moeaframework.problem.AbstractProblem(0, objectives) {
        public void evaluate(Solution one) {}
        public Solution newSolution() { return new Solution(0, objectives); }
      };
      Function<List<double[]>, List<double[]>> call = points -> {
        // Its density looks at the nearest neighbour, which one point does not have.
        if (points.size() == 1) return points;
        int size = Math.min(capacity, points.size());
        Population population = new Population();
        for (double[] point : points) population.add(solution.apply(point));
        return new SPEA2(problem, size, count -> null, new CompoundVariation(), size, 1) {
          List<double[]> select(Population pool) {
            getFitnessEvaluator().evaluate(pool);
            return pointsOf.apply(truncate(pool, size));
          }
        }.select(population);
      };

      double[][][] steps = {
        {{0.0, 5.0}, {4e+287, 0.0}},
      };
      List<double[]> members = List.of();
      for (double[][] step : steps) {
        List<double[]> given = new ArrayList<>();
        given.addAll(List.of(step));
        var answer = call.apply(given);
      }
    } catch (Exception error) {
      throw new AssertionError("It threw: java.lang.IndexOutOfBoundsException: Index: -1, Size: 2", error);
    }
  }
}
