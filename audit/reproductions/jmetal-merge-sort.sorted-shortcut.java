// This script shows a fault in MergeNonDominatedSortRanking of jMetal 6.6.
// The merge sort skips a merge if the two halves are in order in the first objective alone. So dominated points can join a better front. It needs seven points, because shorter lists are not merged.
// Run it as: java -cp JARS jmetal-merge-sort.sorted-shortcut.java
// Its last assertion fails until the fault is fixed.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.ranking.impl.MergeNonDominatedSortRanking;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.*;

class Show {
  static boolean same(List<double[]> list, double[][] points) {
    return list.size() == points.length && Stream.of(points).allMatch(point -> count(list, point) == count(List.of(points), point));
  }

  static long count(List<double[]> list, double... point) {
    return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();
  }

  public static void main(String[] arguments) {
    int objectives = 2;
    boolean constraints = false;
    int[] made = {0};
    Function<List<double[]>, List<DoubleSolution>> solutionsOf = all -> all.stream().map(point -> {
      DoubleSolution one = new DefaultDoubleSolution(List.of(Bounds.create(0.0, 1e9)), objectives, constraints ? 1 : 0);
      one.variables().set(0, (double) made[0]++);
      System.arraycopy(point, 0, one.objectives(), 0, objectives);
      if (constraints) one.constraints()[0] = 0 - point[objectives];
      return one;
    }).collect(Collectors.toList());
    Function<List<DoubleSolution>, List<double[]>> pointsOf = all -> all.stream().map(one -> {
      double[] point = Arrays.copyOf(one.objectives(), objectives + (constraints ? 1 : 0));
      if (constraints) point[objectives] = 0 - one.constraints()[0];
      return point;
    }).collect(Collectors.toList());
    Function<List<double[]>, List<List<double[]>>> call = points -> {
      var ranking = new MergeNonDominatedSortRanking<DoubleSolution>().compute(solutionsOf.apply(points));
      return IntStream.range(0, ranking.getNumberOfSubFronts()).mapToObj(ranking::getSubFront).map(pointsOf).collect(Collectors.toList());
    };

    double[][][] steps = {
      {{0.0, 9.0}, {1.0, 8.0}, {2.0, 7.0}, {2.0, 6.0}, {3.0, 5.0}, {4.0, 4.0}, {5.0, 3.0}},
    };
    List<List<double[]>> fronts = List.of();
    for (double[][] step : steps) {
      List<double[]> given = new ArrayList<>();
      given.addAll(List.of(step));
      var answer = call.apply(given);
      fronts = answer;
    }

    System.out.println(Arrays.deepToString(fronts.stream().map(List::toArray).toArray()));
    boolean right = fronts.size() == 2
        && same(fronts.get(0), new double[][] {{0.0, 9.0}, {1.0, 8.0}, {2.0, 6.0}, {3.0, 5.0}, {4.0, 4.0}, {5.0, 3.0}})
        && same(fronts.get(1), new double[][] {{2.0, 7.0}});
    if (!right) throw new AssertionError("(2, 7) belongs in front 2, and it is in front 1.");
  }
}
