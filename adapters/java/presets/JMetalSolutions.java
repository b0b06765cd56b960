import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.ranking.Ranking;

/** Samples as jMetal's solutions, and back. */
final class JMetalSolutions {
  private static final List<Bounds<Double>> ONE_VARIABLE = List.of(Bounds.create(0.0, 1e9));

  /** Solutions are equal when their variables are, and pruning removes by equality, so each needs a number of its own. */
  static DoubleSolution of(double[] sample, int objectives, int number) {
    DoubleSolution solution = new DefaultDoubleSolution(ONE_VARIABLE, objectives, sample.length - objectives);
    solution.variables().set(0, (double) number);
    System.arraycopy(sample, 0, solution.objectives(), 0, objectives);
    // A constraint is violated when it is negative.
    if (sample.length > objectives) solution.constraints()[0] = 0 - sample[objectives];
    return solution;
  }

  static List<DoubleSolution> of(List<double[]> samples, int objectives) {
    List<DoubleSolution> solutions = new ArrayList<>();
    for (double[] sample : samples) solutions.add(of(sample, objectives, solutions.size()));
    return solutions;
  }

  static List<double[]> samples(List<DoubleSolution> solutions) {
    List<double[]> samples = new ArrayList<>();
    for (DoubleSolution solution : solutions) {
      int objectives = solution.objectives().length;
      double[] sample = Arrays.copyOf(solution.objectives(), objectives + solution.constraints().length);
      if (sample.length > objectives) sample[objectives] = 0 - solution.constraints()[0];
      samples.add(sample);
    }
    return samples;
  }

  static List<List<DoubleSolution>> fronts(Ranking<DoubleSolution> ranking) {
    List<List<DoubleSolution>> fronts = new ArrayList<>();
    for (int k = 0; k < ranking.getNumberOfSubFronts(); k++) fronts.add(ranking.getSubFront(k));
    return fronts;
  }
}
