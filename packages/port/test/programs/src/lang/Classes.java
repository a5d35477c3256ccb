package lang;

import java.util.*;

public class Classes {
    static class Base {
        protected String name = "base";
        private int secret = 1;
        int size = 3;

        Base() { System.out.println("Base sees " + describe()); }
        Base(String name) { this(); this.name = name; }
        String describe() { return name; }
        private String hidden() { return "base hidden " + secret; }
        String reveal() { return hidden(); }
        static String kind() { return "base kind"; }
    }

    static class Derived extends Base {
        private int secret = 2;
        String name = "derived";
        int early;
        int late = 5;
        final int fixed = 7;

        Derived() { super("given"); System.out.println("Derived sees " + describe()); }
        @Override String describe() { early += 10; return name + "/" + super.name + "/" + early + "/" + late + "/" + fixed; }
        private String hidden() { return "derived hidden " + secret; }
        int size() { return size * 2; }
        static String kind(int times) { return kind().repeat(times); }
    }

    static class Money {
        final String text;
        Money() { this(0); }
        Money(int cents) { this(cents, "int"); }
        Money(double amount) { this((int) (amount * 100), "double"); if (amount > 1) return; System.out.println("small"); }
        Money(String text) { this.text = "text " + text; }
        Money(Money other) { this.text = "copy " + other; }
        Money(int cents, String from, Object... more) { text = cents + " from " + from + more.length; }
        @Override public String toString() { return text; }
    }

    static class Problem extends Exception {
        private final int code;
        String message = "own field";
        Problem(String message) { super(message); code = 1; }
        Problem(Throwable cause) { super(cause); code = 2; }
        Problem(String message, Throwable cause, int code) { super(message, cause); this.code = code; }
    }

    static String pick(int x) { return "int"; }
    static String pick(long x) { return "long"; }
    static String pick(double x) { return "double"; }
    static String pick(Integer x) { return "Integer"; }
    static String pick(Object x) { return "Object"; }
    static String pick(String x) { return "String"; }
    static String pick(Base x) { return "Base"; }
    static String pick(int... xs) { return "varargs " + xs.length; }
    static String all(String first, Object... rest) { return first + Arrays.toString(rest); }

    static class Point implements Comparable<Point>, Cloneable {
        int x, y;
        Point(int x, int y) { this.x = x; this.y = y; }
        public boolean equals(Point other) { return false; }
        @Override public boolean equals(Object o) {
            if (this == o) return true;
            if (o == null || getClass() != o.getClass()) return false;
            Point other = (Point) o;
            return x == other.x && y == other.y;
        }
        @Override public int hashCode() { return Objects.hash(x, y); }
        @Override public int compareTo(Point other) { return Integer.compare(x, other.x); }
        @Override public String toString() { return "(" + x + ", " + y + ")"; }
        @Override public Point clone() throws CloneNotSupportedException { return (Point) super.clone(); }
    }

    static <T extends Comparable<T>> T largest(List<? extends T> items) {
        T best = items.get(0);
        for (T item : items) if (item.compareTo(best) > 0) best = item;
        return best;
    }

    static class Box<T> implements Iterable<T> {
        private final List<T> items = new ArrayList<>();
        Box<T> add(T item) { items.add(item); return this; }
        @Override public Iterator<T> iterator() {
            return new Iterator<T>() {
                int index;
                public boolean hasNext() { return index < items.size(); }
                public T next() { return items.get(index++); }
            };
        }
    }

    static class Order {
        int first = note("first");
        { note("block"); second = 7; }
        int second;
        int third = second + note("third");
        Order() { note("constructor " + second + " " + third); }
        int note(String text) { System.out.println(text); return 1; }
    }

    private int count = 100;

    class Counter {
        int own = count + 1;
        class Deep { int both() { return own + count++; } }
    }

    class Louder extends Counter {
        Louder(int extra) { own += extra + Classes.this.count; }
    }

    void inner(int seed) {
        Counter.Deep deep = new Counter().new Deep();
        System.out.println(deep.both() + " " + deep.both() + " " + new Louder(1).own);
        class Local {
            int twice() { return seed * 2 + count; }
        }
        Base anonymous = new Base("anonymous") {
            int own = seed;
            @Override String describe() { return name + own + count + this.getClass().getSuperclass().getSimpleName(); }
        };
        System.out.println(new Local().twice() + " " + anonymous.describe());
        Map<String, Integer> filled = new HashMap<>() {{ put("a", count); }};
        System.out.println(filled);
    }

    public static void main(String[] args) throws Exception {
        Derived derived = new Derived();
        Base base = derived;
        System.out.println(base.name + " " + derived.name + " " + base.reveal() + " " + derived.hidden() + " " + derived.size() + " " + derived.size + " " + Derived.kind(2));
        System.out.println(new Money() + ", " + new Money(5) + ", " + new Money(5.0) + ", " + new Money(0.5) + ", " + new Money((String) null) + ", " + new Money((Money) null) + ", " + new Money(1, "x", 2, 3));
        Problem problem = new Problem("outer", new Problem(new Problem("inner")), 3);
        System.out.println(problem + " " + problem.code + " " + problem.getCause().getMessage() + " " + problem.message);
        Object text = "text";
        System.out.println(asText(pick(1), pick(1L), pick(1f), pick('c'), pick((Integer) 1), pick(text), pick("s"), pick(derived), pick(), pick(1, 2), pick(new int[3])));
        System.out.println(all("a") + all("b", 1, 2.0) + all("c", new Object[] { "x", null }) + all("d", (Object) null));

        Point point = new Point(1, 2);
        Set<Point> points = new HashSet<>(Arrays.asList(point, new Point(1, 2), new Point(3, 4)));
        Point copy = point.clone();
        copy.x = 9;
        System.out.println(points.size() + " " + points.contains(new Point(3, 4)) + " " + point.equals(new Point(1, 2)) + " " + point.equals((Object) new Point(1, 2)) + " " + copy + point);
        System.out.println(largest(List.of(point, copy)) + " " + largest(List.of("pear", "apple")) + " " + largest(List.of(1.0, 2.0)) + " " + new TreeSet<>(points));
        for (double each : new Box<Double>().add(1.0).add(2.5)) System.out.println(each / 2);
        new Order();
        new Classes().inner(4);
        System.out.println(derived.getClass().getName() + " " + Classes.class.getSimpleName() + " " + new Classes().getClass() + " " + new Helper().help());
        try { System.out.println((Point) text); } catch (ClassCastException e) { System.out.println("cannot cast"); }
    }

    static String asText(String... parts) { return String.join(" ", parts); }
}

class Helper {
    String help() { return getClass().getName(); }
}
