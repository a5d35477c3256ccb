/** `java.sql`. Its dates are in `@nodelet/java/sql`, as beans hold them where no database is near. */
export * from '../api/exceptions.js';
export { Blob, Clob, Clob as NClob, JArray, JArray as Array } from '../api/large-objects.js';
export { Types } from '../api/types.js';
export { CallableStatement } from '../objects/callable-statement.js';
export { Connection, Savepoint } from '../objects/connection.js';
export { DatabaseMetaData } from '../objects/database-metadata.js';
export { Driver, DriverManager } from '../objects/driver-manager.js';
export { PreparedStatement } from '../objects/prepared-statement.js';
export { ParameterMetaData, ResultSetMetaData } from '../objects/result-metadata.js';
export { ResultSet } from '../objects/result-set.js';
export { Statement } from '../objects/statement.js';
