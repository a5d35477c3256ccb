package waits;

/** Blocks, and keeps a record of the order of things. */
final class Nap {
    static final StringBuffer log = new StringBuffer();

    static <T> T of(T value) {
        try { Thread.sleep(1); } catch (InterruptedException e) { throw new IllegalStateException(e); }
        return note(value);
    }

    static <T> T note(T value) { log.append(value).append(' '); return value; }

    static void show(Object result) { System.out.println(result + " | " + log.toString().trim()); log.setLength(0); }
}
