package lang;

/** Has the name of a class of the library. */
public class Date {
    public int day = 3;
}
