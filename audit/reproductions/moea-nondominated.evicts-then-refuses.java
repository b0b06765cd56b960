// moea:nondominated 5.0 breaks set-monotone: no earlier archive weakly dominates all of today's without the converse also holding.
// Run it as: java -cp JARS moea-nondominated.evicts-then-refuses.java
// Its last assertion fails until the fault is mended.
import java.util.*;
import java.util.stream.*;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.*;

class Show {
  static long count(List<double[]> list, double... point) {
    return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();
  }

  static boolean same(List<double[]> list, double[][] points) {
    return list.size() == points.length && Stream.of(points).allMatch(point -> count(list, point) == count(List.of(points), point));
  }

  public static void main(String[] arguments) throws Exception {
    var archive = new NondominatedPopulation();
    double[][][] steps = {
      {{0.0, 1000.0}},
      {{1e-11, 0.0}},
      {{0.0, 1e-11}},
    };
    List<double[]> members = new ArrayList<>();
    List<List<double[]>> afterStep = new ArrayList<>();
    for (double[][] step : steps) {
      List<double[]> points = new ArrayList<>(List.of(step));
      members.clear();
      for (double[] point : points) {
        var solution = new Solution(0, point.length);
        solution.setObjectiveValues(point);
        archive.add(solution);
      }
      for (var solution : archive) members.add(solution.getObjectiveValues());
      afterStep.add(new ArrayList<>(members));
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = !same(afterStep.get(0), new double[][] {{0.0, 1000.0}})
        || !same(afterStep.get(1), new double[][] {{0.0, 1000.0}, {1e-11, 0.0}})
        || !same(afterStep.get(2), new double[][] {{1e-11, 0.0}});
    if (!right) throw new AssertionError("The archive after step 2 was as good as every member now, and nothing now is as good as its (0, 1000).");
  }
}
