import java.io.*;
import java.math.BigDecimal;
import java.sql.*;
import java.time.*;
import java.util.Calendar;
import java.util.TimeZone;

/** What each setter stores. */
public class Parameters extends Probe {
    interface Setter {
        void set(PreparedStatement p) throws Exception;
    }

    static Connection c;

    static void store(String label, String type, Setter setter) throws SQLException {
        run(c, "drop table if exists p");
        run(c, "create temporary table p (x " + type + ")");
        show(label + " in " + type, () -> {
            PreparedStatement p = c.prepareStatement("insert into p values (?)");
            setter.set(p);
            p.executeUpdate();
            return query(c, type.equals("blob") ? "select hex(x) from p" : mysql ? "select concat(x, '') from p" : "select cast(x as text) from p");
        });
    }

    public static void main(String[] args) throws Exception {
        c = start(args);
        String blob = pick("blob", "bytea", "blob"), moment = pick("datetime(6)", "timestamp", "datetime");
        String[] texts = {"", "it's", "a\\", "\\' or 1=1 -- ", "\"?\" $1 {fn x}", "line\r\nbreak\u001a", "Grüße 世界 😀", "縗'¥"};
        for (String text : texts) store("string " + text(text), "varchar(40)", p -> p.setString(1, text));
        store("null string", "varchar(40)", p -> p.setString(1, null));
        store("string", "int", p -> p.setString(1, "12"));
        store("date string", "date", p -> p.setString(1, "2024-07-01"));
        store("int", "varchar(40)", p -> p.setInt(1, -5));
        store("short", "int", p -> p.setShort(1, (short) 7));
        store("long", "bigint", p -> p.setLong(1, 9007199254740993L));
        store("largest long", "bigint", p -> p.setLong(1, Long.MAX_VALUE));
        store("double", "double precision", p -> p.setDouble(1, 0.1));
        store("whole double", "varchar(40)", p -> p.setDouble(1, 2));
        store("infinity", "double precision", p -> p.setDouble(1, 1 / 0.0));
        store("float", "decimal(10,4)", p -> p.setFloat(1, 19.99f));
        store("decimal", "decimal(30,10)", p -> p.setBigDecimal(1, new BigDecimal("12345678.0123456789")));
        store("decimal with exponent", "varchar(40)", p -> p.setBigDecimal(1, new BigDecimal("1E+3")));
        store("boolean", "boolean", p -> p.setBoolean(1, true));
        store("boolean", "varchar(10)", p -> p.setBoolean(1, false));
        store("null", "int", p -> p.setNull(1, Types.INTEGER));
        store("null of another type", "int", p -> p.setNull(1, Types.VARCHAR));
        store("null object", "date", p -> p.setObject(1, null));
        byte[] bytes = {0, 39, 92, -1, -65, 39};
        store("bytes", blob, p -> p.setBytes(1, bytes));
        store("no bytes", blob, p -> p.setBytes(1, new byte[0]));
        store("stream", blob, p -> p.setBinaryStream(1, new ByteArrayInputStream(bytes), 3));
        store("reader", "text", p -> p.setCharacterStream(1, new StringReader("some text"), 9));
        if (mysql) {
            store("blob stream", blob, p -> p.setBlob(1, new ByteArrayInputStream(bytes)));
            store("blob", blob, p -> {
                Blob made = c.createBlob();
                made.setBytes(1, bytes);
                p.setBlob(1, made);
            });
            store("clob", "text", p -> {
                Clob made = c.createClob();
                made.setString(1, "some text");
                p.setClob(1, made);
            });
        }
        Timestamp stamp = Timestamp.valueOf("2024-07-01 00:30:05.123456");
        Calendar utc = Calendar.getInstance(TimeZone.getTimeZone("UTC"));
        store("date", "date", p -> p.setDate(1, new Date(stamp.getTime())));
        store("date", moment, p -> p.setDate(1, new Date(stamp.getTime())));
        store("date in UTC", "date", p -> p.setDate(1, new Date(stamp.getTime()), utc));
        store("time", "time", p -> p.setTime(1, Time.valueOf("13:45:07")));
        store("timestamp", moment, p -> p.setTimestamp(1, stamp));
        store("timestamp in UTC", moment, p -> p.setTimestamp(1, stamp, utc));
        Object[] objects = {"text", 5, 5000000000L, 2.0, 2.5f, true, new BigDecimal("1.50")};
        for (Object each : objects) store("object " + each, "varchar(40)", p -> p.setObject(1, each));
        store("object timestamp", moment, p -> p.setObject(1, stamp));
        store("object util date", moment, p -> p.setObject(1, new java.util.Date(1719786605000L)));
        store("local date", "date", p -> p.setObject(1, LocalDate.of(2024, 7, 1)));
        store("local time", "time", p -> p.setObject(1, LocalTime.of(13, 45)));
        store("local date and time", moment, p -> p.setObject(1, LocalDateTime.of(2024, 7, 1, 13, 45)));
        store("string as integer", "int", p -> p.setObject(1, "12", Types.INTEGER));
        store("integer as string", "varchar(40)", p -> p.setObject(1, 12, Types.VARCHAR));
        if (postgres) {
            store("timestamp", "timestamptz", p -> p.setTimestamp(1, stamp));
            store("offset", "timestamptz", p -> p.setObject(1, OffsetDateTime.of(2024, 7, 1, 13, 45, 0, 0, ZoneOffset.ofHours(9))));
            store("other", "jsonb", p -> p.setObject(1, "{\"a\":1}", Types.OTHER));
            store("uuid", "uuid", p -> p.setObject(1, java.util.UUID.fromString("123e4567-e89b-12d3-a456-426614174000")));
            store("array", "text[]", p -> p.setArray(1, c.createArrayOf("text", new String[] {"a,b", null, "c\"\\"})));
            c = connect("stringtype=unspecified");
            store("untyped string", "int", p -> p.setString(1, "12"));
        }
        if (mysql) {
            for (String mode : new String[] {"set sql_mode='NO_BACKSLASH_ESCAPES'", "set sql_mode='ANSI'"}) {
                run(c, mode);
                for (String text : texts) store(mode + " " + text(text), "varchar(40)", p -> p.setString(1, text));
            }
            for (String more : new String[] {"serverTimezone=UTC", "serverTimezone=UTC&useLegacyDatetimeCode=false"}) {
                c.close();
                c = connect(more);
                store(more + " timestamp", moment, p -> p.setTimestamp(1, stamp));
                store(more + " date", "date", p -> p.setDate(1, Date.valueOf("2024-07-01")));
            }
        }
        show("marks in text", () -> {
            PreparedStatement p = c.prepareStatement("select '?', ? /* ? */, 'it''s ?' as \"a?\", 1-? -- ?\n");
            p.setString(1, "x");
            p.setInt(2, -1);
            return rows(p.executeQuery());
        });
        show("division", () -> {
            PreparedStatement p = c.prepareStatement("select ? / 2, ? / 2 limit ?");
            p.setInt(1, 5);
            p.setDouble(2, 5);
            p.setInt(3, 1);
            return rows(p.executeQuery());
        });
        PreparedStatement two = c.prepareStatement("select ?, ?");
        explain("index 3", () -> two.setInt(3, 1));
        explain("index 0", () -> two.setInt(0, 1));
        two.setInt(1, 1);
        explain("one missing", () -> two.executeQuery());
        two.setInt(2, 2);
        show("both", () -> rows(two.executeQuery()));
        two.setInt(2, 3);
        show("again", () -> rows(two.executeQuery()));
        show("count", () -> two.getParameterMetaData().getParameterCount());
        two.clearParameters();
        attempt("cleared", () -> two.executeQuery());
        show("text to a prepared statement", () -> rows(two.executeQuery("select 7")));
        c.close();
    }
}
