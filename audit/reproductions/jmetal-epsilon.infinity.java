// jmetal:epsilon 6.6 breaks eps-coverage: every sample in the history is covered by a member.
// Run it as: java -cp JARS jmetal-epsilon.infinity.java
// Its last assertion fails until the fault is mended.
import java.util.*;
import java.util.stream.*;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.archive.impl.NonDominatedSolutionListArchive;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.EpsilonDominanceComparator;

class Show {
  public static void main(String[] arguments) throws Exception {
    int made = 0;
    var archive = new NonDominatedSolutionListArchive<DoubleSolution>(new EpsilonDominanceComparator<>(0.1));
    double[][][] steps = {
      {{-Double.POSITIVE_INFINITY, 0.0}},
      {{-1e+308, -Double.POSITIVE_INFINITY}},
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
    boolean right = members.stream().anyMatch(member -> member[0] <= -Double.POSITIVE_INFINITY && member[1] <= 0.100000000000401);
    if (!right) throw new AssertionError("No member covers (-Infinity, 0): the nearest, (-1e+308, -Infinity), would need Infinity times that \u03b5.");
  }
}
