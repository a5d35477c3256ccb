import java.sql.*;
import java.util.Arrays;

/** Counts, keys, batches, errors, and what is closed when. */
public class Statements extends Probe {
    static String keys(Statement s) throws SQLException {
        ResultSet keys = s.getGeneratedKeys();
        String text = "";
        while (keys.next()) text += keys.getMetaData().getColumnLabel(1) + "=" + keys.getLong(1) + " " + keys.getObject(1) + ";";
        return text;
    }

    static String batch(Statement s) throws SQLException {
        try {
            return Arrays.toString(s.executeBatch());
        } catch (BatchUpdateException e) {
            return failure(e) + " " + Arrays.toString(e.getUpdateCounts());
        }
    }

    public static void main(String[] args) throws Exception {
        Connection c = start(args);
        if (sqlite) run(c, "pragma foreign_keys = on");
        run(c, "drop table if exists child");
        table(c, "s", "id " + key() + ", name varchar(5) not null unique, n int check (n >= 0)");
        table(c, "child", "parent int, constraint has_parent foreign key (parent) references s (id)");
        Statement s = c.createStatement();
        show("insert", () -> s.executeUpdate("insert into s (name, n) values ('a', 1), ('b', 1)", Statement.RETURN_GENERATED_KEYS));
        show("keys", () -> keys(s));
        show("matched rows", () -> s.executeUpdate("update s set n = 1"));
        show("no rows", () -> s.executeLargeUpdate("delete from s where id < 0"));
        show("definition", () -> s.executeUpdate("create index s_n on s (n)"));
        show("execute a query", () -> s.execute("select name from s order by id") + " " + s.getUpdateCount() + " " + rows(s.getResultSet()));
        show("more", () -> s.getMoreResults() + " " + s.getUpdateCount());
        show("execute an update", () -> s.execute("update s set n = 2") + " " + s.getUpdateCount() + " " + s.getResultSet());
        show("more after an update", () -> s.getMoreResults() + " " + s.getUpdateCount());
        attempt("update as query", () -> s.executeQuery("update s set n = 3"));
        show("which left", () -> query(c, "select max(n) from s"));
        attempt("query as update", () -> s.executeUpdate("select 1"));
        attempt("two statements", () -> s.execute("update s set n = 4; update s set n = 5"));
        show("which left then", () -> query(c, "select max(n) from s"));
        show("semicolon", () -> query(c, "select 1;"));
        if (!sqlite) show("escapes", () -> query(c, "select {d '2024-07-01'}, {fn ucase('a')}, '{d x}'"));

        String insert = "insert into s (name) values (?)";
        PreparedStatement keyed = c.prepareStatement(insert + ";", Statement.RETURN_GENERATED_KEYS);
        keyed.setString(1, "c");
        show("prepared keys", () -> keyed.executeUpdate() + " " + keys(keyed));
        keyed.setString(1, "d");
        show("keys by execute", () -> keyed.execute() + " " + keyed.getUpdateCount() + " " + keys(keyed));
        PreparedStatement named = c.prepareStatement(insert, new String[] {"id"});
        named.setString(1, "e");
        show("named keys", () -> named.executeUpdate() + " " + keys(named));
        PreparedStatement plain = c.prepareStatement(insert);
        plain.setString(1, "f");
        show("keys not asked for", () -> plain.executeUpdate() + " " + keys(plain));
        for (String name : new String[] {"g", "h"}) {
            keyed.setString(1, name);
            keyed.addBatch();
        }
        show("batch", () -> batch(keyed) + " " + keys(keyed));
        show("empty batch", () -> batch(keyed));
        for (String name : new String[] {"i", "a", "j"}) {
            plain.setString(1, name);
            plain.addBatch();
        }
        show("failed batch", () -> batch(plain));
        show("after it", () -> query(c, "select name from s where name > 'h' order by name"));
        s.addBatch("delete from s");
        s.clearBatch();
        s.addBatch("update s set n = 0 where name < 'c'");
        s.addBatch("delete from s where name = 'h'");
        show("batch of texts", () -> batch(s));

        explain("duplicate", () -> run(c, "insert into s (name) values ('a')"));
        explain("null", () -> run(c, "insert into s (name) values (null)"));
        explain("check", () -> run(c, "update s set n = -1 where name = 'a'"));
        explain("foreign key", () -> run(c, "insert into child values (999)"));
        explain("too long", () -> run(c, "insert into s (name) values ('much too long')"));
        explain("out of range", () -> run(c, "update s set n = 99999999999 where name = 'a'"));
        explain("not a number", () -> run(c, "update s set n = 'x' where name = 'a'"));
        explain("no default", () -> run(c, "insert into s (n) values (1)"));
        explain("syntax", () -> run(c, "selec 1"));
        explain("no table", () -> run(c, "select * from nowhere"));
        explain("no column", () -> run(c, "select nam from s"));
        explain("table exists", () -> run(c, "create table s (a int)"));
        attempt("preparing what is wrong", () -> c.prepareStatement("select * from nowhere"));
        if (!sqlite) {
            explain("wrong password", () -> DriverManager.getConnection(url, user, "wrong"));
            explain("no database", () -> DriverManager.getConnection(url.replaceAll("(\\d)/\\w+", "$1/nowhere"), user, password));
            s.setQueryTimeout(1);
            attempt("time-out", () -> s.executeQuery(pick("select sleep(20) from s", "select pg_sleep(20)", "")));
            show("after the time-out", () -> s.getQueryTimeout() + " " + rows(s.executeQuery("select 1")));
            attempt("warn", () -> s.execute(pick("drop table if exists nowhere", "drop table if exists nowhere", "")));
            show("warning", () -> s.getWarnings().getMessage());
        }
        explain("no driver", () -> DriverManager.getConnection("jdbc:nothing://here/db"));
        s.setMaxRows(2);
        show("most rows", () -> rows(s.executeQuery("select name from s order by name")));
        show("on another statement", () -> query(c, "select name from s where name < 'e' order by name"));

        ResultSet first = s.executeQuery("select 1");
        ResultSet second = s.executeQuery("select 2");
        if (!sqlite) explain("result of an earlier query", () -> first.next());
        show("owners", () -> (second.getStatement() == s) + " " + (s.getConnection() == c));
        s.close();
        s.close();
        show("closed with its statement", () -> s.isClosed() + " " + second.isClosed());
        if (!sqlite) explain("closed statement", () -> s.executeQuery("select 1"));
        ResultSet last = c.createStatement().executeQuery("select 1");
        show("valid", () -> c.isValid(1) + " " + c.isClosed());
        c.close();
        c.close();
        show("not valid", () -> c.isValid(1) + " " + c.isClosed());
        explain("closed connection", () -> c.createStatement().execute("select 1"));
        attempt("statement of a closed connection", () -> plain.executeUpdate());
        show("result of a closed connection", () -> last.next());
    }
}
