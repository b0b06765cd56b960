// moea:nsga2 5.0 breaks thins-crowds: where one of a front must go and three of it huddle together, it is one of the three.
// Run it as: java -cp JARS moea-nsga2.maximised-crowding.java
// Its last assertion fails until the fault is mended.
import java.util.*;
import java.util.stream.*;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.*;

class Show {
  static long count(List<double[]> list, double... point) {
    return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();
  }

  public static void main(String[] arguments) throws Exception {
    double[][][] steps = {
      {{0.0, 24.0}, {1.0, 23.0}, {2.0, 22.0}, {23.0, 0.0}},
    };
    List<double[]> members = new ArrayList<>();
    for (double[][] step : steps) {
      List<double[]> points = new ArrayList<>(members);
      points.addAll(List.of(step));
      members.clear();
      int size = Math.min(3, points.size());
      var population = new NondominatedSortingPopulation();
      for (double[] point : points) {
        var solution = new Solution(0, point.length);
        solution.setObjective(0, new org.moeaframework.core.objective.Maximize());
        solution.setObjective(1, new org.moeaframework.core.objective.Maximize());
        solution.setObjectiveValues(point);
        population.add(solution);
      }
      population.truncate(size);
      for (var solution : population) members.add(solution.getObjectiveValues());
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = count(members, 23.0, 0.0) > 0;
    if (!right) throw new AssertionError("It left out (23, 0), which stands alone, and kept all of the crowd (2, 22) (1, 23) (0, 24).");
  }
}
