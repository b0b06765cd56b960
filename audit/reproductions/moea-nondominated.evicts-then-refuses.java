// This script shows a fault in NondominatedPopulation of MOEA Framework 5.0.
// It removes the members that a new point dominates, and then refuses that point as a near-duplicate of another.
// Run it as: java -cp JARS moea-nondominated.evicts-then-refuses.java
// Its last assertion fails until the fault is fixed.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.moeaframework.core.*;
import org.moeaframework.core.population.*;

class Show {
  static boolean same(List<double[]> list, double[][] points) {
    return list.size() == points.length && Stream.of(points).allMatch(point -> count(list, point) == count(List.of(points), point));
  }

  static long count(List<double[]> list, double... point) {
    return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();
  }

  public static void main(String[] arguments) {
    int objectives = 2;
    boolean[] maximise = {false, false};
    boolean constraints = false;
    Function<double[], Solution> solution = point -> {
      Solution one = new Solution(0, objectives, constraints ? 1 : 0);
      for (int i = 0; i < objectives; i++) if (maximise[i]) one.setObjective(i, new org.moeaframework.core.objective.Maximize());
      one.setObjectiveValues(Arrays.copyOf(point, objectives));
      if (constraints) one.setConstraintValue(0, point[objectives]);
      return one;
    };
    Function<Iterable<Solution>, List<double[]>> pointsOf = all -> {
      List<double[]> listed = new ArrayList<>();
      for (Solution one : all) {
        listed.add(Arrays.copyOf(one.getObjectiveValues(), objectives + (constraints ? 1 : 0)));
        if (constraints) listed.get(listed.size() - 1)[objectives] = one.getConstraintValue(0);
      }
      return listed;
    };
    Population population = new NondominatedPopulation();
    Function<List<double[]>, List<double[]>> call = points -> {
      for (double[] point : points) population.add(solution.apply(point));
      return pointsOf.apply(population);
    };

    double[][][] steps = {
      {{0.0, 1000.0}},
      {{1e-11, 0.0}},
      {{0.0, 1e-11}},
    };
    List<double[]> members = List.of();
    List<List<double[]>> after_step = new ArrayList<>();
    for (double[][] step : steps) {
      List<double[]> given = new ArrayList<>();
      given.addAll(List.of(step));
      var answer = call.apply(given);
      members = answer;
      after_step.add(members);
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = !same(after_step.get(0), new double[][] {{0.0, 1000.0}})
        || !same(after_step.get(1), new double[][] {{0.0, 1000.0}, {1e-11, 0.0}})
        || !same(after_step.get(2), new double[][] {{1e-11, 0.0}});
    if (!right) throw new AssertionError("The archive after step 2 was as good as every member now, and nothing now is as good as its (0, 1000).");
  }
}
