import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { ByteArrayInputStream, StringReader } from '@nodelet/java/io';
import { BigDecimal } from '@nodelet/java/math';
import { Instant, LocalDate, LocalDateTime } from '@nodelet/java/time';
import { Blob, Clob, SQLException, Statement, Timestamp, Types } from '@nodelet/jdbc';
import { expect } from 'chai';
import fc from 'fast-check';
import { failureOf, rows, rowsOf, run, useDatabase, value } from './support.js';

const AWKWARD = fc.string({ unit: fc.constantFrom(...'\'"\\`?$1;-/*#%_{}\n\r\x1a aé¥縗表😀'), maxLength: 12 });
const MANY = (count) =>
  `with recursive c (n) as (select 1 union all select n + 1 from c where n < ${count}) select a.n, b.n, 'some text' from c a, c b`;

for (const kind of ['sqlite', 'mariadb', 'postgres']) {
  describe(`statements on ${kind}`, () => {
    const db = useDatabase(kind);
    const MODES = {
      sqlite: ['select 1'],
      postgres: ['select 1', 'set standard_conforming_strings = off'],
      mariadb: [
        'select 1',
        ...['NO_BACKSLASH_ESCAPES', 'ANSI', 'MSSQL'].map((mode) => `set sql_mode = '${mode}'`),
        ...['gbk', 'sjis', 'big5', 'latin1'].map((name) => `set names ${name}`),
      ],
    };

    for (const mode of MODES[kind]) {
      it(`keep a parameter as data after "${mode}"`, async () => {
        const connection = await db.connect();
        await run(connection, mode);
        const hex =
          kind === 'postgres'
            ? "upper(encode(convert_to(?, 'UTF8'), 'hex'))"
            : kind === 'sqlite'
              ? 'hex(?)'
              : 'hex(convert(? using utf8mb4))';
        const check = async (a, b) => {
          const expected = [a, b].map((text) => Buffer.from(text).toString('hex').toUpperCase());
          expect(await rows(connection, `select ${hex}, ${hex}`, a, b)).to.eql([expected]);
        };
        await fc.assert(fc.asyncProperty(AWKWARD, AWKWARD, check), { seed: 15, numRuns: 150 });
      });
    }

    it('refuse what is no number from a setter of numbers', async () => {
      const statement = (await db.connect()).prepareStatement('select ?');
      for (const given of ['1 or 1', 1.5, NaN])
        expect(() => statement.setInt(1, given)).to.throw(SQLException, 'whole number');
    });

    it('stop a result at its limit, and go on', async () => {
      const connection = await db.connect('maxResultSize=100k');
      const error = await failureOf(() => rows(connection, MANY(900)));
      expect([error.getSQLState(), error.message]).to.eql([
        '54000',
        'The result is larger than the limit of 102400 bytes. Ask for fewer rows, or raise maxResultSize in the URL.',
      ]);
      expect(await rows(connection, MANY(20))).to.have.length(400);
    });

    it('store and read a large object whole', async () => {
      const connection = await db.connect();
      await run(
        connection,
        `create temporary table big (b ${{ mariadb: 'longblob', postgres: 'bytea' }[kind] ?? 'blob'}, t text)`,
      );
      const bytes = Uint8Array.from({ length: 3_000_000 }, (_, index) => index * 7);
      const insert = connection.prepareStatement('insert into big values (?, ?)');
      insert.setBlob(1, new ByteArrayInputStream(bytes));
      insert.setClob(2, new StringReader('é'.repeat(300)));
      await insert.executeUpdate();
      const result = await connection.createStatement().executeQuery('select * from big');
      result.next();
      expect(Buffer.compare(result.getObject('b', Blob).getBinaryStream().readAllBytes(), bytes)).to.equal(0);
      expect(result.getObject('t', Clob).length()).to.equal(300);
    });

    it('take and give the classes of java.time', async () => {
      const connection = await db.connect('connector=mariadb'.repeat(kind === 'mariadb'));
      await run(connection, `create temporary table times (a ${kind === 'mariadb' ? 'datetime(3)' : 'timestamp'})`);
      const insert = connection.prepareStatement('insert into times values (?)');
      const stamp = Timestamp.valueOf('2024-02-29 12:00:01.25');
      for (const each of [stamp, stamp.toLocalDateTime(), stamp.toInstant()]) {
        insert.setObject(1, each);
        insert.addBatch();
      }
      expect(await insert.executeLargeBatch()).to.eql([1, 1, 1]);
      const result = await connection.createStatement().executeQuery('select a from times');
      while (result.next()) expect(result.getObject(1, Instant).toEpochMilli()).to.equal(stamp.getTime());
      result.first();
      expect([LocalDate, LocalDateTime].map((type) => `${result.getObject(1, type)}`)).to.eql([
        '2024-02-29',
        '2024-02-29T12:00:01.250',
      ]);
      expect(() => result.getObject(1, Statement)).to.throw(SQLException, 'cannot be read as a java.sql.Statement');
    });

    it('use the values that were set when they were asked to run', async () => {
      const statement = (await db.connect()).prepareStatement('select ?');
      const ask = async (n) => {
        statement.setInt(1, n);
        return rowsOf(await statement.executeQuery())[0][0];
      };
      expect(await Promise.all([1, 2, 3].map(ask))).to.eql(['1', '2', '3']);
    });

    it('fail with a stack that shows the caller, and with no password or value in reach', async function asking() {
      const connection = await db.connect();
      const statement = connection.prepareStatement(
        kind === 'sqlite' ? 'select json(?)' : 'select * from nowhere where a = ?',
      );
      statement.setString(1, 'hunter2');
      let error;
      try {
        await statement.executeQuery();
      } catch (thrown) {
        error = thrown;
      }
      expect(error.stack).to.include('asking');
      const shown = inspect([error, connection, connection.getMetaData().getURL()], { depth: 9, showHidden: true });
      expect(shown).to.not.match(/hunter2|w0rd/);
    });

    if (kind === 'sqlite') return;
    const SLEEP = kind === 'mariadb' ? 'select sleep(20) from mysql.user' : 'select pg_sleep(20)';

    it('can be cancelled, which spares the next', async () => {
      const connection = await db.connect();
      const statement = connection.createStatement();
      const [first, next] = [failureOf(() => statement.executeQuery(SLEEP)), value(connection, 'select 2')];
      const other = await db.connect();
      const running = kind === 'mariadb' ? 'information_schema.processlist where info' : 'pg_stat_activity where query';
      while ((await value(other, `select count(*) from ${running} = ?`, SLEEP)) === '0') await sleep(5);
      await statement.cancel();
      expect((await first).getSQLState()).to.be.oneOf(['70100', '57014']);
      expect(await next).to.equal('2');
    });

    it('time out though the server answers the interruption with a row', async () => {
      const statement = (await db.connect()).createStatement();
      statement.setQueryTimeout(1);
      const error = await failureOf(() =>
        statement.executeQuery(kind === 'mariadb' ? 'select benchmark(1e11, md5(1))' : SLEEP),
      );
      expect(`${error}`).to.match(/MySQLTimeoutException|canceling statement/);
    });

    it('give up the connection after socketTimeout', async () => {
      const connection = await db.connect(`socketTimeout=${kind === 'mariadb' ? 1000 : 1}`);
      const error = await failureOf(() => rows(connection, SLEEP.replace('20', '3')));
      expect(error.getSQLState()).to.match(/^08/);
      expect(connection.isClosed()).to.equal(true);
    });

    it('run several in one text, with parameters', async () => {
      const connection = await db.connect('allowMultiQueries=true'.repeat(kind === 'mariadb'));
      const statement = connection.prepareStatement("select ?; select ';', ?;");
      statement.setInt(1, 1);
      statement.setBigDecimal(2, new BigDecimal('2.50'));
      await statement.execute();
      const first = statement.getResultSet();
      expect(statement.getMoreResults(Statement.KEEP_CURRENT_RESULT)).to.equal(true);
      expect([rowsOf(first), rowsOf(statement.getResultSet())]).to.eql([[['1']], [[';', '2.50']]]);
      expect(`${statement}`).to.match(/select '?1'?; select ';', '?2.50'?;$/);
    });
  });
}

describe('statements that only PostgreSQL has', () => {
  const db = useDatabase('postgres');

  it('give a cursor as a result set', async () => {
    const connection = await db.connect();
    await run(
      connection,
      'create or replace function two() returns refcursor as $$ declare c refcursor; begin open c for values (1), (2); return c; end $$ language plpgsql',
    );
    await connection.setAutoCommit(false);
    const call = connection.prepareCall('{? = call two}');
    call.registerOutParameter(1, Types.REF_CURSOR);
    await call.execute();
    expect(rowsOf(call.getObject(1))).to.eql([['1'], ['2']]);
  });

  it('fail on COPY FROM STDIN, and go on', async () => {
    const connection = await db.connect();
    await run(connection, 'create temporary table c (a int)');
    expect((await failureOf(() => run(connection, 'copy c from stdin'))).message).to.include('no data for COPY');
    expect(await value(connection, 'select 1')).to.equal('1');
  });
});

describe('statements that only MySQL has', () => {
  const db = useDatabase('mariadb');

  it('never send a local file', async () => {
    const connection = await db.connect();
    await run(connection, 'create temporary table f (a text)');
    await failureOf(() => run(connection, `load data local infile '${import.meta.filename}' into table f`));
    expect(await value(connection, 'select count(*) from f')).to.equal('0');
  });

  it('count keys in the steps of the server', async () => {
    const connection = await db.connect('sessionVariables=auto_increment_increment=10');
    await run(
      connection,
      'create temporary table k (id bigint auto_increment primary key) auto_increment = 9007199254740993',
    );
    const statement = connection.createStatement();
    await statement.executeUpdate('insert into k values (null), (null)', Statement.RETURN_GENERATED_KEYS);
    expect(rowsOf(statement.getGeneratedKeys())).to.eql(await rows(connection, 'select id from k'));
  });

  it('read text after the application has changed the character set', async () => {
    const connection = await db.connect();
    await run(connection, 'set names gbk');
    expect(await value(connection, 'select ?', '世界')).to.equal('世界');
  });
});
