/** `org.apache.tomcat.dbcp.dbcp2`. */
export {
  TomcatBasicDataSource as BasicDataSource,
  TomcatBasicDataSourceFactory as BasicDataSourceFactory,
} from '../pool/libraries/dbcp.js';
export {
  ConnectionFactory,
  DriverManagerConnectionFactory,
  type PoolableConnection,
  PoolableConnectionFactory,
  PoolingDataSource,
  PoolingDriver,
} from '../pool/libraries/dbcp-parts.js';
