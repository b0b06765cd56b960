import java.util.ArrayList;
import java.util.List;
import paretocheck.ParetoCheck;

/** Keeps every Pareto point, minimising. */
public class MyArchive implements ParetoCheck.Archive {
  private final List<double[]> points = new ArrayList<>();

  public void add(double[] point) {
    if (points.stream().anyMatch(member -> atLeastAsGood(member, point))) return;
    points.removeIf(member -> atLeastAsGood(point, member));
    points.add(point);
  }

  public List<double[]> members() {
    return points;
  }

  static boolean atLeastAsGood(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) if (a[i] > b[i]) return false;
    return true;
  }

  public static void main(String[] arguments) throws Exception {
    new ParetoCheck("MyArchive").claims("pareto-front", "no-duplicates").accepts("{'senses':['min']}").serve(config -> new MyArchive());
  }
}
