package cycle;

public abstract class Animal {
    static final Animal DEFAULT = new Dog();
    static Animal of(String kind) { return kind.equals("cat") ? new Cat() : DEFAULT; }
    abstract String sound();
}
