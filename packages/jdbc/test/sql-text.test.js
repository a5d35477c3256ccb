import { Types } from '@nodelet/jdbc';
import { expect } from 'chai';
import { readSql } from '../dist/driver/sql-text.js';
import { effectOf } from '../dist/link/effects.js';
import { withLiterals } from '../dist/mysql/literals.js';
import { PostgresDialect } from '../dist/postgresql/dialect.js';

const MYSQL = { isMysql: true, hasBackslashes: true };
const POSTGRES = { isPostgres: true, functions: { ucase: 'upper' } };

describe('reading SQL', () => {
  for (const [syntax, sql, expected] of [
    [MYSQL, "a '\\'?' `?` \"?\" ? # ?\n 1--? -- ?", "a '\\'?' `?` \"?\" § # ?\n 1--§ -- ?"],
    [{ isMysql: true }, "'\\' ? '''?'", "'\\' § '''?'"],
    [POSTGRES, "$$?$$ $a$ $$ ? $a$ a$b$ ? E'\\'?' '\\' ?", "$$?$$ $a$ $$ ? $a$ a$b$ § E'\\'?' '\\' §"],
    [POSTGRES, 'a ?? b /* /* ? */ ? */ ? #> c[?]', 'a ? b /* /* ? */ ? */ § #> c[§]'],
    [
      POSTGRES,
      "{fn ucase(?)} {ts '1'} like ? {escape '!'} {oj a} {1}",
      "upper(§) TIMESTAMP '1' like § escape '!' a {1}",
    ],
    [{ hasBrackets: true }, "[a?] ? 'open ?", "[a?] § 'open ?"],
  ])
    it(`finds the parameters of ${JSON.stringify(sql)}`, () =>
      expect(readSql(sql, syntax, true).parts.join('§')).to.equal(expected));

  describe('for PostgreSQL', () => {
    const read = (sql) => readSql(sql, new PostgresDialect('16', {}).syntax, false);

    for (const [sql, kind, position, closing] of [
      ["select 'O'Neil'", 'string literal', 14, ' char'],
      ["select 'a''b", 'string literal', 10, ' char'],
      ["select E'a", 'string literal', 8, ' char'],
      ['select "a""b', 'identifier', 10, '" char'],
      ['select $x$a$$', 'dollar quote', 7, 'terminating $$'],
      ['select 1 /* a /* b */', 'block comment', 9, '*/ sequence'],
    ])
      it(`refuses ${sql} as the Java driver does`, () =>
        expect(() => read(sql))
          .to.throw(`Unterminated ${kind} started at position ${position} in SQL ${sql}. Expected ${closing}`)
          .and.satisfy((error) => error.getSQLState() === '42601'));

    for (const sql of [
      "select 1 -- a'",
      'select 1 /* a */',
      "select ''",
      "select E'\\''",
      'select $$$$',
      "select 'a\\'b'",
    ])
      it(`takes ${sql}`, () => expect(read(sql).parts).to.eql([sql]));
  });

  for (const [sql, effect] of Object.entries({
    "/* a */ (SELECT 'temp a@b')": 'none',
    'insert into t values (?)': 'key',
    'SET NAMES utf8': 'setting',
    'set @a = 1': 'state',
    'create temporary table t (a int)': 'state',
    "select get_lock('a', 1)": 'state',
    'lock tables t write': 'state',
  }))
    it(`knows what ${sql} leaves behind`, () => expect(effectOf(readSql(sql, MYSQL, true))).to.equal(effect));
});

describe('a parameter in SQL for MySQL', () => {
  const written = (sql, value, { type = Types.VARCHAR, isUtf8 = true } = {}) =>
    withLiterals(sql.split('?'), [{ type, value }], isUtf8);

  it('is readable where that is safe', () => expect(written('a = ?', "é's")).to.equal("a = 'é''s'"));

  it('is hexadecimal where the mode or the character set could matter', () => {
    expect(written('?', '\\')).to.equal(" _utf8mb4 x'5c'");
    expect(written('?', 'é', { isUtf8: false })).to.equal(" _utf8mb4 x'c3a9'");
    expect(written('"\\" ?', 'a')).to.equal('"\\"  _utf8mb4 x\'61\'');
  });

  it('is no number unless it looks like one', () => {
    expect(() => written('?', '1 or 1', { type: Types.INTEGER })).to.throw('not a valid numeric');
  });
});
