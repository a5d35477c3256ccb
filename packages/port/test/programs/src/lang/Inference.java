package lang;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

/** Type arguments that come from where a value goes, and casts that look like something else. */
public class Inference {
    private static final long serialVersionUID = 7L;

    static class Job {
        static final long serialVersionUID = 8L;
        final int due;
        final String name;
        Job(int due, String name) { this.due = due; this.name = name; }
        int getDue() { return due; }
        @Override public String toString() { return name; }
    }

    static class Ranked<T> {
        final Comparator<T> order;
        Ranked(Comparator<T> order) { this.order = order; }
        T best(T a, T b) { return order.compare(a, b) <= 0 ? a : b; }
    }

    static class Box<T> {
        T value;
        Box() {}
        Box(T value) { this.value = value; }
        static <T> Box<T> of(Supplier<T> maker) { return new Box<>(maker.get()); }
    }

    static final Job A = new Job(7, "a"), B = new Job(3, "bb");
    static final Queue<Job> FIELD = new PriorityQueue<>(Comparator.comparing(job -> job.name));

    static <T> T first(Collection<T> items, T a, T b) { items.add(a); items.add(b); return items.iterator().next(); }
    static Job firstJob(Collection<Job> items) { return first(items, A, B); }
    static Set<Job> returned() { return new TreeSet<>(Comparator.comparingInt(job -> job.due)); }
    static <T> T same(T value) { return value; }
    static void show(Object value) { System.out.println(value); }

    static void diamonds(boolean flag) {
        PriorityQueue<Job> plain = new PriorityQueue<>(Comparator.comparingInt(job -> job.due));
        Queue<Job> sized = new PriorityQueue<>(4, Comparator.comparingDouble(job -> job.due / 2));
        Collection<Job> reversed = new TreeSet<>(Collections.reverseOrder(Comparator.comparing(job -> job.name)));
        Set<Job> nulls = new TreeSet<>(Comparator.nullsFirst(Comparator.comparing(job -> job.name.length())));
        Set<Job> wrapped = Collections.synchronizedSet(new TreeSet<>(Comparator.comparingLong(job -> job.due)));
        Set<Job> direct = new TreeSet<>((a, b) -> a.due - b.due);
        Set<Job> chained = new TreeSet<>(Comparator.<Job>comparingInt(job -> 0).thenComparing(job -> job.due));
        Set<Job> either = flag ? new TreeSet<>(Comparator.comparingInt(job -> job.due)) : new LinkedHashSet<>();
        Set<Job> inner = new TreeSet<>(flag ? Comparator.comparingInt(job -> job.due) : (a, b) -> 0);
        Set<Job> bracketed = new TreeSet<>(((a, b) -> a.due - b.due));
        Set<Job> passed = same(new TreeSet<>(same(Comparator.comparingInt(job -> job.due))));
        for (Collection<Job> each : List.of(plain, sized, reversed, nulls, wrapped, direct, chained, either, inner, bracketed, passed, FIELD, returned()))
            System.out.print(firstJob(each) + " ");
        show(firstJob(new PriorityQueue<>(Comparator.comparingInt(job -> job.due))));
        Map<int[], String> byPair = new TreeMap<>(Comparator.comparingInt(pair -> pair[1]));
        byPair.put(new int[] {1, 9}, "nine");
        byPair.put(new int[] {2, 4}, "four");
        show(byPair.values());
        PriorityQueue<Map.Entry<String, Integer>> entries = new PriorityQueue<>(Comparator.comparing(entry -> entry.getValue() / 2));
        entries.addAll(Map.of("x", 9, "y", 2).entrySet());
        PriorityQueue<Map.Entry<String, Job>> byValue = new PriorityQueue<>(Map.Entry.comparingByValue(Comparator.comparingInt(job -> job.due)));
        byValue.addAll(Map.of("x", A, "y", B).entrySet());
        show(entries.peek() + " " + byValue.peek());
        Ranked<Job> ranked = new Ranked<>(Comparator.comparingInt(job -> job.due));
        Ranked<Job> anonymous = new Ranked<>(Comparator.comparing(job -> job.name)) {};
        show(ranked.best(A, B).name + anonymous.best(A, B).name);
    }

    static void nested() {
        Map<String, Set<Job>> groups = new HashMap<>();
        groups.computeIfAbsent("k", key -> new TreeSet<>(Comparator.comparingInt(job -> job.due))).addAll(List.of(A, B));
        groups.put("l", new TreeSet<>(Comparator.comparing(job -> job.name)));
        show(groups);
        TreeSet<Job> collected = Stream.of(A, B).collect(Collectors.toCollection(() -> new TreeSet<>(Comparator.comparingInt(job -> job.due))));
        show(collected);
        List<Job> unique = Stream.of(A, B, A).collect(Collectors.collectingAndThen(Collectors.toCollection(() -> new TreeSet<>(Comparator.comparing(Job::getDue))), ArrayList::new));
        show(unique.get(0).name);
        Map<Integer, Optional<Job>> latest = Stream.of(A, B).collect(Collectors.groupingBy(job -> job.due % 2, Collectors.maxBy(Comparator.comparingInt(job -> job.due))));
        show(latest.get(1).get().name);
        Map<Boolean, List<Integer>> halves = Stream.of(A, B).collect(Collectors.partitioningBy(job -> job.due > 5, Collectors.mapping(job -> job.due / 2, Collectors.toList())));
        show(halves);
        Box<Function<Job, Integer>> function = new Box<>(job -> job.due / 2);
        AtomicReference<Predicate<Job>> test = new AtomicReference<>(job -> job.due > 5);
        List<Function<Job, String>> functions = new ArrayList<>(Arrays.asList(job -> job.name, job -> "" + job.due));
        Optional<Comparator<Job>> order = Optional.of(Comparator.comparingInt(job -> job.due));
        Map<String, ToIntFunction<Job>> named = new HashMap<>(Map.of("due", job -> job.due));
        show(function.value.apply(A) + " " + test.get().test(A) + " " + functions.get(1).apply(B) + " " + order.get().compare(A, B) + " " + named.get("due").applyAsInt(A));
        Box<List<Job>> made = Box.of(() -> new LinkedList<>());
        made.value.add(A);
        ThreadLocal<Deque<Job>> local = ThreadLocal.withInitial(LinkedList::new);
        local.get().push(B);
        show(made.value.get(0).name + local.get().peek().name);
        show(Collections.max(List.of(A, B), Collections.reverseOrder(Comparator.comparingInt(job -> job.due))).name);
    }

    static List<Job> none() { return new LinkedList<>(); }

    static void empties() {
        List<Job> list = new LinkedList<>();
        Collection<String> collection = new LinkedList<>();
        Iterable<Job> iterable = new LinkedList<>();
        Queue<Job> queue = new LinkedList<>();
        Deque<int[]> deque = new ArrayDeque<>();
        List<List<Job>> lists = new LinkedList<>();
        lists.add(new LinkedList<>());
        List<Job> copy = new LinkedList<>(list), vector = new Vector<>(), stack = new Stack<>(), safe = new CopyOnWriteArrayList<>();
        List<Job> guarded = Collections.synchronizedList(new LinkedList<>());
        List<? extends Job> some = new LinkedList<>();
        @SuppressWarnings("rawtypes") List raw = new LinkedList();
        @SuppressWarnings("unchecked") List<Job> fromRaw = new LinkedList();
        Map<String, List<Job>> map = new TreeMap<>();
        map.computeIfAbsent("k", key -> new LinkedList<>()).add(A);
        List<Job> gathered = Stream.of(A).collect(Collectors.toCollection(LinkedList::new));
        List<Object> wider = new ArrayList<>(List.of("a"));
        wider.add(1);
        Box<Object> box = new Box<>("a");
        box.value = 2;
        show("" + list + collection + iterable + queue + deque + lists + copy + vector + stack + safe + guarded + some + raw + fromRaw + map + gathered + none() + wider + box.value);
    }

    interface Finder { <T> T find(String key); <T extends Job> List<T> all(); }
    interface Maker<T> { T make(); Object any(); }

    static class Texts implements Finder {
        @SuppressWarnings("unchecked") public String find(String key) { return key + "!"; }
        @SuppressWarnings("unchecked") public List<Job> all() { return List.of(A); }
    }

    static abstract class Mapper { abstract <T> T map(T value, Class<T> type); abstract <T> Object wrap(T value); }

    static class Erased extends Mapper {
        @SuppressWarnings({"unchecked", "rawtypes"}) Object map(Object value, Class type) { return value; }
        <U> String wrap(U value) { return "<" + value + ">"; }
    }

    static void overrides() {
        Finder finder = new Texts();
        String found = finder.find("a");
        Mapper mapper = new Erased();
        show(found + new Texts().find("b").length() + finder.all().get(0).name + mapper.map("c", String.class).length() + mapper.wrap(1));
    }

    interface Lookup<T> { T get(); }
    interface Adapting { default <E extends Adapting> E adapt(Class<E> type) { return type.cast(this); } }

    static class Early implements Adapting {
        final StringBuilder text = new StringBuilder(SIZE).append(SIZE);
        static final int SIZE = 16;
    }

    static <T> T cached(String key, Lookup<T> lookup) { return lookup.get(); }
    static Job nothing() { return cached("k", () -> null); }
    static boolean nap() throws InterruptedException { Thread.sleep(1); return true; }
    static void rest() throws InterruptedException { nap(); }

    @SuppressWarnings({"unchecked", "rawtypes"})
    static void unchecked() throws InterruptedException {
        Properties properties = new Properties();
        properties.setProperty("b", "1");
        TreeMap<String, String> sorted = new TreeMap(properties);
        rest();
        show(sorted + " " + nothing() + " " + new Early().adapt(Early.class).text);
    }

    static void refuses(String name, Supplier<Object> cast) {
        try { show(name + " passed " + cast.get()); } catch (ClassCastException e) { show(name + " refused"); }
    }

    static void casts(boolean flag) {
        Map<String, Object> map = Map.of("text", "t", "job", A, "number", 4);
        refuses("brackets", () -> (Job) (map.get("text")));
        refuses("twice", () -> (Job) ((map.get("text"))));
        refuses("member", () -> ((Job) (map.get("job"))).name);
        refuses("generic", () -> (Job) (same(map.get("text"))));
        refuses("conditional", () -> (Job) (flag ? map.get("text") : map.get("job")));
        refuses("conditional of calls", () -> (String) (flag ? same(map.get("job")) : null));
        refuses("switch", () -> (Job) switch (flag ? 1 : 0) { case 1 -> map.get("text"); default -> map.get("job"); });
        refuses("number", () -> (Integer) (map.get("number")) / 3);
        refuses("primitive", () -> (int) (map.get("text")));
        refuses("qualified", () -> (java.lang.String) (map.get("job")));
        refuses("new", () -> (Job) (Object) (new Box<>("a")));
        refuses("fraction", () -> (int) (flag ? 2.7 : 1) + " " + (double) (flag ? 1 : 2) + " " + (char) (flag ? 65 : 66));
        refuses("lambda", () -> ((Supplier<String>) (() -> "z")).get());
    }

    public static void main(String[] args) throws InterruptedException {
        diamonds(true);
        nested();
        empties();
        overrides();
        unchecked();
        casts(true);
        show(serialVersionUID + " " + Job.serialVersionUID);
    }
}
