// moea:sort 5.0 breaks ranks: a sort puts each point in its front.
// Run it as: java -cp JARS moea-sort.negative-zero.java
// Its last assertion fails until the fault is mended.
import java.util.*;
import java.util.stream.*;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.*;
import org.moeaframework.core.attribute.Rank;

class Show {
  static long count(List<double[]> list, double... point) {
    return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();
  }

  static boolean same(List<double[]> list, double[][] points) {
    return list.size() == points.length && Stream.of(points).allMatch(point -> count(list, point) == count(List.of(points), point));
  }

  public static void main(String[] arguments) throws Exception {
    double[][][] steps = {
      {{-0.0, 0.0}, {0.0, 0.0}},
    };
    List<List<double[]>> fronts = new ArrayList<>();
    for (double[][] step : steps) {
      List<double[]> points = new ArrayList<>(List.of(step));
      fronts.clear();
      var population = new Population();
      for (double[] point : points) {
        var solution = new Solution(0, point.length);
        solution.setObjectiveValues(point);
        population.add(solution);
      }
      new NondominatedSorting().evaluate(population);
      for (var solution : population) {
        while (fronts.size() <= Rank.getAttribute(solution)) fronts.add(new ArrayList<>());
        fronts.get(Rank.getAttribute(solution)).add(solution.getObjectiveValues());
      }
    }

    System.out.println(Arrays.deepToString(fronts.stream().map(List::toArray).toArray()));
    boolean right = fronts.size() == 1
        && same(fronts.get(0), new double[][] {{-0.0, 0.0}, {0.0, 0.0}});
    if (!right) throw new AssertionError("(0, 0) belongs in front 1, and it is in front 2.");
  }
}
