/** `org.apache.commons.dbcp` and Tomcat's copy of it. */
export {
  OldBasicDataSource as BasicDataSource,
  OldBasicDataSourceFactory as BasicDataSourceFactory,
  SQLNestedException,
} from '../pool/libraries/dbcp.js';
export {
  ConnectionFactory,
  DriverManagerConnectionFactory,
  type PoolableConnection,
  PoolableConnectionFactory,
  PoolingDataSource,
  PoolingDriver,
} from '../pool/libraries/dbcp-parts.js';
