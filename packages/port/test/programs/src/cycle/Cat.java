package cycle;

public class Cat extends Animal {
    String sound() { return "meow at " + new Dog().sound(); }
}
