package lang;

import static java.lang.Math.*;
import static java.util.Arrays.asList;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.*;

public class Text {
    static String nothing() { return null; }
    static int length(CharSequence text) { return text.length(); }

    public static void main(String[] args) throws Exception {
        String str = "  Hello, World\t";
        String at = str.trim();
        System.out.println(at.length() + " " + at.charAt(4) + " " + at.substring(7) + " " + at.indexOf('o') + " " + at.lastIndexOf("o") + " " + at.toUpperCase());
        System.out.println(at.replace("l", "$&") + " " + at.replace('l', 'L') + " " + at.replaceAll("[aeiou]", "<$0>") + " " + at.contains("lo,") + " " + !at.isEmpty());
        System.out.println(Arrays.toString("a,b,,c,,".split(",")) + " " + String.join("-", asList("x", "y")) + " " + String.join("+", "p", "q"));
        System.out.println("tab\there \"quoted\" 'single' back\\slash \u0041\101 `tick` ${no} $" + "{neither} " + max(1, 2) + "$" + '{');
        String block = """
            First
              second \
            joined\s
            "last"
            """;
        System.out.print(block);
        String none = nothing();
        none += nothing();
        none += 1.0;
        none += 'c';
        System.out.println(none + nothing() + null);
        System.out.println("x".equals(nothing()) + " " + at.equals("Hello, World") + " " + !at.equals(str) + " " + at.equalsIgnoreCase("HELLO, WORLD") + " " + at.compareTo("Help") + " " + at.hashCode());
        try { System.out.println(nothing().equals("x")); } catch (NullPointerException e) { System.out.println("null equals"); }
        try { System.out.println(at.substring(20)); } catch (StringIndexOutOfBoundsException e) { System.out.println("out of range"); }
        char[] letters = at.toCharArray();
        letters[0] = 'J';
        System.out.println(letters);
        System.out.println(new String(letters, 0, 5) + String.valueOf(letters).length() + String.valueOf(2.0) + String.valueOf('c') + new String("é".getBytes("UTF-8"), "ISO-8859-1").length());
        StringBuilder builder = new StringBuilder("abc");
        builder.insert(0, 1.0).reverse().setLength(5);
        System.out.println(builder + " " + length(builder) + " " + length("four") + " " + Character.isDigit(builder.charAt(3)) + Character.toUpperCase('a'));
        System.out.printf("%5d|%-6s|%06.2f|%c|%b%n", 42, "ab", PI, 'z', true);
        String function = "reserved", in = "words", delete = function + " " + in;
        System.out.println(delete);
        BigDecimal price = new BigDecimal("19.99").multiply(BigDecimal.valueOf(3)).add(BigDecimal.valueOf(0.5));
        System.out.println(price + " " + price.setScale(1, RoundingMode.HALF_UP) + " " + BigDecimal.valueOf(2.0) + " " + price.doubleValue());
        String joined = "one"
            + 2
            + 3.0
            + "four";
        System.out.println(joined + (1 + 2));
        StringTokenizer tokens = new StringTokenizer("a b  c");
        while (tokens.hasMoreTokens()) System.out.print(tokens.nextToken());
        System.out.println(Integer.parseInt("12") + Double.parseDouble("1") + " " + Integer.toHexString(-1) + " " + new Integer(4) + Boolean.valueOf("TRUE"));
    }
}
