// moea:nsga3 5.0 breaks no-crash: no exception, exit or hang on legal input.
// Run it as: java -cp JARS moea-nsga3.infinity.java
// Its last assertion fails until the fault is mended.
import java.util.*;
import java.util.stream.*;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.*;

class Show {
  public static void main(String[] arguments) throws Exception {
    try {
      double[][][] steps = {
        {{1.0, 0.0}, {0.0, Double.POSITIVE_INFINITY}},
      };
      List<double[]> members = new ArrayList<>();
      for (double[][] step : steps) {
        List<double[]> points = new ArrayList<>(members);
        points.addAll(List.of(step));
        members.clear();
        int size = Math.min(1, points.size());
        var population = new ReferencePointNondominatedSortingPopulation(2, new org.moeaframework.util.weights.NormalBoundaryDivisions(12));
        for (double[] point : points) {
          var solution = new Solution(0, point.length);
          solution.setObjectiveValues(point);
          population.add(solution);
        }
        population.truncate(size);
        for (var solution : population) members.add(solution.getObjectiveValues());
      }
    } catch (Exception error) {
      throw new AssertionError("It threw: java.lang.IndexOutOfBoundsException: Index -1 out of bounds for length 13", error);
    }
  }
}
