package bank;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/** Its SQL is the same for SQLite, MySQL, MariaDB and PostgreSQL. */
public class AccountDao {
    private static final int FORMAT = 1;

    private final DataSource pool;

    public AccountDao(DataSource pool) {
        this.pool = pool;
    }

    /** Makes the tables, with three accounts, unless they are there. */
    public void install() throws SQLException {
        try (Connection connection = pool.getConnection(); Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE IF NOT EXISTS bank_format (version INT PRIMARY KEY)");
            ResultSet format = statement.executeQuery("SELECT version FROM bank_format");
            if (format.next()) {
                if (format.getInt(1) > FORMAT) {
                    throw new SQLException("The data has format " + format.getInt(1) + ", and this application knows " + FORMAT + ".");
                }
                return;
            }
            statement.execute("CREATE TABLE IF NOT EXISTS account (id INT PRIMARY KEY, owner VARCHAR(40) NOT NULL, cents BIGINT NOT NULL)");
            connection.setAutoCommit(false);
            statement.executeUpdate("INSERT INTO bank_format VALUES (" + FORMAT + ")");
            statement.executeUpdate("INSERT INTO account VALUES (1, 'Ada', 10000), (2, 'Grace', 10000), (3, 'Linus', 10000)");
            connection.commit();
        }
    }

    public List<Account> findAll() throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement query = connection.prepareStatement("SELECT id, owner, cents FROM account ORDER BY id");
                ResultSet rows = query.executeQuery()) {
            List<Account> accounts = new ArrayList<>();
            while (rows.next()) {
                accounts.add(new Account(rows.getInt("id"), rows.getString("owner"), rows.getLong("cents")));
            }
            return accounts;
        }
    }

    /** Changes both accounts, or neither. */
    public void transfer(int from, int to, long cents) throws SQLException, RefusedException {
        try (Connection connection = pool.getConnection()) {
            connection.setAutoCommit(false);
            try {
                // The lower number first, so that two transfers never wait for each other.
                add(connection, Math.min(from, to), from < to ? -cents : cents);
                add(connection, Math.max(from, to), from < to ? cents : -cents);
                connection.commit();
            } catch (SQLException | RefusedException e) {
                connection.rollback();
                throw e;
            }
        }
    }

    private static void add(Connection connection, int id, long cents) throws SQLException, RefusedException {
        String sql = "UPDATE account SET cents = cents + ? WHERE id = ? AND cents + ? >= 0";
        try (PreparedStatement update = connection.prepareStatement(sql)) {
            update.setLong(1, cents);
            update.setInt(2, id);
            update.setLong(3, cents);
            if (update.executeUpdate() == 0) {
                throw new RefusedException("Account " + id + (cents < 0 ? " does not have that much." : " does not exist."));
            }
        }
    }
}
