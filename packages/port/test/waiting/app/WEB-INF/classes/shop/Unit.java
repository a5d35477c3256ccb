package shop;

/** One unit of work for each thread, as applications hold a connection. */
public class Unit {
    private static final ThreadLocal<String> HELD;
    static { HELD = new ThreadLocal<>(); }
    static void begin(String name) { HELD.set(Db.fetch(name)); }
    static String current() { return HELD.get(); }
    static void end() { Db.fetch(0); HELD.remove(); }
}
