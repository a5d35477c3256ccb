/** `com.mysql.jdbc` and the packages under it. */
import { setJavaName } from '@nodelet/java/internal/lang';
import { noteEdition } from '../mysql/edition.js';
import { SchemeDriver } from '../objects/driver-manager.js';

export {
  AbandonedConnectionCleanupThread,
  MysqlDataSource,
  MysqlDataSource as MysqlConnectionPoolDataSource,
} from './mysql-classes.js';
export {
  CommunicationsException,
  MysqlDataTruncation,
  MySQLQueryInterruptedException,
  MySQLTimeoutException,
  MySQLTransactionRollbackException,
  MySQLDataException,
  MySQLIntegrityConstraintViolationException,
  MySQLNonTransientConnectionException,
  MySQLSyntaxErrorException,
} from '../mysql/exceptions.js';
// Applications cast to these, often because an editor offered the wrong import.
export {
  Blob,
  CallableStatement,
  Connection,
  PreparedStatement,
  Statement,
  DatabaseMetaData,
  ResultSetMetaData,
} from './java-sql.js';

export class Driver extends SchemeDriver {
  /** @internal */
  protected readonly schemes = ['mysql'];
}
setJavaName(Driver, 'com.mysql.jdbc.Driver');
noteEdition('5');
