import jakarta.el.*;
import java.io.PrintStream;
import java.math.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;

/**
 * Rewrites answers.tsv with what Tomcat's EL gives for the expression that begins each line. ../attributes.js has the
 * same objects in JavaScript. In this folder:
 *
 *   java -cp "$CATALINA_HOME/lib/*" -Duser.timezone=UTC Record.java
 */
public class Record {
  public enum Size { SMALL, LARGE }

  public static class Item {
    private String name = "Tea";
    private double price = 3;
    private int count = 2;
    private Size size = Size.SMALL;

    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public double getPrice() { return price; }
    public void setPrice(double price) { this.price = price; }
    public int getCount() { return count; }
    public void setCount(int count) { this.count = count; }
    public Size getSize() { return size; }
    public void setSize(Size size) { this.size = size; }
    public float getWeight() { return 0.1f; }
    public long getSerial() { return Long.MAX_VALUE; }
    public char getGrade() { return 'A'; }
    public double[] getRates() { return new double[] {1, 2.5}; }
    public List<Double> getPrices() { return List.of(1.0, 2.5); }
    public boolean isFresh() { return true; }
    public String getURL() { return "/tea"; }
    public String getNote() { return null; }
    public String getBroken() { throw new IllegalStateException("broken"); }
    public void setSecret(String secret) {}
    public String greet(String who) { return "Hello " + who; }
    public int twice(int n) { return 2 * n; }
    public void reset() { count = 0; }
    public String apply(java.util.function.Function<Object, Object> f) { return "<" + f.apply("x") + ">"; }
    public String toString() { return "Item " + name; }
  }

  public static class Limits {
    public static final int MOST = 10;
    public static String label(String text) { return "[" + text + "]"; }
  }

  static Map<String, Object> attributes() {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("b", 2L);
    map.put("a", "one");
    map.put("two words", true);
    map.put("nothing", null);
    Map<String, Object> all = new HashMap<>();
    all.put("item", new Item());
    all.put("map", map);
    all.put("list", new ArrayList<>(List.of("x", "y", "z")));
    all.put("numbers", new ArrayList<>(List.of(3L, 1L, 2L)));
    all.put("set", new LinkedHashSet<>(List.of("q", "p")));
    all.put("text", "Hello, World");
    all.put("seven", 7);
    all.put("half", 0.5);
    all.put("money", new BigDecimal("12.50"));
    all.put("huge", new BigInteger("123456789012345678901234567890"));
    all.put("date", new Date(86400000L));
    all.put("later", new Date(172800000L));
    all.put("large", Size.LARGE);
    all.put("locale", Locale.CANADA_FRENCH);
    return all;
  }

  static String answer(String expression) {
    Map<String, Object> attributes = attributes();
    ELManager manager = new ELManager();
    manager.getELContext().getImportHandler().importClass("java.math.BigDecimal");
    manager.addBeanNameResolver(new BeanNameResolver() {
      public boolean isNameResolved(String name) { return !Character.isUpperCase(name.charAt(0)) || attributes.containsKey(name); }
      public Object getBean(String name) { return attributes.get(name); }
      public boolean isReadOnly(String name) { return false; }
      public void setBeanValue(String name, Object value) { attributes.put(name, value); }
    });
    attributes.put("Size", new ELClass(Size.class));
    attributes.put("Limits", new ELClass(Limits.class));
    ValueExpression parsed;
    try {
      parsed = ELManager.getExpressionFactory().createValueExpression(manager.getELContext(), "${" + expression + "}", String.class);
    } catch (ELException e) {
      return "!syntax";
    }
    try {
      return "=" + (String) parsed.getValue(manager.getELContext());
    } catch (RuntimeException e) {
      return "!" + e.getClass().getSimpleName();
    }
  }

  public static void main(String[] args) throws Exception {
    Path file = Path.of("answers.tsv");
    List<String> lines = Files.readAllLines(file);
    try (PrintStream out = new PrintStream(file.toFile(), StandardCharsets.UTF_8)) {
      for (String line : lines) {
        String expression = line.split("\t")[0];
        out.println(line.isEmpty() || line.startsWith("#") ? line : expression + "\t" + answer(expression));
      }
    }
  }
}
