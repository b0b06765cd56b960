// moea:spea2 5.0 breaks elitist: nothing left out dominates a member.
// Run it as: java -cp JARS moea-spea2.negative-zero.java
// Its last assertion fails until the fault is mended.
import java.util.*;
import java.util.stream.*;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.*;
import org.moeaframework.algorithm.SPEA2;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.CompoundVariation;

class Show {
  static long count(List<double[]> list, double... point) {
    return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();
  }

  public static void main(String[] arguments) throws Exception {
    double[][][] steps = {
      {{0.0, 0.0}, {1.0, -0.0}},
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

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = count(members, 1.0, -0.0) == 0
        || count(members, 0.0, 0.0) > 0;
    if (!right) throw new AssertionError("It kept (1, -0), and left out the better (0, 0).");
  }
}
