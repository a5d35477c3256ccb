package cycle;

import java.util.Date;

public class Initialization {
    static class Parent { static { System.out.println("Parent"); } }
    static class Child extends Parent { static { System.out.println("Child"); } static void touch() {} }
    static class Made { static { System.out.println("Made"); } }
    static class Never { static { System.out.println("never"); } static int value; }
    static class Broken { static int value = Integer.parseInt("x"); }
    enum Scaled {
        ONE(1);
        static final int FACTOR = 10;
        final int value;
        Scaled(int value) { this.value = value * FACTOR; }
    }
    static class Single {
        static final Single INSTANCE = new Single();
        static int count = 5;
        static int other;
        Single() { count++; other++; }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(Second.COPY);
        System.out.println(First.value + " " + Second.value);
        Child.touch();
        Child.touch();
        new Made();
        if (args.length > 0) Never.value++;
        for (int i = 0; i < 2; i++) {
            try { System.out.println(Broken.value); } catch (Error e) { System.out.println(e.getClass().getSimpleName()); }
        }
        System.out.println(Single.count + " " + Single.other + " " + Scaled.ONE.value);
        System.out.println(Animal.of("cat").sound() + " " + Animal.of("dog").sound() + " " + new Cat().getClass().getName());
        String name = "cycle." + "Dog".trim();
        System.out.println(((Animal) Class.forName(name).newInstance()).sound() + " " + Class.forName("cycle.Cat").getSimpleName());
        try { Class.forName(name + "s"); } catch (ClassNotFoundException e) { System.out.println(e.getMessage()); }
        System.out.println(new Date(5).getTime() + " " + new lang.Date().day + " " + new lang.Record().toString().length() / 100);
    }
}
