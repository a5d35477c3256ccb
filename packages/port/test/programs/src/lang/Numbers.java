package lang;

import java.util.*;

public class Numbers {
    static int calls;
    static final int LIMIT = 1 << 20;

    static int id(int value) { return value; }
    static long factorial(int n) { return n <= 1 ? 1 : n * factorial(n - 1); }
    static int[] next(int[] array) { calls++; return array; }
    static void show(Object value) { System.out.println(value); }

    public static void main(String[] args) {
        int max = id(Integer.MAX_VALUE), min = id(Integer.MIN_VALUE);
        System.out.println(7 / 2 + " " + -7 / 2 + " " + 7 % -3 + " " + -7 % 3 + " " + 7 / 2.0 + " " + (double) (id(-4) % 2));
        System.out.println((max + 1) + " " + (min - 1) + " " + max * max + " " + -min + " " + min / id(-1) + " " + Math.abs(min));
        System.out.println(LIMIT * LIMIT + " " + (long) LIMIT * LIMIT + " " + (double) (id(0) * id(-5)));
        int counter = Integer.MAX_VALUE;
        counter++;
        int before = counter--;
        System.out.println(before + " " + counter + " " + ++counter);
        int hash = 17;
        for (char c : "the quick brown fox".toCharArray()) hash = 31 * hash + c;
        System.out.println(hash);
        System.out.println((-1 >>> 28) + " " + (-1 >>> id(0)) + " " + (-16 >> 2) + " " + (1 << 33) + " " + ~5 + " " + (6 & 3 | 8 ^ 1));
        System.out.println(0xFFFFFFFF + " " + 017 + " " + 0b101 + " " + 1_000_000 + " " + 0x7fL + " " + 0x1.8p1 + " " + -2147483648);
        try { System.out.println(1 / id(0)); } catch (ArithmeticException e) { System.out.println(e); }
        try { System.out.println(1L % id(0)); } catch (ArithmeticException e) { System.out.println(e.getMessage()); }

        long big = 3_000_000_000L;
        big += max;
        big *= 3;
        System.out.println(big + " " + big / 7 + " " + -big % 7 + " " + (int) big + " " + (big >> 8) + " " + (1L << 40) + " " + (big & 0xFFFF));
        System.out.println(factorial(18) + " " + Long.MAX_VALUE + " " + Long.MIN_VALUE + " " + (Long.MAX_VALUE + 1));

        System.out.println(1.0 + " " + 100.0 / 3 + " " + 1e7 + " " + 1.0e-4 + " " + 1 / 0.0 + " " + 0.0 / 0 + " " + -0.0 + " " + 5.5 % 2);
        float f = 0.1f;
        f += 0.2f;
        System.out.println(f + " " + (double) 0.1f + " " + 1f / 3 + " " + (float) 16777217 + " " + (f == 0.3));
        System.out.println((int) 3.99 + " " + (int) -3.99 + " " + (int) 1e20 + " " + (int) Double.NaN + " " + (long) 1e15 + " " + (byte) 200 + " " + (short) 70000);
        System.out.println(Math.round(2.5) + " " + Math.round(-2.5) + " " + Math.floor(-1.5) + " " + Math.max(1, 2.0) + " " + Math.pow(2, 10) + " " + Math.floorMod(-7, 3));
        System.out.println(2.0);
        System.out.print(3f);
        System.out.println(new StringBuilder().append(4.0).append('c').append(5L).append(new char[] { 'x', 'y' }));
        show(6.0);
        show(true ? 1 : 2.0);
        show(id(1) > 0 ? 'a' : 0);
        show(id(1) > 0 ? 'a' : id(0));

        int total = 10;
        total += 3.7;
        total *= 1.5;
        total /= 4;
        byte b = 127;
        b++;
        b >>>= 1;
        short s = 1000;
        s *= 100;
        double d = 1;
        d /= 4;
        d++;
        System.out.println(total + " " + b + " " + s + " " + d);

        char c = 'a';
        c++;
        c += 2;
        int code = c;
        System.out.println(c + " " + code + " " + (c + 1) + " " + (char) (c + 1) + " " + (c - 'a') + " " + (c > 'b') + " " + (c == 100));
        System.out.println('a' + 'b' + "c" + 'd' + 1 + 2);
        for (char letter = 'x'; letter <= 'z'; letter++) System.out.print(letter);
        System.out.println();

        int[] counts = new int[3];
        next(counts)[calls]++;
        next(counts)[0] += 5;
        int i = 0;
        counts[i++] = counts[i++] + i;
        System.out.println(Arrays.toString(counts) + " " + calls + " " + i);
        byte[] bytes = { 1, -1, (byte) 0x80 };
        bytes[0] -= 3;
        for (byte each : bytes) System.out.print(each + "/" + (each & 0xff) + " ");
        System.out.println(bytes[1] + " " + bytes.clone().length);
        double[][] grid = new double[2][3];
        grid[1][2] = 7;
        int[][] ragged = new int[2][];
        System.out.println(grid[1][2] + " " + grid[0][0] + " " + ragged[0] + " " + (new boolean[1][1])[0][0]);

        List<Double> prices = new ArrayList<>();
        prices.add(2.0);
        prices.add((double) 3);
        double sum = 0;
        for (double price : prices) sum += price;
        Map<String, Double> byName = new HashMap<>();
        byName.put("tea", sum);
        byName.merge("tea", 1.0, Double::sum);
        Double boxed = byName.get("tea");
        boxed++;
        System.out.println(prices + " " + byName + " " + boxed + " " + (boxed == 7) + " " + boxed.intValue() + " " + String.format("%s %.2f %d", sum, sum, 3));
        Object anything = 1.0;
        System.out.println((anything instanceof Double) + " " + (anything instanceof Integer) + " " + anything.equals(1) + " " + ((Number) anything).intValue() + " " + (double) anything);
        Integer count = 5;
        count++;
        Character initial = 'q';
        System.out.println(count + " " + count.compareTo(7) + " " + count.equals(6) + " " + count.doubleValue() + " " + (initial + 1) + " " + initial);
        List<Integer> numbers = new ArrayList<>(List.of(5, 1, 0));
        numbers.remove(1);
        numbers.remove(Integer.valueOf(5));
        System.out.println(numbers);
        boolean flag = false;
        flag |= id(calls++) > 0;
        flag &= id(calls++) < 0 & id(calls++) > 0;
        System.out.println(flag + " " + (flag ^ true) + " " + calls);
    }
}
