package lang;

import java.util.*;

public class Patterns {
    sealed interface Shape permits Circle, Square, Group {}
    record Circle(double radius) implements Shape {}
    record Square(int side) implements Shape {}
    record Group(Shape first, Shape second, String label) implements Shape {}
    record Holder<T>(T value) {}
    enum Level { LOW, HIGH }

    static double area(Shape shape) {
        return switch (shape) {
            case Circle(double radius) when radius == 0 -> 0;
            case Circle c -> 3 * c.radius() * c.radius();
            case Square(var side) -> side * side / 2;
            case Group(Circle c, Square(int side), String label) -> area(c) + side;
            case Group(var first, var second, var label) -> area(first) + area(second);
        };
    }

    static Object next(Iterator<Object> values) { return values.next(); }

    public static void main(String[] args) {
        Shape pair = new Group(new Circle(1), new Square(3), null);
        System.out.println(area(new Circle(0)) + " " + area(new Square(3)) + " " + area(pair) + " " + area(new Group(pair, pair, "two")));
        try { area(null); } catch (NullPointerException e) { System.out.println("null"); }
        Iterator<Object> values = Arrays.<Object>asList(1, 50, 2.0, "text", null, new int[2], new String[] { "a" }, Level.HIGH, new Holder<>("held"), true).iterator();
        while (values.hasNext()) {
            switch (next(values)) {
                case Integer i when i > 10: System.out.println("big " + i / 4); break;
                case Integer i: System.out.println("small " + i); break;
                case Double d: System.out.println("double " + d); break;
                case CharSequence s: System.out.println("text " + s.length()); break;
                case int[] array: System.out.println("ints " + array.length); break;
                case String[] array: System.out.println("strings " + array[0]); break;
                case Level level: System.out.println("level " + level); break;
                case Holder<?>(String s): System.out.println("holder " + s); break;
                case null, default: System.out.println("other");
            }
        }
        String name = args.length > 0 ? args[0] : null;
        System.out.println(switch (name) { case null -> "nobody"; case "a", "b" -> "known"; default -> "unknown"; });
        if (List.of(new Holder<>(7)).get(0) instanceof Holder<Integer>(var value)) System.out.println(value / 2);
    }
}
