package shop;

public class Greet implements Command {
    private final String word = Db.fetch("hello");
    public String run() { return word; }
}
