package library;

import java.io.*;
import java.net.InetAddress;
import java.util.Arrays;

public class Data {
  enum Side { RIGHT, LEFT }

  static int slowly(int value) {
    try {
      Thread.sleep(1);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    return value;
  }

  static <T> T through(java.util.function.Supplier<T> source) {
    return source.get();
  }

  public static void main(String[] args) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeBoolean(true);
    out.writeByte(200);
    out.writeShort(-2);
    out.writeChar('\uff21');
    out.writeLong(-5_000_000_000L);
    out.writeFloat(1.1f);
    out.writeDouble(2);
    System.out.println(Arrays.toString(bytes.toByteArray()));
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    System.out.println(in.readBoolean() + " " + in.readUnsignedByte() + " " + in.readUnsignedShort() + " " + (int) in.readChar());
    System.out.println(in.readLong() + " " + in.readFloat() + " " + in.readDouble());

    System.out.println(Arrays.deepToString(new double[][] {{1, 2.5}, null}));

    System.out.println(String.format("%x %016X %o %x %x", -1L, -255L, -8L, 255L, (Long) null));
    System.out.println(Enum.valueOf(Side.class, "LEFT").ordinal());
    int twice = (twice = 2) + twice;
    java.util.Optional.of(twice).ifPresent(value -> System.out.println(slowly(value)));
    java.util.Optional.<Integer>empty().ifPresent(value -> System.out.println(slowly(value)));
    java.util.function.Consumer<Integer> show = value -> System.out.println(slowly(value));
    java.util.List.of(1, 2).forEach(show);
    System.out.println(through(() -> slowly(1)) + 1);

    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    System.out.println(loopback + " " + loopback.isLoopbackAddress() + " " + loopback.equals(InetAddress.getByName(null)));
    System.out.println(InetAddress.getByName("localhost") + " " + InetAddress.getLocalHost().getHostName().isEmpty());
  }
}
