import java.sql.*;

/** Transactions, and stored procedures. */
public class Transactions extends Probe {
    public static void main(String[] args) throws Exception {
        Connection c = start(args), other = connect("");
        table(c, "t", "n int primary key");
        show("defaults", () -> c.getAutoCommit() + " " + c.getTransactionIsolation() + " " + c.isReadOnly());
        explain("commit in auto-commit", () -> c.commit());
        explain("rollback in auto-commit", () -> c.rollback());
        c.setAutoCommit(false);
        attempt("commit of nothing", () -> c.commit());
        run(c, "insert into t values (1)");
        show("before the commit", () -> query(c, "select n from t") + "|" + query(other, "select n from t"));
        c.commit();
        show("after it", () -> query(other, "select n from t"));
        run(c, "insert into t values (2)");
        c.rollback();
        run(c, "insert into t values (3)");
        Savepoint first = c.setSavepoint(), second = c.setSavepoint("second");
        run(c, "insert into t values (4)");
        c.rollback(second);
        run(c, "insert into t values (5)");
        show("savepoint", () -> second.getSavepointName());
        c.releaseSavepoint(first);
        c.setAutoCommit(true);
        show("auto-commit commits", () -> query(other, "select n from t order by n"));

        c.setAutoCommit(false);
        run(c, "insert into t values (6)");
        attempt("failure within", () -> run(c, "insert into t values (1)"));
        show("going on", () -> query(c, "select count(*) from t"));
        attempt("commit after a failure", () -> c.commit());
        show("what stayed", () -> query(other, "select max(n) from t"));
        c.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
        show("isolation", () -> c.getTransactionIsolation());
        attempt("no such isolation", () -> c.setTransactionIsolation(77));
        c.rollback();
        if (!sqlite) {
            c.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            String before = query(c, "select count(*) from t");
            run(other, "insert into t values (7)");
            show("repeatable", () -> before.equals(query(c, "select count(*) from t")));
            c.commit();
            c.setReadOnly(true);
            attempt("read only", () -> run(c, "insert into t values (8)"));
            c.rollback();
            c.setReadOnly(false);
        }
        run(c, "insert into t values (9)");
        c.close();
        show("closing rolls back", () -> query(other, "select count(*) from t where n = 9"));
        if (!sqlite) procedures(other);
        other.close();
    }

    static void procedures(Connection c) throws SQLException {
        if (mysql) {
            run(c, "create or replace procedure twice(in a int, out b int, inout s varchar(20)) begin set b = a * 2; set s = concat(s, '!'); end");
            run(c, "create or replace procedure listing(in a int) begin select a; select a + 1 union select a + 2; end");
            run(c, "create or replace function half(a int) returns decimal(8,2) deterministic return a / 2");
            run(c, "create or replace procedure refuse() signal sqlstate '45000' set message_text = 'Out of stock'");
        } else {
            run(c, "create or replace function twice(in a int, out b int, inout s varchar) as $$ begin b := a * 2; s := s || '!'; end; $$ language plpgsql");
            run(c, "create or replace function listing(a int) returns setof int as 'select a' language sql");
            run(c, "create or replace function half(a int) returns numeric as 'select round(a / 2.0, 2)' language sql");
            run(c, "create or replace function refuse() returns void as $x$ begin raise 'Out of stock'; end $x$ language plpgsql");
            run(c, "create or replace procedure bump(inout a int) as $$ begin a := a + 1; end $$ language plpgsql");
            show("procedure", () -> {
                CallableStatement call = c.prepareCall("call bump(?)");
                call.setInt(1, 4);
                call.registerOutParameter(1, Types.INTEGER);
                call.execute();
                return call.getInt(1);
            });
        }
        show("out parameters", () -> {
            CallableStatement call = c.prepareCall("{call twice(?, ?, ?)}");
            call.setInt(1, 21);
            call.registerOutParameter(2, Types.INTEGER);
            call.setString(3, "it's");
            call.registerOutParameter(3, Types.VARCHAR);
            return call.execute() + " " + call.getInt(2) + " " + call.wasNull() + " " + call.getString(3) + " " + call.getObject(2);
        });
        if (mysql) show("by name", () -> {
            CallableStatement call = c.prepareCall("call twice(?, ?, ?)");
            call.setInt("a", 4);
            call.registerOutParameter("b", Types.INTEGER);
            call.setString("s", "x");
            call.registerOutParameter("s", Types.VARCHAR);
            call.executeUpdate();
            return call.getInt("b") + call.getString("s");
        });
        show("function", () -> {
            CallableStatement call = c.prepareCall("{? = call half(?)}");
            call.registerOutParameter(1, mysql ? Types.DECIMAL : Types.NUMERIC);
            call.setInt(2, 5);
            call.execute();
            return call.getBigDecimal(1);
        });
        show("results", () -> {
            CallableStatement call = c.prepareCall("{ CALL listing(?) }");
            call.setInt(1, 1);
            String text = rows(call.executeQuery());
            while (call.getMoreResults()) text += "|" + rows(call.getResultSet());
            return text;
        });
        explain("raised", () -> c.prepareCall("{call refuse()}").execute());
    }
}
