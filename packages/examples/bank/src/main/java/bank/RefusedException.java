package bank;

/** A transfer that cannot be made. The message is for the customer. */
public class RefusedException extends Exception {
    public RefusedException(String message) {
        super(message);
    }
}
