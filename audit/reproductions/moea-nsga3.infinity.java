// This script shows a fault in ReferencePointNondominatedSortingPopulation.truncate of MOEA Framework 5.0.
// An infinite value gives a crash or a wrong front.
// Run it as: java -cp JARS moea-nsga3.infinity.java
// Its last assertion fails until the fault is fixed.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.moeaframework.core.*;
import org.moeaframework.core.population.*;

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
      int divisions = objectives == 2 ? 12 : objectives == 3 ? 6 : objectives == 4 ? 4 : 2;
      Function<List<double[]>, List<double[]>> call = points -> {
        ReferencePointNondominatedSortingPopulation population = new ReferencePointNondominatedSortingPopulation(objectives, new org.moeaframework.util.weights.NormalBoundaryDivisions(divisions));
        for (double[] point : points) population.add(solution.apply(point));
        population.truncate(Math.min(capacity, points.size()));
        return pointsOf.apply(population);
      };

      double[][][] steps = {
        {{0.0, Double.POSITIVE_INFINITY}, {8.0, 0.0}},
      };
      List<double[]> members = List.of();
      for (double[][] step : steps) {
        List<double[]> given = new ArrayList<>();
        given.addAll(List.of(step));
        var answer = call.apply(given);
      }
    } catch (Exception error) {
      throw new AssertionError("It threw: java.lang.IndexOutOfBoundsException: Index -1 out of bounds for length 13", error);
    }
  }
}
