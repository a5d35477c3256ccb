package cycle;

class Second {
    static final int NUMBER = 6 * 7;
    static final String COPY = First.CONSTANT + "!";
    static int value = First.value + 10;
    static { System.out.println("Second has " + value); }
}
