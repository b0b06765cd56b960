import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import paretocheck.ParetoCheck;

/** The MOEA Framework's archives. Reflection lets one file serve version 5 and the older package layout. */
public final class MoeaPresets implements ParetoCheck.Archive {
  private static final Map<String, Class<?>> FOUND = new HashMap<>();
  private static Class<?> solutionClass;
  /** Version 5 gives each objective a direction; earlier ones only minimise. */
  private static boolean directed;
  private static Method setValues;
  private static Method getValues;

  private final ParetoCheck.Config config;
  private final Object population;
  private final Method add;

  MoeaPresets(String kind, ParetoCheck.Config config) throws Exception {
    this.config = config;
    if (kind.equals("epsilon-box")) {
      population = find("EpsilonBoxDominanceArchive").getConstructor(double[].class).newInstance((Object) config.epsilon);
    } else if (kind.equals("adaptive-grid")) {
      Class<?> problemClass = find("Problem");
      Object problem = Proxy.newProxyInstance(problemClass.getClassLoader(), new Class<?>[] {problemClass}, (proxy, method, arguments) -> {
        if (method.getName().equals("getNumberOfObjectives")) return config.objectives;
        throw new UnsupportedOperationException(method.getName());
      });
      // divisions ^ objectives must fit an int, as its documentation says.
      int divisions = config.objectives <= 8 ? 8 : 2;
      population = find("AdaptiveGridArchive").getConstructor(int.class, problemClass, int.class).newInstance(config.capacity, problem, divisions);
    } else {
      population = find("NondominatedPopulation").getConstructor().newInstance();
    }
    add = population.getClass().getMethod("add", solutionClass);
  }

  public void add(double[] sample) throws Exception {
    Object solution = solutionClass.getConstructor(int.class, int.class).newInstance(0, sample.length);
    for (int i = 0; i < sample.length; i++) {
      if (!config.maximise[i]) continue;
      solutionClass.getMethod("setObjective", int.class, find("Objective")).invoke(solution, i, find("Maximize").getConstructor().newInstance());
    }
    setValues.invoke(solution, (Object) sample);
    try {
      add.invoke(population, solution);
    } catch (InvocationTargetException wrapped) {
      throw wrapped.getCause() instanceof Exception ? (Exception) wrapped.getCause() : wrapped;
    }
  }

  public List<double[]> members() throws Exception {
    List<double[]> members = new ArrayList<>();
    for (Object solution : (Iterable<?>) population) members.add((double[]) getValues.invoke(solution));
    return members;
  }

  private static Class<?> find(String name) throws ClassNotFoundException {
    for (String room : new String[] {"core.", "core.population.", "core.objective.", "problem."}) {
      if (FOUND.containsKey(name)) break;
      try {
        FOUND.put(name, Class.forName("org.moeaframework." + room + name));
      } catch (ClassNotFoundException elsewhere) {
        // Try the next package.
      }
    }
    if (!FOUND.containsKey(name)) throw new ClassNotFoundException("org.moeaframework…" + name);
    return FOUND.get(name);
  }

  public static void main(String[] arguments) throws Exception {
    ParetoCheck adapter = new ParetoCheck("moea:" + arguments[0]);
    try {
      solutionClass = find("Solution");
      directed = find("NondominatedPopulation").getName().contains(".population.");
      setValues = solutionClass.getMethod(directed ? "setObjectiveValues" : "setObjectives", double[].class);
      getValues = solutionClass.getMethod(directed ? "getObjectiveValues" : "getObjectives");
      // A missing dependency should show now, as a set-up error, and not later as a crash.
      for (String needed : new String[] {"org.apache.commons.math3.util.ArithmeticUtils", "org.moeaframework.core.Settings"}) Class.forName(needed);
    } catch (ReflectiveOperationException | LinkageError missing) {
      adapter.refuse("The MOEA Framework could not be loaded (" + missing + "). " + arguments[1]);
      return;
    }
    if (!directed) adapter.accepts("{'senses':['min']}");
    adapter.version(Versions.of(solutionClass, "org.moeaframework/moeaframework")).serve(config -> new MoeaPresets(arguments[0], config));
  }
}
