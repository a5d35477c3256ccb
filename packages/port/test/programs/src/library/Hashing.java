package library;

import java.util.*;
import java.util.stream.Collectors;

public class Hashing {
  static int guarded(double price) {
    long temp;
    temp = price != +0.0d ? Double.doubleToLongBits(price) : 0L;
    return (int) (temp ^ (temp >>> 32));
  }

  static int signed(double price) {
    long bits = Double.doubleToLongBits(price);
    return (int) (bits ^ (bits >> 32));
  }

  static int delegated(double price) {
    long bits = Double.doubleToLongBits(price);
    return Long.hashCode(bits) + Long.hashCode(Double.doubleToLongBits(price));
  }

  public static void main(String[] args) {
    for (double price : new double[] {19.99, -19.99, 0, -0.0, Double.NaN}) {
      System.out.println(guarded(price) + " " + signed(price) + " " + delegated(price));
    }
    Map<String, Integer> halves = Map.of("a", 5).entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, e -> e.getValue() / 2, (a, b) -> a, LinkedHashMap::new));
    System.out.println(halves);
  }
}
