package waits;

import static java.util.stream.Collectors.*;
import static waits.Nap.*;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

/** The library's methods that take a function, given one that blocks. */
public class Pipelines {
    record Item(String name, int price) { int stock() { return of(price * 2); } }
    static final List<Item> ITEMS = List.of(new Item("jam", 3), new Item("tea", 2), new Item("oil", 3));
    static final List<Integer> NUMBERS = List.of(3, 1, 4, 1, 5);

    static Stream<String> names(int least) { return ITEMS.stream().filter(item -> item.stock() >= least).map(Item::name); }
    static long count(Stream<?> all) { return all.filter(each -> true).count(); }
    static <T, R> List<R> mapAll(List<T> all, Function<T, R> change) { return all.stream().map(change).collect(toList()); }

    static void streams() {
        show(NUMBERS.stream().filter(n -> of(n) > 1).map(n -> note(n * 10)).limit(2).toList());
        show(NUMBERS.stream().map(Nap::of).filter(n -> n > 3).findFirst());
        show(NUMBERS.stream().peek(Nap::of).distinct().sorted().peek(n -> note("s" + n)).skip(1).findAny().get());
        show(NUMBERS.stream().anyMatch(n -> of(n) == 4) + " " + NUMBERS.stream().allMatch(n -> of(n) > 1) + " " + NUMBERS.stream().noneMatch(n -> of(n) > 9));
        show(NUMBERS.stream().takeWhile(n -> of(n) != 4).dropWhile(n -> of(-n) < -1).collect(toSet()));
        show(ITEMS.stream().mapToInt(Item::stock).sum() + " " + ITEMS.stream().mapToDouble(Item::stock).average() + " " + ITEMS.stream().mapToLong(Item::stock).max());
        show(ITEMS.stream().mapToInt(Item::stock).asDoubleStream().boxed().toList() + " " + IntStream.range(0, 3).map(Nap::of).summaryStatistics().getMax());
        show(Arrays.toString(IntStream.rangeClosed(1, 3).mapToObj(n -> of("n" + n)).toArray(String[]::new)));
        show(NUMBERS.stream().reduce(0, (a, b) -> of(a + b)) + " " + NUMBERS.stream().reduce((a, b) -> of(a * b)) + " " + IntStream.empty().reduce((a, b) -> of(a)));
        show(ITEMS.stream().flatMap(item -> Stream.of(item.name(), item.name().toUpperCase()).map(Nap::of)).limit(3).collect(joining(",")));
        show(ITEMS.stream().flatMap(item -> of(List.of(item.price(), 0)).stream()).map(String::valueOf).collect(joining()));
        show(Stream.iterate(1, n -> of(n * 2)).limit(4).toList() + " " + Stream.generate(() -> of("g")).limit(2).toList() + " " + IntStream.iterate(1, n -> of(n) < 3, n -> n + 1).sum());
        show(Stream.concat(Stream.of("first"), names(5)).toList());
        Stream<String> lazy = names(0);
        note("built");
        if (NUMBERS.size() > 1) lazy = lazy.map(String::toUpperCase);
        lazy.forEach(Nap::note);
        try { lazy.toList(); } catch (IllegalStateException e) { show(e.getMessage()); }
        show(count(names(5)) + " " + count(Stream.of(1)));
        show(mapAll(ITEMS, Item::stock) + " " + mapAll(ITEMS, Item::name));
        Iterator<String> cursor = names(0).iterator();
        String first = cursor.next();
        cursor.forEachRemaining(Nap::of);
        log.setLength(0);
        List<Item> byStock = ITEMS.stream().sorted((a, b) -> a.stock() - b.stock()).toList();
        Item most = ITEMS.stream().max((a, b) -> a.stock() - b.stock()).get();
        List<Item> sorted = new ArrayList<>(ITEMS), again = new ArrayList<>(ITEMS);
        sorted.sort(Comparator.comparing(Item::stock).reversed().thenComparing(Item::name));
        Collections.sort(again, Comparator.comparingInt(Item::price).thenComparing(item -> of(item.name()), Comparator.reverseOrder()));
        Item least = ITEMS.stream().min(Comparator.comparingDouble(Item::stock)).get();
        log.setLength(0);
        show(first + byStock + most + sorted + again + least);
        show(ITEMS.stream().filter(item -> item.stock() > 0).sorted(Comparator.comparing(Item::name).reversed()).map(item -> item.name().length()).min(Comparator.naturalOrder()));
        try { NUMBERS.stream().map(n -> 12 / of(n - 1)).forEach(Nap::note); } catch (ArithmeticException e) { show("stopped"); }
    }

    static void collectors() {
        show(ITEMS.stream().collect(toMap(Item::name, Item::stock)));
        show(ITEMS.stream().collect(toMap(Item::stock, Item::name, (a, b) -> of(a + b), TreeMap::new)));
        try { Stream.of(1, 2, 1, 3).map(Nap::of).collect(toMap(n -> n, n -> note("v" + n))); } catch (IllegalStateException e) { show(e.getMessage()); }
        show(ITEMS.stream().collect(groupingBy(Item::stock, mapping(item -> note(item.name()), toList()))));
        show(ITEMS.stream().collect(groupingBy(Item::price, TreeMap::new, summingInt(Item::stock))));
        show(ITEMS.stream().collect(partitioningBy(item -> item.stock() > 4, counting())));
        show(ITEMS.stream().collect(averagingInt(Item::stock)) + " " + ITEMS.stream().collect(filtering(item -> item.stock() < 5, toList())));
        show(ITEMS.stream().collect(flatMapping(item -> Stream.of(item.stock(), 1), toCollection(TreeSet::new))));
        int size = NUMBERS.stream().collect(collectingAndThen(toList(), all -> of(all.size())));
        show(size + " " + NUMBERS.stream().collect(reducing(0, n -> of(n + 1), Integer::sum)));
        String both = NUMBERS.stream().collect(teeing(summingInt(n -> of(n)), counting(), (sum, count) -> of(sum + "/" + count)));
        show(both);
        Collector<Item, ?, Set<Integer>> stocks = mapping(Item::stock, toSet());
        show(ITEMS.stream().collect(stocks));
        StringBuilder text = NUMBERS.stream().collect(StringBuilder::new, (all, n) -> all.append(of(n)), StringBuilder::append);
        show(text);
    }

    static void others() throws Exception {
        Optional<String> none = Optional.empty();
        show(none.or(() -> Optional.of(of("or"))).map(Nap::of).filter(s -> of(true)).flatMap(s -> Optional.of(of(s + "!"))).orElseGet(() -> of("no")));
        show(Optional.of(1).map(n -> of((String) null)).isPresent() + " " + OptionalInt.empty().orElseGet(() -> of(4)));
        try { none.orElseThrow(() -> new IllegalStateException(of("gone"))); } catch (IllegalStateException e) { show(e.getMessage()); }
        Map<String, Integer> map = new HashMap<>();
        map.compute("a", (key, old) -> of(old == null ? 1 : old + 1));
        map.merge("a", 5, (old, more) -> of(old + more));
        map.merge("b", 5, (old, more) -> of(0));
        map.computeIfPresent("b", (key, old) -> of((Integer) null));
        map.computeIfPresent("c", (key, old) -> of(9));
        map.computeIfAbsent("d", key -> of(2));
        map.replaceAll((key, value) -> of(value * 2));
        show(map);
        show(map.values().removeIf(n -> of(n) == 4) + " " + map.entrySet().removeIf(entry -> of(entry.getKey()).isEmpty()) + " " + map);
        List<Integer> list = new ArrayList<>(NUMBERS);
        AtomicInteger seen = new AtomicInteger();
        list.removeIf(n -> of(n) == 1 && seen.incrementAndGet() == 2);
        list.replaceAll(n -> of(n + 1));
        show(list);
        String[] cells = new String[2];
        Arrays.setAll(cells, i -> of("c" + i));
        AtomicReference<String> held = new AtomicReference<>("h");
        show(Arrays.toString(cells) + held.updateAndGet(s -> of(s + "1")) + held.getAndAccumulate("2", (a, b) -> of(a + b)) + held + Objects.requireNonNullElseGet(null, () -> of("else")));

        Function<Integer, Integer> slow = Nap::of;
        Predicate<Integer> big = n -> of(n) > 2;
        Consumer<String> say = Nap::of;
        say.andThen(s -> note(s + "2")).accept("say");
        show(slow.andThen(n -> n + 1).compose((Integer n) -> n * 2).apply(3) + " " + big.negate().or(n -> n == 5).test(5) + " " + NUMBERS.stream().filter(Predicate.not(big).and(n -> n > 0)).toList());

        Map<String, Integer> counts = new ConcurrentHashMap<>();
        AtomicInteger total = new AtomicInteger();
        ExecutorService pool = Executors.newFixedThreadPool(4);
        Callable<Object> task = () -> { total.updateAndGet(n -> of(n + 1)); return counts.compute("k", (key, old) -> of(old == null ? 1 : old + 1)); };
        pool.invokeAll(List.of(task, task, task, task));
        pool.shutdown();
        log.setLength(0);
        show(counts + " " + total);
    }

    public static void main(String[] args) throws Exception { streams(); collectors(); others(); }
}
