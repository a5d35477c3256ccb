/** `java.sql.Connection` is an interface here too, as applications wrap it. */
import type { Class, int, JavaInterface } from '@nodelet/java';
import { javaInterface, setJavaName } from '@nodelet/java/internal/lang';
import type { Properties } from '@nodelet/java/util';
import { SQLException, type SQLWarning } from '../api/exceptions.js';
import type { Blob, Clob, JArray } from '../api/large-objects.js';
import type { CallableStatement } from './callable-statement.js';
import type { DatabaseMetaData } from './database-metadata.js';
import type { PreparedStatement } from './prepared-statement.js';
import type { Statement } from './statement.js';

/** Callers that share one take turns, a statement at a time. A `type` and a `concurrency` are constants of `ResultSet`. */
export interface Connection {
  createStatement(type?: int, concurrency?: int, holdability?: int): Statement;
  prepareStatement(sql: string, keys?: int | readonly int[] | readonly string[]): PreparedStatement;
  prepareStatement(sql: string, type: int, concurrency: int, holdability?: int): PreparedStatement;
  prepareCall(sql: string, type?: int, concurrency?: int, holdability?: int): CallableStatement;
  nativeSQL(sql: string): string;

  getAutoCommit(): boolean;
  /** Turning it on commits. */
  setAutoCommit(isOn: boolean): Promise<void>;
  commit(): Promise<void>;
  rollback(savepoint?: Savepoint): Promise<void>;
  setSavepoint(name?: string): Promise<Savepoint>;
  releaseSavepoint(savepoint: Savepoint): Promise<void>;
  getTransactionIsolation(): Promise<int>;
  setTransactionIsolation(level: int): Promise<void>;
  isReadOnly(): boolean;
  setReadOnly(isOn: boolean): Promise<void>;
  getHoldability(): int;
  setHoldability(holdability: int): void;

  getCatalog(): string | null;
  setCatalog(name: string): Promise<void>;
  getSchema(): Promise<string | null>;
  setSchema(name: string): Promise<void>;
  getMetaData(): DatabaseMetaData;
  getWarnings(): SQLWarning | null;
  clearWarnings(): void;
  getClientInfo(): Properties;
  getClientInfo(name: string): string | null;
  setClientInfo(name: string, value: string): void;

  createBlob(): Blob;
  createClob(): Clob;
  createArrayOf(typeName: string, elements: readonly unknown[]): JArray;

  /** Asks the server. 0 waits for ever. */
  isValid(seconds: int): Promise<boolean>;
  isClosed(): boolean;
  /** It does not wait. What is not committed is rolled back. */
  close(): void;
  isWrapperFor(type: Class<unknown>): boolean;
  unwrap<T>(type: Class<T>): T;
}

export const Connection: JavaInterface<Connection> & {
  readonly TRANSACTION_NONE: int;
  readonly TRANSACTION_READ_UNCOMMITTED: int;
  readonly TRANSACTION_READ_COMMITTED: int;
  readonly TRANSACTION_REPEATABLE_READ: int;
  readonly TRANSACTION_SERIALIZABLE: int;
} = {
  ...javaInterface<Connection>('Connection', 'prepareStatement'),
  TRANSACTION_NONE: 0,
  TRANSACTION_READ_UNCOMMITTED: 1,
  TRANSACTION_READ_COMMITTED: 2,
  TRANSACTION_REPEATABLE_READ: 4,
  TRANSACTION_SERIALIZABLE: 8,
};
setJavaName(Connection, 'java.sql.Connection');

export class Savepoint {
  readonly #key: int | string;

  /** @internal */
  constructor(key: int | string) {
    this.#key = key;
  }

  getSavepointId(): int {
    if (typeof this.#key === 'number') return this.#key;
    throw new SQLException('This savepoint has a name, and no id.', '42809');
  }

  getSavepointName(): string {
    if (typeof this.#key === 'string') return this.#key;
    throw new SQLException('This savepoint has an id, and no name.', '42809');
  }

  /** Its name in SQL. */
  toString(): string {
    return typeof this.#key === 'string' ? this.#key : `JDBC_SAVEPOINT_${this.#key}`;
  }
}
setJavaName(Savepoint, 'java.sql.Savepoint');
