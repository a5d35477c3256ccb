import type { int } from '@nodelet/java';
import { Properties } from '@nodelet/java/util';
import { SQLException, type SQLWarning } from '../api/exceptions.js';
import { Blob, Clob, JArray } from '../api/large-objects.js';
import { Types } from '../api/types.js';
import { plain } from '../driver/dialect.js';
import { readPrepared, readSql } from '../driver/sql-text.js';
import type { Link } from '../link/link.js';
import { CallableStatement } from './callable-statement.js';
import { type Connection, Savepoint } from './connection.js';
import { DatabaseMetaData } from './database-metadata.js';
import { PreparedStatement } from './prepared-statement.js';
import { ResultSet } from './result-set.js';
import { type Keys, keysOf, type Owner, Statement } from './statement.js';
import { Wrapper } from './wrapper.js';

/** The `Connection` that an application holds. Once it is closed, neither it nor its statements can reach the link. */
export class Handle extends Wrapper implements Connection {
  readonly #owner: Owner;
  readonly #release: (link: Link) => void;
  #savepoints = 0;
  #clientInfo: Properties | undefined;

  /** @param release is called once, by `close` */
  constructor(link: Link, release: (link: Link) => void) {
    super();
    this.#owner = { connection: this, link, isClosed: false };
    this.#release = release;
  }

  get #link(): Link {
    const { link, isClosed } = this.#owner;
    if (isClosed) throw link.dialect.faults.connectionClosed();
    return link;
  }

  createStatement(type: int = ResultSet.TYPE_FORWARD_ONLY): Statement {
    return this.#link && new Statement(this.#owner, type);
  }

  prepareStatement(sql: string, keysOrType?: Keys, concurrency?: int): PreparedStatement {
    const { dialect } = this.#link;
    if (sql == null) throw new SQLException('The SQL is null.', 'S1009');
    const text = readPrepared(sql, dialect.syntax);
    dialect.prepare(text);
    return concurrency === undefined
      ? new PreparedStatement(this.#owner, ResultSet.TYPE_FORWARD_ONLY, text, keysOf(keysOrType))
      : new PreparedStatement(this.#owner, keysOrType as int, text, false);
  }

  prepareCall(sql: string, type: int = ResultSet.TYPE_FORWARD_ONLY): CallableStatement {
    return this.#link && new CallableStatement(this.#owner, type, sql);
  }

  nativeSQL(sql: string): string {
    return readSql(sql, this.#link.dialect.syntax, false).parts[0];
  }

  getAutoCommit(): boolean {
    return this.#link.autoCommit;
  }

  async setAutoCommit(isOn: boolean): Promise<void> {
    await this.#link.setAutoCommit(isOn);
  }

  async commit(): Promise<void> {
    await this.#link.end('COMMIT', true);
  }

  async rollback(savepoint?: Savepoint): Promise<void> {
    await (savepoint ? this.#onSavepoint('ROLLBACK TO SAVEPOINT', savepoint) : this.#link.end('ROLLBACK', true));
  }

  async #onSavepoint(verb: string, savepoint: Savepoint): Promise<void> {
    const link = this.#link;
    const sql = `${verb} ${link.dialect.quoted(savepoint.toString())}`;
    await link.turn(() => link.perform(readSql(sql, link.dialect.syntax, false), (send) => send(plain(sql))));
  }

  async setSavepoint(name?: string): Promise<Savepoint> {
    const savepoint = new Savepoint(name ?? this.#savepoints++);
    // As the Java driver does, since there a savepoint starts a transaction.
    if (this.#link.dialect.product === 'SQLite') await this.setAutoCommit(false);
    await this.#onSavepoint('SAVEPOINT', savepoint);
    return savepoint;
  }

  releaseSavepoint(savepoint: Savepoint): Promise<void> {
    return this.#onSavepoint('RELEASE SAVEPOINT', savepoint);
  }

  async getTransactionIsolation(): Promise<int> {
    return await this.#link.getIsolation();
  }

  async setTransactionIsolation(level: int): Promise<void> {
    await this.#link.setIsolation(level);
  }

  isReadOnly(): boolean {
    return this.#link.isReadOnly;
  }

  async setReadOnly(isOn: boolean): Promise<void> {
    await this.#link.setReadOnly(isOn);
  }

  getHoldability(): int {
    return ResultSet.HOLD_CURSORS_OVER_COMMIT;
  }

  setHoldability(): void {}

  getCatalog(): string | null {
    return this.#link.catalog;
  }

  async setCatalog(name: string): Promise<void> {
    await this.#link.setCatalog(name);
  }

  async getSchema(): Promise<string | null> {
    const link = this.#link;
    return await link.turn(() => link.dialect.schema(link.send));
  }

  async setSchema(name: string): Promise<void> {
    await this.#link.setSchema(name);
  }

  getMetaData(): DatabaseMetaData {
    return new DatabaseMetaData(this.#link && this, () => this.#link);
  }

  getWarnings(): SQLWarning | null {
    return null;
  }

  clearWarnings(): void {}

  getClientInfo(): Properties;
  getClientInfo(name: string): string | null;
  getClientInfo(name?: string): Properties | string | null {
    this.#clientInfo ??= new Properties();
    return name === undefined ? this.#clientInfo : this.#clientInfo.getProperty(name);
  }

  setClientInfo(name: string, value: string): void {
    this.getClientInfo().setProperty(name, value);
  }

  createBlob(): Blob {
    return new Blob(new Uint8Array());
  }

  createClob(): Clob {
    return new Clob([]);
  }

  createArrayOf(typeName: string, elements: readonly unknown[]): JArray {
    return new JArray(typeName, Types.OTHER, [...elements]);
  }

  async isValid(seconds: int): Promise<boolean> {
    if (seconds < 0) throw new SQLException('The time-out cannot be negative.', '22023');
    return !this.isClosed() && (await this.#link.isValid(seconds));
  }

  /** Also true once the server is known to have dropped it, so that code which checks first connects again. */
  isClosed(): boolean {
    return this.#owner.isClosed || !this.#owner.link.isOpen;
  }

  close(): void {
    if (this.#owner.isClosed) return;
    this.#owner.isClosed = true;
    this.#release(this.#owner.link);
  }
}
