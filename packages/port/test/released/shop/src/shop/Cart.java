package shop;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.*;

/** Has each kind of field whose name or value the port chooses. */
public class Cart extends Owned implements Serializable {
    public enum State { OPEN, PAID { @Override public String toString() { return "paid"; } } }

    public static class Line implements Serializable {
        final String item;
        int count;
        Double price;

        Line(String item, double price) { this.item = item; this.price = price; this.count = 1; }
    }

    public class Note implements Serializable {
        final String text;

        Note(String text) { this.text = text; }

        String signed() { return text + " for " + owner(); }
    }

    public record Coupon(String code, long cents) implements Serializable {}

    private final List<Line> lines = new ArrayList<>();
    private final Map<String, Line> byItem = new HashMap<>();
    private final Set<State> states = new TreeSet<>();
    // One hides a field of the superclass, and the others have the names of a method and of JavaScript's own.
    private String name;
    private int size;
    private String constructor = "c";
    private transient String draft = "draft";
    private State state;
    private Note note;
    private Coupon coupon;
    private BigDecimal credit;
    private Date opened = new Date(86_400_000L);
    private char grade = 'b';
    private long[] stamps = {1L, Long.MAX_VALUE};

    public Cart(String owner) {
        super(owner);
        this.name = "cart";
        this.state = State.PAID;
        this.credit = new BigDecimal("1.50");
        this.note = new Note("thanks");
        this.coupon = new Coupon("TEN", 1000);
        states.add(State.OPEN);
    }

    public int size() { return size; }

    public void add(String item) { add(item, 2); }

    public void add(String item, double price) {
        Line line = byItem.get(item);
        if (line == null) {
            lines.add(line = new Line(item, price));
            byItem.put(item, line);
        } else line.count++;
        size++;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(name + " " + size() + " " + constructor + " " + draft + " " + state + states);
        for (Line line : lines) text.append(" ").append(line.count).append(line.item).append("@").append(line.price);
        return text + " " + note.signed() + " " + coupon + " " + credit + " " + opened.getTime() + grade + Arrays.toString(stamps);
    }
}

abstract class Owned implements Serializable {
    private final String name;

    Owned(String name) { this.name = name; }

    String owner() { return name; }
}
