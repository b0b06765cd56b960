// This script shows a fault in SPEA2's EnvironmentalSelection of jMetal 6.6.
// A value near the limits of doubles overflows its arithmetic.
// Run it as: java -cp JARS jmetal-spea2.magnitude.java
// Its last assertion fails until the fault is fixed.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.algorithm.multiobjective.spea2.util.EnvironmentalSelection;
import org.uma.jmetal.util.densityestimator.impl.StrenghtRawFitnessDensityEstimator;

class Show {
  static long count(List<double[]> list, double... point) {
    return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();
  }

  public static void main(String[] arguments) {
    int objectives = 2;
    int capacity = 3;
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
    Function<List<double[]>, List<double[]>> call = points -> {
      // Its density looks at the nearest neighbour, which one point does not have.
      if (points.size() == 1) return points;
      int size = Math.min(capacity, points.size());
      List<DoubleSolution> pool = solutionsOf.apply(points);
      new StrenghtRawFitnessDensityEstimator<DoubleSolution>(1).compute(pool);
      return pointsOf.apply(new EnvironmentalSelection<DoubleSolution>(size, 1).execute(pool));
    };

    double[][][] steps = {
      {{24.0, 0.0}, {1.0, 7e+199}, {2.0, 6.9e+199}, {0.0, 7.01e+199}},
    };
    List<double[]> members = List.of();
    for (double[][] step : steps) {
      List<double[]> given = new ArrayList<>(members);
      given.addAll(List.of(step));
      var answer = call.apply(given);
      members = answer;
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = count(members, 24.0, 0.0) > 0;
    if (!right) throw new AssertionError("It left out (24, 0), which stands alone, and kept all of the crowd (0, 7.01e+199) (1, 7e+199) (2, 6.9e+199).");
  }
}
