import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Properties } from '@nodelet/java/util';
import { Connection, DataSource, DriverManager, SQLException } from '@nodelet/jdbc';
import { MysqlDataSource } from '@nodelet/jdbc/mysql';
import { Driver as PostgresDriver, PGSimpleDataSource } from '@nodelet/jdbc/postgresql';
import { expect } from 'chai';
import { writeFiles } from '../../../test-support/app.js';
import { eventually, freePort } from '../../../test-support/servers.js';
import { Link } from '../dist/link/link.js';
import { Handle } from '../dist/objects/handle.js';
import { failureOf, rows, run, useDatabase, useLog, value } from './support.js';

const SESSIONS = {
  mariadb: "select count(*) from information_schema.processlist where user = 'tester'",
  postgres: "select count(*) from pg_stat_activity where usename = 'tester' and backend_type = 'client backend'",
};

/** For 127.0.0.1, and signed by itself. */
function makeCertificate() {
  const folder = writeFiles({});
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const subject = ['-subj', '/CN=test', '-addext', 'subjectAltName=IP:127.0.0.1', '-days', '2', '-nodes'];
  const curve = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1'];
  execFileSync('openssl', ['req', '-x509', ...curve, ...subject, '-keyout', key, '-out', cert], { stdio: 'ignore' });
  chmodSync(folder, 0o755);
  chmodSync(key, 0o600);
  // PostgreSQL does not run as root.
  if (process.getuid() === 0) chownSync(key, 65534, 65534);
  return { cert, key };
}

for (const kind of ['sqlite', 'mariadb', 'postgres']) {
  describe(`connections to ${kind}`, () => {
    const db = useDatabase(kind);
    useLog();

    it('can be shared by many callers, in turn', async () => {
      const connection = await db.connect();
      const answers = Array.from({ length: 200 }, (_, n) => value(connection, 'select ?', n));
      expect((await Promise.all(answers)).map(Number)).to.eql([...answers.keys()]);
    });

    it('wait for a lock that another holds, without holding up its holder', async () => {
      const [a, b] = [await db.connect(), await db.connect()];
      await run(a, 'drop table if exists locked', 'create table locked (n int)', 'insert into locked values (1)');
      await a.setAutoCommit(false);
      await run(a, 'update locked set n = n + 1');
      const waiting = run(b, 'update locked set n = n * 10');
      await sleep(30);
      await a.commit();
      await waiting;
      expect(await value(b, 'select n from locked')).to.equal('20');
    });

    it('are reset for the next borrower, whom the last cannot reach', async () => {
      const link = await Link.open(db.url, new Map(Object.entries({ user: db.user, password: db.password })));
      const [first, second] = [new Handle(link, () => {}), new Handle(link, () => {})];
      await run(first, 'drop table if exists lent', 'create table lent (n int)');
      const state = async (c) => [
        c.getAutoCommit(),
        c.isReadOnly(),
        await c.getTransactionIsolation(),
        c.getCatalog(),
        await c.getSchema(),
      ];
      const [before, statement] = [await state(first), first.createStatement()];
      expect(link.needsReset).to.equal(false);
      await first.setTransactionIsolation(Connection.TRANSACTION_READ_UNCOMMITTED);
      await first.setAutoCommit(false);
      await run(first, 'insert into lent values (1)');
      await Promise.all([first.setCatalog('mysql'), first.setSchema('pg_catalog'), first.setReadOnly(true)]);
      first.close();
      expect(link.needsReset).to.equal(true);
      await link.reset();
      expect([link.needsReset, await state(second), await value(second, 'select count(*) from lent')]).to.eql([
        false,
        before,
        '0',
      ]);
      expect(await failureOf(() => statement.execute('select 1'))).to.be.instanceOf(SQLException);
      link.abort();
      expect(await second.isValid(1)).to.equal(false);
    });

    it('keep their settings, state and transactions while many others are left open', async () => {
      const [set, asked] = {
        sqlite: ['pragma cache_size = 77', 'pragma cache_size'],
        mariadb: ['set div_precision_increment = 7 * 1', 'select @@div_precision_increment * 11'],
        postgres: ['set statement_timeout = 77000', "select replace(current_setting('statement_timeout'), 's', '')"],
      }[kind];
      const [plain, temporary, working, inserting] = [
        await db.connect(),
        await db.connect(),
        await db.connect(),
        await db.connect(),
      ];
      await run(
        plain,
        set,
        'drop table if exists kept',
        `create table kept (id ${kind === 'sqlite' ? 'integer' : 'serial'} primary key, n int)`,
      );
      await run(inserting, 'insert into kept (n) values (0)');
      await plain.setAutoCommit(false);
      await run(temporary, 'create temporary table mine (n int)');
      await working.setAutoCommit(false);
      await run(working, 'insert into kept (n) values (1)');
      for (let i = 0; i < 45; i++) await db.connect();
      await working.commit();
      expect([await value(plain, asked), await value(temporary, 'select count(*) from mine')]).to.eql(['77', '0']);
      await run(plain, 'delete from kept');
      await plain.rollback();
      expect(await value(temporary, 'select count(*) from kept')).to.equal('2');
      const lastId = { sqlite: 'last_insert_rowid()', mariadb: 'last_insert_id()', postgres: 'lastval()' }[kind];
      expect(await value(inserting, `select ${lastId}`)).to.equal('1');
      for (let i = 0; i < 45; i++) await run(await db.connect(), 'insert into kept (n) values (2)');
      expect((await failureOf(() => run(inserting, `select ${lastId}`))).message).to.include(
        'too many connections were idle',
      );
    });

    it('finish what was asked of them before they were closed', async () => {
      const connection = await db.connect();
      await run(connection, 'drop table if exists late', 'create table late (n int)');
      const inserts = [1, 2, 3].map((n) =>
        connection.createStatement().executeUpdate(`insert into late values (${n})`),
      );
      connection.close();
      expect(await Promise.all(inserts)).to.eql([1, 1, 1]);
    });

    it('list catalogs and schemas', async () => {
      const about = (await db.connect()).getMetaData();
      const result = await (kind === 'postgres' ? about.getSchemas() : about.getCatalogs());
      const names = [];
      while (result.next()) names.push(result.getString(1));
      expect(names).to.include.members({ sqlite: [], mariadb: ['test'], postgres: ['public'] }[kind]);
      expect(about.getDatabaseProductVersion()).to.include(
        `${about.getDatabaseMajorVersion()}.${about.getDatabaseMinorVersion()}`,
      );
    });

    if (kind === 'sqlite') return;

    it('fail if TLS is demanded of a server that has none', async () => {
      const error = await failureOf(() => db.connect(kind === 'mariadb' ? 'useSSL=true' : 'sslmode=require'));
      expect(error.message).to.match(/does not support (SSL|secure)/);
    });

    it('try each host in turn', async () => {
      const url = db.url.replace('//', `//127.0.0.1:${await freePort()},`);
      (await DriverManager.getConnection(url, db.user, db.password)).close();
      const error = await failureOf(() => DriverManager.getConnection(url.replace(/,[^/]*/, ''), db.user, db.password));
      expect([error.getSQLState().slice(0, 2), error.message.includes('ECONNREFUSED')]).to.eql(['08', true]);
    });

    it("come from the driver's own data source", async () => {
      const source = kind === 'mariadb' ? new MysqlDataSource() : new PGSimpleDataSource();
      source.setServerName('127.0.0.1');
      source.setPortNumber(db.port);
      source.setDatabaseName(db.url.split('/').at(-1));
      source.setUser(db.user);
      source.setPassword(db.password);
      const connection = await source.getConnection();
      expect([
        source instanceof DataSource,
        connection instanceof Connection,
        connection.getMetaData().getURL(),
      ]).to.eql([true, true, db.url]);
      connection.close();
    });
  });
}

for (const kind of ['mariadb', 'postgres']) {
  describe(`a small ${kind} server with TLS`, function () {
    this.timeout(120_000);
    let files;
    const db = useDatabase(kind, () => {
      files = makeCertificate();
      return kind === 'mariadb'
        ? ['--max-connections=14', `--ssl-cert=${files.cert}`, `--ssl-key=${files.key}`]
        : ['max_connections=15', 'ssl=on', `ssl_cert_file=${files.cert}`, `ssl_key_file=${files.key}`];
    });
    useLog();
    const [NO_TLS, VERIFY, TRUST] =
      kind === 'mariadb'
        ? ['sslMode=DISABLED', 'sslMode=VERIFY_IDENTITY', 'serverSslCert']
        : ['sslmode=disable', 'sslmode=verify-full', 'sslrootcert'];
    const open = () => DriverManager.getConnection(db.urlWith(NO_TLS), db.user, db.password);

    async function isEncrypted(more) {
      const sql =
        kind === 'mariadb'
          ? "show status like 'Ssl_cipher'"
          : 'select 1, cipher from pg_stat_ssl where pid = pg_backend_pid()';
      return Boolean((await rows(await db.connect(more), sql))[0][1]);
    }

    it('is spoken to in TLS unless the URL says not to', async () => {
      expect([await isEncrypted(''), await isEncrypted(NO_TLS)]).to.eql([true, false]);
    });

    it('has its certificate and its name checked on demand', async () => {
      expect(await isEncrypted(`${VERIFY}&${TRUST}=${files.cert}`)).to.equal(true);
      expect((await failureOf(() => db.connect(VERIFY))).message).to.match(/self.signed/);
      const byName = db.urlWith(`${VERIFY}&${TRUST}=${files.cert}`).replace('127.0.0.1', 'localhost');
      expect((await failureOf(() => DriverManager.getConnection(byName, db.user, db.password))).message).to.match(
        /altnames/,
      );
    });

    it('loses no acknowledged commit and keeps no connection when it crashes under load', async () => {
      await run(await db.connect(), 'create table ledger (id int, half int)');
      const [acknowledged, failures] = [[], []];
      let [next, isOver] = [0, false];
      async function transfer(id) {
        const connection = await open();
        try {
          await connection.setAutoCommit(false);
          for (const half of [1, 2]) await run(connection, `insert into ledger values (${id}, ${half})`);
          await connection.commit();
          acknowledged.push(id);
        } finally {
          connection.close();
        }
      }
      const workers = Array.from({ length: 4 }, async () => {
        while (!isOver) await transfer(next++).catch((error) => failures.push(error) && sleep(20));
      });
      try {
        await eventually(() => acknowledged.length > 30);
        await db.stop();
        const before = acknowledged.length;
        await db.start();
        await eventually(() => acknowledged.length > before + 30);
      } finally {
        isOver = true;
        await Promise.all(workers);
      }
      const connection = await db.connect();
      const stored = await rows(connection, 'select id, count(*) from ledger group by id');
      expect(stored.map(([id]) => Number(id))).to.include.members(acknowledged);
      expect(stored.filter(([, halves]) => halves !== '2')).to.eql([]);
      expect(failures).to.not.eql([]);
      expect(
        failures.filter((error) => !(error instanceof SQLException && /^(08|57)/.test(error.getSQLState()))),
      ).to.eql([]);
      await eventually(async () => (await value(connection, SESSIONS[kind])) === '1');
    });

    it('does not let a commit pass for work that was lost with the session', async () => {
      const more = 'autoReconnect=true'.repeat(kind === 'mariadb');
      const [victim, idle, other] = [await db.connect(more), await db.connect(more), await db.connect()];
      const own = kind === 'mariadb' ? 'select connection_id()' : 'select pg_backend_pid()';
      await victim.setAutoCommit(false);
      await run(victim, 'create temporary table lost (n int)', 'insert into lost values (1)');
      for (const each of [victim, idle]) {
        const id = await value(each, own);
        await run(other, kind === 'mariadb' ? `kill ${id}` : `select pg_terminate_backend(${id})`);
      }
      await eventually(async () => victim.isClosed() && (await value(other, SESSIONS[kind])) === '1');
      expect((await failureOf(() => victim.commit())).getSQLState()).to.match(/^08/);
      expect(await idle.isValid(5)).to.equal(kind === 'mariadb');
    });

    it('is not exhausted by connections that are never closed', async () => {
      const kept = [];
      for (let i = 0; i < 40; i++) expect(await value(kept[kept.push(await open()) - 1], 'select 1')).to.equal('1');
      expect(await value(kept[0], 'select 2')).to.equal('2');
      kept.forEach((connection) => connection.close());
    });

    it('nor by those that are dropped within a transaction', async () => {
      async function drop() {
        const connection = await open();
        await connection.setAutoCommit(false);
        return value(connection, 'select 1');
      }
      for (let i = 0; i < 40; i++) expect(await drop()).to.equal('1');
    });
  });
}

describe('the driver manager', () => {
  it('needs no driver to be registered, and keeps its own', async () => {
    for (const driver of DriverManager.getDrivers()) DriverManager.deregisterDriver(driver);
    DriverManager.registerDriver(new PostgresDriver());
    const connection = await DriverManager.getDriver('jdbc:sqlite:').connect('jdbc:sqlite::memory:', new Properties());
    expect(await value(connection, 'select 1')).to.equal('1');
    connection.close();
    expect(await new PostgresDriver().connect('jdbc:sqlite::memory:', null)).to.equal(null);
  });

  it("asks an application's own driver", async () => {
    const driver = { connect: async (url, properties) => `${url} ${properties.getProperty('user')}` };
    DriverManager.registerDriver(driver);
    expect(await DriverManager.getConnection('jdbc:own:', 'ada', null)).to.equal('jdbc:own: ada');
    DriverManager.deregisterDriver(driver);
    expect((await failureOf(() => DriverManager.getConnection('jdbc:own:'))).getSQLState()).to.equal('08001');
  });
});
