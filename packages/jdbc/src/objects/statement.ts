import type { int, long } from '@nodelet/java';
import { setJavaName } from '@nodelet/java/internal/lang';
import { SQLException, SQLWarning } from '../api/exceptions.js';
import { Types } from '../api/types.js';
import type { SqlParameter, SqlRequest, SqlResult, SqlTable } from '../driver/contract.js';
import { unsupported } from '../driver/dialect.js';
import { readSql, type SqlText } from '../driver/sql-text.js';
import type { Link } from '../link/link.js';
import { countOf, type Job, runBatch } from './batch.js';
import type { Connection } from './connection.js';
import { ResultSet } from './result-set.js';
import { Wrapper } from './wrapper.js';

export type Wanted = 'query' | 'update' | 'any';
export type Keys = int | readonly int[] | readonly string[] | null;

/** What a statement needs of its connection. */
export interface Owner {
  readonly connection: Connection;
  readonly link: Link;
  isClosed: boolean;
}

const NO_TABLE: SqlTable = { columns: [{ label: 'GENERATED_KEY', type: Types.BIGINT }], rows: [] };

export function keysOf(keys: Keys | undefined): SqlRequest['keys'] {
  if (typeof keys !== 'object' || keys === null) return keys === Statement.RETURN_GENERATED_KEYS;
  return keys.length > 0 && (typeof keys[0] === 'number' || (keys as string[]));
}

export class Statement extends Wrapper {
  static readonly CLOSE_CURRENT_RESULT: int = 1;
  static readonly KEEP_CURRENT_RESULT: int = 2;
  static readonly CLOSE_ALL_RESULTS: int = 3;
  static readonly SUCCESS_NO_INFO: int = -2;
  static readonly EXECUTE_FAILED: int = -3;
  static readonly RETURN_GENERATED_KEYS: int = 1;
  static readonly NO_GENERATED_KEYS: int = 2;

  readonly #owner: Owner;
  readonly #type: int;
  #isClosed = false;
  #closesOnCompletion = false;
  #maxRows = 0;
  #fetchSize = 0;
  #timeout = 0;
  #batch: Job[] | undefined;
  /** The current one, and those after it. */
  #results: SqlResult[] | undefined;
  #current: ResultSet | null = null;
  #keys: SqlTable | undefined;
  #askedForKeys = false;
  #warnings: SqlResult['warnings'];

  /** @internal */
  constructor(owner: Owner, type: int) {
    super();
    this.#owner = owner;
    this.#type = type;
  }

  /** @internal */
  protected get link(): Link {
    if (this.isClosed()) throw this.#owner.link.dialect.faults.statementClosed(!this.#isClosed);
    return this.#owner.link;
  }

  /** @internal */
  get wasClosedItself(): boolean {
    return this.#isClosed;
  }

  /** @internal */
  protected jobOf(text: SqlText, parameters: readonly SqlParameter[], keys: SqlRequest['keys']): Job {
    const request = { parts: text.parts, parameters, keys, maxRows: this.#maxRows, text };
    return { text, keys, work: (send) => send(request) };
  }

  /** @internal */
  protected job(sql: string | undefined, keys?: Keys): Job {
    const { syntax } = this.link.dialect;
    if (sql == null) throw new SQLException('The SQL is null.', 'S1009');
    return this.jobOf(readSql(sql, syntax, false), [], keysOf(keys));
  }

  /** Another caller may run this statement next, so `answer` takes what is wanted before the turn ends. */
  #run<T>(wanted: Wanted, sql: string | undefined, keys: Keys | undefined, answer: () => T): Promise<T> {
    let link: Link, job: Job;
    try {
      [link, job] = [this.link, this.job(sql, keys)];
      link.dialect.check(job.text, wanted, link.isReadOnly);
    } catch (error) {
      return Promise.reject(error);
    }
    return link.turn(async () => {
      const results = await link.interruptibly(this, this.#timeout, job.text.verb === 'select', () =>
        link.perform(job.text, job.work),
      );
      this.#take(results, results[0].keys, job);
      const { faults } = link.dialect;
      const isQuery = results[0].table !== undefined;
      const fault =
        wanted === 'query' ? !isQuery && faults.notAQuery() : wanted === 'update' && isQuery && faults.notAnUpdate();
      if (fault) throw fault;
      return answer();
    });
  }

  #take(results: SqlResult[], keys: SqlTable | undefined, job: Job | undefined): void {
    this.#drop();
    this.#results = results;
    this.#keys = keys;
    this.#askedForKeys = Boolean(job?.keys);
    this.#warnings = results[0]?.warnings;
  }

  #drop(): void {
    const closes = this.#closesOnCompletion;
    this.#closesOnCompletion = false;
    this.#current?.close();
    this.#current = null;
    this.#closesOnCompletion = closes;
  }

  #open(table: SqlTable): ResultSet {
    return new ResultSet(table, this.#owner.link.dialect, this);
  }

  executeQuery(sql: string): Promise<ResultSet> {
    return this.#run(
      'query',
      sql,
      undefined,
      () => (this.#current = this.#open(this.#results![0].table ?? { columns: [], rows: [] })),
    );
  }

  executeUpdate(sql: string, keys?: int | readonly int[] | readonly string[]): Promise<int> {
    return this.#run('update', sql, keys, () => this.#results![0].count ?? 0);
  }

  executeLargeUpdate(sql: string, keys?: int | readonly int[] | readonly string[]): Promise<long> {
    return this.executeUpdate(sql, keys);
  }

  /** True if the first result is a result set. */
  execute(sql: string, keys?: int | readonly int[] | readonly string[]): Promise<boolean> {
    return this.#run('any', sql, keys, () => this.#results![0].table !== undefined);
  }

  getResultSet(): ResultSet | null {
    const table = this.link && this.#results?.[0]?.table;
    return table ? (this.#current ??= this.#open(table)) : null;
  }

  getUpdateCount(): int {
    const result = this.link && this.#results?.[0];
    return result && !result.table ? (result.count ?? 0) : -1;
  }

  getLargeUpdateCount(): long {
    return this.getUpdateCount();
  }

  getMoreResults(current: int = Statement.CLOSE_CURRENT_RESULT): boolean {
    if (current === Statement.KEEP_CURRENT_RESULT) this.#current = null;
    this.#drop();
    this.#results?.shift();
    return this.getResultSet() !== null;
  }

  getGeneratedKeys(): ResultSet {
    const { faults } = this.link.dialect;
    const fault = !this.#askedForKeys && faults.keysNotAskedFor();
    if (fault) throw fault;
    return this.#open(this.#keys ?? NO_TABLE);
  }

  addBatch(sql: string): void {
    (this.#batch ??= []).push(this.job(sql, this.link.dialect.hasFreeKeys ? Statement.RETURN_GENERATED_KEYS : null));
  }

  clearBatch(): void {
    this.#batch = undefined;
  }

  async executeBatch(): Promise<int[]> {
    const [link, jobs] = [this.link, this.#batch ?? []];
    this.clearBatch();
    for (const { text } of jobs) link.dialect.check(text, 'update', link.isReadOnly);
    return link.turn(async () => {
      const results: SqlResult[] = [];
      try {
        await link.interruptibly(this, this.#timeout, false, () => runBatch(link, jobs, results));
      } finally {
        const keys = link.dialect.joinKeys(results.flatMap((result) => result.keys ?? []));
        this.#take([], keys, jobs[0]);
      }
      return results.map(countOf);
    });
  }

  executeLargeBatch(): Promise<long[]> {
    return this.executeBatch();
  }

  /** Stops this statement, if it is running. */
  async cancel(): Promise<void> {
    await this.link.cancel(this);
  }

  getWarnings(): Promise<SQLWarning | null> {
    const { link } = this;
    return link.turn(async () => {
      // An empty list says that the server has some, and must be asked.
      if (this.#warnings?.length === 0) this.#warnings = await link.dialect.warnings(link.send);
      const warnings = (this.#warnings ?? []).map(({ message, state, code }) => new SQLWarning(message, state, code));
      warnings.slice(1).forEach((warning, index) => warnings[index].setNextWarning(warning));
      return warnings[0] ?? null;
    });
  }

  clearWarnings(): void {
    this.#warnings = undefined;
  }

  #notNegative(value: number, name: string): number {
    if (this.link && value >= 0) return value;
    throw new SQLException(`The ${name} cannot be negative.`, '22023');
  }

  getMaxRows(): int {
    return this.#maxRows;
  }

  setMaxRows(rows: int): void {
    this.#maxRows = this.#notNegative(rows, 'number of rows');
  }

  getLargeMaxRows(): long {
    return this.#maxRows;
  }

  setLargeMaxRows(rows: long): void {
    this.setMaxRows(Math.min(Number(rows), 2 ** 31 - 1));
  }

  getQueryTimeout(): int {
    return this.#timeout;
  }

  setQueryTimeout(seconds: int): void {
    this.#timeout = this.#notNegative(seconds, 'time-out');
  }

  getFetchSize(): int {
    return this.#fetchSize;
  }

  /** A hint that has no effect: a result is always fetched whole. */
  setFetchSize(rows: int): void {
    this.#fetchSize = rows;
  }

  getFetchDirection(): int {
    return ResultSet.FETCH_FORWARD;
  }

  setFetchDirection(_direction: int): void {}

  setEscapeProcessing(_isOn: boolean): void {}

  isPoolable(): boolean {
    return false;
  }

  setPoolable(_isPoolable: boolean): void {}

  getMaxFieldSize(): int {
    return 0;
  }

  setMaxFieldSize(bytes: int): void {
    if (bytes !== 0) throw unsupported('cutting values short');
  }

  getResultSetType(): int {
    return this.#type;
  }

  getResultSetConcurrency(): int {
    return ResultSet.CONCUR_READ_ONLY;
  }

  getResultSetHoldability(): int {
    return ResultSet.HOLD_CURSORS_OVER_COMMIT;
  }

  getConnection(): Connection {
    return this.#owner.connection;
  }

  closeOnCompletion(): void {
    this.#closesOnCompletion = true;
  }

  isCloseOnCompletion(): boolean {
    return this.#closesOnCompletion;
  }

  isClosed(): boolean {
    return this.#isClosed || this.#owner.isClosed;
  }

  close(): void {
    this.#isClosed = true;
    this.#drop();
    this.#results = this.#batch = this.#keys = undefined;
  }
}
setJavaName(Statement, 'java.sql.Statement');
