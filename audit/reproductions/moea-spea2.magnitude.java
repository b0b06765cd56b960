// moea:spea2 5.0 breaks no-crash: no exception, exit or hang on legal input.
// Run it as: java -cp JARS moea-spea2.magnitude.java
// Its last assertion fails until the fault is mended.
import java.util.*;
import java.util.stream.*;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.*;
import org.moeaframework.algorithm.SPEA2;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.CompoundVariation;

class Show {
  public static void main(String[] arguments) throws Exception {
    try {
      double[][][] steps = {
        {{1.0, 0.0}, {0.0, 1e+180}},
      };
      List<double[]> members = new ArrayList<>();
      for (double[][] step : steps) {
        List<double[]> points = new ArrayList<>(members);
        points.addAll(List.of(step));
        members.clear();
        int size = Math.min(1, points.size());
        var pool = new Population();
        for (double[] point : points) {
          var solution = new Solution(0, point.length);
          solution.setObjectiveValues(point);
          pool.add(solution);
        }
        var problem = new org.moeaframework.problem.ProblemStub(2);
        var survivors = pool.size() == 1 ? pool : new SPEA2(problem, size, new RandomInitialization(problem), new CompoundVariation(), size, 1) {
          Population select() {
            getFitnessEvaluator().evaluate(pool);
            return truncate(pool, size);
          }
        }.select();
        for (var solution : survivors) members.add(solution.getObjectiveValues());
      }
    } catch (Exception error) {
      throw new AssertionError("It threw: java.lang.IndexOutOfBoundsException: Index: -1, Size: 2", error);
    }
  }
}
