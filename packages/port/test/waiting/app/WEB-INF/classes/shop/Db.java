package shop;

/** Stands for a database: each call blocks. */
public final class Db {
    public static <T> T fetch(T value) {
        try { Thread.sleep(2); } catch (InterruptedException e) { throw new IllegalStateException(e); }
        return value;
    }
}
