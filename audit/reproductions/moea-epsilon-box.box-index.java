// This script shows a fault in EpsilonBoxDominanceArchive of MOEA Framework 5.0.
// The box index is a 32-bit integer, so all values beyond 2^31 epsilon share a box.
// Run it as: java -cp JARS moea-epsilon-box.box-index.java
// Its last assertion fails until the fault is fixed.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.moeaframework.core.*;
import org.moeaframework.core.population.*;

class Show {
  public static void main(String[] arguments) {
    int objectives = 2;
    boolean[] maximise = {false, false};
    double[] epsilon = {1.0, 1.0};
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
    Population population = new EpsilonBoxDominanceArchive(epsilon);
    Function<List<double[]>, List<double[]>> call = points -> {
      for (double[] point : points) population.add(solution.apply(point));
      return pointsOf.apply(population);
    };

    double[][][] steps = {
      {{0.0, -3000000000.0}},
      {{0.0, -2200000000.0}},
    };
    List<double[]> members = List.of();
    for (double[][] step : steps) {
      List<double[]> given = new ArrayList<>();
      given.addAll(List.of(step));
      var answer = call.apply(given);
      members = answer;
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = members.stream().anyMatch(member -> member[0] <= 1.00000000000401 && member[1] <= -2999999998.97594);
    if (!right) throw new AssertionError("No member covers (0, -3e9): the nearest, (0, -2.2e9), would need 800000000 times that \u03b5.");
  }
}
