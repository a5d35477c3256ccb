package shop;

import java.util.*;

public class Cart {
    private final List<String> log = new ArrayList<>(List.of(Db.fetch("new")));
    private String owner;
    private int count;
    public String getOwner() { log.add("get"); return Db.fetch(owner); }
    public void setOwner(String owner) { this.owner = Db.fetch(owner); log.add("owner"); }
    public int getCount() { return count; }
    public void setCount(int count) { this.count = Db.fetch(count); log.add("count"); }
    public double getTotal() { return Db.fetch(count) * 2.0; }
    public boolean isEmpty() { return Db.fetch(count == 0); }
    public List<Cart> getParts() { return List.of(this, new Cart()); }
    public String getLost() { throw new IllegalStateException(Db.fetch("lost")); }
    public double share(int parts) { return getTotal() / parts; }
    public double share(int parts, int more) { return share(parts + more); }
    public double getTotal(int tax) { return getTotal() + tax; }
    public void clear() { count = Db.fetch(0); }
    public List<String> getLog() { return log; }
}
