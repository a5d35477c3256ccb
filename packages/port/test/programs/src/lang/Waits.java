package lang;

import java.util.*;
import java.util.function.Supplier;

public class Waits {
    interface Source { int read() throws InterruptedException; }
    static class Slow implements Source { public int read() throws InterruptedException { Thread.sleep(2); return 7; } }
    static class Quick implements Source { public int read() { return 1; } }

    static class Account {
        private int balance;
        synchronized void deposit(int amount) throws InterruptedException {
            int seen = balance();
            Thread.sleep(2);
            balance = seen + amount;
        }
        synchronized int balance() { return balance; }
        int firstAbove(int[] limits) throws InterruptedException {
            for (int limit : limits) {
                synchronized (this) {
                    Thread.sleep(1);
                    if (limit == 0) continue;
                    if (limit < 0) break;
                    if (limit > balance) return limit;
                }
                System.out.println("passed " + limit);
            }
            return -1;
        }
    }

    static class Mailbox {
        private String letter;
        synchronized void put(String text) { letter = text; notifyAll(); }
        synchronized String take() throws InterruptedException { while (letter == null) wait(); return letter; }
    }

    static void pause() {
        try { Thread.sleep(1); } catch (InterruptedException e) { throw new IllegalStateException(e); }
    }

    public static void main(String[] args) throws Exception {
        int total = 0;
        for (Source source : List.of(new Slow(), new Quick(), () -> 2)) total += source.read() * 2;
        System.out.println(total + " " + switch (total) { case 20 -> new Slow().read(); default -> 0; });

        Account account = new Account();
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            threads.add(new Thread(() -> {
                try { account.deposit(5); } catch (InterruptedException e) { throw new IllegalStateException(e); }
            }));
        }
        threads.forEach(Thread::start);
        for (Thread thread : threads) thread.join();
        System.out.println(account.balance() + " " + account.firstAbove(new int[] { 0, 5, 30 }) + " " + account.firstAbove(new int[] { -1, 30 }));

        Mailbox mailbox = new Mailbox();
        new Thread() { @Override public void run() { pause(); mailbox.put("hello"); } }.start();
        System.out.println(mailbox.take());
        List.of("a", "b").forEach(each -> { pause(); System.out.print(each); });
        new TreeMap<>(Map.of("k", 1)).forEach((key, value) -> { pause(); System.out.print(key + value); });
        Supplier<String> later = () -> { pause(); return "later"; };
        System.out.println(" " + later.get().length());
    }
}
