// jmetal:nsga3 6.6 breaks no-crash: no exception, exit or hang on legal input.
// Run it as: java -cp JARS jmetal-nsga3.magnitude.java
// Its last assertion fails until the fault is mended.
import java.util.*;
import java.util.stream.*;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.algorithm.multiobjective.nsgaiii.util.*;
import org.uma.jmetal.util.ranking.impl.FastNonDominatedSortRanking;

class Show {
  public static void main(String[] arguments) throws Exception {
    try {
      int made = 0;
      double[][][] steps = {
        {{0.0, 5e+306}, {0.0, 5e+306}},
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
        int size = Math.min(1, points.size());
        var ranking = new FastNonDominatedSortRanking<DoubleSolution>().compute(solutions);
        List<List<DoubleSolution>> taken = new ArrayList<>();
        List<DoubleSolution> survivors = new ArrayList<>();
        for (int k = 0; survivors.size() < size; k++) {
          taken.add(ranking.getSubFront(k));
          List<ReferencePoint<DoubleSolution>> directions = new ArrayList<>();
          new ReferencePoint<DoubleSolution>().generateReferencePoints(directions, 2, 12);
          if (survivors.size() + taken.get(k).size() <= size) survivors.addAll(taken.get(k));
          else survivors.addAll(new EnvironmentalSelection<>(taken, size - survivors.size(), directions, 2).execute(taken.get(k)));
        }
        for (var solution : survivors) members.add(solution.objectives());
      }
    } catch (Exception error) {
      throw new AssertionError("It threw: java.lang.NullPointerException: Cannot invoke \"org.uma.jmetal.solution.Solution.equals(Object)\" because the return value of \"java.util.List.get(int)\" is null", error);
    }
  }
}
