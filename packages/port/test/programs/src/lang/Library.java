package lang;

import java.math.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.text.*;
import java.time.*;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.*;
import java.util.Date;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.regex.*;

/** The library as ported code reaches it: through its overloads, with its number types. */
public class Library {
    public static void main(String[] args) throws Exception {
        SimpleDateFormat format = new SimpleDateFormat("yyyy-MM-dd HH:mm", Locale.US);
        format.setTimeZone(TimeZone.getTimeZone("UTC"));
        Date date = format.parse("2024-02-29 12:00");
        Calendar calendar = Calendar.getInstance(TimeZone.getTimeZone("UTC"));
        calendar.setTime(date);
        calendar.add(Calendar.DAY_OF_MONTH, 2);
        long days = (calendar.getTimeInMillis() - date.getTime()) / (1000 * 60 * 60 * 24);
        System.out.println(format.format(calendar.getTime()) + " " + days + " " + date.getTime() * 1000 + " " + date.before(calendar.getTime()) + " " + TimeUnit.DAYS.toHours(days) / 5);
        LocalDate day = LocalDate.of(2024, Month.JANUARY, 31).plusMonths(1);
        System.out.println(day + " " + day.format(DateTimeFormatter.ofPattern("d/M/yy")) + " " + ChronoUnit.DAYS.between(day, LocalDate.parse("2024-12-25")) / 7 + " " + Period.between(LocalDate.of(2000, 5, 1), day).getYears());
        switch (day.getDayOfWeek()) {
            case THURSDAY -> System.out.println("Thursday " + Duration.ofSeconds(150).toMinutes());
            default -> System.out.println("another day");
        }
        NumberFormat money = NumberFormat.getCurrencyInstance(Locale.US);
        System.out.println(money.format(1234.5) + " " + new DecimalFormat("0.0#").format(2) + " " + NumberFormat.getInstance(Locale.US).parse("1,500").intValue() / 7 + " " + MessageFormat.format("{0} {1}", "a", 2.0));
        System.out.println(BigInteger.valueOf(2).pow(70).add(BigInteger.ONE) + " " + new BigDecimal(10).divide(new BigDecimal("3"), 2, RoundingMode.DOWN) + " " + new BigDecimal(0.5) + " " + BigDecimal.TEN.compareTo(BigDecimal.ONE));

        StringBuilder hex = new StringBuilder();
        for (byte b : MessageDigest.getInstance("MD5").digest("a".getBytes(StandardCharsets.UTF_8))) hex.append(String.format("%02x", b));
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(new byte[0]);
        System.out.println(hex + " " + Integer.toString((digest[0] & 0xff) + 0x100, 16).substring(1) + " " + new BigInteger(1, digest).toString(16).length());
        System.out.println(Base64.getEncoder().encodeToString("é".getBytes("UTF-8")) + " " + new String(Base64.getDecoder().decode("YQ==")) + " " + URLEncoder.encode("a b&", "UTF-8"));
        Matcher matcher = Pattern.compile("(\\d+)-(\\w)").matcher("12-a 7-b");
        while (matcher.find()) System.out.print(Integer.parseInt(matcher.group(1)) / 5 + matcher.group(2) + " ");

        AtomicInteger count = new AtomicInteger(5);
        AtomicLong total = new AtomicLong();
        ConcurrentHashMap<String, AtomicInteger> hits = new ConcurrentHashMap<>();
        hits.computeIfAbsent("a", key -> new AtomicInteger()).incrementAndGet();
        System.out.println(count.incrementAndGet() / 4 + " " + total.addAndGet(Integer.MAX_VALUE) * 2 + " " + hits + " " + count.updateAndGet(n -> n / 2));
        int[] numbers = { 10, 9, 1 };
        double[] weights = new double[2];
        char[] letters = { 'b', 'a' };
        Arrays.sort(numbers);
        Arrays.sort(letters);
        Arrays.fill(weights, 1);
        System.arraycopy(numbers, 1, numbers, 0, 1);
        System.out.println(Arrays.toString(Arrays.copyOf(numbers, 4)) + Arrays.toString(weights) + new String(letters) + Arrays.stream(numbers).max().getAsInt() / 3 + Arrays.asList(numbers).size());
        Queue<String> queue = new LinkedList<>(List.of("x", "y"));
        Deque<Integer> stack = new ArrayDeque<>();
        Vector<Character> vector = new Vector<>();
        Hashtable<String, Long> table = new Hashtable<>();
        stack.push(1);
        vector.addElement('v');
        table.put("k", 4L);
        Properties properties = new Properties();
        properties.load(new java.io.StringReader("a=1"));
        System.out.println(queue.poll() + stack.pop() / 2 + vector.elements().nextElement() + table.get("k") / 3 + properties.getProperty("a") + Collections.max(List.of(1.0, 2.0)));
        Map.Entry<String, Double> entry = new AbstractMap.SimpleEntry<>("e", Math.pow(10, -5));
        System.out.println(entry + " " + EnumSet.noneOf(Month.class) + " " + List.of(1, "a"));
        Object chosen = switch (args.length) { case 0 -> 1; default -> 2.0; };
        System.out.println(chosen + " " + BigDecimal.valueOf(1.1f));
        Random random = new Random(42);
        System.out.println(random.nextInt(100) + " " + (int) (random.nextDouble() * 10) + " " + UUID.randomUUID().toString().length() + " " + new Scanner("7 x").nextInt() / 2);
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Future<Integer> answer = pool.submit(() -> { Thread.sleep(1); return 43; });
        System.out.println(answer.get() / 2);
        pool.shutdown();
    }
}
