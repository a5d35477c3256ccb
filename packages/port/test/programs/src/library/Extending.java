package library;

import java.util.*;

/** The library's collections call a subclass's overrides only where Java's do. */
public class Extending {
  static class Doubling extends LinkedHashMap<String, Integer> {
    String owner = "nobody";

    @Override
    public Integer put(String key, Integer value) {
      return super.put(key, value * 2);
    }

    @Override
    public Integer get(Object key) {
      return containsKey(key) ? super.get(key) : 0;
    }
  }

  static class Counting extends ArrayList<String> {
    int added;

    @Override
    public boolean add(String item) {
      added++;
      return super.add(item);
    }

    @Override
    public boolean addAll(Collection<? extends String> items) {
      added += items.size();
      return super.addAll(items);
    }
  }

  public static void main(String[] args) throws Exception {
    Doubling map = new Doubling();
    map.put("a", 1);
    map.putAll(Map.of("b", 1));
    map.putIfAbsent("c", 1);
    map.merge("a", 1, Integer::sum);
    map.computeIfAbsent("d", key -> 1);
    map.replace("b", 5);
    map.owner = "Ann";
    Doubling mapCopy = (Doubling) map.clone();
    map.clear();
    System.out.println(mapCopy + " " + mapCopy.owner + " " + mapCopy.get("z") + " " + mapCopy.getOrDefault("z", 7));

    Counting list = Counting.class.getDeclaredConstructor().newInstance();
    list.add("x");
    list.addAll(List.of("y", "z"));
    Counting listCopy = (Counting) list.clone();
    list.clear();
    System.out.println(listCopy + " " + listCopy.added);

    try {
      Comparator<String> order = null;
      order.compare("a", "b");
    } catch (NullPointerException e) {
      System.out.println("no comparator");
    }
  }
}
