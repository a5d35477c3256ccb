import { ArrayIndexOutOfBoundsException } from '@nodelet/java';
import { setJavaName } from '@nodelet/java/internal/lang';
import { SQLException } from '../api/exceptions.js';
import { type Faults, recast, STANDARD_FAULTS as STANDARD } from '../driver/faults.js';

export class SQLiteException extends SQLException {}
setJavaName(SQLiteException, 'org.sqlite.SQLiteException');

const bare = <Given extends unknown[]>(fault: (...given: Given) => Error | null): ((...given: Given) => SQLException) =>
  recast(fault, SQLException, null);

export const FAULTS: Faults = {
  connectionClosed: () => new SQLException('database connection closed'),
  statementClosed: bare(STANDARD.statementClosed),
  resultClosed: (isConnectionClosed) => (isConnectionClosed ? null : new SQLException('ResultSet closed')),
  noRow: bare(STANDARD.noRow),
  noLabel: (label) => new SQLException(`no such column: '${label}'`),
  noColumn: (index, count) => new SQLException(`column ${index} out of bounds [1,${count}]`),
  noParameter: (index, count) =>
    new ArrayIndexOutOfBoundsException(`Index ${index - 1} out of bounds for length ${count}`),
  unsetParameter: () => null,
  notAQuery: recast(STANDARD.notAQuery, SQLException, 'SQLITE_DONE', 101),
  notAnUpdate: () => null,
  textToPrepared: bare(STANDARD.textToPrepared),
  keysNotAskedFor: () => null,
  inAutoCommit: () => new SQLException('database in auto-commit mode'),
  noIsolation: bare(STANDARD.noIsolation),
  outOfRange: bare(STANDARD.outOfRange),
  notANumber: bare(STANDARD.notANumber),
  notADate: bare(STANDARD.notADate),
  timeout: STANDARD.timeout,
};

/** The name and the meaning of a result code. */
const CODES: Record<number, string | undefined> = {
  1: 'ERROR] SQL error or missing database',
  5: 'BUSY] The database file is locked',
  275: 'CONSTRAINT_CHECK] A CHECK constraint failed',
  787: 'CONSTRAINT_FOREIGNKEY] A foreign key constraint failed',
  1299: 'CONSTRAINT_NOTNULL] A NOT NULL constraint failed',
  1555: 'CONSTRAINT_PRIMARYKEY] A PRIMARY KEY constraint failed',
  2067: 'CONSTRAINT_UNIQUE] A UNIQUE constraint failed',
};

export interface Failure extends Error {
  readonly errcode?: number;
  readonly errstr?: string;
  readonly sqliteCodeName?: string;
}

export function exceptionOf(failure: Failure): SQLException {
  if (failure instanceof SQLException) return failure;
  const { errcode = 1, errstr, sqliteCodeName, message } = failure;
  const head = CODES[errcode] ? `[SQLITE_${CODES[errcode]}` : `[${sqliteCodeName}] ${errstr}`;
  return new SQLiteException(`${head} (${message})`, null, errcode & 0xff);
}
