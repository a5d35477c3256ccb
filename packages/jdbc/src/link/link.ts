/**
 * A physical connection: a session, the state that JDBC gives it, and the queue of those who share it.
 * A `Connection` is a handle on one. A pool keeps links, and makes a handle for each loan.
 */
import { SQLException } from '../api/exceptions.js';
import type { DatabaseSession, SqlResult } from '../driver/contract.js';
import { Dialect, ISOLATIONS, plain, type Send } from '../driver/dialect.js';
import { thrownHere } from '../driver/faults.js';
import { redirected, type Target } from '../driver/redirects.js';
import type { SqlText } from '../driver/sql-text.js';
import { schemeOf, withoutPassword } from '../driver/url.js';
import { openSession } from './drivers.js';
import { asksForKey, effectOf } from './effects.js';

export type Opener = (target: Target) => Promise<DatabaseSession>;

const MOST_SETTINGS = 16;
const LONGEST_TIMER = 2 ** 31 - 1;

export class Link {
  autoCommit = true;
  isReadOnly = false;
  catalog: string | null;
  /** When its last turn ended, by `performance.now()`. */
  idleSince = performance.now();
  /** Whether the session knows the id of a row that it inserted. */
  holdsKey = false;

  readonly #target: Target;
  readonly #open: Opener;
  #session: DatabaseSession;
  #dialect: Dialect;
  #isBusy = false;
  readonly #waiting: (() => void)[] = [];
  #isClosed = false;
  #isParked = false;
  #isPinned = false;
  #lostKey = false;
  /** Whether a statement has run since the last commit or rollback, with auto-commit off. */
  #hasWork = false;
  #isolation: { first: number; now: number } | null = null;
  #hasSchema = false;
  /** The SQL that brings a new session to this one's state, oldest first. */
  readonly #settings = new Map<string, string>();
  #running: { owner: object; stop(): Promise<void> } | null = null;

  private constructor(target: Target, open: Opener, session: DatabaseSession) {
    this.#target = target;
    this.#open = open;
    this.#session = session;
    this.#dialect = session.dialect ?? new Dialect(schemeOf(target.url)!);
    this.catalog = this.#dialect.initialCatalog;
  }

  /** Connects, to where the owner's rules redirect the URL. */
  static async open(url: string, properties: ReadonlyMap<string, string>, open: Opener = openSession): Promise<Link> {
    try {
      const target = redirected({ url, properties });
      return new Link(target, open, await open(target));
    } catch (error) {
      throw thrownHere(error);
    }
  }

  get dialect(): Dialect {
    return this.#dialect;
  }

  /** Where it really leads, without the password. */
  get url(): string {
    return withoutPassword(this.#target.url);
  }

  /** False once it is closed, or known to be lost. It asks the server nothing. */
  get isOpen(): boolean {
    return !this.#isClosed && (this.#session.isOpen || this.#canReopen);
  }

  get #canReopen(): boolean {
    return this.#isParked || (this.#dialect.reconnects && !this.#hasWork && !this.#isPinned);
  }

  get inTransaction(): boolean {
    return this.#hasWork || (this.#session.isOpen && this.#session.inTransaction === true);
  }

  get isIdle(): boolean {
    return !this.#isBusy && this.#session.isOpen;
  }

  /** Runs `task` once all that came earlier are done. Only a task may send. */
  async turn<T>(task: () => Promise<T>): Promise<T> {
    if (this.#isClosed) throw this.#dialect.faults.connectionClosed();
    if (this.#isBusy) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    this.#isBusy = true;
    try {
      if (!this.#session.isOpen && this.#canReopen) await this.#reopen();
      return await task();
    } catch (error) {
      throw thrownHere(error);
    } finally {
      this.idleSince = performance.now();
      const next = this.#waiting.shift();
      this.#isBusy = next !== undefined;
      if (next) next();
      else if (this.#isClosed) this.#session.close();
    }
  }

  /** Sends as it is, and starts no transaction. */
  readonly send: Send = (request) => this.#session.execute(request);

  /** Runs a statement of the application, within a turn. */
  perform(text: SqlText, work: (send: Send) => Promise<SqlResult[]>): Promise<SqlResult[]> {
    const effect = effectOf(text);
    if (effect === 'none' && this.autoCommit && !this.#lostKey) return work(this.send);
    return this.#performWithEffect(text, work);
  }

  async #performWithEffect(text: SqlText, work: (send: Send) => Promise<SqlResult[]>): Promise<SqlResult[]> {
    const effect = effectOf(text);
    if (effect === 'key') [this.holdsKey, this.#lostKey] = [true, false];
    if (this.#lostKey && asksForKey(text)) {
      const remedy = 'Close the connections that are no longer needed, or use getGeneratedKeys.';
      throw new SQLException(`The last inserted id is lost, as too many connections were idle. ${remedy}`, '08003');
    }
    if (!this.autoCommit) {
      const begin = this.#session.beginSql ?? this.#dialect.beginSql(this.isReadOnly);
      if (begin && !(this.#session.inTransaction ?? this.#hasWork)) await this.send(plain(begin));
      this.#hasWork = true;
    }
    const isKept = effect === 'setting' && !this.inTransaction && this.#settings.size < MOST_SETTINGS;
    if (effect === 'state' || (effect === 'setting' && !isKept)) this.#isPinned = true;
    const results = await work(this.send);
    if (isKept) this.#remember(text.parts[0], text.parts[0]);
    return results;
  }

  /** Lets `cancel(owner)`, or `seconds` if not 0, stop the work. */
  async interruptibly<T>(owner: object, seconds: number, onlyReads: boolean, work: () => Promise<T>): Promise<T> {
    const session = this.#session;
    let stopping: Promise<void> | undefined;
    let isLate = false;
    const close = (): void => session.close();
    const stop = (): Promise<void> => (stopping ??= session.cancel?.().catch(close) ?? Promise.resolve(close()));
    const expire = (): void => void ((isLate = true), stop());
    const timer = seconds > 0 ? setTimeout(expire, Math.min(seconds * 1000, LONGEST_TIMER)) : undefined;
    this.#running = { owner, stop };
    try {
      const results = await work();
      // MySQL answers an interrupted SLEEP as if all were well. An update that got through must not be called failed.
      if (isLate && onlyReads) throw new Error('Interrupted');
      return results;
    } catch (error) {
      throw isLate ? this.#dialect.faults.timeout(error) : error;
    } finally {
      this.#running = null;
      clearTimeout(timer);
      // A cancellation that is still on its way would hit the next statement.
      if (stopping) await stopping;
    }
  }

  async cancel(owner: object): Promise<void> {
    if (this.#running?.owner === owner) await this.#running.stop();
  }

  #remember(name: string, sql: string): void {
    this.#settings.delete(name);
    this.#settings.set(name, sql);
  }

  async #set(name: string, sql: string | null): Promise<void> {
    if (sql === null) return;
    await this.send(plain(sql));
    this.#remember(name, sql);
  }

  async #end(sql: 'COMMIT' | 'ROLLBACK'): Promise<void> {
    // Work that was lost with the session must not pass for committed, so that is sent, and fails.
    const isEnded = this.#session.isOpen && this.#session.inTransaction === false;
    if (this.inTransaction && !isEnded) await this.send(plain(sql));
    this.#hasWork = false;
  }

  /** @param isStrict whether to refuse in auto-commit mode, where the Java driver does */
  end(sql: 'COMMIT' | 'ROLLBACK', isStrict = false): Promise<void> {
    return this.turn(() => {
      const fault =
        isStrict && this.autoCommit && this.#dialect.faults.inAutoCommit(sql === 'COMMIT' ? 'commit' : 'rollback');
      if (fault) throw fault;
      return this.#end(sql);
    });
  }

  setAutoCommit(isOn: boolean): Promise<void> {
    return this.turn(async () => {
      if (isOn === this.autoCommit) return;
      if (isOn) await this.#end('COMMIT');
      await this.#set('auto-commit', this.#dialect.autoCommitSql(isOn));
      this.autoCommit = isOn;
    });
  }

  setReadOnly(isOn: boolean): Promise<void> {
    return this.turn(async () => {
      if (isOn !== this.isReadOnly) await this.#set('read-only', this.#dialect.readOnlySql(isOn));
      this.isReadOnly = isOn;
    });
  }

  getIsolation(): Promise<number> {
    return this.turn(async () => this.#isolation?.now ?? this.#dialect.isolation(this.send));
  }

  setIsolation(level: number): Promise<void> {
    return this.turn(async () => {
      const name = ISOLATIONS.get(level);
      if (!name) throw this.#dialect.faults.noIsolation(level);
      if (level === this.#isolation?.now) return;
      const first = this.#isolation?.first ?? (await this.#dialect.isolation(this.send));
      await this.#set('isolation', this.#dialect.isolationSql(name, this.inTransaction));
      this.#isolation = { first, now: level };
    });
  }

  setCatalog(name: string): Promise<void> {
    return this.turn(async () => {
      const sql = this.#dialect.catalogSql(name);
      await this.#set('catalog', sql);
      if (sql !== null) this.catalog = name;
    });
  }

  setSchema(name: string | null): Promise<void> {
    return this.turn(async () => {
      await this.#set('schema', this.#dialect.schemaSql(name));
      this.#hasSchema = name !== null;
    });
  }

  /** Asks the server. With no answer within `seconds`, if not 0, the session is closed. It never rejects. */
  async isValid(seconds: number): Promise<boolean> {
    let timer: NodeJS.Timeout | undefined;
    const ping = async (): Promise<boolean> => {
      if (seconds > 0) timer = setTimeout(() => this.#session.close(), Math.min(seconds * 1000, LONGEST_TIMER));
      return (await this.send(plain(this.#dialect.pingSql))).length > 0;
    };
    const isValid = await this.turn(ping).catch(() => false);
    clearTimeout(timer);
    return isValid;
  }

  /** Whether `reset` has anything to do or to wait for. */
  get needsReset(): boolean {
    const hasIsolation = this.#isolation !== null && this.#isolation.now !== this.#isolation.first;
    const hasPlace = this.#hasSchema || this.catalog !== this.#dialect.initialCatalog;
    return this.#isBusy || this.inTransaction || !this.autoCommit || this.isReadOnly || hasIsolation || hasPlace;
  }

  /** Rolls back, and undoes what the setters of `Connection` changed. If it rejects, close the link. */
  async reset(): Promise<void> {
    await this.end('ROLLBACK');
    await this.setAutoCommit(true);
    await this.setReadOnly(false);
    if (this.#isolation) await this.setIsolation(this.#isolation.first);
    if (this.#hasSchema) await this.setSchema(null);
    const { initialCatalog } = this.#dialect;
    if (this.catalog === initialCatalog) return;
    if (initialCatalog === null) throw new SQLException('A session cannot go back to having no database.', '3D000');
    await this.setCatalog(initialCatalog);
  }

  get canPark(): boolean {
    return this.isIdle && !this.#isPinned && !this.inTransaction && this.#dialect.isShared;
  }

  /** Gives up the session. The next turn opens another, in the same state. */
  park(): void {
    this.#isParked = true;
    this.#session.close();
  }

  async #reopen(): Promise<void> {
    const session = await this.#open(this.#target);
    try {
      for (const sql of this.#settings.values()) await session.execute(plain(sql));
    } catch (error) {
      session.close();
      throw error;
    }
    this.#session = session;
    this.#dialect = session.dialect ?? this.#dialect;
    this.#isParked = false;
    this.#lostKey ||= this.holdsKey;
    this.holdsKey = false;
  }

  /** The turns that are waiting still run. What is not committed then is rolled back. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    if (!this.#isBusy) this.#session.close();
  }

  /** Closes at once: what is running or waiting fails. */
  abort(): void {
    this.#isClosed = true;
    this.#isParked = false;
    this.#isPinned = true;
    this.#session.close();
  }
}
