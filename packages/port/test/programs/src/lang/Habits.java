package lang;

import java.util.*;
import java.util.function.*;

/** What IDEs generate, and what application code does with the library's classes. */
public class Habits {
    static class Product {
        long id = -5;
        double price = 19.99;

        @Override public int hashCode() {
            final int prime = 31;
            int result = prime + (int) (id ^ (id >>> 32));
            long temp;
            temp = Double.doubleToLongBits(price);
            result = prime * result + (int) (temp ^ (temp >>> 32));
            return 97 * result + (int) (Double.doubleToLongBits(this.price) ^ (Double.doubleToLongBits(this.price) >>> 32));
        }

        @Override public boolean equals(Object other) {
            return Double.doubleToLongBits(price) == Double.doubleToLongBits(((Product) other).price);
        }
    }

    interface Dao<T, K> { T find(K key); void save(T value); void save(T value, boolean twice); }

    static abstract class MemoryDao<T> implements Dao<T, Long> {
        protected final Map<Long, T> rows = new HashMap<>();
        public T find(Long key) { return rows.get(key); }
        public void save(T value) { save(value, false); }
    }

    static class Prices extends MemoryDao<Double> {
        private long last;
        public void save(Double value, boolean twice) { rows.put(++last, value); }
        @Override public Double find(Long key) { return super.find(key) + 1; }
    }

    static class Cart extends ArrayList<String> {
        @Override public boolean add(String item) { return super.add(item.toUpperCase()); }
    }

    static class Builder<B extends Builder<B>> {
        String text = "";
        @SuppressWarnings("unchecked") B first() { text += "a"; return (B) this; }
    }

    static class Longer extends Builder<Longer> { Longer second() { text += "b"; return this; } }
    static class Job implements Runnable { int runs; public void run() { runs++; } }

    static class login {
        static String name = "n";
        String then() { return "t"; }
        String valueOf() { return "v"; }
        static int length() { return 1; }
    }

    static class Plain {
        @Override public boolean equals(Object other) { return super.equals(other); }
        @Override public int hashCode() { return super.hashCode(); }
        @Override public String toString() { return super.toString().replaceAll("@[0-9a-f]+$", "@hash"); }
    }

    static double mean(List<? extends Number> values) {
        double sum = 0;
        for (Number value : values) sum += value.doubleValue();
        return sum / values.size();
    }

    static String join(List<String> names) { return "names"; }
    static String join(Collection<? extends Number> numbers) { return "numbers"; }

    public static void main(String[] args) throws Exception {
        System.out.println(new Product().hashCode() + " " + new Product().equals(new Product()));
        Dao<Double, Long> dao = new Prices();
        dao.save(2.0);
        Cart cart = new Cart();
        cart.add("a");
        cart.add(0, "b");
        System.out.println(dao.find(1L) + " " + cart + " " + new Longer().first().second().text + " " + mean(Arrays.asList(1, 2.5, 3L)) + " " + join(List.of(1)));

        Job job = new Job();
        Runnable runnable = job;
        Object object = runnable;
        ((Runnable) object).run();
        List<Runnable> queue = new ArrayList<>(List.of(runnable));
        System.out.println(job.runs + " " + (runnable == job) + " " + (object == job) + " " + (object instanceof Runnable) + " " + queue.remove(job));
        Plain plain = new Plain();
        System.out.println(plain + " " + plain.equals(plain) + " " + plain.equals(new Plain()) + " " + (plain.hashCode() == plain.hashCode()));
        List<Function<Object, Object>> casts = List.of(each -> (Dao<?, ?>) each, each -> (ArrayList<?>) each, each -> (Map<?, ?>) each, each -> (int[]) each, each -> (Iterator<?>) each);
        for (Object each : new Object[] { dao, cart, new int[0], "text", null }) {
            for (Function<Object, Object> cast : casts) {
                if (each instanceof int[] && cast != casts.get(3)) continue;
                try { cast.apply(each); System.out.print("y"); } catch (ClassCastException e) { System.out.print("n"); }
            }
        }
        login login = new login();
        System.out.println(login.then() + login.valueOf() + login.name + login.length());
        String word = "a";
        Supplier<String> upper = word::toUpperCase;
        word = "b";
        System.out.println(upper.get() + word + String.format(" %d %02x%n%3$x", (byte) -1, (byte) -1, (short) -1));
    }
}
