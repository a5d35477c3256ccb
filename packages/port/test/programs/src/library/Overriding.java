package library;

import java.io.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Classes that overload a method of the library, or override some of its overloads. */
public class Overriding {
    static final StringBuilder trail = new StringBuilder();

    static void note(String what) { trail.append(what).append(' '); }

    static void show(String name, Object result) {
        System.out.println(name + ": " + trail + "-> " + String.valueOf(result).replace("\n", "\\n"));
        trail.setLength(0);
    }

    static class Point {
        final int x;
        Point(int x) { this.x = x; }
        public boolean equals(Point other) { note("point"); return other != null && x == other.x; }
        public String toString(int radix) { return Integer.toString(x, radix); }
        public int hashCode(int seed) { return seed + x; }
    }

    static class Pixel extends Point {
        Pixel(int x) { super(x); }
        @Override public boolean equals(Object other) { note("object"); return super.equals(other); }
        @Override public int hashCode() { return super.hashCode() == super.hashCode() ? 1 : 0; }
        @Override public String toString() { return super.toString().startsWith("library.") + super.toString(2); }
    }

    record Pair(int a) {
        boolean equals(Pair other) { note("pair"); return false; }
        String toString(String label) { return label + this; }
    }

    static void equality() {
        Point a = new Point(5), b = new Point(5);
        Object same = b;
        show("equals", a.equals(b) + " " + a.equals(same) + " " + a.equals(null) + " " + a.equals((Object) null));
        show("equals from the library", List.of(a).contains(b) + " " + Objects.equals(a, b));
        Pixel p = new Pixel(5);
        show("equals in a subclass", p.equals(b) + " " + p.equals(same) + " " + p.equals((Object) p) + " " + p + p.hashCode() + p.hashCode(2));
        Predicate<Point> typed = a::equals;
        Predicate<Object> loose = a::equals;
        BiPredicate<Point, Point> unbound = Point::equals;
        show("equals by reference", typed.test(b) + " " + loose.test(b) + " " + unbound.test(a, b));
        show("record", new Pair(1).equals(new Pair(1)) + " " + Set.of(new Pair(1)).contains(new Pair(1)) + new Pair(2).toString(" a "));
    }

    @SuppressWarnings("rawtypes")
    static class Raw implements Comparable {
        public int compareTo(Object other) { note("object"); return 0; }
        public int compareTo(Raw other) { note("raw"); return 1; }
    }

    static class Version implements Comparable<Version> {
        public int compareTo(Version other) { note("version"); return 0; }
        public int compareTo(Beta other) { note("beta"); return 1; }
        public int compareTo(String other) { note("text"); return 2; }
    }

    static class Beta extends Version {
        @Override public int compareTo(Beta other) { note("sub"); return super.compareTo((Version) other); }
    }

    static class ByAnything implements Comparator<Object> {
        public int compare(String a, String b) { note("strings"); return 1; }
        public int compare(Object a, Object b) { note("objects"); return 0; }
        public int compare(int a, int b) { note("ints"); return 2; }
    }

    @SuppressWarnings("unchecked")
    static void order() {
        Raw raw = new Raw();
        Collections.sort(new ArrayList<Raw>(List.of(raw, new Raw())));
        show("raw", raw.compareTo(raw) + " " + raw.compareTo((Object) raw) + " " + ((Comparable<Object>) raw).compareTo(raw));
        Beta beta = new Beta();
        Comparable<Version> comparable = beta;
        Collections.max(List.<Version>of(beta, new Beta()));
        show("compareTo", beta.compareTo(beta) + " " + comparable.compareTo(beta) + " " + beta.compareTo((String) null) + " " + comparable.compareTo(null));
        ByAnything by = new ByAnything();
        new ArrayList<>(List.of("a", "b")).sort(by);
        Comparator<String> narrow = by::compare;
        Comparator<Object> wide = by;
        show("compare", by.compare("a", "b") + " " + by.compare("a", 1) + " " + by.compare(1, 2) + " " + narrow.compare("a", null) + " " + wide.compare("a", "b"));
    }

    static class Sink implements Consumer<CharSequence>, IntConsumer {
        public void accept(String text) { note("string"); }
        public void accept(CharSequence text) { note("sequence"); }
        public void accept(int number) { note("int"); }
        public void accept(long number) { note("long"); }
    }

    interface Shouting extends Function<Object, String> {
        default String apply(String text) { return "text " + apply((Object) text); }
    }

    interface Counting extends Iterator<Integer> {
        default Integer next(int step) { return next() + step; }
        @Override default boolean hasNext() { return true; }
    }

    static class Job implements Runnable {
        public void run() { note("plain"); }
        public void run(String... reasons) { note("reasons" + reasons.length); }
    }

    static void functions() {
        Sink sink = new Sink();
        List.of("a").forEach(sink);
        Arrays.asList((String) null).forEach(sink);
        List.of("a").forEach(sink::accept);
        IntStream.of(1).forEach(sink);
        sink.accept("a");
        sink.accept(new StringBuilder());
        sink.accept(1L);
        sink.accept('c');
        show("accept", "");
        Shouting shouting = value -> "any " + value;
        show("default", shouting.apply("a") + ", " + shouting.apply(1) + ", " + Stream.of("b").map(shouting).findFirst().get());
        Counting counting = new Counting() { public Integer next() { return 1; } };
        Iterator<Integer> iterator = counting;
        show("next", counting.next(2) + " " + iterator.next() + " " + iterator.hasNext());
        Job job = new Job();
        ((Runnable) job).run();
        job.run();
        job.run("a", "b");
        job.run(new String[0]);
        show("run", "");
    }

    static class Numbers extends ArrayList<Integer> {
        @Override public boolean remove(Object value) { note("value"); return super.remove(value); }
        public boolean remove(String text) { note("text"); return remove(Integer.valueOf(text)); }
        public boolean add(long wide) { note("long"); return add(Integer.valueOf((int) wide)); }
        public boolean contains(Integer value) { note("integer"); return false; }
    }

    static class Slots extends Numbers {
        @Override public Integer remove(int index) { note("index"); return super.remove(index); }
        @Override public void add(int index, Integer value) { note("at"); super.add(index, value); }
    }

    static class Names extends ArrayList<String> {
        public boolean add(CharSequence name) { note("sequence"); return add(name.toString()); }
        public String get(String prefix) { return prefix + get(0); }
    }

    static class Settings extends HashMap<String, Object> {
        public Object get(String key) { note("string"); return super.get(key); }
        public Object put(String key, int value) { note("int"); return put(key, (Object) (value + 1)); }
        @Override public boolean remove(Object key, Object value) { note("pair"); return false; }
    }

    static class Defaults extends Properties {
        @Override public String getProperty(String key) { note("one"); String value = super.getProperty(key); return value == null && key.equals("a") ? "own" : value; }
    }

    static void collections() {
        Slots slots = new Slots();
        List<Integer> list = slots;
        for (int i = 0; i < 3; i++) list.add(i);
        slots.add(7);
        slots.add(Integer.valueOf(8));
        list.add(0, 9);
        show("add", slots);
        list.remove(0);
        list.remove(Integer.valueOf(0));
        slots.remove("7");
        slots.remove((Object) "8");
        ((Collection<Integer>) slots).remove(1);
        show("remove", slots + " " + slots.contains(2) + " " + list.contains(2) + " " + slots.containsAll(List.of(2)));
        Names names = new Names();
        names.add("a");
        names.add(new StringBuilder("b"));
        names.add((String) null);
        show("names", names + names.get("first "));
        Settings settings = new Settings();
        Map<String, Object> map = settings;
        settings.put("a", 1);
        map.put("b", 1);
        settings.put("c", "x");
        show("map", settings.get("a") + " " + map.get("b") + " " + map.remove("c", "x") + " " + map.remove("c") + " " + settings);
        Properties defaults = new Defaults();
        show("properties", defaults.getProperty("a", "given") + " " + defaults.getProperty("b", "given"));
    }

    static class Tee extends PrintWriter {
        Tee(Writer out) { super(out); }
        @Override public void write(int c) { note("int"); super.write(c); }
        @Override public void write(char[] text, int from, int length) { note("chars" + length); super.write(text, from, length); }
        @Override public void write(String text, int from, int length) { note("text" + length); super.write(text, from, length); }
    }

    static class Picky extends PrintWriter {
        Picky(Writer out) { super(out); }
        @Override public void print(char c) { note("char"); super.print(c); }
        @Override public void print(double d) { note("double"); super.print(d); }
        @Override public void print(Object o) { note("object"); super.print(o); }
        public void print(List<String> lines) { note("list"); }
    }

    static class Pickier extends Picky {
        Pickier(Writer out) { super(out); }
        @Override public void print(String s) { note("string"); super.print(s); }
        @Override public void print(long l) { note("long"); super.print(l); }
        @Override public void println() { note("line"); super.println(); }
        @Override public void write(String s) { super.write(s.toUpperCase()); }
    }

    static void printAll(String name, Function<Writer, PrintWriter> make) {
        StringWriter text = new StringWriter();
        PrintWriter out = make.apply(text);
        out.print('c'); out.print("s"); out.print(1); out.print(2L); out.print(3.0); out.print(4f); out.print(true);
        out.print((Object) "o"); out.print((String) null); out.print((Object) null); out.print(List.of("l"));
        show(name + " print", text);
        text.getBuffer().setLength(0);
        out.println('c'); out.println("s"); out.println(1); out.println(2L); out.println(3.0); out.println((Object) "o"); out.println();
        show(name + " println", text);
        text.getBuffer().setLength(0);
        out.write('c'); out.write("st"); out.write(new char[] {'a', 'b'}); out.write("xyz", 1, 2); out.append('d').append("ef");
        List.of("r").forEach(out::print);
        show(name + " write", text);
    }

    static class Upper extends Writer {
        final StringBuilder kept = new StringBuilder();
        public void write(char[] text, int from, int length) { note("chars" + length); kept.append(new String(text, from, length).toUpperCase()); }
        public void write(String text) throws IOException { note("whole"); super.write(text); }
        public void write(Object other) { note("other"); }
        public void flush() {}
        public void close() {}
    }

    static class Lines extends PrintStream {
        Lines(OutputStream out) { super(out); }
        @Override public void print(String text) { note("print"); super.print("<" + text + ">"); }
        @Override public void println(int number) { note("number"); super.println(number); }
    }

    static void writers() throws IOException {
        printAll("plain", PrintWriter::new);
        printAll("tee", Tee::new);
        printAll("picky", Picky::new);
        printAll("pickier", Pickier::new);
        Picky picky = new Pickier(new StringWriter());
        picky.print(List.of("a")); picky.print("a"); picky.print(1); picky.print(1f); picky.print(new StringBuilder());
        show("by its own type", "");
        Upper upper = new Upper();
        upper.write("ab"); upper.write('c'); upper.write((Object) "d"); upper.write("efg", 1, 2); upper.write(new char[] {'h'}); upper.append("i");
        show("writer", upper.kept);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream lines = new Lines(bytes);
        lines.println("a"); lines.println(1); lines.println(2L); lines.print('c'); lines.println((Object) "o"); lines.println();
        show("print stream", bytes);
    }

    static class Counted extends FilterOutputStream {
        Counted(OutputStream out) { super(out); }
        @Override public void write(int b) throws IOException { note("byte"); super.write(b); }
        @Override public void write(byte[] bytes) throws IOException { note("all"); super.write(bytes); }
    }

    static class OnlySingles extends ByteArrayOutputStream {
        @Override public void write(int b) { note("byte"); super.write(b); }
    }

    static class Ranges extends ByteArrayOutputStream {
        @Override public void write(byte[] bytes, int from, int length) { note("range"); super.write(bytes, from, length); }
        public void write(String text) throws IOException { write(text.getBytes()); }
    }

    static class Digits extends InputStream {
        int next;
        public int read() { return next < 6 ? '0' + next++ : -1; }
        @Override public int read(byte[] bytes, int from, int length) throws IOException { note("range"); return super.read(bytes, from, length); }
    }

    static class Shifted extends FilterInputStream {
        Shifted(InputStream in) { super(in); }
        @Override public int read() throws IOException { return super.read() + 1; }
    }

    static class Letters extends Reader {
        int left = 3;
        public int read(char[] into, int from, int length) { if (left == 0) return -1; into[from] = (char) ('a' + left--); return 1; }
        public void close() {}
    }

    static void streams() throws IOException {
        byte[] two = {65, 66};
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        for (OutputStream out : List.of(new Counted(kept), new OnlySingles(), new Ranges())) {
            out.write(67); out.write(two); out.write(two, 1, 1);
            show("bytes", out instanceof Counted ? kept : out);
        }
        Ranges ranges = new Ranges();
        ranges.write("ab");
        show("ranges", ranges);
        InputStream digits = new Digits();
        show("read", digits.read() + " " + digits.read(two) + " " + new String(two));
        InputStream shifted = new Shifted(new ByteArrayInputStream("abc".getBytes()));
        show("filter", shifted.read() + " " + shifted.read(two) + " " + new String(two));
        show("reader", new Letters().read() + " " + new BufferedReader(new Letters()).readLine());
    }

    static class Failure extends Exception {
        Failure() { super("failed"); }
        public String getMessage(Locale locale) { return locale + " " + getMessage(); }
        @Override public void printStackTrace(PrintWriter out) { out.print("own"); }
    }

    static void exceptions() {
        Failure failure = new Failure();
        StringWriter text = new StringWriter();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        failure.printStackTrace(new PrintWriter(text));
        failure.printStackTrace(new PrintStream(bytes));
        show("exception", failure.getMessage(Locale.UK) + " " + text + " " + bytes.toString().startsWith(failure.toString()));
    }

    public static void main(String[] args) throws IOException {
        equality();
        order();
        functions();
        collections();
        writers();
        streams();
        exceptions();
    }
}
