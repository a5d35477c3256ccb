package lang;

import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Functions {
    static class Person {
        private final String name, city;
        private final int age;
        Person(String name, String city, int age) { this.name = name; this.city = city; this.age = age; }
        String getName() { return name; }
        String getCity() { return city; }
        int getAge() { return age; }
        double getScore() { return age / 2; }
        @Override public String toString() { return name; }
    }

    static class ByAge implements Comparator<Person> {
        int calls;
        public int compare(Person a, Person b) { calls++; return a.age - b.age; }
    }

    @FunctionalInterface interface Operation<T> { T apply(T a, T b); }

    static <T> T fold(List<T> items, Operation<T> operation) {
        T result = items.get(0);
        for (T item : items.subList(1, items.size())) result = operation.apply(result, item);
        return result;
    }

    static StringBuilder made() { System.out.println("made once"); return new StringBuilder(); }
    private final int offset = 10;
    int shift(int value) { return value + offset; }

    public static void main(String[] args) {
        List<Person> people = new ArrayList<>(Arrays.asList(new Person("Ann", "Oslo", 31), new Person("Bo", "Rome", 25), new Person("Cy", "Oslo", 25)));
        people.sort(Comparator.comparing(Person::getAge).thenComparing(Person::getName, Comparator.reverseOrder()));
        System.out.println(people);
        ByAge byAge = new ByAge();
        Collections.sort(people, byAge.reversed());
        Comparator<Person> held = byAge;
        System.out.println(people + " " + (byAge.calls > 0) + " " + held.compare(people.get(0), people.get(1)) + " " + (held instanceof ByAge) + " " + (((ByAge) held) == byAge));
        Collections.sort(people, new Comparator<Person>() {
            @Override public int compare(Person a, Person b) { return b.getName().compareTo(a.getName()); }
        });
        people.sort(Comparator.comparingInt((Person p) -> p.age).thenComparing(p -> p.name.length()).thenComparing(Person::getCity));
        people.forEach(System.out::println);

        System.out.println(people.stream().filter(p -> p.getAge() < 30).map(Person::getName).map(String::toUpperCase).collect(Collectors.joining(", ", "[", "]")));
        System.out.println(people.stream().map(Person::getScore).collect(Collectors.toList()) + " " + people.stream().mapToInt(Person::getAge).sum() / 2 + " " + people.stream().mapToDouble(p -> p.age).average().orElse(0));
        Map<String, List<String>> byCity = people.stream().collect(Collectors.groupingBy(Person::getCity, TreeMap::new, Collectors.mapping(p -> p.getName(), Collectors.toList())));
        byCity.forEach((city, names) -> System.out.println(city + names.size() / 2 + names));
        System.out.println(people.stream().collect(Collectors.groupingBy(p -> p.city, Collectors.counting())).get("Oslo") / 4);
        System.out.println(people.stream().collect(Collectors.toMap(Person::getName, p -> p.age / 2.0)));
        System.out.println(byCity.entrySet().stream().sorted(Map.Entry.<String, List<String>>comparingByKey().reversed()).flatMap(e -> e.getValue().stream()).map(n -> n.charAt(0)).toList());
        System.out.println(IntStream.rangeClosed(1, 5).map(i -> i * i / 2).boxed().reduce(0, Integer::sum) + " " + Stream.of("1", "22").map(Integer::parseInt).map(i -> i / 4).toList());
        System.out.println(Arrays.toString(people.stream().map(Person::getCity).distinct().sorted().toArray(String[]::new)));
        System.out.println(people.stream().max(Comparator.comparing(Person::getScore)).map(p -> p.getAge() / 2).orElseThrow(() -> new IllegalStateException("none")));
        System.out.println(Optional.ofNullable((String) null).map(String::length).orElseGet(() -> -1));

        Function<Integer, Integer> half = x -> x / 2;
        Function<Integer, Function<Integer, Integer>> adder = a -> b -> a + b;
        BiFunction<Double, Integer, Double> scale = (d, n) -> d * n;
        Supplier<List<String>> fresh = ArrayList::new;
        Predicate<String> empty = String::isEmpty;
        UnaryOperator<Integer> shifted = new Functions()::shift;
        System.out.println(half.andThen(adder.apply(3)).apply(9) + " " + scale.apply(1.5, 2) + " " + fresh.get() + " " + empty.negate().test("") + " " + shifted.apply(1));
        Consumer<String> sink = made()::append;
        sink.accept("a");
        sink.accept("b");
        System.out.println(fold(List.of(100, 7, 2), (a, b) -> a / b) + " " + fold(List.of(1.0, 2.0), Math::max) + " " + fold(List.of("a", "b"), String::concat));
        List<Runnable> tasks = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            int copy = i;
            tasks.add(() -> System.out.print(copy));
        }
        tasks.add(new Runnable() {
            int runs;
            public void run() { System.out.print("run" + ++runs); }
        });
        for (Runnable task : tasks) task.run();
        tasks.forEach(Runnable::run);
        System.out.println();
        Map<String, List<Integer>> index = new HashMap<>();
        index.computeIfAbsent("k", key -> new ArrayList<>()).add(1);
        for (Map.Entry<String, List<Integer>> entry : index.entrySet()) System.out.println(entry.getKey() + entry.getValue().get(0) / 2);
        List raw = new ArrayList();
        raw.add("old");
        raw.add(2.0);
        for (Iterator it = raw.iterator(); it.hasNext();) { Object next = it.next(); if (next instanceof String) it.remove(); }
        System.out.println(raw + " " + raw.get(0).toString());
    }
}
