package lang;

import java.io.*;

public class Streams {
    static class Upper extends OutputStream {
        final StringBuilder seen = new StringBuilder();
        @Override public void write(int b) { seen.append(Character.toUpperCase((char) b)); }
    }

    static class Counting extends OutputStream {
        String calls = "";
        @Override public void write(int b) { calls += "one "; }
        @Override public void write(byte[] bytes, int offset, int length) { calls += "range" + length + " "; }
    }

    static class Digits extends InputStream {
        int next = '0';
        @Override public int read() { return next > '4' ? -1 : next++; }
    }

    static class Marked extends Digits {
        @Override public int read(byte[] target) throws IOException { System.out.print("whole "); return super.read(target, 0, 2); }
    }

    static class Collecting extends Writer {
        final StringBuilder text = new StringBuilder();
        @Override public void write(char[] chars, int offset, int length) { text.append(chars, offset, length).append('|'); }
        @Override public void flush() {}
        @Override public void close() {}
    }

    public static void main(String[] args) throws IOException {
        Upper upper = new Upper();
        upper.write("abc".getBytes());
        upper.write('d');
        Counting counting = new Counting();
        OutputStream out = counting;
        out.write(1);
        out.write(new byte[4]);
        counting.write(new byte[4], 1, 2);
        System.out.println(upper.seen + " " + counting.calls + new String(new Digits().readAllBytes()));
        InputStream in = new Marked();
        byte[] buffer = new byte[8];
        System.out.println(in.read(buffer) + " " + in.read() + " " + in.read(buffer, 0, 8) + " " + buffer[0]);
        Collecting collecting = new Collecting();
        PrintWriter writer = new PrintWriter(collecting);
        writer.print(1.0);
        writer.write("two");
        collecting.write(65);
        System.out.println(collecting.text);
    }
}
