// jmetal:spea2 6.6 breaks thins-crowds: where one of a front must go and three of it huddle together, it is one of the three.
// Run it as: java -cp JARS jmetal-spea2.magnitude.java
// Its last assertion fails until the fault is mended.
import java.util.*;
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

  public static void main(String[] arguments) throws Exception {
    int made = 0;
    double[][][] steps = {
      {{24.0, 0.0}, {1.0, 7e+199}, {2.0, 6.9e+199}, {0.0, 7.01e+199}},
    };
    List<double[]> members = new ArrayList<>();
    for (double[][] step : steps) {
      List<double[]> points = new ArrayList<>(members);
      points.addAll(List.of(step));
      members.clear();
      List<DoubleSolution> solutions = new ArrayList<>();
      for (double[] point : points) {
        var solution = new DefaultDoubleSolution(List.of(Bounds.create(0.0, 1e9)), point.length, 0);
        solution.variables().set(0, (double) made++);
        System.arraycopy(point, 0, solution.objectives(), 0, point.length);
        solutions.add(solution);
      }
      int size = Math.min(3, points.size());
      if (points.size() > 1) new StrenghtRawFitnessDensityEstimator<DoubleSolution>(1).compute(solutions);
      var survivors = points.size() == 1 ? solutions : new EnvironmentalSelection<DoubleSolution>(size, 1).execute(solutions);
      for (var solution : survivors) members.add(solution.objectives());
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = count(members, 24.0, 0.0) > 0;
    if (!right) throw new AssertionError("It left out (24, 0), which stands alone, and kept all of the crowd (0, 7.01e+199) (1, 7e+199) (2, 6.9e+199).");
  }
}
