import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import paretocheck.ParetoCheck;

/** The MOEA Framework by reflection, which lets one adapter serve version 5 and the older package layouts. */
final class MoeaLibrary {
  private static final String[] ROOMS = {"core.", "core.population.", "core.objective.", "core.attribute.", "problem.", "algorithm.", "util.weights.", "core.initialization.", "core.operator."};
  private static final Map<String, Class<?>> CLASSES = new HashMap<>();
  private static final Map<List<Object>, Method> METHODS = new HashMap<>();

  /** Version 5 gives each objective a direction; earlier ones only minimise. */
  static boolean directed() throws ClassNotFoundException {
    return find("NondominatedPopulation").getName().contains(".population.");
  }

  static Class<?> find(String name) throws ClassNotFoundException {
    for (String room : ROOMS) {
      if (CLASSES.containsKey(name)) break;
      try {
        CLASSES.put(name, Class.forName("org.moeaframework." + room + name));
      } catch (ClassNotFoundException elsewhere) {
        // Try the next package.
      }
    }
    if (!CLASSES.containsKey(name)) throw new ClassNotFoundException("org.moeaframework…" + name);
    return CLASSES.get(name);
  }

  static Object make(String name, Object... arguments) throws Exception {
    for (Constructor<?> constructor : find(name).getConstructors()) {
      try {
        if (fits(constructor.getParameterTypes(), arguments)) return constructor.newInstance(arguments);
      } catch (InvocationTargetException wrapped) {
        throw causeOf(wrapped);
      }
    }
    throw new NoSuchMethodException("a constructor of " + name);
  }

  /** The target may be a class, for a static method. Protected methods are reached too. */
  static Object call(Object target, String name, Object... arguments) throws Exception {
    Class<?> type = target instanceof Class ? (Class<?>) target : target.getClass();
    List<Object> key = Arrays.asList(type, name, arguments.length);
    if (!METHODS.containsKey(key)) METHODS.put(key, method(type, name, arguments));
    try {
      return METHODS.get(key).invoke(target, arguments);
    } catch (InvocationTargetException wrapped) {
      throw causeOf(wrapped);
    }
  }

  private static Exception causeOf(InvocationTargetException wrapped) {
    return wrapped.getCause() instanceof Exception ? (Exception) wrapped.getCause() : wrapped;
  }

  private static Method method(Class<?> type, String name, Object[] arguments) throws NoSuchMethodException {
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Method method : owner.getDeclaredMethods()) {
        if (!method.getName().equals(name) || !fits(method.getParameterTypes(), arguments)) continue;
        method.setAccessible(true);
        return method;
      }
    }
    throw new NoSuchMethodException(type.getSimpleName() + "." + name);
  }

  private static boolean fits(Class<?>[] types, Object[] arguments) {
    if (types.length != arguments.length) return false;
    for (int k = 0; k < types.length; k++) {
      Class<?> wanted = types[k] == int.class ? Integer.class : types[k] == double.class ? Double.class : types[k];
      if (arguments[k] != null && !wanted.isInstance(arguments[k])) return false;
    }
    return true;
  }

  static Object solution(double[] sample, ParetoCheck.Config config) throws Exception {
    Object solution = make("Solution", 0, config.objectives, config.constraints ? 1 : 0);
    for (int i = 0; i < config.objectives; i++) if (config.maximise[i]) call(solution, "setObjective", i, make("Maximize"));
    call(solution, directed() ? "setObjectiveValues" : "setObjectives", (Object) Arrays.copyOf(sample, config.objectives));
    // By default a constraint holds when its value is 0.
    if (config.constraints) call(solution, directed() ? "setConstraintValue" : "setConstraint", 0, sample[config.objectives]);
    return solution;
  }

  static List<double[]> samples(Object population, ParetoCheck.Config config) throws Exception {
    List<double[]> samples = new ArrayList<>();
    for (Object solution : (Iterable<?>) population) {
      double[] objectives = (double[]) call(solution, directed() ? "getObjectiveValues" : "getObjectives");
      double[] sample = Arrays.copyOf(objectives, objectives.length + (config.constraints ? 1 : 0));
      if (config.constraints) sample[objectives.length] = (Double) call(solution, directed() ? "getConstraintValue" : "getConstraint", 0);
      samples.add(sample);
    }
    return samples;
  }

  /** A problem that can say only how many objectives it has. */
  static Object problem(ParetoCheck.Config config) throws Exception {
    Class<?> type = find("Problem");
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
      if (method.getName().equals("getNumberOfObjectives")) return config.objectives;
      throw new UnsupportedOperationException(method.getName());
    });
  }

  static Object ofInterface(String name) throws Exception {
    Class<?> type = find(name);
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> null);
  }
}
