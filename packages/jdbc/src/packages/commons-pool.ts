/** What DBCP's users name of Commons Pool 1 and 2. */
export { GenericObjectPool, GenericObjectPoolConfig, ObjectPool } from '../pool/libraries/dbcp-parts.js';
