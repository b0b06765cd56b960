package paretocheck;

import java.io.InputStream;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the calling code of a preset, which the harness writes and compiles. */
public final class Presets {
  public interface Calling {
    Function<List<double[]>, ? extends List<?>> under(ParetoCheck.Config config);
  }

  public static void serve(String name, String shape, Class<?> landmark, String coordinates, Calling calling) throws Exception {
    ParetoCheck adapter = new ParetoCheck(name).version(versionOf(landmark, coordinates));
    if (shape.equals("sort")) adapter.serveSort((population, config) -> calling.under(config).apply(population));
    else if (shape.equals("archive")) adapter.serve(config -> archive(calling.under(config)));
    else adapter.serveFilter((points, config) -> points(calling.under(config).apply(points)));
  }

  @SuppressWarnings("unchecked")
  private static List<double[]> points(List<?> answer) {
    return (List<double[]>) answer;
  }

  private static ParetoCheck.Archive archive(Function<List<double[]>, ? extends List<?>> call) {
    return new ParetoCheck.Archive() {
      private List<?> answer;

      public void add(double[] sample) {
        addAll(java.util.Collections.singletonList(sample));
      }

      public void addAll(List<double[]> samples) {
        answer = call.apply(samples);
      }

      public List<double[]> members() {
        return points(answer);
      }
    };
  }

  /** The version of the jar that a class came from. */
  private static String versionOf(Class<?> member, String coordinates) throws Exception {
    try (InputStream pom = member.getResourceAsStream("/META-INF/maven/" + coordinates.replace(':', '/') + "/pom.properties")) {
      if (pom != null) {
        Properties properties = new Properties();
        properties.load(pom);
        return properties.getProperty("version");
      }
    }
    String jar = member.getProtectionDomain().getCodeSource().getLocation().getPath();
    Matcher inName = Pattern.compile("-(\\d[\\d.]*\\d)[^/]*\\.jar$").matcher(jar);
    return inName.find() ? inName.group(1) : "unknown";
  }
}
