import java.sql.*;
import java.util.Arrays;
import java.util.TimeZone;

/** What the programs share. Each is given a URL, a user and a password, and prints a line for each question. */
public class Probe {
    interface Question {
        Object ask() throws Exception;
    }

    interface Action {
        void run() throws Exception;
    }

    static String url, user, password;
    static boolean mysql, postgres, sqlite;

    static Connection start(String[] args) throws SQLException {
        TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
        url = args[0];
        user = args[1];
        password = args[2];
        postgres = url.startsWith("jdbc:postgresql");
        sqlite = url.startsWith("jdbc:sqlite");
        mysql = !postgres && !sqlite;
        return connect("");
    }

    static Connection connect(String parameters) throws SQLException {
        String separator = parameters.isEmpty() ? "" : url.contains("?") ? "&" : "?";
        return DriverManager.getConnection(url + separator + parameters, user, password);
    }

    static String pick(String forMysql, String forPostgres, String forSqlite) {
        return mysql ? forMysql : postgres ? forPostgres : forSqlite;
    }

    static String key() {
        return pick("int auto_increment primary key", "serial primary key", "integer primary key autoincrement");
    }

    static void run(Connection c, String sql) throws SQLException {
        try (Statement s = c.createStatement()) {
            s.execute(sql);
        }
    }

    static void table(Connection c, String name, String columns) throws SQLException {
        run(c, "drop table if exists " + name + (postgres ? " cascade" : ""));
        run(c, "create table " + name + " (" + columns + ")");
    }

    static String rows(ResultSet rs) throws SQLException {
        StringBuilder text = new StringBuilder();
        while (rs.next()) {
            text.append("(");
            for (int i = 1; i <= rs.getMetaData().getColumnCount(); i++) text.append(i > 1 ? "," : "").append(rs.getString(i));
            text.append(")");
        }
        return text.toString();
    }

    static String query(Connection c, String sql) throws SQLException {
        try (Statement s = c.createStatement()) {
            return rows(s.executeQuery(sql));
        }
    }

    static String text(Object value) {
        if (value instanceof byte[]) return Arrays.toString((byte[]) value);
        return String.valueOf(value).replace("\n", "\\n").replace("\r", "\\r").replace("\0", "\\0");
    }

    static String failure(Exception e) {
        if (!(e instanceof SQLException)) return "!" + e.getClass().getSimpleName();
        return "!" + e.getClass().getSimpleName() + "/" + ((SQLException) e).getSQLState() + "/" + ((SQLException) e).getErrorCode();
    }

    static String answer(Question question) {
        try {
            return text(question.ask());
        } catch (Exception e) {
            return failure(e);
        }
    }

    static void show(String label, Question question) {
        System.out.println(label + ": " + answer(question));
    }

    static void attempt(String label, Action action) {
        show(label, () -> {
            action.run();
            return "done";
        });
    }

    /** With the message, which pages often print. */
    static void explain(String label, Action action) {
        try {
            action.run();
            System.out.println(label + ": done");
        } catch (Exception e) {
            System.out.println(label + ": " + failure(e) + " " + text(e.getMessage()).replaceAll("(conn[=:]|port=)\\d+", "$1N"));
        }
    }
}
