package paretocheck;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The Java side of paretocheck's adapter protocol 1. One file, with no dependencies. */
public final class ParetoCheck {
  public interface Archive {
    void add(double[] sample) throws Exception;

    Iterable<double[]> members() throws Exception;

    default void addAll(List<double[]> samples) throws Exception {
      for (double[] sample : samples) add(sample);
    }

    /** For an archive that adapts its epsilon. */
    default double[] epsilonInForce() {
      return null;
    }
  }

  public interface Factory {
    Archive create(Config config) throws Exception;
  }

  /** Population and capacity in, survivors out. */
  public interface Selection {
    List<double[]> select(List<double[]> population, int capacity, Config config) throws Exception;
  }

  /** Points in, front out. */
  public interface Filter {
    List<double[]> filter(List<double[]> points, Config config) throws Exception;
  }

  /** Population in; ranks, lists of fronts or a map out, as arrays, lists or maps of positions or points. */
  public interface Sort {
    Object sort(List<double[]> population, Config config) throws Exception;
  }

  /** Two points in; true or false, or a comparator's code, out. */
  public interface Dominance {
    Object compare(double[] a, double[] b, Config config) throws Exception;
  }

  /** Points in; a number, or a number for each point, out. An IllegalArgumentException refuses the input. */
  public interface Formula {
    Object compute(List<double[]> points, Config config) throws Exception;
  }

  public static final class Config {
    public int objectives;
    public boolean[] maximise;
    /** Null when there is none. */
    public double[] epsilon;
    public boolean multiplicative;
    /** 0 when there is none. */
    public int capacity;
    public long seed;
    /** Each sample then has one more value, its constraint violation. */
    public boolean constraints;
    /** For an indicator: its reference point, or the points of its reference set. */
    public List<double[]> references = new ArrayList<>();
  }

  private final StringBuilder hello = new StringBuilder("{\"protocol\":1,\"exact\":true");
  private final OutputStream replies = new FileOutputStream(FileDescriptor.out);
  private Archive archive;
  /** For a shape that answers with a value, and the field of the reply that holds it. */
  private Formula formula;
  private String field;
  private Config config;

  /** From here on, what the program prints goes to its log, and System.in is empty. */
  public ParetoCheck(String name) {
    takeStreams();
    hello.append(",\"name\":").append(quote(name));
  }

  static void takeStreams() {
    System.setOut(System.err);
    System.setIn(new ByteArrayInputStream(new byte[0]));
  }

  public ParetoCheck version(String version) {
    hello.append(",\"version\":").append(quote(version));
    return this;
  }

  public ParetoCheck claims(String... claims) {
    StringJoiner list = new StringJoiner(",", ",\"claims\":[", "]");
    for (String claim : claims) list.add(quote(claim));
    hello.append(list);
    return this;
  }

  /** The "accepts" object of the protocol, as JSON. Single quotes may stand for double ones. */
  public ParetoCheck accepts(String json) {
    hello.append(",\"accepts\":").append(json.replace('\'', '"').replace('\n', ' '));
    return this;
  }

  /** Says that the archive cannot be run at all, and why. */
  public void refuse(String reason) throws IOException {
    hello.append(",\"error\":").append(quote(reason));
    serve(config -> null);
  }

  public void serveSelection(Selection selection) throws IOException {
    hello.append(",\"as\":\"selection\"");
    serveFunction((points, config) -> selection.select(points, Math.min(config.capacity, points.size()), config));
  }

  public void serveFilter(Filter filter) throws IOException {
    hello.append(",\"as\":\"filter\"");
    serveFunction(filter);
  }

  public void serveSort(Sort sort) throws IOException {
    serveValue("sort", "ranks", sort::sort);
  }

  public void serveDominance(Dominance dominance) throws IOException {
    serveValue("dominance", "value", (points, config) -> dominance.compare(points.get(0), points.get(1), config));
  }

  public void serveCrowding(Formula distances) throws IOException {
    serveValue("crowding", "value", distances);
  }

  /** The name is one that --indicator takes. */
  public void serveIndicator(String name, Formula indicator) throws IOException {
    hello.append(",\"indicator\":").append(quote(name));
    serveValue("indicator", "value", indicator);
  }

  private void serveValue(String shape, String field, Formula formula) throws IOException {
    hello.append(",\"as\":").append(quote(shape));
    this.field = field;
    this.formula = formula;
    serve(config -> null);
  }

  private void serveFunction(Filter filter) throws IOException {
    serve(config -> new Archive() {
      private List<double[]> members = new ArrayList<>();

      public void add(double[] sample) throws Exception {
        addAll(Arrays.<double[]>asList(sample));
      }

      public void addAll(List<double[]> samples) throws Exception {
        List<double[]> points = new ArrayList<>(members);
        points.addAll(samples);
        members = filter.filter(points, config);
      }

      public Iterable<double[]> members() {
        return members;
      }
    });
  }

  /** Answers requests until the input ends. */
  public void serve(Factory factory) throws IOException {
    BufferedReader requests = new BufferedReader(new InputStreamReader(new FileInputStream(FileDescriptor.in), StandardCharsets.UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String reply;
      try {
        reply = answer((Map<?, ?>) new Parser(line).value(), factory);
      } catch (Exception | StackOverflowError | AssertionError error) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        reply = "{\"error\":" + quote(trace.toString()) + ",\"refused\":" + (error instanceof IllegalArgumentException) + "}";
      }
      replies.write((reply + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  private String answer(Map<?, ?> request, Factory factory) throws Exception {
    if ("hello".equals(request.get("op"))) return hello + "}";
    if ("reset".equals(request.get("op"))) {
      config = configOf(request);
      archive = factory.create(config);
      return "{\"ok\":true}";
    }
    List<double[]> samples = new ArrayList<>();
    for (Object point : (List<?>) request.get("points")) samples.add(vectorOf(point));
    if (formula != null) return "{" + quote(field) + ":" + valueJson(formula.compute(samples, config)) + "}";
    archive.addAll(samples);
    StringJoiner members = new StringJoiner(",", "{\"archive\":[", "]");
    for (double[] member : archive.members()) members.add(jsonOf(member));
    double[] epsilon = archive.epsilonInForce();
    return members + (epsilon == null ? "" : ",\"epsilon\":" + jsonOf(epsilon)) + "}";
  }

  private static Config configOf(Map<?, ?> request) {
    Config config = new Config();
    List<?> sense = (List<?>) request.get("sense");
    config.objectives = sense.size();
    config.maximise = new boolean[sense.size()];
    for (int i = 0; i < sense.size(); i++) config.maximise[i] = "max".equals(sense.get(i));
    Map<?, ?> epsilon = (Map<?, ?>) request.get("epsilon");
    if (epsilon != null) {
      config.epsilon = vectorOf(epsilon.get("values"));
      config.multiplicative = "multiplicative".equals(epsilon.get("kind"));
    }
    if (request.get("capacity") != null) config.capacity = Integer.parseInt((String) request.get("capacity"));
    config.seed = Long.parseLong((String) request.get("seed"));
    config.constraints = "true".equals(request.get("constraints"));
    if (request.get("references") != null)
      for (Object point : (List<?>) request.get("references")) config.references.add(vectorOf(point));
    return config;
  }

  private static double[] vectorOf(Object list) {
    return ((List<?>) list).stream().mapToDouble(value -> Double.parseDouble((String) value)).toArray();
  }

  private static String jsonOf(double[] vector) {
    if (vector == null) return "null";
    StringJoiner values = new StringJoiner(",", "[", "]");
    for (double value : vector) values.add(Double.isFinite(value) ? Double.toString(value) : "\"" + value + "\"");
    return values.toString();
  }

  private static String valueJson(Object value) {
    if (value instanceof Map) {
      Map<?, ?> map = (Map<?, ?>) value;
      return "{\"#keys\":" + valueJson(map.keySet()) + ",\"#values\":" + valueJson(map.values()) + "}";
    }
    if (value instanceof Double && !Double.isFinite((Double) value)) return "\"" + value + "\"";
    if (value == null || value instanceof Number || value instanceof Boolean) return String.valueOf(value);
    if (value instanceof Enum) return quote(value.toString());
    StringJoiner items = new StringJoiner(",", "[", "]");
    if (value instanceof Iterable) for (Object item : (Iterable<?>) value) items.add(valueJson(item));
    else for (int k = 0; k < Array.getLength(value); k++) items.add(valueJson(Array.get(value, k)));
    return items.toString();
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      if (c < ' ' || c == '"' || c == '\\') quoted.append(String.format("\\u%04x", (int) c));
      else quoted.append(c);
    }
    return quoted.append('"').toString();
  }

  /** As much JSON as requests use. Numbers stay text until their type is known. */
  private static final class Parser {
    private final String text;
    private int at;

    Parser(String text) {
      this.text = text;
    }

    Object value() {
      char first = peek();
      if (first == '{') {
        Map<Object, Object> object = new HashMap<>();
        for (at++; peek() != '}'; ) object.put(value(), value());
        at++;
        return object;
      }
      if (first == '[') {
        List<Object> list = new ArrayList<>();
        for (at++; peek() != ']'; ) list.add(value());
        at++;
        return list;
      }
      int start = at;
      if (first == '"') {
        for (at++; text.charAt(at) != '"'; at++) if (text.charAt(at) == '\\') at++;
        return text.substring(start + 1, at++);
      }
      while (",]} ".indexOf(text.charAt(at)) < 0) at++;
      return text.startsWith("null", start) ? null : text.substring(start, at);
    }

    private char peek() {
      while (",: \t".indexOf(text.charAt(at)) >= 0) at++;
      return text.charAt(at);
    }
  }
}
