// moea:epsilon-box 5.0 breaks eps-coverage: every sample in the history is covered by a member.
// Run it as: java -cp JARS moea-epsilon-box.box-index.java
// Its last assertion fails until the fault is mended.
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
      {{1.0, 4000000000.0}},
      {{0.0, 5000000000.0}},
    };
    List<double[]> members = List.of();
    for (double[][] step : steps) {
      List<double[]> given = new ArrayList<>();
      given.addAll(List.of(step));
      var answer = call.apply(given);
      members = answer;
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = members.stream().anyMatch(member -> member[0] <= 2.00000000001203 && member[1] <= 4000000001.03208);
    if (!right) throw new AssertionError("No member covers (1, 4e9): the nearest, (0, 5e9), would need 1000000000 times that \u03b5.");
  }
}
