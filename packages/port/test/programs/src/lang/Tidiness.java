package lang;

import java.io.*;
import java.util.*;

/** Code at the edges of what the port may write more plainly. */
public class Tidiness {
    static void show(Object value) { System.out.println(value); }

    interface Action { void run() throws Exception; }

    static void attempt(String name, Action action) {
        try {
            action.run();
            show(name + ": done");
        } catch (Throwable t) {
            show(name + ": " + t.getClass().getSimpleName());
        }
    }

    public static void main(String[] args) throws Exception {
        sums();
        indexes();
        nulls();
        blocks();
        fields();
        errors();
        resources();
    }

    static void sums() {
        String none = null, other = null;
        Double box = 1.0;
        char c = 'c';
        int n = 7;
        show(none
            + other);
        show(none
            + "a text that is long enough to fill a line of its own, and so keeps the parts around it from joining it at all"
            + other
            + "a second text that is long enough to fill a line of its own, and so keeps the parts around it from joining it"
            + n
            + "a third text that is long enough to fill a line of its own, and so keeps the parts around it from joining it!"
            + box
            + "a fourth text that is long enough to fill a line of its own, and so keeps the parts around it from joining it"
            + c);
        show("" + n + n);
        show(n + n + "");
        show("$"
            + "{n}");
        none += other;
        show(none);
    }

    static int[] shared;

    static void shrink() { shared = new int[1]; }

    static void indexes() {
        int[] a = {1, 2, 3, 4};
        for (int i = a.length - 2; i >= 0; i--) a[i + 1] = a[i];
        show(Arrays.toString(a));
        for (int i = 0; i < a.length - 1; i++) for (int j = 0; j < a.length - i - 1; j++) a[j] += a[j + 1];
        show(Arrays.toString(a));
        attempt("past the end", () -> { for (int i = 0; i < a.length; i++) a[i + 1] = a[i]; });
        attempt("up to the length", () -> { for (int i = 0; i <= a.length; i++) a[i] = 0; });
        attempt("before the start", () -> { for (int i = 0; i < a.length; i++) a[i - 1] = 0; });
        attempt("from the length", () -> { for (int i = a.length; i > 0; i--) a[i] = 0; });
        attempt("in twos", () -> { for (int i = 0; i < 3; i += 2) a[i + 2] = 0; });
        attempt("stepped twice", () -> { for (int i = 0; i < a.length; i++) { i += 4; a[i] = 0; } });
        attempt("another array", () -> { int[] b = {1}; for (int i = 0; i < a.length; i++) b[i] = 0; });
        attempt("replaced", () -> { int[] b = a; for (int i = 2; i < b.length; i++) { b = new int[1]; b[i] = 0; } });
        attempt("replaced later", () -> { int[] b = a; for (int i = b.length - 1; i >= 0; i--) { b[i] = 0; b = new int[1]; } });
        attempt("replaced by a call", () -> { shared = a; for (int i = 2; i < shared.length; i++) { shrink(); shared[i] = 0; } });
        attempt("an old length", () -> { int[] b = a; int n = b.length; b = new int[1]; for (int i = 0; i < n; i++) b[i] = 0; });
        attempt("an earlier value", () -> { int i = 9; int k = i; for (i = 0; i < a.length; i++) a[k] = 0; });
        attempt("overflow", () -> { int i = Integer.parseInt("2147483647"); a[i + 1] = 0; });
        int most = Integer.parseInt("2147483647");
        for (int i = most - 1; i < most; i++) show((i + 1) + " " + (i + 2));
        int rounds = 0;
        for (int i = most - 2; i < most && rounds < 9; i += 3) if (++rounds == 2) show(i);
        for (int i = most - 2; i < most; i += 3) if (i < 0) { show(i); break; }
    }

    String name = "x";

    void forget() { name = null; }

    static void nulls() {
        attempt("assigned", () -> { String s = "a"; if (s != null) { s = null; show(s.equals("a")); } });
        attempt("assigned in the test", () -> { String s = "a"; if (s != null && (s = null) == null) show(s.equals("a")); });
        attempt("assigned in a loop", () -> { String s = "a"; if (s != null) for (int i = 0; i < 2; i++) { show(s.equals("a")); s = null; } });
        attempt("assigned in an else", () -> { String s = "a"; if (s == null) return; else s = null; show(s.equals("a")); });
        attempt("copied before", () -> { String s = null; String t = s; s = "a"; if (s != null) show(t.equals("a")); });
        attempt("forgotten", () -> new Tidiness().check());
    }

    void check() {
        if (name != null) {
            show(name.equals("x"));
            forget();
            show(name.equals("x"));
        }
    }

    static final Object LOCK = new Object();

    static class Started {
        int seen;
        { synchronized (LOCK) { int size = 5; seen = size; } }
        Started(int size) { seen += size; }
    }

    static void blocks() throws IOException {
        synchronized (LOCK) { int x = 1; show(x); }
        synchronized (LOCK) { int x = 2; show(x); }
        try (StringWriter y = new StringWriter()) { show(y.append("w")); }
        int y = 3;
        for (int i = 0; i < 2; i++) {
            switch (i) {
                case 0: synchronized (LOCK) { int z = y; show(z); } break;
                case 1: synchronized (LOCK) { int z = y + 1; show(z); } break;
            }
        }
        out: synchronized (LOCK) { if (y == 3) break out; show("not reached"); }
        show(new Started(2).seen);
    }

    static class Early {
        String first, second, third;
        int count;
        Early(boolean all) {
            this.first = "1";
            this.count = this.count + 1;
            this.second = describe();
            if (all) this.third = "3";
        }
        String describe() { return first + second + third; }
    }

    static class Leaving {
        String text;
        int size;
        Leaving(String text) {
            if (text == null) return;
            this.text = text;
            this.size = 1;
        }
    }

    static void fields() {
        Early early = new Early(false);
        show(early.describe() + early.count);
        Leaving leaving = new Leaving(null);
        show(leaving.text + leaving.size);
    }

    static class Slow implements Closeable {
        public void close() throws IOException {
            try { Thread.sleep(1); } catch (InterruptedException e) { }
            throw new IOException("close");
        }
    }

    static void resources() {
        try (Slow slow = new Slow(); Slow none = null) {
            throw new IllegalStateException("body");
        } catch (IOException | IllegalStateException e) {
            show(e.getMessage() + " " + e.getSuppressed().length + " " + e.getSuppressed()[0].getMessage());
        }
        try (Slow slow = new Slow()) {
            show("body");
        } catch (IOException e) {
            show(e.getMessage());
        }
    }

    static int down(int n) { return down(n + 1) + 1; }

    static void fail() { throw new AssertionError("failed"); }

    static class Broken {
        static int value = Integer.parseInt("x");
    }

    static class Ring {
        Ring next = this;
        @Override public String toString() { return "ring of " + next; }
    }

    static void errors() {
        attempt("thrown", () -> { try { fail(); } catch (Exception e) { show("caught"); } });
        attempt("recursion", () -> { try { down(0); } catch (Exception e) { show("caught"); } });
        attempt("initializer", () -> { try { show(Broken.value); } catch (Exception e) { show("caught"); } });
        attempt("called back", () -> { try { new StringBuilder().append(new Ring()); } catch (Exception e) { show("caught"); } });
        attempt("held", () -> { try { List.of(new Ring()).toString(); } catch (Exception e) { show("caught"); } });
        Runnable later = Tidiness::fail;
        attempt("function", () -> { try { later.run(); } catch (IllegalStateException e) { show("state"); } catch (Exception e) { show("caught"); } });
        attempt("number", () -> { try { Integer.parseInt("x"); } catch (Exception e) { show(e.getClass().getSimpleName()); } });
        attempt("null", () -> { String s = null; try { s.length(); } catch (Exception e) { show(e.getClass().getSimpleName()); } });
    }
}
