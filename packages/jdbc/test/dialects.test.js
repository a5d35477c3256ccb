// What can be checked with no server.
import { SQLRecoverableException, SQLTransactionRollbackException, Types } from '@nodelet/jdbc';
import { expect } from 'chai';
import { readSql } from '../dist/driver/sql-text.js';
import { columnOf as mysqlColumn } from '../dist/mysql/columns.js';
import { MysqlDialect } from '../dist/mysql/dialect.js';
import { exceptionOf } from '../dist/mysql/faults.js';
import { optionsOf as mysqlOptions } from '../dist/mysql/options.js';
import { PSQLException } from '../dist/postgresql/classes.js';
import { PostgresDialect } from '../dist/postgresql/dialect.js';
import { Exchange } from '../dist/postgresql/exchange.js';
import { optionsOf as postgresOptions } from '../dist/postgresql/options.js';
import { columnOf as postgresColumn } from '../dist/postgresql/types.js';

/** A `send` that notes what it is given, and answers each request with one row. */
function recorder(row) {
  const sent = [];
  const columns = row.map(() => ({ label: '', type: Types.INTEGER }));
  const send = async ({ parts, parameters }) => {
    sent.push(parts.reduce((sql, part, index) => `${sql}<${parameters[index - 1].value}>${part}`));
    return [{ table: { columns, rows: [row] } }];
  };
  return { sent, send };
}

const number = (value) => ({ type: Types.INTEGER, value: `${value}` });

describe('the dialect of MySQL', () => {
  const optionsOf = (connector) => mysqlOptions(`jdbc:mysql://db/shop?connector=${connector}`, new Map());
  const dialectOf = (connector) => new MysqlDialect('8.0.36', optionsOf(connector), () => true);

  for (const [connector, field, value, expected] of [
    ['8', { columnType: 1, columnLength: 1 }, 2, ['BIT', '2', 'true']],
    ['5', { columnType: 1, columnLength: 1 }, 0, ['TINYINT', '0', 'false']],
    ['8', { columnType: 5 }, '2', ['DOUBLE', '2.0', '2.0']],
    ['5', { columnType: 5 }, '2', ['DOUBLE', '2', '2.0']],
    ['8', { columnType: 12 }, '2024-07-01 23:30:05', ['DATETIME', '2024-07-01 23:30:05', '2024-07-01T23:30:05']],
    ['5', { columnType: 12 }, '2024-07-01 23:30:05', ['DATETIME', '2024-07-01 23:30:05.0', '2024-07-01 23:30:05.0']],
    ['mariadb', { columnType: 10 }, '0000-00-00', ['DATE', '0000-00-00', 'null']],
    ['8', { columnType: 13 }, '2024', ['YEAR', '2024-01-01', '2024-01-01']],
    ['mariadb', { columnType: 3, flags: 96 }, '00042', ['INTEGER UNSIGNED', '00042', '42']],
    ['8', { columnType: 16, columnLength: 12 }, Uint8Array.of(1, 2), ['BIT', '258', '1,2']],
    ['8', { columnType: 252, characterSet: 45, columnLength: 262_140 }, 'a', ['TEXT', 'a', 'a']],
    // Only MySQL has this type, which it marks as binary.
    ['8', { columnType: 245 }, '{"é": 1}', ['JSON', '{"é": 1}', '{"é": 1}']],
  ]) {
    it(`reads ${expected[0]} as the connector ${connector}`, () => {
      const encoding = field.characterSet ? 'utf8' : 'binary';
      const usual = { name: 'x', flags: 0, decimals: 0, columnLength: 11, characterSet: 63, encoding };
      const [column, { conversions }] = [
        mysqlColumn({ ...usual, ...field }, optionsOf(connector)),
        dialectOf(connector),
      ];
      expect([column.typeName, conversions.string(value, column), `${conversions.object(value, column)}`]).to.eql(
        expected,
      );
    });
  }

  it('tells a lost connection and a lock that timed out from other errors', () => {
    expect(exceptionOf(new Error('ECONNRESET'), '5')).to.be.instanceOf(SQLRecoverableException);
    const timedOut = exceptionOf({ errno: 1205, sqlState: 'HY000', sqlMessage: 'Lock wait' }, '8');
    expect([timedOut instanceof SQLTransactionRollbackException, timedOut.getSQLState()]).to.eql([true, '40001']);
    const duplicate = { errno: 1062, sqlState: '23000', sqlMessage: 'Duplicate' };
    expect(`${exceptionOf(duplicate, 'mariadb', 7)}`).to.equal(
      'java.sql.SQLIntegrityConstraintViolationException: (conn=7) Duplicate',
    );
  });

  it('passes OUT parameters through variables', async () => {
    const { sent, send } = recorder([42]);
    const args = [{ value: number(21) }, { outType: Types.INTEGER }];
    await dialectOf('8').call(send, { parts: ['twice(', ', ', ')'], args, result: null });
    expect(sent).to.eql(['SET @jdbc_out_1 = <null>', 'CALL twice(<21>, @jdbc_out_1)', 'SELECT @jdbc_out_1']);
    expect(args[1].out[0]).to.equal(42);
  });
});

describe('the dialect of PostgreSQL', () => {
  const options = postgresOptions('jdbc:postgresql://db/shop?user=u', new Map());
  const dialect = new PostgresDialect('15.4', options);

  for (const [id, value, expected] of [
    [16, 't', ['bool', 'true']],
    [17, '\\x4142', ['bytea', '65,66']],
    [790, '($1,234.50)', ['money', '-1234.5']],
    [1009, '{{"a b",NULL},{"c\\"d","NULL"}}', ['_text', '{{"a b",NULL},{"c\\"d","NULL"}}']],
    [3802, '{"a": 1}', ['jsonb', '{"a": 1}']],
    [20_000, 'happy', ['unknown', 'happy']],
  ]) {
    it(`reads ${expected[0]}`, () => {
      const column = postgresColumn('x', id, -1);
      expect([column.typeName, `${dialect.conversions.object(value, column)}`]).to.eql(expected);
    });
  }

  it('calls a function by a query', async () => {
    const [{ sent, send }, result] = [recorder([2]), { outType: Types.INTEGER }];
    await dialect.call(send, { parts: ['half(', ')'], args: [{ value: number(4) }], result, isEscape: true });
    expect([sent, result.out[0]]).to.eql([['SELECT * FROM half(<4>)'], 2]);
  });

  it('asks for generated keys after a comment and before a semicolon', () => {
    const text = readSql('insert into t values (?) -- why;\n;', dialect.syntax, true);
    const exchange = new Exchange({ parts: text.parts, text, parameters: [number(1)], keys: ['i"d'] }, options, {});
    const [parsed, nothing] = [[], () => {}];
    const steps = { bind: nothing, describe: nothing, execute: nothing, sync: nothing };
    exchange.submit({ ...steps, stream: { cork: nothing, uncork: nothing }, parse: (each) => parsed.push(each) });
    expect(parsed).to.eql([{ name: '', text: 'insert into t values ($1) -- why;\n\nRETURNING "i""d"', types: [23] }]);
    exchange.handleRowDescription({ fields: [{ name: 'i"d', dataTypeID: 23, dataTypeModifier: -1 }] });
    exchange.handleDataRow({ fields: ['7'], length: 11 });
    exchange.handleCommandComplete({ text: 'INSERT 0 1' });
    expect([exchange.results[0].count, exchange.results[0].keys.rows]).to.eql([1, [[7]]]);
  });

  it("keeps the fields of the server's error", () => {
    const error = PSQLException.from({
      severity: 'ERROR',
      code: '23505',
      message: 'no',
      detail: 'twice',
      constraint: 'k',
    });
    expect([error.message, error.getServerErrorMessage().getConstraint()]).to.eql(['ERROR: no\n  Detail: twice', 'k']);
  });
});
