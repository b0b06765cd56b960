// This script shows a fault in NSGA-III's EnvironmentalSelection of jMetal 6.6.
// A value near the limits of doubles overflows its arithmetic.
// Run it as: java -cp JARS jmetal-nsga3.magnitude.java
// Its last assertion fails until the fault is fixed.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.algorithm.multiobjective.nsgaiii.util.*;
import org.uma.jmetal.util.ranking.impl.FastNonDominatedSortRanking;

class Show {
  public static void main(String[] arguments) {
    System.out.println("Running the case.");
    try {
      int objectives = 2;
      int capacity = 1;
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
      int divisions = objectives == 2 ? 12 : objectives == 3 ? 6 : objectives == 4 ? 4 : 2;
      Function<List<double[]>, List<double[]>> call = points -> {
        int size = Math.min(capacity, points.size());
        var ranking = new FastNonDominatedSortRanking<DoubleSolution>().compute(solutionsOf.apply(points));
        List<List<DoubleSolution>> taken = new ArrayList<>();
        List<DoubleSolution> survivors = new ArrayList<>();
        for (int k = 0; survivors.size() < size; k++) {
          taken.add(ranking.getSubFront(k));
          if (survivors.size() + taken.get(k).size() > size) break;
          survivors.addAll(taken.get(k));
        }
        if (survivors.size() == size) return pointsOf.apply(survivors);
        List<ReferencePoint<DoubleSolution>> directions = new ArrayList<>();
        new ReferencePoint<DoubleSolution>().generateReferencePoints(directions, objectives, divisions);
        survivors.addAll(new EnvironmentalSelection<>(taken, size - survivors.size(), directions, objectives).execute(taken.get(taken.size() - 1)));
        return pointsOf.apply(survivors);
      };

      double[][][] steps = {
        {{0.0, 5e+306}, {1.0, 1e+306}},
      };
      List<double[]> members = List.of();
      for (double[][] step : steps) {
        List<double[]> given = new ArrayList<>();
        given.addAll(List.of(step));
        var answer = call.apply(given);
      }
    } catch (Exception error) {
      throw new AssertionError("It threw: java.lang.NullPointerException: Cannot invoke \"org.uma.jmetal.solution.Solution.equals(Object)\" because the return value of \"java.util.List.get(int)\" is null", error);
    }
  }
}
