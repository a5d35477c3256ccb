package shop;

public class Functions {
    private static final String PREFIX = Db.fetch("#");
    public static String label(int id) { return PREFIX + id; }
    public static double price(int id) { return Db.fetch(id) * 2.0; }
}
