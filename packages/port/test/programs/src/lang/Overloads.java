package lang;

import java.io.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

/** The project's own overloads, and more of those that meet the library's. */
public class Overloads {
    static void show(Object value) { System.out.println(value); }

    static class Store {
        String save() { return save("none"); }
        String save(String name) { return save(name, 1); }
        String save(String name, int copies) { return name + copies; }
        String saveString() { return "own"; }
        <T extends Comparable<T>> String pick(T a) { return "comparable"; }
        String pick(List<String> a) { return "list"; }
        String pick(double a) { return "double " + a; }
        String join(String... parts) { return "parts" + parts.length; }
        String join(int first, String... parts) { return "int" + parts.length; }
        private String hide(int a) { return "int"; }
        private String hide(String a) { return "string"; }
        static String of(int a) { return "int"; }
        static String of(long a) { return "long"; }
        static String name() { return "name"; }
        String wide(int a) { return "int"; }
        String wide(Integer a) { return "box"; }
    }

    static class Cache extends Store {
        @Override String save(String name) { return "cached " + super.save(name); }
        String save(char letter) { return "letter"; }
        private String hide(int a) { return "lower"; }
        static String of(String a) { return "string"; }
    }

    interface Visitor<R> { R visit(Integer a); R visit(String a); default R visit(Object a) { return null; } }

    static class Tagged { Tagged(Object a) {} Tagged(String a) {} }
    static class Retagged extends Tagged { Retagged(Object a) { super(a); } Retagged(String a) { super(a); } }

    static void own() {
        Store store = new Cache();
        show(store.save() + store.save("a", 2) + store.saveString() + ((Cache) store).save('c') + store.pick("a") + store.pick(List.of()) + store.pick(1));
        show(store.join() + store.join("a", "b") + store.join(1, "a") + store.hide(1) + store.hide(null) + ((Cache) store).hide(1));
        show(Store.of(1) + Store.of(1L) + Cache.of("a") + Cache.of('c') + Store.name() + store.wide(1) + store.wide(null));
        Visitor<String> visitor = new Visitor<>() { public String visit(Integer a) { return "i"; } public String visit(String a) { return "s"; } };
        show(visitor.visit(1) + visitor.visit("a") + visitor.visit((Object) "a") + (new Retagged("a") != null));
    }

    static class Sum implements Consumer<Integer>, IntConsumer {
        String seen = "";
        public void accept(Integer boxed) { seen += "box "; }
        public void accept(int plain) { seen += "int "; }
    }

    static abstract class Handler<T> implements Function<T, String> {
        String apply(T first, T second) { return apply(first) + apply(second); }
    }

    static class Bag extends AbstractList<String> {
        final List<String> items = new ArrayList<>();
        public String get(int index) { return items.get(index); }
        public int size() { return items.size(); }
        @Override public void add(int index, String item) { items.add(index, item.toUpperCase()); }
        @Override public String remove(int index) { return items.remove(index); }
        public int size(String prefix) { return -1; }
    }

    static class Unique extends LinkedList<String> {
        @Override public boolean add(String item) { return !contains(item) && super.add(item); }
        @Override public String remove() { return "<" + super.remove() + ">"; }
    }

    static class Lenient extends TreeMap<String, Integer> {
        @Override public Integer remove(Object key) { return super.remove(key.toString().toLowerCase()); }
        @Override public Integer put(String key, Integer value) { return super.put(key.toLowerCase(), value); }
        public Integer put(String key, String value) { return put(key, Integer.valueOf(value)); }
        public Integer put(int key, Integer value) { return put("n" + key, value); }
    }

    static class Loaded extends Random {
        @Override public int nextInt(int bound) { return bound - 1; }
    }

    static class Formats extends PrintWriter {
        Formats(Writer out) { super(out); }
        @Override public PrintWriter printf(String pattern, Object... values) { return super.printf("[" + pattern + "]", values); }
    }

    static class Dotted extends PrintWriter {
        Dotted(Writer out) { super(out); }
        @Override public Dotted append(CharSequence text) { super.append("+").append('.'); return this; }
    }

    static class Worker extends Thread {
        String seen = "";
        public void start(String name) { setName(name); start(); }
        public void run(int times) { seen += times; }
        @Override public void run() { run(2); }
    }

    static class Task extends FutureTask<String> {
        String seen = "";
        Task() { super(() -> "made"); }
        @Override protected void done() { seen += "done"; }
        void give(String value) { set(value); }
        void fail() { setException(new IllegalStateException("no")); }
    }

    static class Pool extends ThreadPoolExecutor {
        final List<String> seen = Collections.synchronizedList(new ArrayList<>());
        Pool() { super(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>()); }
        @Override protected void beforeExecute(Thread thread, Runnable task) { super.beforeExecute(thread, task); seen.add("before"); }
        @Override protected void afterExecute(Runnable task, Throwable failure) { seen.add("after " + failure); }
        @Override protected void terminated() { seen.add("ended"); }
    }

    enum Level implements Supplier<String> {
        LOW;
        public String get() { return "low"; }
        public String get(String prefix) { return prefix + get(); }
        public int compareTo(String other) { return 7; }
        public static Level valueOf(int code) { return LOW; }
        public String name(boolean lower) { return name().toLowerCase(); }
    }

    static class Copy implements Cloneable, AutoCloseable {
        String seen = "";
        Copy clone(boolean deep) throws CloneNotSupportedException { return (Copy) super.clone(); }
        public void close() { seen += "closed"; }
        public void close(String why) { seen += why; }
    }

    static class Deeper extends Copy {
        @Override public Object clone() throws CloneNotSupportedException { return super.clone(); }
    }

    static void library() throws Exception {
        Sum sum = new Sum();
        List.of(1).forEach(sum);
        IntStream.of(1).forEach(sum);
        sum.accept(1);
        sum.accept(Integer.valueOf(1));
        show(sum.seen);
        Handler<Integer> handler = new Handler<>() { public String apply(Integer value) { return "#" + value; } };
        show(handler.apply(1, 2) + handler.apply(3) + Optional.of(4).map(handler).get());
        Bag bag = new Bag();
        bag.add("a");
        bag.addAll(List.of("b", "c"));
        bag.remove("A");
        show(bag + " " + bag.size("x"));
        Queue<String> unique = new Unique();
        unique.add("a"); unique.add("a"); unique.offer("b"); unique.offer("b"); ((List<String>) unique).add(0, "b");
        show(unique.remove() + unique.remove("b") + unique);
        Lenient lenient = new Lenient();
        lenient.put("A", "1"); lenient.put(2, 2); lenient.put("B", (Integer) null); lenient.put("C", 3);
        show(lenient.remove("C") + " " + lenient);
        Random loaded = new Loaded();
        loaded.nextInt();
        show(loaded.nextInt(6));
        StringWriter text = new StringWriter();
        PrintWriter formats = new Formats(text), dotted = new Dotted(text);
        formats.printf("%s%d", "a", 1).printf(Locale.GERMANY, "%.1f", 0.5).printf("none").format("%s", "b");
        dotted.append("a").append('b');
        show(text);
        Worker worker = new Worker();
        worker.start("w");
        worker.join();
        show(worker.seen + worker.getName());
        show(Level.LOW.get("a") + Level.LOW.compareTo("a") + Level.LOW.compareTo(Level.valueOf(1)) + Level.valueOf("LOW").name(true));
        Copy kept = new Deeper();
        try (Copy copy = kept) { copy.close("early "); }
        show(kept.clone(true).seen + (((Deeper) kept).clone() instanceof Deeper));
    }

    static void hooks() throws Exception {
        Task ran = new Task(), given = new Task(), failed = new Task(), cancelled = new Task();
        ran.run();
        given.give("given");
        failed.fail();
        cancelled.cancel(false);
        try { failed.get(); } catch (ExecutionException e) { show(e.getCause().getMessage()); }
        show(ran.seen + ran.get() + given.seen + given.get() + failed.seen + cancelled.seen);
        Pool pool = new Pool();
        pool.execute(() -> pool.seen.add("task"));
        pool.shutdown();
        pool.awaitTermination(10, TimeUnit.SECONDS);
        show(pool.seen);
    }

    public static void main(String[] args) throws Exception {
        own();
        library();
        hooks();
        show(Math.ceilDiv(7, 2) + " " + Math.ceilDiv(-7, 2) + " " + Math.ceilDiv(-7L, -2) + " " + Math.ceilDiv(6, -2) + " " + Math.ceilDiv(-1, 2));
    }
}
