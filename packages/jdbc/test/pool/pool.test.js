import { setTimeout as sleep } from 'node:timers/promises';
import { Connection } from '@nodelet/jdbc';
import { BasicDataSource } from '@nodelet/jdbc/dbcp2';
import { HikariDataSource } from '@nodelet/jdbc/hikari';
import { pools } from '@nodelet/jdbc/internal/pools';
import { expect } from 'chai';
import { eventually } from '../../../../test-support/servers.js';
import { failureOf, rows, run, useDatabase, useLog, value } from '../support.js';

const SERVERS = {
  mariadb: {
    id: 'select connection_id()',
    sessions: "select count(*) from information_schema.processlist where user = 'tester'",
    crash: 'SIGKILL',
  },
  postgres: {
    id: 'select pg_backend_pid()',
    sessions: "select count(*) from pg_stat_activity where backend_type = 'client backend'",
    crash: 'SIGQUIT',
  },
};

function useSources(db) {
  const made = [];
  afterEach(() => made.splice(0).forEach((source) => source.start().close(true)));
  return (settings, Type = BasicDataSource) => {
    const source = new Type();
    for (const [name, text] of Object.entries({ url: db.url, username: db.user, password: db.password, ...settings }))
      expect(source.configure(name, String(text))).to.equal(null);
    made.push(source);
    return source;
  };
}

async function using(source, action) {
  const connection = await source.getConnection();
  try {
    return await action(connection);
  } finally {
    connection.close();
  }
}

describe('a pool', () => {
  const db = useDatabase('sqlite');
  const open = useSources(db);
  const log = useLog();

  it('lends no more than its size, and serves those who wait in order', async () => {
    const source = open({ maxTotal: 2 });
    await using(source, () => {});
    const [order, active] = [[], []];
    const task = (n) => using(source, () => (order.push(n), active.push(source.getNumActive()), sleep(2)));
    await Promise.all([0, 1, 2, 3, 4, 5].map(task));
    expect([order, Math.max(...active), source.getNumIdle()]).to.eql([[0, 1, 2, 3, 4, 5], 2, 2]);
  });

  it('keeps a closed connection and its statements from the next borrower', async () => {
    const source = open({ maxTotal: 1 });
    const first = await source.getConnection();
    const statement = first.createStatement();
    first.close();
    const second = await source.getConnection();
    first.close();
    await failureOf(() => statement.execute('select 1'));
    expect([source.getNumActive(), await value(second, 'select 2')]).to.eql([1, '2']);
  });

  it('gets back connections that nothing can reach, rolls them back, and leaves those that are held', async () => {
    const source = open({ maxTotal: 2, maxWaitMillis: 20_000 });
    const held = await source.getConnection();
    await run(held, 'create table leaked (a)');
    const leak = async () => {
      const connection = await source.getConnection();
      await connection.setAutoCommit(false);
      await run(connection, 'insert into leaked values (1)');
    };
    for (let count = 0; count < 3; count++) await leak();
    expect(await value(held, 'select count(*) from leaked')).to.equal('0');
    expect(source.start().figures.reclaimed).to.equal(2);
    expect(log.join()).to.include('took back connections that were not closed');
  });

  it('takes a connection that is held unused, only if removeAbandoned says so', async () => {
    const [patient, strict] = [{ maxWaitMillis: 100 }, { removeAbandoned: true, removeAbandonedTimeout: 1 }].map(
      (settings) => open({ maxTotal: 1, ...settings }),
    );
    const held = [await patient.getConnection(), await strict.getConnection()];
    await failureOf(() => patient.getConnection());
    await strict.getConnection();
    expect(held.map((connection) => connection.isClosed())).to.eql([false, true]);
  });

  it('lets loans finish when it is closed, and fails those who wait', async () => {
    const source = open({ maxTotal: 1 });
    const held = await source.getConnection();
    const waiting = failureOf(() => source.getConnection());
    source.close();
    expect([(await waiting).message, await value(held, 'select 1')]).to.eql(['Data source is closed', '1']);
    held.close();
    expect(pools.has(source.start())).to.equal(false);
  });

  it('does not pile up when the application makes one for each request', async () => {
    const sources = Array.from({ length: 30 }, () => open({}));
    for (const source of sources) await using(source, () => {});
    expect(sources.filter((source) => source.getNumIdle() > 0)).to.have.length(8);
    expect(await using(sources[0], (connection) => value(connection, 'select 1'))).to.equal('1');
  });
});

for (const [kind, { id, sessions, crash }] of Object.entries(SERVERS)) {
  describe(`a pool on ${kind}`, () => {
    const db = useDatabase(kind, () => []);
    const open = useSources(db);
    const log = useLog();

    it('lends the same session again, in the state that its settings give', async () => {
      const source = open({
        maxTotal: 1,
        defaultTransactionIsolation: 'SERIALIZABLE',
        connectionInitSqls: 'create temporary table t (a int)',
      });
      const session = await using(source, async (connection) => {
        await connection.setTransactionIsolation(Connection.TRANSACTION_READ_UNCOMMITTED);
        await connection.setAutoCommit(false);
        await run(connection, 'insert into t values (1)');
        return value(connection, id);
      });
      await using(source, async (connection) => {
        expect([await value(connection, id), await value(connection, 'select count(*) from t')]).to.eql([session, '0']);
        expect([connection.getAutoCommit(), await connection.getTransactionIsolation()]).to.eql([true, 8]);
      });
    });

    it('keeps a wrong password out of the exception and the log', async () => {
      const error = await failureOf(() =>
        open({ url: `${db.url}?password=hunter2`, password: 'hunter2' }).getConnection(),
      );
      expect(error.message).to.include('Cannot create PoolableConnectionFactory');
      expect(log.join()).to.include('cannot connect');
      expect(error.stack + log.join()).not.to.include('hunter2');
    });

    it('loses no acknowledged commit and leaks no connection when the server crashes under load', async function () {
      this.timeout(120_000);
      const sources = [open({ maxTotal: 4 }), open({ maximumPoolSize: 4 }, HikariDataSource)];
      await using(sources[0], (connection) =>
        run(connection, 'create table pairs (id int, half int, primary key (id, half))'),
      );
      const acknowledged = [];
      let [next, failures, isDone] = [0, 0, false];
      const write = async (connection) => {
        const key = ++next;
        await connection.setAutoCommit(false);
        await run(connection, `insert into pairs values (${key}, 1)`, `insert into pairs values (${key}, 2)`);
        await connection.commit();
        acknowledged.push(key);
      };
      const clients = Array.from({ length: 24 }, async (_, index) => {
        while (!isDone) await using(sources[index % 2], write).catch(() => (failures++, sleep(50)));
      });
      const progress = async () => {
        const goal = acknowledged.length + 100;
        await eventually(() => acknowledged.length > goal, 60_000);
      };
      try {
        await progress();
        await db.stop(crash);
        await eventually(async () => !(await sources[0].start().isUp()));
        await db.start();
        await progress();
      } finally {
        isDone = true;
        await Promise.all(clients);
      }

      const observer = await db.connect();
      const stored = new Map(await rows(observer, 'select id, count(*) from pairs group by id'));
      expect(failures).to.be.above(0);
      expect(acknowledged.filter((key) => !stored.has(String(key)))).to.eql([]);
      expect(new Set(stored.values())).to.eql(new Set(['2']));
      for (const source of sources) {
        const all = await Promise.all([1, 2, 3, 4].map(() => source.getConnection()));
        all.forEach((connection) => connection.close());
        expect(source.start().figures).to.include({ active: 0, idle: 4, waiting: 0, reclaimed: 0 });
        expect(await source.start().isUp()).to.equal(true);
      }
      await eventually(async () => (await value(observer, sessions)) === '9');
      sources.forEach((source) => source.close());
      await eventually(async () => (await value(observer, sessions)) === '1');
    });
  });
}
