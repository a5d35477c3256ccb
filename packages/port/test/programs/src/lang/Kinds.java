package lang;

import java.util.*;

public class Kinds {
    interface Named {
        String PREFIX = "the ";
        String name();
        default String title() { return PREFIX + decorated(); }
        private String decorated() { return "<" + name() + ">"; }
        static Named of(String name) { return () -> name; }
    }

    interface Loud extends Named {
        @Override default String title() { return Named.super.title().toUpperCase(); }
    }

    interface Shape { double area(); }
    interface Marker {}

    static abstract class Figure implements Shape, Named {
        public String name() { return getClass().getSimpleName() + " of " + area(); }
    }

    static class Square extends Figure implements Loud, Marker {
        public double area() { return 4; }
    }

    static class Tile extends Square {}

    enum Colour { RED, GREEN, BLUE }

    enum Operation implements Shape {
        PLUS("+") { @Override int apply(int a, int b) { return a + b; } },
        DIVIDE("/") { @Override int apply(int a, int b) { return a / b; } };

        private static final Map<String, Operation> BY_SIGN = new HashMap<>();
        static { for (Operation each : values()) BY_SIGN.put(each.name, each); }
        private final String name;
        Operation(String name) { this.name = name; }
        abstract int apply(int a, int b);
        public double area() { return ordinal(); }
        static Operation of(String sign) { return BY_SIGN.get(sign); }
    }

    enum Size {
        SMALL, LARGE(10), HUGE(2.5);
        final double weight;
        Size() { this(1); }
        Size(int weight) { this.weight = weight; }
        Size(double factor) { this((int) (factor * 10)); }
        @Override public String toString() { return name().toLowerCase(); }
    }

    record Item(String name, double price, int count) implements Named {
        static int made;
        Item {
            if (count < 0) throw new IllegalArgumentException("count " + count);
            name = name.trim();
            made++;
        }
        Item(String name) { this(name, 1, 1); }
        double total() { return price * count; }
    }

    record Pair<A, B>(A first, B second) {}

    static String describe(Object value) {
        if (value instanceof String text && !text.isEmpty()) return "text " + text.length();
        if (value instanceof Item item) return "item " + item.total();
        if (!(value instanceof Shape shape)) return "other";
        return "shape " + shape.area();
    }

    public static void main(String[] args) {
        Object tile = new Tile();
        System.out.println(((Named) tile).title() + " " + Named.of("lambda").title() + " " + new Item(" pen ").title());
        Shape circle = () -> 3;
        for (Object each : new Object[] { tile, circle, Named.of("n"), "s", null, Operation.PLUS }) {
            System.out.println((each instanceof Shape) + " " + (each instanceof Named) + " " + (each instanceof Marker) + " " + (each instanceof Comparable) + " " + describe(each));
        }
        System.out.println(Arrays.toString(Colour.values()) + " " + Colour.valueOf("GREEN").ordinal() + " " + Colour.RED.compareTo(Colour.BLUE) + " " + Colour.BLUE);
        try { Colour.valueOf("PINK"); } catch (IllegalArgumentException e) { System.out.println("no pink"); }
        System.out.println(Operation.of("/").apply(7, 2) + " " + Operation.PLUS.name() + " " + Operation.values().length + " " + Size.SMALL + Size.SMALL.weight + " " + Size.HUGE.weight);
        Map<Colour, Integer> counts = new EnumMap<>(Colour.class);
        counts.put(Colour.BLUE, 1);
        counts.put(Colour.RED, 2);
        System.out.println(counts);

        Item item = new Item("tea", 2, 3);
        System.out.println(item + " " + item.equals(new Item(" tea", 2, 3)) + " " + item.equals(new Item("tea")) + " " + item.hashCode() + " " + Item.made + " " + describe(item));
        try { new Item("x", 0, -1); } catch (IllegalArgumentException e) { System.out.println(e.getMessage()); }
        var pair = new Pair<>(7, 2.0);
        record Local(int value) {}
        System.out.println(pair + " " + pair.first() / 2 + " " + pair.second() / 4 + " " + new HashSet<>(List.of(new Local(1), new Local(1))));
    }
}
