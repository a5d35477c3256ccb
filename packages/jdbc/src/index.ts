/** For TypeScript: `java.sql` and `javax.sql` in one module, and what Nodelet adds. */
export { JDate, Time, Timestamp } from '@nodelet/java/sql';
export type * from './driver/contract.js';
export { redirectDatabases } from './driver/redirects.js';
export { addDriver } from './link/drivers.js';
export * from './packages/java-sql.js';
export * from './packages/javax-sql.js';
