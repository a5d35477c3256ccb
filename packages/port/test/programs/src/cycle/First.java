package cycle;

class First {
    static final String CONSTANT = "constant " + Second.NUMBER;
    static int value = Second.value + 1;
    static { System.out.println("First has " + value); }
}
