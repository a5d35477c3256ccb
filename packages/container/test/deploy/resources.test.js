import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check, serve } from '@nodelet/container';
import { redirectDatabases } from '@nodelet/jdbc';
import { pools } from '@nodelet/jdbc/internal/pools';
import { formatProblem } from '@nodelet/support/problems';
import { expect } from 'chai';
import yazl from 'yazl';
import { startApp, webXml, writeFiles } from '../../../../test-support/app.js';
import { eventually, freePort } from '../../../../test-support/servers.js';

const NODELET = fileURLToPath(new URL('../../bin/nodelet.js', import.meta.url));
const FILE = 'META-INF/context.xml';
const context = (...lines) => `<Context>\n${lines.join('\n')}\n</Context>`;
const resource = (attributes, name = 'jdbc/shop') =>
  `<Resource name="${name}" auth="Container" type="javax.sql.DataSource" ${attributes}/>`;
const reference = (name, more = '') =>
  `<resource-ref><res-ref-name>${name}</res-ref-name><res-type>javax.sql.DataSource</res-type><res-auth>Container</res-auth>${more}</resource-ref>`;
const problemsOf = async (files) => (await check(writeFiles(files))).problems.map(formatProblem).join('\n');

const SHOP = `package shop;
import java.io.IOException;
import java.sql.*;
import javax.annotation.Resource;
import javax.naming.*;
import javax.servlet.http.*;
import javax.sql.DataSource;

@javax.servlet.annotation.WebServlet("/shop")
public class Shop extends HttpServlet {
  static final String NAME = "jdbc/shop";
  static DataSource early;
  static {
    try { early = (DataSource) ((Context) new InitialContext().lookup("java:/comp/env")).lookup(NAME); }
    catch (NamingException e) { throw new IllegalStateException(e); }
  }
  @Resource(name = NAME) private DataSource named;
  @Resource(lookup = "java:comp/env/jdbc/alias") DataSource linked = null;
  @Resource(name = "size") int size;
  @Resource(name = "unset") String usual = "usual";
  @Resource String word;
  private DataSource set;

  @Resource(name = "jdbc/shop")
  public void setSource(DataSource source) { set = source; }

  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
    String name = request.getParameter("name");
    try (Connection connection = (name == null ? named : InitialContext.<DataSource>doLookup(name)).getConnection()) {
      ResultSet rows = connection.createStatement().executeQuery("select 6 * 7");
      rows.next();
      response.getWriter().print(rows.getInt(1) + " " + (named == early && named == set && named == linked) + " "
          + (size + 1) + " " + usual + " " + word + " " + getServletContext().getInitParameter("title"));
    } catch (NamingException | SQLException e) {
      response.getWriter().print(e);
    }
  }
}`;

describe('a Java application with resources, in a WAR', () => {
  let server;
  const text = async (path) => (await fetch(server.urls[0] + path)).text();
  const logs = [];

  before(async function () {
    this.timeout(60_000);
    const folder = (process.env.SHOP_DATA = writeFiles({}));
    const war = new yazl.ZipFile();
    for (const [name, content] of Object.entries({
      'WEB-INF/classes/shop/Shop.java': SHOP,
      'WEB-INF/web.xml': webXml(
        reference('jdbc/alias', '<lookup-name>java:comp/env/jdbc/shop</lookup-name>') +
          reference('jdbc/shop') +
          reference('jdbc/lost'),
      ),
      [FILE]: context(
        resource('url="jdbc:sqlite:${SHOP_DATA}/shop.db" maxActive="${SHOP_SIZE:-3}" testOnBorrow="true"'),
        '<Environment name="size" type="java.lang.Integer" value="20"/>',
        '<Environment name="shop.Shop/word" type="java.lang.String" value="hello"/>',
        '<Parameter name="title" value="Shop"/>',
      ),
    }))
      war.addBuffer(Buffer.from(content), name);
    war.end();
    await once(war.outputStream.pipe(createWriteStream(join(folder, 'ROOT.war'))), 'close');
    const options = {
      port: 0,
      healthPath: '/health',
      metricsPath: '/metrics',
      log: (entry) => logs.push(entry.message),
    };
    server = await serve({ apps: join(folder, 'ROOT.war'), ...options });
  });
  after(() => (delete process.env.SHOP_DATA, server?.close()));

  it('gives one data source to static code, fields and setters', async () => {
    expect(await text('shop'), logs.join('\n')).to.equal('42 true 21 usual hello Shop');
  });

  for (const [name, answer] of [
    ['java:comp/env/jdbc/shop', '42'],
    ['java:/comp/env/jdbc/shop', '42'],
    ['java:comp/env//jdbc/shop/', '42'],
    ['jdbc/shop', 'NameNotFoundException: Nothing is bound to "jdbc/shop". Did you mean "java:comp/env/jdbc/shop"?'],
    ['java:comp/env/jdbc/lost', 'WEB-INF/web.xml:2: "jdbc/lost" has no <Resource> in META-INF/context.xml. Copy it'],
  ])
    it(`looks up ${name}`, async () => expect(await text(`shop?name=${name}`)).to.include(answer));

  it('shows the pool in health and metrics', async () => {
    expect(JSON.parse(await text('health'))).to.eql({ status: 'UP', sessionStore: 'UP', databases: 'UP' });
    const metrics = await text('metrics');
    for (const [name, value] of Object.entries({ up: 1, max_connections: 3, active_connections: 0, loans_total: 4 }))
      expect(metrics).to.include(`nodelet_pool_${name}{context="/",pool="jdbc/shop"} ${value}\n`);
  });

  it('closes the pool at the stop, with its loans', async () => {
    const pool = [...pools].find(({ name }) => name === 'jdbc/shop');
    const held = await pool.borrow();
    await server.close();
    expect([held.isClosed(), pools.has(pool)]).to.eql([true, false]);
  });
});

describe('context.xml', () => {
  const MYSQL = 'url="jdbc:mysql://db/shop"';

  for (const [factory, size, pool] of [
    ['org.apache.tomcat.jdbc.pool.DataSourceFactory', `${MYSQL} maxActive`, 'org.apache.tomcat.jdbc.pool.DataSource'],
    [
      'com.zaxxer.hikari.HikariJNDIFactory',
      'jdbcUrl="jdbc:mysql://db/shop" maximumPoolSize',
      'com.zaxxer.hikari.HikariDataSource',
    ],
    ['com.alibaba.druid.pool.DruidDataSourceFactory', `${MYSQL} maxActive`, 'com.alibaba.druid.pool.DruidDataSource'],
    [
      'org.apache.naming.factory.BeanFactory',
      'jdbcUrl="jdbc:mysql://db/shop" maxPoolSize',
      'com.mchange.v2.c3p0.ComboPooledDataSource',
    ],
  ]) {
    it(`makes a ${pool} for its factory`, async () => {
      const element = `<Resource name="a" type="${pool}" factory="${factory}" ${size}="5"/>`;
      const { dataSources, problems } = await check(writeFiles({ [FILE]: context(element) }));
      expect(problems).to.eql([]);
      expect(dataSources[0]).to.include({ pool, maxConnections: 5, url: 'jdbc:mysql://db/shop' });
    });
  }

  for (const [title, encode] of Object.entries({
    'a BOM, CRLF and stray spaces': (text) => `\ufeff${text.replaceAll('\n', ' \r\n').replace('"5"', '" 5 "')}`,
    'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'Latin-1': (text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, 'latin1'),
  })) {
    it(`is read with ${title}`, async () => {
      const { dataSources } = await check(
        writeFiles({ [FILE]: encode(context(resource(`${MYSQL} username="rené" maxTotal="5"`))) }),
      );
      expect(dataSources[0]).to.include({ name: 'jdbc/shop', user: 'rené', maxConnections: 5, line: 2 });
    });
  }

  for (const [element, problem] of [
    [resource(`${MYSQL} maxTotal="many"`), ':2:1 error: maxTotal "many" cannot be used. Write a whole number.'],
    [
      resource(`${MYSQL} maxTotl="1"`),
      ':2:1 warning: "maxTotl" is not a setting of this pool, and has no effect. Did you mean "maxTotal"?',
    ],
    [resource(`${MYSQL} password="\${UNSET_ONE}"`), 'the environment variable UNSET_ONE is not set'],
    [resource(''), 'has no url. Add one'],
    [
      resource('url="jdbc:oracle:thin:scott/hunter2@db:1521:xe"'),
      'No suitable driver found for jdbc:oracle:thin:scott/***@db',
    ],
    [resource('url="jdbc:mysql://db/shop?user=a&password=hunter2"'), ' error: '],
    [resource(`${MYSQL} password="a&hunter2;"`), 'write & as &amp;'],
    [resource(`${MYSQL} password="a"hunter2"`), ' error: '],
    [resource(MYSQL, ''), 'error: <Resource> has no name.'],
    [resource(MYSQL) + resource(MYSQL), 'is given twice'],
    ['<resource name="a"/>', 'Did you mean "Resource"?'],
    ['<ResourceLink name="a" global="b"/>', "links to Tomcat's server.xml"],
    ['<Resource name="mail" type="javax.mail.Session"/>', '"mail" is a javax.mail.Session, and is not bound.'],
  ]) {
    it(`reports ${element.replace(/auth.*Source" /, '')}`, async () => {
      expect(await problemsOf({ [FILE]: context(element) }))
        .to.include(FILE)
        .and.include(problem)
        .and.not.include('hunter2');
    });
  }

  it('does not stop an application for a broken file that declares no resource', async () => {
    const app = await startApp({ [FILE]: '<Context path="/a">', 'index.html': 'hi' }, { healthPath: '/health' });
    expect([await app.text('/'), await app.text('/health')]).to.eql(['hi', '{"status":"UP","sessionStore":"UP"}']);
    await app.close();
  });
});

describe('the data sources in check', () => {
  const files = {
    [FILE]: context(resource('url="jdbc:mysql://old/shop?password=hunter2" username="root" password="hunter2"')),
    'WEB-INF/classes/db.properties': '#url=jdbc:mysql://gone/x\nurl=jdbc\\:postgresql\\://pg/books?password=hunter2\n',
    'WEB-INF/classes/Db.ts': `// jdbc:mysql://gone/y\nexport const url = 'jdbc:sqlserver://ms;password=hunter2';`,
  };
  afterEach(() => redirectDatabases(null));

  it('are those of context.xml, code and configuration files, as redirected', async () => {
    redirectDatabases('jdbc:mysql://app:hunter2@new');
    const report = await check(writeFiles(files));
    const row = ({ name, redirectedTo, url, user, hasDriver, file, line }) => [
      name,
      redirectedTo ?? url,
      user,
      hasDriver,
      `${file}:${line}`,
    ];
    expect(report.dataSources.map(row)).to.eql([
      ['jdbc/shop', 'jdbc:mysql://new/shop', 'app', true, `${FILE}:2`],
      [null, 'jdbc:sqlserver://ms;password=***', null, false, 'WEB-INF/classes/Db.ts:2'],
      [null, 'jdbc:postgresql://pg/books?password=***', null, true, 'WEB-INF/classes/db.properties:2'],
    ]);
    expect(JSON.stringify(report)).not.to.include('hunter2');
  });

  it('leave no password among the init parameters', async () => {
    const given = Object.entries({ url: 'jdbc:mysql://db/a?password=hunter2', dbPass: 'hunter2', user: 'ada' }).map(
      ([name, value]) => `<init-param><param-name>${name}</param-name><param-value>${value}</param-value></init-param>`,
    );
    const servlet = `<servlet><servlet-name>a</servlet-name><jsp-file>/a.jsp</jsp-file>${given.join('')}</servlet>`;
    const { servlets } = await check(writeFiles({ 'WEB-INF/web.xml': webXml(servlet) }));
    expect(servlets[0].initParams).to.eql({ url: 'jdbc:mysql://db/a?password=***', dbPass: '***', user: 'ada' });
  });

  it('are printed as a table', async () => {
    const child = spawn(process.execPath, [NODELET, 'check', writeFiles(files), '--database-url', 'jdbc:mysql://new']);
    const printed = (await child.stdout.toArray()).join('');
    expect(printed).to.match(
      /^jdbc\/shop +jdbc:mysql:\/\/old\/shop\S* -> jdbc:mysql:\/\/new\/shop\S* +root +BasicDataSource, at most 8/m,
    );
    expect(printed).to.include('(no driver)').and.not.include('hunter2');
  });
});

describe('pools with --workers', () => {
  it('are down in health until the database is there, and have metrics for each worker', async function () {
    this.timeout(60_000);
    const [data, port] = [join(writeFiles({}), 'later'), await freePort()];
    const app = writeFiles({
      [FILE]: context(resource(`url="jdbc:sqlite:${data}/shop.db"`)),
      'WEB-INF/web.xml': webXml(''),
    });
    const flags = ['--port', port, '--workers', 2, '--health-path', '/health', '--metrics-path', '/metrics'];
    const child = spawn(process.execPath, [NODELET, 'run', app, ...flags], { stdio: 'ignore' });
    const text = (path) => fetch(`http://127.0.0.1:${port}${path}`).then((response) => response.text(), String);
    try {
      await eventually(async () => /"status":"UP".*"databases":"DOWN"/.test(await text('/health')), 30_000);
      mkdirSync(data);
      await eventually(async () => (await text('/health')).includes('"databases":"UP"'), 30_000);
      const both = /^nodelet_pool_up\{.*worker="\d".*\} 1$/gm;
      await eventually(async () => (await text('/metrics')).match(both)?.length === 2, 30_000);
    } finally {
      child.kill();
      await once(child, 'exit');
    }
  });
});
