package waits;

import static waits.Nap.*;

import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

/** Static initializers that block. */
public class Statics {
    static class Pool {
        static final int SIZE = 3;
        static final String URL = of("url");
        static int opened;
        static String last;
        static { note("block"); opened = of(10); }
        static String open() { return of(URL + ++opened); }
        static String quote(String text) { return "'" + text + "'"; }
        static int pick(int n) { return n; }
        static int pick(String s) { return of(s).length(); }
    }
    static class Singleton {
        private static final Singleton ONE = new Singleton();
        final String name;
        private Singleton() { name = of("single"); }
        static Singleton get() { return ONE; }
    }
    static class Lazy {
        private final String name = of("held");
        private static class Holder { static final Lazy ONE = new Lazy(); }
        static Lazy get() { return Holder.ONE; }
        static String cheap() { return "cheap"; }
    }
    enum Store {
        MAIN("a"), SPARE("b") { @Override String label() { return "spare " + link; } };
        final String link;
        Store(String name) { link = of(name); }
        String label() { return link; }
    }
    enum Level { LOW, HIGH; static final Map<String, Level> BY_NAME = new HashMap<>();
        static { for (Level each : values()) BY_NAME.put(of(each.name()).toLowerCase(), each); } }
    enum Side { LEFT, RIGHT; Side() { of("side"); } }
    static class Broken { static int value = of(1) / zero(); static int zero() { return 0; } static int slow() { return of(2); } }
    static class Fatal { static { of("fatal"); if (true) throw new AssertionError("no"); } static void touch() { } }
    static class BrokenHeir extends BrokenBase { static int own = note(5); }
    static class BrokenBase { static { of("base"); if (true) throw new IllegalStateException("base"); } }
    static class Ping { static int before = of(1); static int other = Pong.value; static int after = of(2); }
    static class Pong { static int value = of(Ping.before * 10 + Ping.after); }
    static class Base { static { of("Base"); } static String tag = "b"; }
    static class Middle extends Base { Middle(Object o) { note("made"); } }
    static class Leaf extends Middle { static { note("Leaf"); } Leaf(Object o) { super(o); } }
    interface Names { List<String> ALL = List.of(of("x"), of("y")); }
    interface Greets { String WORD = of("hello"); default String greet() { return WORD; } }
    static class Greeter implements Greets { static { note("Greeter"); } }
    static class Late { static { of("Late"); } static int n; static int twice(int n) { return n * 2; } }
    static class Later { static { of("Later"); } static int n = 1; }
    static class Latest { static { of("Latest"); } static int n = 1; }
    static class Shared { static int runs; static final List<Integer> ALL = new ArrayList<>();
        static { runs++; for (int i = 0; i < 3; i++) ALL.add(of(i)); }
        static int size() { return ALL.size(); } static int slowSize() { int n = ALL.size(); of(""); return n; } }
    static class Doomed { static { for (int i = 0; i < 30; i++) of(""); if (true) throw new IllegalStateException("down"); } static int n; }
    static class Starter { static int n; static final Thread TASK = new Thread(() -> note("task " + Starter.n));
        static { TASK.start(); of("started"); n = of(7); } }
    public static class Named { static { of("Named"); } public Named() { of("new Named"); } }
    public static class Literal { static { of("Literal"); } }
    static class Factory { static final Map<String, Object> MADE = new TreeMap<>();
        static { for (String name : List.of("Named")) try {
            MADE.put(name, Class.forName("waits.Statics$" + name).getDeclaredConstructor().newInstance());
        } catch (Exception e) { throw new IllegalStateException(e); } } }
    static class Source { static final Source ONE = new Source(); static { of("Source"); } String name() { return "source"; } }

    static String outcome(Runnable use) {
        try { use.run(); return "fine"; } catch (Throwable e) {
            return e.getClass().getName() + (e instanceof ExceptionInInitializerError ? " " + e.getCause().getClass().getName() : " " + e.getMessage());
        }
    }

    static <T> List<T> atOnce(Callable<T> task) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        List<T> results = new ArrayList<>();
        for (Future<T> each : pool.invokeAll(List.of(task, task, task, task))) results.add(each.get());
        pool.shutdown();
        return results;
    }

    public static void main(String[] args) throws Exception {
        show(Pool.SIZE);
        show(args.length > 0 ? Pool.URL : "not yet");
        show(Pool.open() + Pool.quote("q") + Pool.pick(1) + Pool.pick("ab") + Pool.opened);
        show(Singleton.get().name + (Singleton.get() == Singleton.get()));
        show(Lazy.cheap());
        show(Lazy.get().name + Lazy.get().name);
        show(Store.SPARE.label() + Store.valueOf("MAIN").label() + Arrays.toString(Store.values()));
        Level level = Level.BY_NAME.get("high");
        show(switch (level) { case LOW -> "low"; case HIGH -> "high"; });
        show(EnumSet.allOf(Side.class));
        show(outcome(() -> note(Broken.value)));
        show(outcome(() -> note(Broken.value)));
        show(outcome(() -> Broken.slow()));
        show(outcome(Fatal::touch) + ", " + outcome(Fatal::touch));
        show(outcome(() -> note(BrokenHeir.own)) + ", " + outcome(() -> note(BrokenHeir.own)) + ", " + outcome(BrokenBase::new));
        show(Ping.other + " " + Ping.after);
        new Leaf(note("argument"));
        show(Base.tag);
        show(Names.ALL);
        show(new Greeter().greet());
        show(Late.twice(note(4)));
        Later.n = note(5);
        Latest.n += note(6);
        Latest.n++;
        show(Later.n + " " + Latest.n);
        show(atOnce(() -> Shared.slowSize() + Shared.size()) + " " + Shared.runs);
        List<String> outcomes = atOnce(() -> outcome(() -> Doomed.n++));
        Collections.sort(outcomes);
        show(outcomes);
        Starter.TASK.join();
        show("joined");
        show(Factory.MADE.keySet());
        show(Class.forName("waits.Statics$Literal").getSimpleName());
        Supplier<String> bound = Source.ONE::name;
        show(bound.get());
    }
}
