import * as sql from '../api/exceptions.js';
import { SQLException } from '../api/exceptions.js';
import { type Faults, recast, STANDARD_FAULTS as STANDARD } from '../driver/faults.js';
import type { Edition } from './edition.js';
import * as own from './exceptions.js';

type Type = typeof SQLException;

const misuse = (message: string): SQLException => new SQLException(message, 'S1009');
const CLOSED = 'No operations allowed after connection closed.';

const VERSION_8: Faults = {
  connectionClosed: () => new sql.SQLNonTransientConnectionException(CLOSED, '08003'),
  statementClosed: () => misuse('No operations allowed after statement closed.'),
  resultClosed: () => new SQLException('Operation not allowed after ResultSet closed', 'S1000'),
  noRow(where) {
    const messages = {
      before: 'Before start of result set',
      after: 'After end of result set',
      empty: 'Illegal operation on empty result set.',
    };
    return new SQLException(messages[where], 'S1000');
  },
  noLabel: (label) => new SQLException(`Column '${label}' not found.`, 'S0022'),
  noColumn: (index, count) => misuse(`Column Index out of range, ${index} ${index < 1 ? '< 1.' : `> ${count}. `}`),
  noParameter: (index, count) =>
    misuse(
      `Parameter index out of range (${index} ${index < 1 ? '< 1 ' : `> number of parameters, which is ${count}`}).`,
    ),
  unsetParameter: (index) => new SQLException(`No value specified for parameter ${index}`, '07001'),
  notAQuery: recast(STANDARD.notAQuery, SQLException, 'S1009'),
  notAnUpdate: () => null,
  textToPrepared: () => null,
  keysNotAskedFor: () => misuse('Generated keys not requested. Give Statement.RETURN_GENERATED_KEYS with the SQL.'),
  inAutoCommit: (action) =>
    action === 'commit'
      ? new SQLException("Can't call commit when autocommit=true")
      : new sql.SQLNonTransientConnectionException("Can't call rollback when autocommit=true", '08003'),
  noIsolation: recast(STANDARD.noIsolation, SQLException, 'S1C00'),
  outOfRange: STANDARD.outOfRange,
  notANumber: STANDARD.notANumber,
  notADate: recast(STANDARD.notADate, sql.SQLDataException, '22018'),
  timeout: recast(STANDARD.timeout, own.MySQLTimeoutException, null),
};

const OLD = 'com.mysql.jdbc.exceptions';
const OldCommunications = own.renamed(own.CommunicationsException, `${OLD}.jdbc4.CommunicationsException`);
const OldRollback = own.renamed(
  own.MySQLTransactionRollbackException,
  `${OLD}.jdbc4.MySQLTransactionRollbackException`,
);
const OldTruncation = own.renamed(own.MysqlDataTruncation, 'com.mysql.jdbc.MysqlDataTruncation');

const VERSION_5: Faults = {
  ...VERSION_8,
  connectionClosed: () => new own.MySQLNonTransientConnectionException(CLOSED, '08003'),
  inAutoCommit: (action) =>
    action === 'commit'
      ? VERSION_8.inAutoCommit(action)
      : recast(VERSION_8.inAutoCommit, own.MySQLNonTransientConnectionException, '08003')(action),
  outOfRange: recast(STANDARD.outOfRange, own.MySQLDataException, '22003'),
  notANumber: recast(STANDARD.notANumber, SQLException, 'S1009'),
  notADate: recast(STANDARD.notADate, SQLException, 'S1009'),
  timeout: recast(STANDARD.timeout, own.renamed(own.MySQLTimeoutException, `${OLD}.MySQLTimeoutException`), null),
};

const MARIADB: Faults = {
  connectionClosed: recast(STANDARD.connectionClosed, sql.SQLNonTransientConnectionException, '08000', -1),
  statementClosed: (isConnectionClosed) =>
    isConnectionClosed
      ? recast(STANDARD.connectionClosed, sql.SQLNonTransientConnectionException, '08000')()
      : recast(STANDARD.statementClosed, sql.SQLSyntaxErrorException, '42000', -1)(false),
  resultClosed: () => null,
  noRow: (where) =>
    new sql.SQLDataException(
      `Current position is ${where === 'before' ? 'before the first' : 'after the last'} row`,
      '22023',
    ),
  noLabel: recast(STANDARD.noLabel, sql.SQLSyntaxErrorException, '42S22', 1054),
  noColumn: (index) => new sql.SQLDataException(`No such column: ${index}`, '22023'),
  noParameter: recast(STANDARD.noParameter, sql.SQLSyntaxErrorException, '42000', -1),
  unsetParameter: recast(STANDARD.unsetParameter, sql.SQLTransientConnectionException, '07004', -1),
  notAQuery: () => null,
  notAnUpdate: () => null,
  textToPrepared: () => null,
  keysNotAskedFor: recast(VERSION_8.keysNotAskedFor, SQLException, null),
  inAutoCommit: () => null,
  noIsolation: recast(STANDARD.noIsolation, sql.SQLSyntaxErrorException, null),
  outOfRange: recast(STANDARD.outOfRange, SQLException, '22003', 1264),
  notANumber: recast(STANDARD.notANumber, SQLException, '22003', 1264),
  notADate: recast(STANDARD.notADate, SQLException, null),
  timeout: recast(STANDARD.timeout, sql.SQLTimeoutException, '70100', 1969),
};

export const FAULTS: Record<Edition, Faults> = { 5: VERSION_5, 8: VERSION_8, mariadb: MARIADB };

/** By the first two characters of the SQLState. */
const CLASSES: Record<Edition, Record<string, Type>> = {
  5: {
    '08': own.MySQLNonTransientConnectionException,
    22: own.MySQLDataException,
    23: own.MySQLIntegrityConstraintViolationException,
    40: OldRollback,
    42: own.MySQLSyntaxErrorException,
    70: own.MySQLQueryInterruptedException,
  },
  8: {
    '08': sql.SQLNonTransientConnectionException,
    22: sql.SQLDataException,
    23: sql.SQLIntegrityConstraintViolationException,
    40: own.MySQLTransactionRollbackException,
    42: sql.SQLSyntaxErrorException,
    70: own.MySQLQueryInterruptedException,
  },
  mariadb: {
    '08': sql.SQLNonTransientConnectionException,
    '0A': sql.SQLFeatureNotSupportedException,
    ...Object.fromEntries(['20', '22', '26', '2F', '42', 'XA'].map((each) => [each, sql.SQLSyntaxErrorException])),
    21: sql.SQLIntegrityConstraintViolationException,
    23: sql.SQLIntegrityConstraintViolationException,
    25: sql.SQLInvalidAuthorizationSpecException,
    28: sql.SQLInvalidAuthorizationSpecException,
    40: sql.SQLTransactionRollbackException,
  },
};

const LOCK_WAIT_TIMEOUT = 1205;

/** What mysql2 fails with. Only an error that the server sent has `sqlMessage`. */
export interface Failure extends Error {
  readonly errno?: number;
  readonly code?: string;
  readonly sqlState?: string;
  readonly sqlMessage?: string;
}

/** The failure itself is no cause of the exception, as it holds the SQL with its values. */
export function exceptionOf(failure: Failure, edition: Edition, connectionId?: number): SQLException {
  const { sqlMessage, errno = 0 } = failure;
  if (sqlMessage === undefined) {
    const Type = {
      5: OldCommunications,
      8: own.CommunicationsException,
      mariadb: sql.SQLNonTransientConnectionException,
    }[edition];
    return new Type(
      `Communications link failure: ${failure.message || failure.code}`,
      edition === 'mariadb' ? '08000' : '08S01',
    );
  }
  // A refusal that comes before the handshake has no state.
  let state = failure.sqlState || '08004';
  if (edition === 'mariadb') {
    const Type = state === '70100' ? sql.SQLTimeoutException : CLASSES.mariadb[state.slice(0, 2)];
    const prefix = connectionId === undefined ? '' : `(conn=${connectionId}) `;
    return new (Type ?? sql.SQLTransientConnectionException)(prefix + sqlMessage, state, errno);
  }
  if (state.startsWith('22'))
    return new (edition === '5' ? OldTruncation : own.MysqlDataTruncation)(
      `Data truncation: ${sqlMessage}`,
      '22001',
      errno,
    );
  if (errno === LOCK_WAIT_TIMEOUT) state = '40001';
  return new (CLASSES[edition][state.slice(0, 2)] ?? SQLException)(sqlMessage, state, errno);
}
