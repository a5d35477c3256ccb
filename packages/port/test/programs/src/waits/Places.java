package waits;

import static waits.Nap.*;

import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** The first use of a class that blocks, and constructors that do, in places that the translation rearranges. */
public class Places {
    static class A { static final Object LOCK = of("A"); static int n; }
    static class B { static final int[] CELLS = { of(1), 2 }; }
    static class C { static final List<String> ALL = List.of(of("C")); }
    static class D { static String text = of("D"); }
    static class E { static Object value = of(5); }
    static class F { static int limit = of(2); }
    static class G { static int n = of(7); int own = 1; }
    static class H { static boolean flag = of(true); }
    static class I { static String name = of("I"); static String join(String... parts) { return name + parts.length; } }
    static class J { static long total = of(1L); static byte small; }
    static class K { static { of("K"); } class Inner { int n = 3; } static class Nested { static int n = note(4); } }
    static abstract class L { static { of("L"); } abstract int n(); }
    static class M { static int n = of(9); }
    static class N { static final Supplier<String> LATER = () -> of("later"); static final int SIZE = Stream.of(1, 2).mapToInt(Nap::of).sum(); }
    static class O { static String link; static { try (AutoCloseable each = () -> of("closed")) { link = of("O"); } catch (Exception e) { link = null; } } }
    static class P { static int n = of(1); }
    static class Q { static int n = of(2); }
    static class R { static int n = of(3); }
    record Point(int x, int y) { static final Point ZERO = new Point(of(0), 0); Point(int x) { this(x, of(x + 1)); } }
    enum Mode { ON(of(1)), OFF; final int n; Mode(int n) { this.n = n; } Mode() { this(of(2)); } }
    enum Unit { KG; static { of("Unit"); } }
    static class Many {
        final String text;
        Many(int n) { this(of("int" + n), n); note("int"); }
        Many(String s, int n) { text = s + n; of("both"); }
        Many(double d) { this(of((int) d)); }
    }
    static class Failure extends RuntimeException { Failure() { super(of("message")); } }
    static class Wide extends ArrayList<String> { Wide(String... names) { super(Nap.of(List.of(names))); } }
    static class Uses { int n = P.n; Uses() { this(Q.n); } Uses(int more) { n += more; } }
    interface Tools { int BASE = of(10); static int plus(int n) { return BASE + n; } }

    static G none() { note("none"); return null; }

    public static void main(String[] args) {
        synchronized (A.LOCK) { A.n++; }
        B.CELLS[1] += B.CELLS[0]++;
        show(A.n + Arrays.toString(B.CELLS));
        for (String each : C.ALL) note(each + C.ALL.size());
        D.text += "!";
        show(switch (D.text) { case "D!" -> E.value instanceof Integer n && n > 1 ? n : 0; default -> -1; });
        for (int i = 0; i < F.limit; i++) note(i);
        show(none().n + " " + (args.length == 0 || H.flag) + H.flag);
        show(I.join(new String[] { note("a"), "b" }) + J.total++ + (J.small += 200));
        show(K.Nested.n);
        show(new K().new Inner().n + new L() { int own = of(1); int n() { return own + M.n; } }.n());
        show(N.LATER.get() + N.SIZE + O.link);
        show(Point.ZERO + " " + new Point(note(1)));
        show(Mode.OFF.n + " " + Unit.class.getSimpleName());
        show(new EnumMap<Unit, String>(Unit.class).size() + "" + Enum.valueOf(Unit.class, "KG"));
        show(new Many(2.5).text + new Failure().getMessage() + new Wide("a", note("b")));
        show(new Uses().n + " " + Tools.plus(1));
        try { if (args.length == 0) throw new IllegalStateException(); note(R.n); } catch (IllegalStateException e) { show(R.n); }
    }
}
