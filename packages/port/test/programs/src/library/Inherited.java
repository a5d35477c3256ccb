package library;

import java.io.*;
import java.util.*;
import java.util.concurrent.*;

/** Subclasses that use what the library's classes keep for them. */
public class Inherited {
    static class Capture extends PrintWriter {
        Capture() { super(new CharArrayWriter()); }
        String captured() { synchronized (lock) { return out.toString(); } }
        void divert(Writer other) { this.out = other; }
        String errors() { setError(); boolean set = checkError(); clearError(); return set + " " + checkError(); }
    }

    static class Console extends PrintStream {
        Console() { super(new ByteArrayOutputStream()); }
        String captured() { setError(); boolean set = checkError(); clearError(); return out.toString() + set + checkError(); }
    }

    static class Bytes extends ByteArrayOutputStream {
        InputStream shared() { return new ByteArrayInputStream(buf, 0, count); }
        void chop() { count--; buf[0] = 'X'; }
    }

    static class Own extends ByteArrayOutputStream {
        private int count = 40;
        String both() { return count + " " + super.count; }
    }

    static class Peeking extends ByteArrayInputStream {
        Peeking(byte[] bytes) { super(bytes, 1, 3); }
        String state() { return (char) buf[pos] + " " + pos + " " + count + " " + mark; }
        void back() { pos--; }
    }

    static class Characters extends CharArrayWriter {
        String last() { return new String(buf, 0, count--) + this; }
    }

    static class Data extends DataOutputStream {
        Data() { super(new ByteArrayOutputStream()); }
        int soFar() { return written; }
    }

    static class Window extends ArrayList<Integer> {
        void drop(int count) { removeRange(0, count); }
    }

    static class Pile extends Vector<String> {
        String top() { removeRange(0, 1); return elementCount + " " + elementData[elementCount - 1]; }
    }

    public static void main(String[] args) throws Exception {
        Capture capture = new Capture();
        capture.print("kept");
        String first = capture.captured();
        capture.divert(new StringWriter());
        capture.print("other");
        System.out.println(first + " " + capture.captured() + " " + capture.errors());
        Console console = new Console();
        console.print("said");
        System.out.println(console.captured());
        Bytes bytes = new Bytes();
        bytes.write("abcd".getBytes());
        bytes.chop();
        System.out.println(new String(bytes.shared().readAllBytes()) + " " + bytes.size());
        Own own = new Own();
        own.write(1);
        System.out.println(own.both());
        Peeking peeking = new Peeking("abcde".getBytes());
        peeking.read();
        peeking.read();
        peeking.back();
        System.out.println(peeking.state() + " " + peeking.available());
        Characters characters = new Characters();
        characters.write("xyz");
        System.out.println(characters.last());
        Data data = new Data();
        data.writeInt(1);
        System.out.println(data.soFar());
        Window window = new Window();
        window.addAll(List.of(1, 2, 3));
        window.drop(2);
        Pile pile = new Pile();
        pile.addAll(List.of("a", "b", "c"));
        System.out.println(window + " " + pile.top());
    }
}
