package library;

import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

public class Signing {
  public static void main(String[] args) throws Exception {
    for (String algorithm : "HmacMD5 HmacSHA1 HmacSHA256 HmacSHA512 HmacSHA3-256 HmacNone".split(" ")) {
      try {
        Mac mac = Mac.getInstance(algorithm);
        mac.init(new SecretKeySpec("key".getBytes(), algorithm));
        mac.update("a".getBytes());
        System.out.println(Base64.getEncoder().encodeToString(mac.doFinal("b".getBytes())));
        System.out.println(Base64.getEncoder().encodeToString(mac.doFinal()));
      } catch (java.security.NoSuchAlgorithmException | java.security.InvalidKeyException e) {
        System.out.println(e);
      }
    }
    try {
      Mac.getInstance("HmacSHA256").doFinal();
    } catch (IllegalStateException e) {
      System.out.println(e);
    }
  }
}
