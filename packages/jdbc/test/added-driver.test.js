import {
  addDriver,
  Blob,
  Clob,
  DriverManager,
  SQLException,
  SQLFeatureNotSupportedException,
  Types,
} from '@nodelet/jdbc';
import { expect } from 'chai';
import { failureOf, run } from './support.js';

describe('a driver that a user adds', () => {
  const COLUMNS = [Types.BIGINT, Types.DECIMAL, Types.DATE, Types.BOOLEAN].map((type, index) => ({
    label: `c${index}`,
    type,
  }));
  let sent, connection;
  beforeEach(async () => {
    sent = [];
    addDriver({
      scheme: 'Fake',
      async open(_url, properties) {
        let fail;
        const session = {
          isOpen: true,
          beginSql: 'BEGIN TRANSACTION',
          async execute({ parts, parameters }) {
            sent.push([parts.join('§'), ...parameters.map(({ value }) => value)].join(' '));
            if (parts[0] === 'wrong') throw new Error(`${properties.get('user')} may not`);
            if (parts[0] === 'slow') await new Promise((_, reject) => (fail = reject));
            return [
              parts[0] === 'select'
                ? { table: { columns: COLUMNS, rows: [[2n ** 60n + 1n, '1.50', '2024-02-29', 1]] } }
                : { count: 1 },
            ];
          },
          close() {
            session.isOpen = false;
            fail?.(new Error('closed'));
          },
        };
        return session;
      },
    });
    connection = await DriverManager.getConnection('jdbc:fake:db', 'ada', 'secret');
  });
  afterEach(() => connection.close());

  it('gets transactions, savepoints and calls as plain SQL', async () => {
    await connection.setAutoCommit(false);
    const call = connection.prepareCall('{call pay(?)}');
    call.setDouble(1, 2);
    await call.execute();
    await connection.rollback(await connection.setSavepoint('a"b'));
    await connection.commit();
    await connection.commit();
    expect(sent).to.eql([
      'BEGIN TRANSACTION',
      'CALL pay(§) 2.0',
      'SAVEPOINT "a""b"',
      'ROLLBACK TO SAVEPOINT "a""b"',
      'COMMIT',
    ]);
  });

  it('has its values converted', async () => {
    const result = await connection.createStatement().executeQuery('select');
    result.next();
    expect([1, 2, 3, 4].map((column) => `${result.getObject(column)}`)).to.eql([
      '1152921504606846977',
      '1.50',
      '2024-02-29',
      'true',
    ]);
    expect(() => result.getInt('C0')).to.throw(SQLException, 'out of range for int');
  });

  it('has its errors made into SQLException', async () => {
    const error = await failureOf(() => run(connection, 'wrong'));
    expect([`${error}`, [...error].length]).to.eql(['java.sql.SQLException: ada may not', 2]);
    expect(await failureOf(() => connection.getMetaData().getCatalogs())).to.be.instanceOf(
      SQLFeatureNotSupportedException,
    );
  });

  it('is closed by a time-out, as it cannot cancel', async () => {
    const statement = connection.createStatement();
    statement.setQueryTimeout(1);
    expect(`${await failureOf(() => statement.execute('slow'))}`).to.include('SQLTimeoutException');
    expect(connection.isClosed()).to.equal(true);
  });
});

describe('a large object', () => {
  it('of bytes is searched, written and cut', () => {
    const blob = new Blob(Uint8Array.of(1, 2, 3));
    const out = blob.setBinaryStream(3);
    out.write(7);
    out.write(Uint8Array.of(0, 8, 9), 1, 2);
    expect([[...blob.getBytes(1, 99)], blob.position(Uint8Array.of(8), 1), blob.position(Uint8Array.of(1), 2)]).to.eql([
      [1, 2, 7, 8, 9],
      4,
      -1,
    ]);
    blob.truncate(2);
    expect([...new Blob(blob).getBytes(2, 5)]).to.eql([2]);
    expect(() => blob.getBytes(4, 1)).to.throw(SQLException, 'Position 4');
  });

  it('of text is too', () => {
    const clob = new Clob([...'hello']);
    clob.setString(4, 'p me');
    expect([clob.getSubString(1, 99), clob.position('me', 1)]).to.eql(['help me', 6]);
    clob.truncate(1);
    expect([clob.getCharacterStream().read(), clob.getAsciiStream().available()]).to.eql([104, 1]);
  });
});
