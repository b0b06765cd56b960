// moea:adaptive-grid 5.0 breaks non-dominated: no member dominates another.
// Run it as: java -cp JARS moea-adaptive-grid.negative-zero.java
// Its last assertion fails until the fault is mended.
import java.util.*;
import java.util.stream.*;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.*;

class Show {
  static long count(List<double[]> list, double... point) {
    return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();
  }

  public static void main(String[] arguments) throws Exception {
    var archive = new AdaptiveGridArchive(2, new org.moeaframework.problem.ProblemStub(2), 8);
    double[][][] steps = {
      {{0.0, 0.0}},
      {{-0.0, 1.0}},
    };
    List<double[]> members = new ArrayList<>();
    for (double[][] step : steps) {
      List<double[]> points = new ArrayList<>(List.of(step));
      members.clear();
      for (double[] point : points) {
        var solution = new Solution(0, point.length);
        solution.setObjectiveValues(point);
        archive.add(solution);
      }
      for (var solution : archive) members.add(solution.getObjectiveValues());
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = count(members, 0.0, 0.0) == 0
        || count(members, -0.0, 1.0) == 0;
    if (!right) throw new AssertionError("It holds (-0, 1) beside the better (0, 0).");
  }
}
