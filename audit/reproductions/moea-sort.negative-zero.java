// This script shows a fault in NondominatedSorting of MOEA Framework 5.0.
// It treats ?0 and 0 as different values. So a dominated point or a duplicate stays, or a front is split.
// Run it as: java -cp JARS moea-sort.negative-zero.java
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
    Function<List<double[]>, List<List<double[]>>> call = points -> {
      Population population = new Population();
      for (double[] point : points) population.add(solution.apply(point));
      new NondominatedSorting().evaluate(population);
      List<List<double[]>> ranked = new ArrayList<>();
      for (Solution one : population) {
        int rank = org.moeaframework.core.attribute.Rank.getAttribute(one);
        while (ranked.size() <= rank) ranked.add(new ArrayList<>());
        ranked.get(rank).addAll(pointsOf.apply(Collections.singleton(one)));
      }
      return ranked;
    };

    double[][][] steps = {
      {{-0.0, 1.0}, {0.0, 0.0}},
    };
    List<List<double[]>> fronts = List.of();
    for (double[][] step : steps) {
      List<double[]> given = new ArrayList<>();
      given.addAll(List.of(step));
      var answer = call.apply(given);
      fronts = answer;
    }

    System.out.println(Arrays.deepToString(fronts.stream().map(List::toArray).toArray()));
    boolean right = fronts.size() == 2
        && same(fronts.get(0), new double[][] {{0.0, 0.0}})
        && same(fronts.get(1), new double[][] {{-0.0, 1.0}});
    if (!right) throw new AssertionError("(-0, 1) belongs in front 2, and it is in front 1.");
  }
}
