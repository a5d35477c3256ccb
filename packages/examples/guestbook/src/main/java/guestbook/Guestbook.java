package guestbook;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;

/** The latest entries, newest first. They are kept in memory only. */
public class Guestbook {
    private static final int CAPACITY = 100;

    private final LinkedList<Entry> entries = new LinkedList<>();

    public synchronized void sign(Entry entry) {
        entries.addFirst(entry);
        if (entries.size() > CAPACITY) {
            entries.removeLast();
        }
    }

    public synchronized List<Entry> getEntries() {
        return new ArrayList<>(entries);
    }

    /** The mean of the stars, to one decimal place. */
    public synchronized double getRating() {
        double mean = entries.stream().mapToInt(Entry::getStars).average().orElse(0);
        return Math.round(mean * 10) / 10.0;
    }
}
