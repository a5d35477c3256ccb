package waits;

import static waits.Nap.*;

import java.util.*;
import java.util.concurrent.*;

/** A ThreadLocal across waits. */
public class Locals {
    static final ThreadLocal<String> HELD = new ThreadLocal<>();
    static final ThreadLocal<String> OPENED = ThreadLocal.withInitial(() -> of("opened"));
    static final ThreadLocal<List<String>> LINES = new ThreadLocal<>() {
        @Override protected List<String> initialValue() { return new ArrayList<>(List.of(of("first"))); }
    };
    static final ThreadLocal<String> PLAIN = ThreadLocal.withInitial(() -> "plain");
    static int count;

    static String current() { if (HELD.get() == null) HELD.set(of("line" + ++count)); return HELD.get(); }
    static void release() { of("release"); HELD.remove(); }
    @Override public String toString() { return PLAIN.get() + HELD.get(); }

    public static void main(String[] args) throws Exception {
        show(current() + current() + new Locals());
        release();
        show(HELD.get() + current());
        LINES.get().add("second");
        show(OPENED.get() + OPENED.get() + LINES.get());
        OPENED.remove();
        show(OPENED.get());
        ExecutorService pool = Executors.newSingleThreadExecutor();
        show(pool.submit(() -> HELD.get() + current() + current() + LINES.get()).get() + HELD.get());
        pool.shutdown();
    }
}
