package shop;

public class Settings {
    public static int loads;
    public static String NAME;
    static { loads++; for (int i = 0; i < 10; i++) NAME = Db.fetch("shop"); }
}
