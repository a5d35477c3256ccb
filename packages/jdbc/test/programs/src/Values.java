import java.sql.*;
import java.time.*;
import java.util.Calendar;
import java.util.TimeZone;

/** What each getter makes of each type of column. */
public class Values extends Probe {
    static Connection c;
    static ResultSet last;

    static ResultSet holding(String type, String literal) throws SQLException {
        if (last != null) last.close();
        run(c, "drop table if exists v");
        run(c, "create temporary table v (x " + type + ")");
        run(c, "insert into v values (" + literal + ")");
        last = c.createStatement().executeQuery("select x from v");
        last.next();
        return last;
    }

    static String kindOf(Object value) {
        if (value == null) return "null";
        if (value instanceof byte[]) return "bytes " + text(value);
        if (value instanceof Integer || value instanceof Long || value instanceof Short) return "whole " + value;
        return value.getClass().getName() + " " + value;
    }

    static void common(String label, ResultSet rs) throws SQLException {
        ResultSetMetaData m = rs.getMetaData();
        show(label + " type", () -> m.getColumnType(1) + " " + m.getColumnTypeName(1) + " " + m.getColumnClassName(1));
        show(label + " object", () -> kindOf(rs.getObject(1)) + " " + rs.wasNull());
        show(label + " string", () -> rs.getString(1));
    }

    static void number(String type, String literal) throws SQLException {
        String label = type + " " + literal;
        ResultSet rs = holding(type, literal);
        common(label, rs);
        show(label + " whole", () -> (type.startsWith("varchar") ? "" : answer(() -> rs.getByte(1)) + " ") + answer(() -> rs.getShort(1)) + " "
            + answer(() -> rs.getInt(1)) + " " + answer(() -> rs.getLong(1)));
        show(label + " fraction", () -> answer(() -> (float) rs.getDouble(1) == rs.getFloat(1)) + " " + answer(() -> rs.getDouble(1)) + " "
            + answer(() -> rs.getBigDecimal(1)));
        show(label + " boolean", () -> rs.getBoolean(1));
    }

    static void time(String type, String literal) throws SQLException {
        String label = type + " " + literal;
        ResultSet rs = holding(type, literal);
        common(label, rs);
        boolean hasDay = !type.equals("time");
        Calendar tokyo = Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo"));
        if (hasDay) {
            show(label + " date", () -> millis(rs.getDate(1)));
            show(label + " timestamp", () -> millis(rs.getTimestamp(1)));
            show(label + " in Tokyo", () -> millis(rs.getTimestamp(1, tokyo)) + " " + millis(rs.getDate(1, tokyo)));
        }
        if (!type.equals("date")) show(label + " time", () -> millis(rs.getTime(1)));
        if (sqlite || type.startsWith("varchar")) return;
        if (type.equals("date")) show(label + " local", () -> rs.getObject(1, LocalDate.class));
        else if (type.equals("time")) show(label + " local", () -> rs.getObject(1, LocalTime.class));
        else if (type.equals("timestamptz")) show(label + " offset", () -> rs.getObject(1, OffsetDateTime.class));
        else show(label + " local", () -> rs.getObject(1, LocalDateTime.class));
    }

    static String millis(java.util.Date date) {
        return date == null ? "null" : date + "=" + date.getTime();
    }

    static void other(String type, String literal) throws SQLException {
        ResultSet rs = holding(type, literal);
        common(type + " " + literal, rs);
        show(type + " " + literal + " bytes", () -> rs.getBytes(1));
    }

    public static void main(String[] args) throws Exception {
        c = start(args);
        for (String value : new String[] {"0", "1", "-7", "300", "2147483647", "null"}) number("int", value);
        number("smallint", "12");
        for (String value : new String[] {"5000000000", "9007199254740993", "-9223372036854775808"}) number("bigint", value);
        for (String value : new String[] {"12.50", "-0.75", "0", "12345678901.99"}) number("decimal(20,2)", value);
        for (String value : new String[] {"2", "0.1", "1234567.891", "1e20", "1.5e-7"}) number("double precision", value);
        for (String value : new String[] {"2", "19.99"}) number(pick("float", "real", "float"), value);
        for (String value : new String[] {"true", "false", "null"}) number("boolean", value);
        for (String value : new String[] {"'12'", "' 12 '", "'12.7'", "'1e3'", "'abc'", "''", "'true'", "'Y'", "'no'", "'1'", "'0'"})
            number("varchar(20)", value);
        time("date", "'2024-03-31'");
        time("date", "null");
        time("time", "'13:45:07'");
        String moment = pick("datetime", "timestamp", "datetime");
        time(moment, "'2024-07-01 23:30:05'");
        time(moment + "(6)", "'2024-01-01 00:30:05.120000'");
        time(moment + "(3)", "'1969-12-31 23:59:59.000'");
        time("varchar(30)", "'2024-07-01 23:30:05'");
        time("varchar(30)", "'soon'");
        other("char(5)", "'ab'");
        other("text", "'Grüße 世界 😀'");
        other(pick("blob", "bytea", "blob"), pick("x'41420a'", "'\\x41420a'", "x'41420a'"));
        if (mysql) {
            number("tinyint(1)", "2");
            number("tinyint", "-5");
            number("int unsigned", "4294967295");
            number("bigint unsigned", "18446744073709551615");
            number("int(5) zerofill", "42");
            number("double(8,2)", "12.5");
            number("bit(1)", "1");
            number("bit(12)", "258");
            time("timestamp null", "'2024-07-01 23:30:05'");
            time("date", "'0000-00-00'");
            time("datetime", "'0000-00-00 00:00:00'");
            ResultSet year = holding("year", "2024");
            common("year", year);
            show("year int", () -> year.getInt(1));
            other("enum('a','b')", "'b'");
            other("varbinary(5)", "'ab'");
            other("longtext", "'ab'");
            other("mediumblob", "'ab'");
            for (String more : new String[] {"zeroDateTimeBehavior=convertToNull", "tinyInt1isBit=false", "serverTimezone=UTC",
                "serverTimezone=UTC&useLegacyDatetimeCode=false"}) {
                c = connect(more);
                for (String[] each : new String[][] {{"datetime", "'0000-00-00 00:00:00'"}, {"tinyint(1)", "1"},
                    {"datetime", "'2024-07-01 23:30:05'"}, {"timestamp null", "'2024-07-01 23:30:05'"}, {"date", "'2024-07-01'"}}) {
                    ResultSet rs = holding(each[0], each[1]);
                    show(more + " " + each[0] + " " + each[1], () -> answer(() -> kindOf(rs.getObject(1))) + " | " + answer(() -> rs.getString(1))
                        + (each[0].startsWith("tiny") ? "" : " | " + answer(() -> rs.getTimestamp(1)) + " | " + answer(() -> rs.getDate(1))));
                }
                c.close();
            }
            c = connect("");
        }
        if (postgres) {
            time("timestamptz", "'2024-07-01 23:30:05.5+00'");
            number("double precision", "'NaN'");
            number("money", "12.5");
            other("uuid", "'123e4567-e89b-12d3-a456-426614174000'");
            other("jsonb", "'{\"a\":1}'");
            ResultSet rs = holding("text[]", "array['a b', null, 'c\"d', 'NULL']");
            show("array", () -> java.util.Arrays.toString((String[]) rs.getArray(1).getArray()) + " " + rs.getArray(1).getBaseTypeName());
        }
        if (sqlite) time("datetime", "1719869405120");
        ResultSet sums = c.createStatement().executeQuery("select count(*), sum(n), avg(n), max(n), 'a', null from (select 1 as n union select 2) t");
        sums.next();
        for (int i = 1; i <= 6; i++) System.out.println("computed " + i + ": " + kindOf(sums.getObject(i)) + " " + sums.getMetaData().getColumnLabel(i));
        if (!sqlite) {
            show("as classes", () -> sums.getObject(1, Long.class) + " " + sums.getObject(5, String.class) + " " + sums.getObject(3, java.math.BigDecimal.class)
                + " " + sums.getObject(4, Integer.class));
        }
        c.close();
    }
}
