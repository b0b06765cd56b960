import java.util.ArrayList;
import java.util.List;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.archive.Archive;
import org.uma.jmetal.util.archive.impl.CrowdingDistanceArchive;
import org.uma.jmetal.util.archive.impl.NonDominatedSolutionListArchive;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.EpsilonDominanceComparator;
import paretocheck.ParetoCheck;

/** jMetal's archives. */
public final class JMetalPresets implements ParetoCheck.Archive {
  private static final List<Bounds<Double>> ONE_VARIABLE = List.of(Bounds.create(0.0, 1e9));

  private final Archive<DoubleSolution> archive;
  private double offered;

  JMetalPresets(String kind, ParetoCheck.Config config) {
    if (kind.equals("crowding")) archive = new CrowdingDistanceArchive<>(config.capacity);
    else if (kind.equals("epsilon")) archive = new NonDominatedSolutionListArchive<>(new EpsilonDominanceComparator<>(config.epsilon[0]));
    else archive = new NonDominatedSolutionListArchive<>();
  }

  public void add(double[] sample) {
    DoubleSolution solution = new DefaultDoubleSolution(ONE_VARIABLE, sample.length, 0);
    // Solutions are equal when their variables are, and pruning removes by equality, so each needs its own.
    solution.variables().set(0, offered++);
    System.arraycopy(sample, 0, solution.objectives(), 0, sample.length);
    archive.add(solution);
  }

  public List<double[]> members() {
    List<double[]> members = new ArrayList<>();
    for (DoubleSolution solution : archive.solutions()) members.add(solution.objectives());
    return members;
  }

  public static void main(String[] arguments) throws Exception {
    ParetoCheck adapter = new ParetoCheck("jmetal:" + arguments[0]);
    try {
      // A missing dependency should show now, as a set-up error, and not later as a crash.
      ParetoCheck.Config trial = new ParetoCheck.Config();
      trial.capacity = 2;
      trial.epsilon = new double[] {0.5};
      JMetalPresets preset = new JMetalPresets(arguments[0], trial);
      for (int i = 0; i < 3; i++) preset.add(new double[] {i, -i});
    } catch (LinkageError missing) {
      adapter.refuse("jMetal could not be loaded (" + missing + "). " + arguments[1]);
      return;
    }
    adapter.version(Versions.of(Archive.class, "org.uma.jmetal/jmetal-core")).serve(config -> new JMetalPresets(arguments[0], config));
  }
}
