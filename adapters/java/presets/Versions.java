import java.io.InputStream;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The version of the jar that a class came from. */
final class Versions {
  static String of(Class<?> member, String mavenPath) throws Exception {
    try (InputStream pom = member.getResourceAsStream("/META-INF/maven/" + mavenPath + "/pom.properties")) {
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
