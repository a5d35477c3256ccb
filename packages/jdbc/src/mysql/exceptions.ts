/** The exception classes of Connector/J that applications catch or print. */
import { setJavaName, setJavaPackage } from '@nodelet/java/internal/lang';
import * as sql from '../api/exceptions.js';

export class CommunicationsException extends sql.SQLRecoverableException {}
export class MysqlDataTruncation extends sql.DataTruncation {}
export class MySQLTimeoutException extends sql.SQLTimeoutException {}
export class MySQLTransactionRollbackException extends sql.SQLTransactionRollbackException {}
export class MySQLQueryInterruptedException extends sql.SQLNonTransientException {}
setJavaPackage('com.mysql.cj.jdbc.exceptions', {
  CommunicationsException,
  MysqlDataTruncation,
  MySQLTimeoutException,
  MySQLTransactionRollbackException,
  MySQLQueryInterruptedException,
});

export class MySQLDataException extends sql.SQLDataException {}
export class MySQLIntegrityConstraintViolationException extends sql.SQLIntegrityConstraintViolationException {}
export class MySQLNonTransientConnectionException extends sql.SQLNonTransientConnectionException {}
export class MySQLSyntaxErrorException extends sql.SQLSyntaxErrorException {}
setJavaPackage('com.mysql.jdbc.exceptions.jdbc4', {
  MySQLDataException,
  MySQLIntegrityConstraintViolationException,
  MySQLNonTransientConnectionException,
  MySQLSyntaxErrorException,
});

/** The same class, under the name that it has in version 5. */
export function renamed<T extends typeof sql.SQLException>(Type: T, name: string): T {
  const Old = class extends (Type as typeof sql.SQLException) {};
  setJavaName(Object.defineProperty(Old, 'name', { value: Type.name }), name);
  return Old as T;
}
