// jmetal:epsilon 6.6 breaks pareto-only: no sample in the history dominates a member.
// Run it as: java -cp JARS jmetal-epsilon.corner-distance.java
// Its last assertion fails until the fault is mended.
import java.util.*;
import java.util.stream.*;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.archive.impl.NonDominatedSolutionListArchive;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.EpsilonDominanceComparator;

class Show {
  static long count(List<double[]> list, double... point) {
    return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();
  }

  public static void main(String[] arguments) throws Exception {
    int made = 0;
    var archive = new NonDominatedSolutionListArchive<DoubleSolution>(new EpsilonDominanceComparator<>(1.0));
    double[][][] steps = {
      {{0.1, 0.020554360999376513}},
      {{0.1, 0.02055436099937651}},
    };
    List<double[]> members = new ArrayList<>();
    for (double[][] step : steps) {
      List<double[]> points = new ArrayList<>(List.of(step));
      members.clear();
      List<DoubleSolution> solutions = new ArrayList<>();
      for (double[] point : points) {
        var solution = new DefaultDoubleSolution(List.of(Bounds.create(0.0, 1e9)), point.length, 0);
        solution.variables().set(0, (double) made++);
        System.arraycopy(point, 0, solution.objectives(), 0, point.length);
        solutions.add(solution);
      }
      solutions.forEach(archive::add);
      for (var solution : archive.solutions()) members.add(solution.objectives());
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = count(members, 0.1, 0.020554360999376513) == 0;
    if (!right) throw new AssertionError("It holds (0.1, 0.020554360999376513), though the better (0.1, 0.02055436099937651) was offered.");
  }
}
