// jmetal:crowding 6.6 breaks no-duplicates: no two members are equal.
// Run it as: java -cp JARS jmetal-crowding.negative-zero.java
// Its last assertion fails until the fault is mended.
import java.util.*;
import java.util.stream.*;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.archive.impl.CrowdingDistanceArchive;

class Show {
  static long count(List<double[]> list, double... point) {
    return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();
  }

  public static void main(String[] arguments) throws Exception {
    int made = 0;
    var archive = new CrowdingDistanceArchive<DoubleSolution>(2);
    double[][][] steps = {
      {{0.0, 0.0}},
      {{0.0, -0.0}},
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
    boolean right = count(members, 0.0, 0.0) <= 1;
    if (!right) throw new AssertionError("It holds (0, 0) twice.");
  }
}
