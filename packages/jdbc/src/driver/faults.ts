/** The exceptions that a driver makes by itself. Each Java driver has its own, and lets some of these faults pass. */
import { SQLDataException, SQLException, SQLNonTransientConnectionException } from '../api/exceptions.js';
import { SQLTimeoutException } from '../api/exceptions.js';

export interface Faults {
  connectionClosed: () => SQLException;
  statementClosed: (isConnectionClosed: boolean) => SQLException;
  resultClosed: (isConnectionClosed: boolean) => SQLException | null;
  noRow: (where: 'before' | 'after' | 'empty') => SQLException;
  noLabel: (label: string) => SQLException;
  noColumn: (index: number, count: number) => SQLException;
  noParameter: (index: number, count: number) => Error;
  unsetParameter: (index: number) => SQLException | null;
  notAQuery: () => SQLException | null;
  notAnUpdate: () => SQLException | null;
  textToPrepared: () => SQLException | null;
  keysNotAskedFor: () => SQLException | null;
  inAutoCommit: (action: 'commit' | 'rollback') => SQLException | null;
  noIsolation: (level: number) => SQLException;
  outOfRange: (value: string, type: string) => SQLException;
  notANumber: (value: string, type: string) => SQLException;
  notADate: (value: string, type: string) => SQLException;
  /** `answer` is what the server said to being interrupted. */
  timeout: (answer: unknown) => SQLException;
}

export const STANDARD_FAULTS: Faults = {
  connectionClosed: () => new SQLNonTransientConnectionException('The connection is closed.', '08003'),
  statementClosed: () => new SQLException('The statement is closed.', 'HY010'),
  resultClosed: () => new SQLException('The result set is closed.', '24000'),
  noRow: () => new SQLException('The result set is not on a row. Call next(), and check that it is true.', '24000'),
  noLabel: (label) => new SQLException(`The result has no column "${label}".`, '42S22'),
  noColumn: (index, count) => new SQLException(`Column ${index} is not between 1 and ${count}.`, '07009'),
  noParameter: (index, count) => new SQLException(`Parameter ${index} is not between 1 and ${count}.`, '07009'),
  unsetParameter: (index) => new SQLException(`Parameter ${index} has no value.`, '07001'),
  notAQuery: () => new SQLException('The statement gave no result set. Use executeUpdate.', '02000'),
  notAnUpdate: () => new SQLException('The statement gave a result set. Use executeQuery.', '0100E'),
  textToPrepared: () => new SQLException('A prepared statement cannot be given other SQL.', 'HY000'),
  keysNotAskedFor: () => null,
  inAutoCommit: (action) => new SQLException(`Cannot ${action} in auto-commit mode.`, '25000'),
  noIsolation: (level) => new SQLException(`There is no isolation level ${level}.`, '0A000'),
  outOfRange: (value, type) => new SQLDataException(`${value} is out of range for ${type}.`, '22003'),
  notANumber: (value, type) => new SQLDataException(`"${value}" cannot be read as ${type}.`, '22018'),
  notADate: (value, type) => new SQLDataException(`"${value}" cannot be read as ${type}.`, '22007'),
  timeout: () => new SQLTimeoutException('The statement took longer than its time-out.', 'HYT00'),
};

type ExceptionClass = new (reason: string | null, state: string | null, code: number) => SQLException;

/** A standard fault's words, with a driver's class and codes. */
export function recast<Given extends unknown[]>(
  fault: (...given: Given) => Error | null,
  Type: ExceptionClass,
  state: string | null,
  code = 0,
): (...given: Given) => SQLException {
  return (...given) => new Type(fault(...given)!.message, state, code);
}

/** What a driver threw, as an exception whose stack shows the application's call and not the socket's event. */
export function thrownHere(error: unknown): SQLException {
  if (!(error instanceof SQLException))
    return new SQLException(error instanceof Error ? error.message : String(error), null, 0, error as Error);
  Error.captureStackTrace(error, thrownHere);
  return error;
}
