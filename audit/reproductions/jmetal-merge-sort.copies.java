// jmetal:merge-sort 6.6 breaks ranks: a sort puts each point in its front.
// Run it as: java -cp JARS jmetal-merge-sort.copies.java
// Its last assertion fails until the fault is mended.
import java.util.*;
import java.util.stream.*;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.ranking.impl.MergeNonDominatedSortRanking;

class Show {
  static long count(List<double[]> list, double... point) {
    return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();
  }

  static boolean same(List<double[]> list, double[][] points) {
    return list.size() == points.length && Stream.of(points).allMatch(point -> count(list, point) == count(List.of(points), point));
  }

  public static void main(String[] arguments) throws Exception {
    int made = 0;
    double[][][] steps = {
      {{0.0, 0.0}, {0.0, 0.0}, {0.0, 1.0}, {0.0, 0.0}, {0.0, 0.0}, {0.0, 0.0}, {0.0, 0.0}},
    };
    List<List<double[]>> fronts = new ArrayList<>();
    for (double[][] step : steps) {
      List<double[]> points = new ArrayList<>(List.of(step));
      fronts.clear();
      List<DoubleSolution> solutions = new ArrayList<>();
      for (double[] point : points) {
        var solution = new DefaultDoubleSolution(List.of(Bounds.create(0.0, 1e9)), point.length, 0);
        solution.variables().set(0, (double) made++);
        System.arraycopy(point, 0, solution.objectives(), 0, point.length);
        solutions.add(solution);
      }
      var ranking = new MergeNonDominatedSortRanking<DoubleSolution>().compute(solutions);
      for (int k = 0; k < ranking.getNumberOfSubFronts(); k++)
        fronts.add(ranking.getSubFront(k).stream().map(DoubleSolution::objectives).toList());
    }

    System.out.println(Arrays.deepToString(fronts.stream().map(List::toArray).toArray()));
    boolean right = fronts.size() == 2
        && same(fronts.get(0), new double[][] {{0.0, 0.0}, {0.0, 0.0}, {0.0, 0.0}, {0.0, 0.0}, {0.0, 0.0}, {0.0, 0.0}})
        && same(fronts.get(1), new double[][] {{0.0, 1.0}});
    if (!right) throw new AssertionError("(0, 0) belongs in front 1, and it is in front 2.");
  }
}
