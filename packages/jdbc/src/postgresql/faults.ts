import { type Faults, recast, STANDARD_FAULTS as STANDARD } from '../driver/faults.js';
import { PSQLException } from './classes.js';

const connectionClosed = (): PSQLException => new PSQLException('This connection has been closed.', '08003');
const noColumn = (index: number, count: number): PSQLException =>
  new PSQLException(`The column index is out of range: ${index}, number of columns: ${count}.`, '22023');
const badValue = (value: string, type: string): PSQLException =>
  new PSQLException(`Bad value for type ${type} : ${value}`, '22003');

export const FAULTS: Faults = {
  connectionClosed,
  statementClosed: (isConnectionClosed) =>
    isConnectionClosed ? connectionClosed() : new PSQLException('This statement has been closed.', '55000'),
  resultClosed: (isConnectionClosed) =>
    isConnectionClosed ? null : new PSQLException('This ResultSet is closed.', '55000'),
  noRow: () => new PSQLException('ResultSet not positioned properly, perhaps you need to call next.', '24000'),
  noLabel: (label) => new PSQLException(`The column name ${label} was not found in this ResultSet.`, '42703'),
  noColumn,
  noParameter: noColumn,
  unsetParameter: (index) => new PSQLException(`No value specified for parameter ${index}.`, '22023'),
  notAQuery: () => new PSQLException('No results were returned by the query.', '02000'),
  notAnUpdate: () => new PSQLException('A result was returned when none was expected.', '0100E'),
  textToPrepared: recast(STANDARD.textToPrepared, PSQLException, '42809'),
  keysNotAskedFor: () => null,
  inAutoCommit: (action) => new PSQLException(`Cannot ${action} when autoCommit is enabled.`, '25P01'),
  noIsolation: recast(STANDARD.noIsolation, PSQLException, '0A000'),
  outOfRange: badValue,
  notANumber: badValue,
  notADate: recast(STANDARD.notADate, PSQLException, '22007'),
  timeout: (answer) =>
    answer instanceof PSQLException ? answer : recast(STANDARD.timeout, PSQLException, '57014')(answer),
};
