/** SQLite runs on the main thread, as file access does. Only a wait for a lock gives way, as its holder may be in this process. */
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ClassPath } from '@nodelet/java/internal/class-path';
import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import { Types } from '../api/types.js';
import type { DatabaseSession, SqlColumn, SqlParameter, SqlRequest, SqlResult, SqlValue } from '../driver/contract.js';
import { plain } from '../driver/dialect.js';
import { resultTooLarge, Settings, VALUE_OVERHEAD } from '../driver/settings.js';
import { SqliteConversions } from './conversions.js';
import { SqliteDialect } from './dialect.js';
import { exceptionOf, type Failure } from './faults.js';

const MOST_STATEMENTS = 200;
/** A plain lock, and one of a recovery. A stale snapshot is busy too, but waiting does not help it. */
const BUSY = [5, 261];
const KEY: SqlColumn[] = [{ label: 'last_insert_rowid()', type: Types.INTEGER }];
const PRAGMAS = (
  'foreign_keys journal_mode synchronous cache_size page_size temp_store locking_mode auto_vacuum recursive_triggers ' +
  'case_sensitive_like mmap_size journal_size_limit user_version application_id secure_delete'
).split(' ');

const isReal = ({ type, value }: SqlParameter): boolean =>
  value !== null && (type === Types.DOUBLE || type === Types.REAL);

function valueOf({ type, value }: SqlParameter): SqlValue {
  if (typeof value !== 'string') return value;
  if (type === Types.DOUBLE) return Number(value);
  if (type === Types.REAL) return Math.fround(Number(value));
  if (type === Types.BOOLEAN) return Number(value === 'true');
  return [Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT].includes(type) ? BigInt(value) : value;
}

interface Compiled {
  readonly statement: StatementSyncInstance;
  columns: SqlColumn[];
  /** The columns as SQLite describes them, which a change of schema can alter. */
  shape: string;
}

class SqliteSession implements DatabaseSession {
  isOpen = true;
  readonly dialect: SqliteDialect;

  readonly #database: DatabaseSyncInstance;
  readonly #compiled = new Map<string, Compiled>();
  readonly #maxResultSize: number;
  readonly #busyTimeout: number;
  #isCancelled = false;

  constructor(path: string, settings: Settings) {
    const storesText = settings.choice('date_class', ['integer', 'text']) === 'text';
    const unit = settings.choice('date_precision', ['seconds', 'milliseconds']) === 'seconds' ? 1000 : 1;
    const mode = settings.choice('transaction_mode', ['deferred', 'immediate', 'exclusive']) ?? '';
    const readOnly = ((settings.number('open_mode') ?? 0) & 1) !== 0;
    this.#maxResultSize = settings.maxResultSize();
    this.#busyTimeout = settings.number('busy_timeout') ?? 3000;
    settings.finish(
      /^(user|password|loginTimeout|encoding|shared_cache|mode|cache|immutable)$/i,
      'The file is not encrypted.',
    );
    this.#database = new DatabaseSync(path, {
      readOnly,
      enableForeignKeyConstraints: false,
      enableDoubleQuotedStringLiterals: true,
    });
    const isShared = !/^$|:memory:|mode=memory/.test(path);
    const { version } = this.#database.prepare('SELECT sqlite_version() AS version').get() as { version: string };
    this.dialect = new SqliteDialect(version, new SqliteConversions(storesText, unit), isShared, mode, (sql) => {
      try {
        if (this.isOpen) this.#compile(sql);
      } catch (error) {
        if (!BUSY.includes((error as Failure).errcode!)) throw exceptionOf(error as Failure);
      }
    });
  }

  get inTransaction(): boolean {
    return this.isOpen && this.#database.isTransaction;
  }

  #compile(sql: string): Compiled {
    let compiled = this.#compiled.get(sql);
    if (compiled) return compiled;
    compiled = { statement: this.#database.prepare(sql), columns: [], shape: '' };
    compiled.statement.setReadBigInts(true);
    compiled.statement.setReturnArrays(true);
    if (this.#compiled.size >= MOST_STATEMENTS) this.#compiled.clear();
    if (!/^\s*pragma/i.test(sql)) this.#compiled.set(sql, compiled);
    return compiled;
  }

  #columnsOf(compiled: Compiled): SqlColumn[] {
    const described = compiled.statement.columns();
    const shape = described.map(({ name, type }) => `${name}\0${type}`).join('\0');
    if (shape === compiled.shape) return compiled.columns;
    compiled.shape = shape;
    return (compiled.columns = described.map(({ name, table, type }) => {
      const [typeName, precision = 0, scale = 0] = (type ?? '').toUpperCase().split(/\s*[(,)]\s*/);
      return { label: name, type: Types.OTHER, typeName, table: table ?? '', precision: +precision, scale: +scale };
    }));
  }

  #run({ parts, parameters, maxRows, text }: SqlRequest): SqlResult {
    if (text?.verb === '') return { count: 0 };
    // The binding takes a whole number for an integer, and 5 / 2 is not 5.0 / 2.
    const sql = parts.reduce((all, part, index) => all + (isReal(parameters[index - 1]) ? '(? + 0.0)' : '?') + part);
    const compiled = this.#compile(sql);
    const values = parameters.map(valueOf);
    if (compiled.shape === '' && this.#columnsOf(compiled).length === 0) {
      const { changes, lastInsertRowid } = compiled.statement.run(...values);
      const isChange = /^(insert|update|delete|replace|with)$/.test(text?.verb ?? '');
      return { count: isChange ? Number(changes) : 0, keys: { columns: KEY, rows: [[BigInt(lastInsertRowid)]] } };
    }
    const rows: SqlValue[][] = [];
    let size = 0;
    for (const row of compiled.statement.iterate(...values) as Iterable<SqlValue[]>) {
      for (const value of row) size += VALUE_OVERHEAD + ((value as string | null)?.length ?? 8);
      if ((size += 2 * VALUE_OVERHEAD) > this.#maxResultSize) throw resultTooLarge(this.#maxResultSize);
      if (rows.push(row) === maxRows) break;
    }
    return { table: { columns: this.#columnsOf(compiled), rows } };
  }

  async execute(request: SqlRequest): Promise<SqlResult[]> {
    const deadline = Date.now() + this.#busyTimeout;
    this.#isCancelled = false;
    for (let pause = 1; ; pause = Math.min(2 * pause, 20)) {
      if (!this.isOpen) throw this.dialect.faults.connectionClosed();
      try {
        return [this.#run(request)];
      } catch (error) {
        if (!BUSY.includes((error as Failure).errcode!) || this.#isCancelled || Date.now() >= deadline)
          throw exceptionOf(error as Failure);
      }
      await sleep(pause);
    }
  }

  cancel(): Promise<void> {
    this.#isCancelled = true;
    return Promise.resolve();
  }

  close(): void {
    if (!this.isOpen) return;
    // The file stays open until its statements are collected, and would keep its locks.
    if (this.inTransaction) this.#database.exec('ROLLBACK');
    this.isOpen = false;
    this.#compiled.clear();
    this.#database.close();
  }
}

export async function open(url: string, properties: ReadonlyMap<string, string>): Promise<DatabaseSession> {
  const [name, query = ''] = url.slice('jdbc:sqlite:'.length).split('?');
  const settings = new Settings(url, query, properties, 'properties');
  const pragmas = PRAGMAS.flatMap((pragma) => {
    const value = settings.text(pragma);
    if (value !== undefined && !/^-?\w+$/.test(value)) throw settings.refuse(`${pragma} must be a word or a number.`);
    return value === undefined ? [] : `PRAGMA ${pragma} = ${value}`;
  });
  const resource = /^:resource:(.*)/.exec(name)?.[1];
  const path = resource
    ? join(ClassPath.currentRoot(), resource)
    : name.startsWith('file:') && query
      ? `${name}?${query}`
      : name;
  let session: SqliteSession | undefined;
  try {
    session = new SqliteSession(path || ':memory:', settings);
    for (const pragma of pragmas) await session.execute(plain(pragma));
    return session;
  } catch (error) {
    session?.close();
    throw exceptionOf(error as Failure);
  }
}
