// This script shows a fault in NondominatedSortingPopulation.truncate of MOEA Framework 5.0.
// It treats ?0 and 0 as different values. So a dominated point or a duplicate stays, or a front is split.
// Run it as: java -cp JARS moea-nsga2.negative-zero.java
// Its last assertion fails until the fault is fixed.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.moeaframework.core.*;
import org.moeaframework.core.population.*;

class Show {
  static long count(List<double[]> list, double... point) {
    return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();
  }

  public static void main(String[] arguments) {
    int objectives = 2;
    boolean[] maximise = {false, false};
    int capacity = 1;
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
    Function<List<double[]>, List<double[]>> call = points -> {
      NondominatedSortingPopulation population = new NondominatedSortingPopulation();
      for (double[] point : points) population.add(solution.apply(point));
      population.truncate(Math.min(capacity, points.size()));
      return pointsOf.apply(population);
    };

    double[][][] steps = {
      {{-0.0, 1.0}, {0.0, 0.0}},
    };
    List<double[]> members = List.of();
    for (double[][] step : steps) {
      List<double[]> given = new ArrayList<>(members);
      given.addAll(List.of(step));
      var answer = call.apply(given);
      members = answer;
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = count(members, -0.0, 1.0) == 0
        || count(members, 0.0, 0.0) > 0;
    if (!right) throw new AssertionError("It kept (-0, 1), and left out the better (0, 0).");
  }
}
