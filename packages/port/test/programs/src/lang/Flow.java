package lang;

import java.io.*;
import java.util.*;

public class Flow {
    enum Day { MON, SAT, SUN }

    static class Resource implements AutoCloseable {
        final String name;
        Resource(String name) { this.name = name; System.out.println("open " + name); }
        @Override public void close() throws IOException {
            System.out.println("close " + name);
            if (name.startsWith("bad")) throw new IOException("closing " + name);
        }
    }

    static String classic(int value) {
        String result = "";
        switch (value) {
            case 1:
                int shared = 10;
                result += "one" + shared;
            case 2:
                shared = 20;
                result += "two" + shared;
                break;
            default:
                result += "other";
            case 'a': {
                result += "letter";
            }
        }
        return result;
    }

    static double modern(Day day, String kind) {
        int hours = switch (day) {
            case SAT, SUN -> 0;
            default -> {
                int base = 7;
                yield base + switch (kind) { case "long": yield 2; default: yield 1; };
            }
        };
        switch (kind) {
            case "long" -> System.out.print("long ");
            case "short" -> { System.out.print("short "); }
            default -> throw new IllegalStateException(kind);
        }
        return switch (hours) { case 0 -> 0; default -> hours / 2.0; };
    }

    static int lastWord() {
        try { throw new IllegalStateException(); } finally { return 2; }
    }

    static void fail(int kind) throws IOException {
        int[] array = new int[2];
        String text = null;
        Integer missing = new HashMap<String, Integer>().get("x");
        List<String> list = null;
        switch (kind) {
            case 0: throw new FileNotFoundException("file");
            case 1: Integer.parseInt("x1"); break;
            case 2: text.length(); break;
            case 3: array[kind] = 1; break;
            case 4: kind = array[-1]; break;
            case 5: kind = missing; break;
            case 6: for (String each : list) System.out.println(each); break;
            case 7: switch (text) { default: } break;
            case 8: throw new AssertionError("error");
            case 9: fail(9);
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(classic(1) + " " + classic(2) + " " + classic(3) + " " + classic(97));
        System.out.println(modern(Day.MON, "long") + " " + modern(Day.SUN, "short") + " " + lastWord());
        outer:
        for (int i = 0, j = 10; i < j; i++, j--) {
            int k = 0;
            do {
                if (k == 2) continue outer;
                if (i == 2) break outer;
                System.out.print(i + ":" + k + " ");
            } while (++k < 5);
        }
        block: {
            if (args.length == 0) break block;
            System.out.println("not reached");
        }
        int n = 3;
        while (n-- > 0);
        assert n > 0 : "off by default";
        System.out.println(n);

        for (int kind = 0; kind <= 10; kind++) {
            try {
                try {
                    fail(kind);
                    System.out.print("nothing");
                } catch (IOException | NumberFormatException e) {
                    System.out.print(e.getClass().getSimpleName() + " " + e.getMessage());
                } catch (NullPointerException npe) {
                    System.out.print("null");
                } catch (Exception e) {
                    System.out.print(e);
                } finally {
                    System.out.print(" finally");
                }
            } catch (Throwable t) {
                System.out.print(" " + t.getClass().getName());
            }
            System.out.println();
        }

        try (Resource a = new Resource("a"); Resource none = null; Resource b = new Resource("bad b")) {
            throw new IllegalStateException("body");
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage() + " " + e.getSuppressed()[0].getMessage());
        } finally {
            System.out.println("done");
        }
        Resource given = new Resource("bad c");
        try (given) { System.out.println("body"); } catch (IOException e) { System.out.println(e.getMessage()); }
        try (BufferedReader reader = new BufferedReader(new StringReader("x\ny"))) {
            String line;
            while ((line = reader.readLine()) != null) System.out.println(line);
        }
    }
}
