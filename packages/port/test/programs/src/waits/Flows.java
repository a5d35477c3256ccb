package waits;

import static waits.Nap.*;

import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

/** Functions that block go where they are sent. `Quiet` uses the same interfaces where nothing can wait. */
public class Flows {
    interface Mapper<T> { T map(String row); }
    interface Source { int read(); }
    interface Risky<T> extends Supplier<T> {
        T attempt() throws Exception;
        default T get() { try { return attempt(); } catch (Exception e) { return null; } }
    }
    static class SlowSource implements Source { public int read() { return of(1); } }
    static class QuickSource implements Source { public int read() { return 2; } }
    static class Shape { int area() { return 1; } }
    static class Stored extends Shape { @Override int area() { return of(5); } }
    static class Square extends Shape { @Override int area() { return 4; } }
    static class Loader implements Supplier<String> { public String get() { return of("loaded"); } }

    static class Quiet implements Comparable<Quiet> {
        static String or(String given, Supplier<String> other) { return given != null ? given : other.get(); }
        static <T> T first(String row, Mapper<T> mapper) { return mapper.map(row); }
        final List<Supplier<String>> parts = List.of(() -> "a", () -> "b");
        final Function<String, Integer> length = String::length;
        final Mapper<String> upper = new Mapper<>() { public String map(String row) { return row.toUpperCase(); } };
        @Override public String toString() {
            String text = or(null, () -> "quiet") + first("row", String::length) + upper.map("u") + new QuickSource().read() + new Square().area();
            for (Supplier<String> part : parts) text += part.get();
            return text + parts.stream().map(Supplier::get).map(length).toList();
        }
        public int compareTo(Quiet other) { Runnable nothing = () -> { }; nothing.run(); return 0; }
    }

    record Job(String name, Supplier<String> work) { }
    static class Box<T> { T value; T get() { return value; } }
    static class Table extends HashMap<String, Supplier<String>> { }
    static Supplier<String> field;
    static Supplier<String> make(String text) { return () -> of(text); }
    static <T> T same(T value) { return value; }
    static void fill(List<Supplier<String>> all) { all.add(() -> of("filled")); }
    @SafeVarargs static String all(Supplier<String>... parts) { String text = ""; for (Supplier<String> part : parts) text += part.get(); return text; }
    static <T> List<T> query(Mapper<T> mapper) { return List.of(mapper.map("1"), mapper.map("2")); }
    static void close(AutoCloseable thing) throws Exception { thing.close(); }

    static class Base { final String link; Base(String link, int n) { this.link = link + n; note("base"); } }
    static class Derived extends Base {
        String own = note("field");
        Derived(String name) { super(of(note(name) + "!"), note(1)); note("derived"); }
        Derived() { this(of("default")); note("bare"); }
    }
    static class Heir extends Derived { Heir() { super(note("heir")); } }
    static class Service { final Derived part; Service() { this(new Derived("part")); } Service(Derived part) { this.part = part; } }

    static class Ticket {
        static int last;
        static synchronized int next() { return ++last; }
        static synchronized void skip() { last += of(10); }
        static final int FIRST = next();
        final int number = next();
    }

    interface Step { int run(); default int again() { return run(); } }
    enum Kind implements Supplier<String> { ONLY { public String get() { return of("constant"); } } }

    public static void main(String[] args) throws Exception {
        show(new Quiet() + " " + new Quiet().compareTo(null));
        field = make("field");
        Supplier<String> chosen = args.length > 0 ? () -> "other" : same(field);
        show(chosen.get() + all(() -> "x", () -> of("y")));
        List<Supplier<String>> list = new ArrayList<>();
        fill(list);
        Map<String, List<Supplier<String>>> nested = new HashMap<>();
        nested.computeIfAbsent("k", key -> new ArrayList<>()).add(() -> of("nested"));
        show(list.iterator().next().get() + nested.entrySet().stream().flatMap(entry -> entry.getValue().stream()).map(Supplier::get).toList());
        Runnable[] tasks = { () -> of("array") };
        tasks[0].run();
        Object unknown = new Job("job", () -> of("record"));
        if (unknown instanceof Job(String name, Supplier<String> work)) show(name + work.get());
        Object hidden = (Supplier<String>) () -> of("cast");
        show(hidden instanceof Supplier<?> found ? found.get() : null);
        Box<Supplier<String>> box = new Box<>();
        box.value = new Loader();
        Table table = new Table();
        table.put("t", () -> of("table"));
        show(box.get().get() + table.get("t").get() + Optional.of(make("optional")).get().get());
        Function<String, Supplier<String>> curried = text -> () -> of(text);
        Function<Supplier<String>, String> calling = Supplier::get;
        show(curried.apply("curried").get() + calling.apply(() -> of("given")));
        show(query(row -> of(row + "?")) + " " + query(new Mapper<Integer>() { public Integer map(String row) { return of(row.length()); } }));
        Risky<String> risky = () -> of("risky");
        Supplier<String> plain = risky;
        show(plain.get() + Optional.<String>empty().orElseGet(risky));
        for (Source source : List.of(new SlowSource(), new QuickSource())) note(source.read() * 10);
        for (Shape shape : List.of(new Shape(), new Stored(), new Square())) note(shape.area() * 10);
        close(() -> of("closed"));
        show(CompletableFuture.supplyAsync(() -> make("future")).get().get());
        new Thread(() -> of("direct")).run();
        Step step = new Step() { public int run() { return 1; } @Override public int again() { return of(2); } };
        for (Supplier<String> kind : EnumSet.allOf(Kind.class)) show(kind.get() + step.again());
        Runnable[] copy = new Runnable[1];
        System.arraycopy(tasks, 0, copy, 0, 1);
        Properties bag = new Properties();
        bag.put("task", Arrays.copyOf(copy, 1)[0]);
        ((Runnable) bag.get("task")).run();
        Ticket.skip();
        show(Ticket.FIRST + " " + new Ticket().number);
        show(new Derived(note("d")).link);
        show(new Derived().link + new Heir().link + new Service().part.link);
    }
}
