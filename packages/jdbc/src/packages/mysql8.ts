/** `com.mysql.cj.jdbc` and the packages under it. */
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
} from '../mysql/exceptions.js';
// Applications cast to these, often because an editor offered the wrong import.
export {
  Blob,
  CallableStatement,
  Connection as JdbcConnection,
  DatabaseMetaData,
  ResultSetMetaData,
} from './java-sql.js';

export class Driver extends SchemeDriver {
  /** @internal */
  protected readonly schemes = ['mysql'];
}
setJavaName(Driver, 'com.mysql.cj.jdbc.Driver');
noteEdition('8');
