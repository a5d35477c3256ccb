package library;

import java.sql.*;
import java.text.SimpleDateFormat;
import java.time.*;

public class SqlDates {
  public static void main(String[] args) {
    Date day = Date.valueOf("2024-2-9");
    System.out.println(day + " " + day.toLocalDate().plusDays(1) + " " + Date.valueOf(LocalDate.of(999, 12, 31).plusYears(1000)));
    System.out.println(new SimpleDateFormat("d MMM HH:mm").format(day) + " " + day.clone() + " " + day.getClass().getName());
    Time time = Time.valueOf("9:05:07");
    System.out.println(time + " " + time.toLocalTime() + " " + Time.valueOf(LocalTime.NOON) + " " + time.clone());

    Timestamp fine = Timestamp.valueOf("2024-02-09 10:11:12.0012345");
    Timestamp coarse = new Timestamp(fine.getTime());
    java.util.Date plain = new java.util.Date(fine.getTime());
    System.out.println(fine + " " + coarse + " " + fine.getNanos() + " " + fine.toLocalDateTime() + " " + fine.clone());
    System.out.println(fine.after(coarse) + " " + coarse.before(fine) + " " + fine.compareTo(coarse));
    System.out.println(coarse.equals(plain) + " " + plain.equals(coarse) + " " + (plain instanceof Timestamp));
    System.out.println(Timestamp.valueOf(LocalDateTime.of(2024, 1, 1, 0, 0)) + " " + Timestamp.from(fine.toInstant()).equals(fine));
    System.out.println((plain instanceof Date) + " " + ((Object) day instanceof java.util.Date));
    fine.setTime(day.getTime());
    System.out.println(fine);

    for (String text : new String[] {"", "2024-13-01", "9.2.2024", null}) {
      try {
        Date.valueOf(text);
      } catch (IllegalArgumentException e) {
        System.out.println(e);
      }
    }
    try {
      Timestamp.valueOf("2024-02-09T10:11");
    } catch (IllegalArgumentException e) {
      System.out.println(e);
    }
    try {
      day.toInstant();
    } catch (UnsupportedOperationException e) {
      System.out.println(e);
    }
  }
}
