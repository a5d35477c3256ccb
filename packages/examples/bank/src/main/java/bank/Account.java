package bank;

import java.math.BigDecimal;

public class Account {
    private final int id;
    private final String owner;
    private final long cents;

    public Account(int id, String owner, long cents) {
        this.id = id;
        this.owner = owner;
        this.cents = cents;
    }

    public int getId() {
        return id;
    }

    public String getOwner() {
        return owner;
    }

    public BigDecimal getBalance() {
        return BigDecimal.valueOf(cents, 2);
    }
}
