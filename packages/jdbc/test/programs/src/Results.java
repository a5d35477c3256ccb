import java.io.BufferedReader;
import java.sql.*;

/** Moving through a result, its labels, streams and metadata. */
public class Results extends Probe {
    static String at(ResultSet rs) throws SQLException {
        return "row " + rs.getRow() + (rs.isBeforeFirst() ? " before" : "") + (rs.isFirst() ? " first" : "")
            + (!sqlite && rs.isLast() ? " last" : "") + (rs.isAfterLast() ? " after" : "");
    }

    static String columns(ResultSet rs, String... names) throws SQLException {
        String text = "";
        while (rs.next()) for (String name : names) text += rs.getString(name) + (name.equals(names[names.length - 1]) ? ";" : " ");
        return text;
    }

    public static void main(String[] args) throws Exception {
        Connection c = start(args);
        run(c, "drop table if exists r_line");
        table(c, "r", "id " + key() + ", Name varchar(20) not null, price decimal(8,2) default 1.5, data " + pick("blob", "bytea", "blob") + ", note text");
        table(c, "r_line", "r_id int, constraint line_of foreign key (r_id) references r (id)");
        run(c, "insert into r (name, data, note) values ('a', 'xyz', 'one\ntwo'), ('b', null, null), ('c', null, null)");
        ResultSet rs = c.createStatement().executeQuery("select id, name as Title, price, data, note, id + 10 as id from r order by 1");
        show("start", () -> at(rs));
        if (!sqlite) explain("before the first row", () -> rs.getString(1));
        show("next", () -> rs.next() + " " + at(rs));
        show("labels", () -> rs.getString("TITLE") + rs.getString("title") + " " + rs.getInt("ID") + " " + rs.getInt(6) + " " + rs.findColumn("Price"));
        show("name behind a label", () -> rs.getString("name"));
        show("with the table", () -> rs.getString("r.price"));
        explain("no label", () -> rs.getString("nothing"));
        explain("column 0", () -> rs.getString(0));
        explain("column 7", () -> rs.getString(7));
        show("stream", () -> rs.getBinaryStream("data").readAllBytes());
        show("reader", () -> new BufferedReader(rs.getCharacterStream("note")).readLine());
        if (mysql) {
            Blob blob = rs.getBlob("data");
            show("blob", () -> blob.length() + " " + text(blob.getBytes(2, 2)) + " " + blob.getBinaryStream().read());
            attempt("blob from 0", () -> blob.getBytes(0, 1));
            show("clob", () -> rs.getClob("note").length() + " " + rs.getClob("note").getSubString(5, 3));
        }
        ResultSetMetaData m = rs.getMetaData();
        for (int n = 1; n <= 3; n++) {
            int i = n;
            show("column " + i, () -> m.getColumnName(i) + " " + m.getColumnLabel(i) + " " + m.getColumnTypeName(i).replace("serial", "int4")
                + (sqlite ? "" : " " + m.getPrecision(i) + " " + m.getScale(i) + " " + m.isSigned(i))
                + (mysql ? " " + m.getTableName(i) + " " + m.isNullable(i) + " " + m.isAutoIncrement(i) : ""));
        }
        rs.next();
        show("nulls", () -> rs.getBinaryStream("data") + " " + rs.wasNull() + " " + rs.getCharacterStream("note") + " " + rs.getInt(1) + " " + rs.wasNull());
        show("back in a forward result", () -> rs.previous());
        while (rs.next()) {}
        show("end", () -> rs.next() + " " + rs.isAfterLast());
        if (!sqlite) explain("after the last row", () -> rs.getString(1));
        rs.close();
        attempt("closed", () -> rs.getString(1));
        ResultSet none = c.createStatement().executeQuery("select id from r where id < 0");
        show("empty", () -> none.isBeforeFirst() + " " + none.next());
        if (!sqlite) explain("in an empty result", () -> none.getString(1));

        if (!sqlite) attempt("scrolling", () -> {
            Statement s = c.createStatement(ResultSet.TYPE_SCROLL_INSENSITIVE, ResultSet.CONCUR_READ_ONLY);
            ResultSet all = s.executeQuery("select name from r order by id");
            show("type", () -> all.getType() + " " + all.getConcurrency());
            show("last", () -> all.last() + " " + at(all) + " " + all.getString(1));
            show("previous", () -> all.previous() + " " + at(all));
            for (int row : new int[] {1, -1, -3, -4, 0, 4, 2}) show("absolute " + row, () -> all.absolute(row) + " " + at(all));
            for (int rows : new int[] {1, -2, -5, 2, 9}) show("relative " + rows, () -> all.relative(rows) + " " + at(all));
            all.beforeFirst();
            show("before first", () -> at(all) + " " + all.previous() + " " + all.first());
            all.afterLast();
            show("after last", () -> at(all) + " " + all.previous() + " " + all.getString(1));
            ResultSet nothing = s.executeQuery("select id from r where id < 0");
            show("scrolling nothing", () -> nothing.last() + " " + nothing.first() + " " + nothing.absolute(1) + " " + at(nothing));
        });

        DatabaseMetaData d = c.getMetaData();
        show("product", () -> d.getDatabaseProductName() + " " + d.getIdentifierQuoteString() + " " + d.supportsTransactions() + " " + d.supportsBatchUpdates());
        show("place", () -> c.getCatalog() + " " + c.getSchema());
        show("tables", () -> columns(d.getTables(c.getCatalog(), null, "r%", new String[] {"TABLE"}), "TABLE_CAT", "TABLE_SCHEM", "TABLE_NAME", "TABLE_TYPE"));
        show("no such table", () -> d.getTables(null, null, "nowhere", null).next());
        show("columns", () -> columns(d.getColumns(c.getCatalog(), null, "r", "%"), "COLUMN_NAME", "DATA_TYPE", "TYPE_NAME", "NULLABLE", "IS_NULLABLE", "ORDINAL_POSITION", "IS_AUTOINCREMENT"));
        if (!sqlite) show("sizes", () -> columns(d.getColumns(c.getCatalog(), null, "r", "%e"), "COLUMN_SIZE", "COLUMN_DEF"));
        show("primary key", () -> columns(d.getPrimaryKeys(c.getCatalog(), null, "r"), "TABLE_NAME", "COLUMN_NAME", "KEY_SEQ"));
        show("foreign keys", () -> columns(d.getImportedKeys(c.getCatalog(), null, "r_line"), "PKTABLE_NAME", "PKCOLUMN_NAME", "FKTABLE_NAME", "FKCOLUMN_NAME", "KEY_SEQ"));
        c.close();
    }
}
