import java.util.ArrayList;
import java.util.List;
import paretocheck.ParetoCheck;

/** The MOEA Framework's archives, survival operators and sort. */
public final class MoeaPresets implements ParetoCheck.Archive {
  private final ParetoCheck.Config config;
  private final Object population;

  MoeaPresets(String kind, ParetoCheck.Config config) throws Exception {
    this.config = config;
    // divisions ^ objectives must fit an int, as its documentation says.
    int divisions = config.objectives <= 8 ? 8 : 2;
    if (kind.equals("epsilon-box")) population = MoeaLibrary.make("EpsilonBoxDominanceArchive", (Object) config.epsilon);
    else if (kind.equals("adaptive-grid")) population = MoeaLibrary.make("AdaptiveGridArchive", config.capacity, MoeaLibrary.problem(config), divisions);
    else population = MoeaLibrary.make("NondominatedPopulation");
  }

  public void add(double[] sample) throws Exception {
    MoeaLibrary.call(population, "add", MoeaLibrary.solution(sample, config));
  }

  public List<double[]> members() throws Exception {
    return MoeaLibrary.samples(population, config);
  }

  private static Object filled(Object population, List<double[]> samples, ParetoCheck.Config config) throws Exception {
    for (double[] sample : samples) MoeaLibrary.call(population, "add", MoeaLibrary.solution(sample, config));
    return population;
  }

  private static List<double[]> select(String kind, List<double[]> pool, int size, ParetoCheck.Config config) throws Exception {
    if (kind.equals("spea2")) return spea2(pool, size, config);
    Object population = filled(kind.equals("nsga2") ? MoeaLibrary.make("NondominatedSortingPopulation") : referencePopulation(config), pool, config);
    MoeaLibrary.call(population, "truncate", size);
    return MoeaLibrary.samples(population, config);
  }

  private static Object referencePopulation(ParetoCheck.Config config) throws Exception {
    Object divisions = Directions.divisions(config.objectives);
    if (MoeaLibrary.directed()) divisions = MoeaLibrary.make("NormalBoundaryDivisions", divisions);
    return MoeaLibrary.make("ReferencePointNondominatedSortingPopulation", config.objectives, divisions);
  }

  private static List<double[]> spea2(List<double[]> pool, int size, ParetoCheck.Config config) throws Exception {
    // Its density looks at the nearest neighbour, so it is not defined for one point.
    if (pool.size() == 1) return pool;
    Object[] unused = {MoeaLibrary.ofInterface("Initialization"), MoeaLibrary.ofInterface("Variation")};
    Object algorithm = MoeaLibrary.make("SPEA2", MoeaLibrary.problem(config), size, unused[0], unused[1], size, 1);
    Object population = filled(MoeaLibrary.make("Population"), pool, config);
    MoeaLibrary.call(MoeaLibrary.call(algorithm, "getFitnessEvaluator"), "evaluate", population);
    return MoeaLibrary.samples(MoeaLibrary.call(algorithm, "truncate", population, size), config);
  }

  private static List<Object> ranks(List<double[]> samples, ParetoCheck.Config config) throws Exception {
    Object population = filled(MoeaLibrary.make("Population"), samples, config);
    MoeaLibrary.call(MoeaLibrary.make("NondominatedSorting"), "evaluate", population);
    List<Object> ranks = new ArrayList<>();
    for (Object solution : (Iterable<?>) population) {
      boolean typed = MoeaLibrary.directed();
      ranks.add(typed ? MoeaLibrary.call(MoeaLibrary.find("Rank"), "getAttribute", solution) : MoeaLibrary.call(solution, "getAttribute", "rank"));
    }
    return ranks;
  }

  public static void main(String[] arguments) throws Exception {
    String kind = arguments[0];
    ParetoCheck adapter = new ParetoCheck("moea:" + kind);
    try {
      // A missing dependency should show now, as a set-up error, and not later as a crash.
      for (String needed : new String[] {"org.apache.commons.math3.util.ArithmeticUtils", "org.moeaframework.core.Settings"}) Class.forName(needed);
      if (!MoeaLibrary.directed()) adapter.accepts("{'senses':['min']}");
      adapter.version(Versions.of(MoeaLibrary.find("Solution"), "org.moeaframework/moeaframework"));
    } catch (ReflectiveOperationException | LinkageError missing) {
      adapter.refuse("The MOEA Framework could not be loaded (" + missing + "). " + arguments[1]);
      return;
    }
    if (kind.equals("sort")) adapter.serveSort(MoeaPresets::ranks);
    else if (kind.matches("nsga2|nsga3|spea2")) adapter.serveSelection((pool, size, config) -> select(kind, pool, size, config));
    else adapter.serve(config -> new MoeaPresets(kind, config));
  }
}
