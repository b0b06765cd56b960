// This script shows a fault in NonDominatedSolutionListArchive of jMetal 6.6.
// It treats ?0 and 0 as different values. So a dominated point or a duplicate stays, or a front is split.
// Run it as: java -cp JARS jmetal-nondominated.negative-zero.java
// Its last assertion fails until the fault is fixed.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.archive.impl.NonDominatedSolutionListArchive;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.*;

class Show {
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
    var archive = new NonDominatedSolutionListArchive<DoubleSolution>(constraints ? new DominanceWithConstraintsComparator<>() : new DefaultDominanceComparator<>());
    Function<List<double[]>, List<double[]>> call = points -> {
      solutionsOf.apply(points).forEach(archive::add);
      return pointsOf.apply(archive.solutions());
    };

    double[][][] steps = {
      {{0.0, -0.0}},
      {{0.0, 0.0}},
    };
    List<double[]> members = List.of();
    for (double[][] step : steps) {
      List<double[]> given = new ArrayList<>();
      given.addAll(List.of(step));
      var answer = call.apply(given);
      members = answer;
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = count(members, 0.0, -0.0) <= 1;
    if (!right) throw new AssertionError("It holds (0, -0) twice.");
  }
}
