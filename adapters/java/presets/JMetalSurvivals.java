import java.util.ArrayList;
import java.util.List;
import org.uma.jmetal.algorithm.multiobjective.nsgaiii.util.EnvironmentalSelection;
import org.uma.jmetal.algorithm.multiobjective.nsgaiii.util.ReferencePoint;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.densityestimator.impl.StrenghtRawFitnessDensityEstimator;
import org.uma.jmetal.util.ranking.impl.FastNonDominatedSortRanking;
import paretocheck.ParetoCheck;

/** The survival operators of jmetal-algorithm, in the steps that its NSGAIII and SPEA2 take. */
public final class JMetalSurvivals {
  private static List<DoubleSolution> nsga3(List<DoubleSolution> pool, int size, int objectives) {
    List<List<DoubleSolution>> fronts = new ArrayList<>();
    List<DoubleSolution> survivors = new ArrayList<>();
    for (List<DoubleSolution> front : JMetalSolutions.fronts(new FastNonDominatedSortRanking<DoubleSolution>().compute(pool))) {
      if (survivors.size() == size) return survivors;
      fronts.add(front);
      if (survivors.size() + front.size() > size) break;
      survivors.addAll(front);
    }
    if (survivors.size() == size) return survivors;
    List<ReferencePoint<DoubleSolution>> directions = new ArrayList<>();
    new ReferencePoint<DoubleSolution>().generateReferencePoints(directions, objectives, Directions.divisions(objectives));
    survivors.addAll(new EnvironmentalSelection<>(fronts, size - survivors.size(), directions, objectives).execute(fronts.get(fronts.size() - 1)));
    return survivors;
  }

  private static List<DoubleSolution> spea2(List<DoubleSolution> pool, int size) {
    // Its density looks at the nearest neighbour, so it is not defined for one point.
    if (pool.size() == 1) return pool;
    new StrenghtRawFitnessDensityEstimator<DoubleSolution>(1).compute(pool);
    return new org.uma.jmetal.algorithm.multiobjective.spea2.util.EnvironmentalSelection<DoubleSolution>(size, 1).execute(pool);
  }

  public static void main(String[] arguments) throws Exception {
    String kind = arguments[0];
    new ParetoCheck("jmetal:" + kind).version(Versions.of(ReferencePoint.class, "org.uma.jmetal/jmetal-algorithm")).serveSelection((samples, size, config) -> {
      List<DoubleSolution> pool = JMetalSolutions.of(samples, config.objectives);
      return JMetalSolutions.samples(kind.equals("nsga3") ? nsga3(pool, size, config.objectives) : spea2(pool, size));
    });
  }
}
