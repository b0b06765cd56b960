// moea:epsilon-box 5.0 breaks eps-coverage: every sample in the history is covered by a member.
// Run it as: java -cp JARS moea-epsilon-box.box-index.java
// Its last assertion fails until the fault is mended.
import java.util.*;
import java.util.stream.*;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.*;

class Show {
  public static void main(String[] arguments) throws Exception {
    var archive = new EpsilonBoxDominanceArchive(new double[] {1.0, 1.0});
    double[][][] steps = {
      {{1.0, 4000000000.0}},
      {{0.0, 5000000000.0}},
    };
    List<double[]> members = new ArrayList<>();
    for (double[][] step : steps) {
      List<double[]> points = new ArrayList<>(List.of(step));
      members.clear();
      for (double[] point : points) {
        var solution = new Solution(0, point.length);
        solution.setObjectiveValues(point);
        archive.add(solution);
      }
      for (var solution : archive) members.add(solution.getObjectiveValues());
    }

    System.out.println(Arrays.deepToString(members.toArray()));
    boolean right = members.stream().anyMatch(member -> member[0] <= 2.00000000001203 && member[1] <= 4000000001.03208);
    if (!right) throw new AssertionError("No member covers (1, 4e9): the nearest, (0, 5e9), would need 1000000000 times that \u03b5.");
  }
}
