package guestbook;

import java.util.Date;

/** What one guest wrote. */
public class Entry {
    private final String name;
    private final String message;
    private final int stars;
    private final Date written = new Date();

    /** @throws IllegalArgumentException with a message for the guest */
    public Entry(String name, String message, int stars) {
        if (stars < 1 || stars > 5) {
            throw new IllegalArgumentException("Give from 1 to 5 stars.");
        }
        this.name = checked(name, "name", 40);
        this.message = checked(message, "message", 500);
        this.stars = stars;
    }

    private static String checked(String text, String field, int limit) {
        if (text == null || text.isBlank() || text.strip().length() > limit) {
            throw new IllegalArgumentException(String.format("Give a %s of 1 to %d characters.", field, limit));
        }
        return text.strip();
    }

    public String getName() {
        return name;
    }

    public String getMessage() {
        return message;
    }

    public int getStars() {
        return stars;
    }

    public Date getWritten() {
        return written;
    }
}
