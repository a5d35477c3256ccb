/** `org.apache.commons.dbcp2`. */
export { BasicDataSource, BasicDataSourceFactory } from '../pool/libraries/dbcp.js';
export {
  ConnectionFactory,
  DriverManagerConnectionFactory,
  type PoolableConnection,
  PoolableConnectionFactory,
  PoolingDataSource,
  PoolingDriver,
} from '../pool/libraries/dbcp-parts.js';
