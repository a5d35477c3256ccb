package shop;

public class Rates {
    public static final Double TAX = Db.fetch(2.0);
}
