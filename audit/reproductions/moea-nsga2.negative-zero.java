// moea:nsga2 5.0 breaks elitist: nothing left out dominates a member.
// Run it as: java -cp JARS moea-nsga2.negative-zero.java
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
    double[][][] steps = {
      {{0.0, 0.0}, {0.0, 0.0}, {-0.0, 1.0}},
    };
    List<double[]> members = new ArrayList<>();
    for (double[][] step : steps) {
      List<double[]> points = new ArrayList<>(members);
      points.addAll(List.of(step));
      members.clear();
      int size = Math.min(2, points.size());
      var population = new NondominatedSortingPopulation();
      for (double[] point : points) {
        var solution = new Solution(0, point.length);
        solution.setObjectiveValues(point);
        population.add(solution);
      }
      population.truncate(size);
      for (var solution : population) members.add(solution.getObjectiveValues());
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = count(members, -0.0, 1.0) == 0
        || count(members, 0.0, 0.0) > 1;
    if (!right) throw new AssertionError("It kept (-0, 1), and left out the better (0, 0).");
  }
}
