// This script shows a fault in NondominatedSortingPopulation.truncate of MOEA Framework 5.0.
// A maximised objective is sorted from high to low, so its range comes out negative and it is skipped. It adds nothing to the crowding distance, and an end of the front can be dropped.
// Run it as: java -cp JARS moea-nsga2.maximised-crowding.java
// Its last assertion fails until the fault is fixed.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.moeaframework.core.*;
import org.moeaframework.core.population.*;

class Show {
  public static void main(String[] arguments) {
    int objectives = 2;
    boolean[] maximise = {true, true};
    int capacity = 2;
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
      {{0.0, 2.0}, {1.0, 1.0}, {2.0, 0.0}},
    };
    List<double[]> members = List.of();
    for (double[][] step : steps) {
      List<double[]> given = new ArrayList<>(members);
      given.addAll(List.of(step));
      var answer = call.apply(given);
      members = answer;
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = members.stream().anyMatch(member -> member[0] >= 2.0);
    if (!right) throw new AssertionError("It left out (2, 0), and no member reaches its 2 in objective 1.");
  }
}
