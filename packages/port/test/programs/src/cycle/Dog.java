package cycle;

public class Dog extends Animal {
    String sound() { return "woof"; }
}
