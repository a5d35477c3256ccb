package bench;

public class Product {
    private final int id;
    private final String name;
    private final String maker;

    public Product(int id, String name, String maker) {
        this.id = id;
        this.name = name;
        this.maker = maker;
    }

    public int getId() {
        return id;
    }

    public String getName() {
        return name;
    }

    public String getMaker() {
        return maker;
    }
}
