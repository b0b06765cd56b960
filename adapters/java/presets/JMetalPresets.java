import java.util.ArrayList;
import java.util.List;
import org.uma.jmetal.operator.selection.impl.RankingAndCrowdingSelection;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.archive.Archive;
import org.uma.jmetal.util.archive.impl.CrowdingDistanceArchive;
import org.uma.jmetal.util.archive.impl.NonDominatedSolutionListArchive;
import org.uma.jmetal.util.comparator.dominanceComparator.DominanceComparator;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DefaultDominanceComparator;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.EpsilonDominanceComparator;
import org.uma.jmetal.util.ranking.Ranking;
import org.uma.jmetal.util.ranking.impl.FastNonDominatedSortRanking;
import org.uma.jmetal.util.ranking.impl.MergeNonDominatedSortRanking;
import paretocheck.ParetoCheck;

/** The archives, sorts and NSGA-II survival of jmetal-core. */
public final class JMetalPresets implements ParetoCheck.Archive {
  private final Archive<DoubleSolution> archive;
  private final int objectives;
  private int offered;

  JMetalPresets(String kind, ParetoCheck.Config config) {
    objectives = config.objectives;
    if (kind.equals("crowding")) archive = new CrowdingDistanceArchive<>(config.capacity, dominance(config));
    else if (kind.equals("epsilon")) archive = new NonDominatedSolutionListArchive<>(new EpsilonDominanceComparator<>(config.epsilon[0]));
    else archive = new NonDominatedSolutionListArchive<>(dominance(config));
  }

  private static DominanceComparator<DoubleSolution> dominance(ParetoCheck.Config config) {
    return config.constraints ? new DominanceWithConstraintsComparator<>() : new DefaultDominanceComparator<>();
  }

  public void add(double[] sample) {
    archive.add(JMetalSolutions.of(sample, objectives, offered++));
  }

  public List<double[]> members() {
    return JMetalSolutions.samples(archive.solutions());
  }

  private static List<double[]> nsga2(List<double[]> pool, int size, ParetoCheck.Config config) {
    // It insists on having something to leave out.
    if (pool.size() == size) return pool;
    return JMetalSolutions.samples(new RankingAndCrowdingSelection<>(size, dominance(config)).execute(JMetalSolutions.of(pool, config.objectives)));
  }

  private static List<List<double[]>> sort(String kind, List<double[]> population, ParetoCheck.Config config) {
    Ranking<DoubleSolution> ranking = kind.equals("sort") ? new FastNonDominatedSortRanking<>(dominance(config)) : new MergeNonDominatedSortRanking<>();
    ranking.compute(JMetalSolutions.of(population, config.objectives));
    List<List<double[]>> fronts = new ArrayList<>();
    for (List<DoubleSolution> front : JMetalSolutions.fronts(ranking)) fronts.add(JMetalSolutions.samples(front));
    return fronts;
  }

  public static void main(String[] arguments) throws Exception {
    String kind = arguments[0];
    ParetoCheck adapter = new ParetoCheck("jmetal:" + kind);
    try {
      // A missing dependency should show now, as a set-up error, and not later as a crash.
      ParetoCheck.Config trial = new ParetoCheck.Config();
      trial.objectives = 2;
      trial.capacity = 2;
      trial.epsilon = new double[] {0.5};
      JMetalPresets preset = new JMetalPresets(kind, trial);
      for (int i = 0; i < 3; i++) preset.add(new double[] {i, -i});
    } catch (LinkageError missing) {
      adapter.refuse("jMetal could not be loaded (" + missing + "). " + arguments[1]);
      return;
    }
    adapter.version(Versions.of(Archive.class, "org.uma.jmetal/jmetal-core"));
    if (kind.endsWith("sort")) adapter.serveSort((population, config) -> sort(kind, population, config));
    else if (kind.equals("nsga2")) adapter.serveSelection(JMetalPresets::nsga2);
    else adapter.serve(config -> new JMetalPresets(kind, config));
  }
}
