package pools;

import com.mchange.v2.c3p0.*;
import com.zaxxer.hikari.*;
import java.sql.*;
import java.util.*;
import javax.sql.DataSource;
import org.apache.commons.dbcp2.*;
import org.apache.commons.pool2.impl.*;
import org.apache.tomcat.jdbc.pool.PoolProperties;

/** Asks each pool library the same things. record.js runs it on the real jars. */
public class Libraries {
    interface Action {
        Object run() throws Exception;
    }

    private final StringBuilder out = new StringBuilder();

    private void show(String title, Action action) {
        out.append(title).append(": ");
        try {
            out.append(action.run());
        } catch (Exception e) {
            // What varies from run to run, or names the real library's insides.
            out.append(e.toString().replaceAll("PT0\\.\\d+S|\\d+ms|Pool-\\d+", "#").replaceAll(" \\[ java.*\\] has", " has"));
            Throwable cause = e.getCause();
            if (cause != null) out.append(" <- ").append(cause instanceof SQLException ? "the driver's" : cause.getClass().getName());
        }
        out.append("\n");
    }

    private static String count(DataSource source) throws SQLException {
        try (Connection connection = source.getConnection()) {
            ResultSet rows = connection.createStatement().executeQuery("select count(*) from t");
            rows.next();
            return rows.getInt(1) + " rows, auto-commit " + connection.getAutoCommit();
        }
    }

    private void tryOut(String name, DataSource source, Action close) throws Exception {
        Connection held = source.getConnection();
        held.createStatement().execute("create table if not exists t (a)");
        show(name + " when empty", () -> source.getConnection());
        held.setAutoCommit(false);
        held.createStatement().execute("insert into t values (1)");
        if (name.equals("tomcat")) held.rollback();
        if (name.equals("tomcat")) held.setAutoCommit(true);
        held.close();
        show(name + " after a return", () -> count(source));
        show(name + " as another user", () -> {
            source.getConnection("other", "secret").close();
            return "connects";
        });
        close.run();
        show(name + " when closed", () -> count(source));
    }

    private static Properties settings(String url) {
        Properties settings = new Properties();
        settings.setProperty("driverClassName", "org.sqlite.JDBC");
        settings.setProperty("url", url);
        return settings;
    }

    public String report(String folder) throws Exception {
        String url = "jdbc:sqlite:" + folder + "/test.db";
        String nowhere = "jdbc:sqlite:/no/such/folder.db";

        Properties settings = settings(url);
        settings.setProperty("maxActive", "1");
        settings.setProperty("maxWait", "50");
        org.apache.commons.dbcp.BasicDataSource old =
                (org.apache.commons.dbcp.BasicDataSource) org.apache.commons.dbcp.BasicDataSourceFactory.createDataSource(settings);
        tryOut("dbcp", old, () -> { old.close(); return null; });

        BasicDataSource basic = new BasicDataSource();
        show("dbcp2 defaults", () -> basic.getMaxTotal() + " " + basic.getMaxIdle() + " " + basic.getMaxWaitMillis());
        basic.setDriverClassName("org.sqlite.JDBC");
        basic.setUrl(url);
        basic.setMaxTotal(1);
        basic.setMaxWaitMillis(50);
        basic.setDefaultAutoCommit(false);
        basic.setTestOnBorrow(true);
        tryOut("dbcp2", basic, () -> { basic.close(); return null; });
        show("dbcp2 with no database", () -> BasicDataSourceFactory.createDataSource(settings(nowhere)).getConnection());

        org.apache.tomcat.dbcp.dbcp2.BasicDataSource copy = new org.apache.tomcat.dbcp.dbcp2.BasicDataSource();
        copy.setDriverClassName("org.sqlite.JDBC");
        copy.setUrl(url);
        copy.setMaxTotal(1);
        copy.setMaxWaitMillis(50);
        tryOut("tomcat-dbcp", copy, () -> { copy.close(); return null; });

        PoolableConnectionFactory factory = new PoolableConnectionFactory(new DriverManagerConnectionFactory(url, "", ""), null);
        factory.setValidationQuery("select 1");
        GenericObjectPoolConfig<PoolableConnection> limits = new GenericObjectPoolConfig<>();
        limits.setMaxTotal(1);
        limits.setMaxWaitMillis(50L);
        GenericObjectPool<PoolableConnection> pool = new GenericObjectPool<>(factory, limits);
        factory.setPool(pool);
        Class.forName("org.apache.commons.dbcp2.PoolingDriver");
        ((PoolingDriver) DriverManager.getDriver("jdbc:apache:commons:dbcp:")).registerPool("shop", pool);
        Connection lent = DriverManager.getConnection("jdbc:apache:commons:dbcp:shop");
        show("by hand when empty", () -> new PoolingDataSource<>(pool).getConnection());
        lent.close();
        show("by hand", () -> count(new PoolingDataSource<>(pool)) + ", idle " + pool.getNumIdle());

        PoolProperties properties = new PoolProperties();
        show("tomcat defaults", () -> properties.getMaxActive() + " " + properties.getMinIdle() + " " + properties.getMaxWait());
        properties.setDriverClassName("org.sqlite.JDBC");
        properties.setUrl(url);
        properties.setMaxActive(1);
        properties.setMaxWait(50);
        org.apache.tomcat.jdbc.pool.DataSource tomcat = new org.apache.tomcat.jdbc.pool.DataSource();
        tomcat.setPoolProperties(properties);
        tryOut("tomcat", tomcat, () -> { tomcat.close(); return null; });

        ComboPooledDataSource usual = new ComboPooledDataSource();
        show("c3p0 from its files", () -> usual.getUser() + " " + usual.getMaxPoolSize() + " " + usual.getMinPoolSize() + " " + usual.getMaxIdleTime());
        ComboPooledDataSource combo = new ComboPooledDataSource("small");
        show("c3p0 named", () -> combo.getUser() + " " + combo.getMaxPoolSize() + " " + combo.getMaxIdleTime());
        combo.setJdbcUrl(url);
        tryOut("c3p0", combo, () -> { combo.close(); return null; });
        show("c3p0 from DataSources", () -> count(DataSources.pooledDataSource(DataSources.unpooledDataSource(url, "a", "b"))));
        usual.setJdbcUrl(nowhere);
        usual.setAcquireRetryAttempts(2);
        usual.setAcquireRetryDelay(1);
        show("c3p0 with no database", () -> usual.getConnection());

        HikariConfig config = new HikariConfig("/hikari.properties");
        config.setJdbcUrl(url);
        config.addDataSourceProperty("busy_timeout", 1000);
        HikariDataSource hikari = new HikariDataSource(config);
        tryOut("hikari", hikari, () -> { hikari.close(); return null; });
        show("hikari with no file", () -> new HikariConfig("/none.properties"));
        return out.toString().replaceAll("Factory \\(.*\\) <-", "Factory (#) <-");
    }

    public static void main(String[] args) throws Exception {
        System.out.print(new Libraries().report(args[0]));
        System.exit(0);
    }
}
