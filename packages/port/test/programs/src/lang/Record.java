package lang;

/** Has the name of a type of TypeScript. */
public class Record {
    private int size;
    public int getSize() { return size; }
}
