import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { serve } from '@nodelet/container';
import { redirectDatabases } from '@nodelet/jdbc';
import { expect } from 'chai';
import { eventually, freePort, startServer } from '../../../test-support/servers.js';
import { java, portProject, servlet } from '../../port/test/support.js';
import { run, useDatabase, useLog, value } from './support.js';

const NODELET = fileURLToPath(new URL('../../container/bin/nodelet.js', import.meta.url));
const CODE_URL = 'jdbc:mysql://127.0.0.1:1/shop';
const SQL = 'import java.sql.*;';

const PROJECT = {
  'pom.xml': `<project><properties><mysql>5.1.49</mysql></properties><dependencies><dependency><groupId>mysql</groupId>
    <artifactId>mysql-connector-java</artifactId><version>\${mysql}</version></dependency></dependencies></project>`,
  'src/main/java/app/Db.java': java(`${SQL} public class Db {
    static String driver = "com.mysql.cj.jdbc.Driver";
    public static final Connection SHARED = open();
    static final ThreadLocal<Connection> OWN = ThreadLocal.withInitial(Db::open);
    public static Connection open() {
      try {
        Class.forName(driver);
        return DriverManager.getConnection("${CODE_URL}", "root", "hunter2");
      } catch (ClassNotFoundException | SQLException e) { throw new IllegalStateException(e); }
    }
    static String echo(Connection c, String text) {
      try (PreparedStatement p = c.prepareStatement("select name, ? from person where id = 1")) {
        p.setString(1, text);
        ResultSet r = p.executeQuery();
        return r.next() ? r.getString("NAME") + r.getString(2) : null;
      } catch (SQLException e) { return e.toString(); }
    }
  }`),
  'src/main/java/app/Shared.java': servlet('Shared', 'out.print(Db.echo(Db.SHARED, request.getQueryString()));'),
  'src/main/java/app/Leaked.java': servlet('Leaked', 'out.print(Db.echo(Db.open(), request.getQueryString()));'),
  'src/main/java/app/Own.java': servlet(
    'Own',
    `java.sql.Connection first = Db.OWN.get();
    try {
      Db.echo(first, "");
      out.print(Db.OWN.get() == first ? Db.echo(Db.OWN.get(), request.getQueryString()) : "another");
      first.close();
    } catch (java.sql.SQLException e) { throw new ServletException(e); } finally { Db.OWN.remove(); }`,
  ),
  'src/main/webapp/page.jsp': `<%@ page import="java.sql.*" %><% Class.forName("com.mysql.jdbc.Driver").newInstance();
    ResultSet r = app.Db.SHARED.createStatement().executeQuery("select * from person");
    while (r.next()) { %><%= r.getString("name") %><%= request.getQueryString() %><% } %>`,
  'src/main/webapp/born.jsp': `<% java.sql.ResultSet r = app.Db.SHARED.createStatement().executeQuery("select born from person");
    r.next(); %><%= r.getString(1) %>`,
};

for (const kind of ['sqlite', 'mariadb', 'postgres']) {
  describe(`a ported application, redirected to ${kind}`, function () {
    this.timeout(120_000);
    const db = useDatabase(kind);
    useLog();
    const rule = () => `${CODE_URL}=${db.url.replace('//', `//${db.user}:${encodeURIComponent(db.password)}@`)}`;
    const text = async (port, path) => (await fetch(`http://127.0.0.1:${port}${path}`)).text();
    let ported, server;
    before(async () => {
      const born = kind === 'mariadb' ? 'datetime' : 'timestamp';
      const table = [
        `create table person (id int, name text, born ${born})`,
        "insert into person values (1, 'Ada', '1990-01-02 03:04:05')",
      ];
      await run(await db.connect(), 'drop table if exists person', ...table);
      ported = await portProject(PROJECT);
      expect(ported.problems).to.eql([]);
      redirectDatabases(rule());
      server = await serve({ apps: ported.out, port: 0, connector: 'node', log: () => {} });
    });
    after(async () => {
      redirectDatabases(null);
      await server?.close();
    });

    for (const path of ['/Shared', '/Own', '/Leaked', '/page.jsp']) {
      it(`gives each of many requests its own answer at ${path}`, async () => {
        for (let round = 0; round < 4; round++) {
          const numbers = Array.from({ length: 30 }, (_, n) => round * 100 + n);
          expect(await Promise.all(numbers.map((n) => text(server.port, `${path}?${n}`)))).to.eql(
            numbers.map((n) => `Ada${n}`),
          );
        }
      });
    }

    if (kind === 'sqlite') {
      it('is redirected by a flag, in workers too', async () => {
        const port = await freePort();
        const flags = [
          '--port',
          `${port}`,
          '--workers',
          '2',
          '--database-url',
          'jdbc:postgresql://127.0.0.1:1',
          '--database-url',
          rule(),
        ];
        const command = await startServer(process.execPath, [NODELET, 'run', ported.out, ...flags], port);
        try {
          expect(await text(port, '/Shared?!')).to.equal('Ada!');
        } finally {
          await command.stop('SIGTERM');
        }
      });

      it('does not start with a variable that is no URL, and does not print it', () => {
        const env = { ...process.env, NODELET_DATABASE_URL: 'mysql://root:hunter2@db/shop' };
        const start = () =>
          execFileSync(process.execPath, [NODELET, 'run', ported.out, '--port', '0'], {
            env,
            stdio: 'pipe',
            timeout: 60_000,
          });
        expect(start).to.throw(/^(?![^]*hunter2)[^]*A database URL is jdbc:mysql/);
      });
    }

    if (kind !== 'mariadb') return;

    it('behaves as the version of Connector/J that its build names', async () => {
      expect(ported.read('WEB-INF/replaced-jars.txt')).to.equal('mysql-connector-java-5.1.49\n');
      expect(await text(server.port, '/born.jsp')).to.equal('1990-01-02 03:04:05.0');
    });

    it('leaves no connection when it stops', async () => {
      await server.close();
      server = null;
      const connection = await db.connect();
      const sql = "select count(*) from information_schema.processlist where user = 'tester'";
      await eventually(async () => (await value(connection, sql)) === '1');
    });
  });
}
