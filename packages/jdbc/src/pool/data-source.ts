import type { ClassPath } from '@nodelet/java/internal/class-path';
import { getJavaName } from '@nodelet/java/internal/lang';
import type { Properties } from '@nodelet/java/util';
import { SQLException } from '../api/exceptions.js';
import { logOnce } from '../driver/settings.js';
import { withoutPassword } from '../driver/url.js';
import type { Connection } from '../objects/connection.js';
import { BaseDataSource } from '../objects/data-source.js';
import type { PoolFigures, PoolPlan } from './plan.js';
import { Pool } from './pool.js';
import { PoolSettings, type Vocabulary } from './settings.js';

const UNUSED = { active: 0, idle: 0, opening: 0, waiting: 0, max: 0, loans: 0, timeouts: 0, reclaimed: 0 };

/** What each library's data source is: its settings, and the pool that the first `getConnection` makes from them. */
export abstract class PooledDataSource extends BaseDataSource {
  /** @internal */
  readonly settings: PoolSettings;
  /** @internal Set for one that the container declares. */
  declared: { readonly name: string; readonly application: ClassPath; readonly noUrl: string } | undefined;
  #pool: Pool | undefined;
  #isClosed = false;

  /** @internal */
  constructor(vocabulary: Vocabulary) {
    super();
    this.settings = new PoolSettings(vocabulary);
  }

  /** @internal */
  abstract plan(): Omit<PoolPlan, 'name' | 'url'>;

  /** @internal The library's answer to a `getConnection` that names an account. */
  protected abstract connectAs(user: string | null, password: string | null): Promise<Connection>;

  getConnection(user?: string | null, password?: string | null): Promise<Connection> {
    if (user === undefined && this.#pool) return this.#pool.borrow();
    return this.#connect(user, password ?? null);
  }

  async #connect(user: string | null | undefined, password: string | null): Promise<Connection> {
    if (user !== undefined) return await this.connectAs(user, password);
    if (this.#isClosed) throw this.plan().faults.closed();
    return await this.start().borrow();
  }

  /** @internal */
  get url(): string | null {
    return this.settings.text('url');
  }

  /** @internal */
  start(): Pool {
    const { url } = this;
    if (!url) throw new SQLException(this.declared?.noUrl ?? 'The data source has no URL. Set one.', '08001');
    const name = this.declared?.name ?? this.settings.text('name') ?? withoutPassword(url.split(/[?;]/)[0]);
    return (this.#pool ??= new Pool({ ...this.plan(), name, url }, this.declared?.application));
  }

  /** @internal */
  protected get figures(): PoolFigures {
    return this.#pool?.figures ?? UNUSED;
  }

  /** @internal The next `getConnection` makes another pool, from the settings as they are then. */
  protected dropPool(): void {
    this.#pool?.close();
    this.#pool = undefined;
  }

  /** @internal Gives a warning if the library has no such setting. */
  configure(name: string, text: string): string | null {
    return this.settings.read(name, text);
  }

  /** @internal A file may well hold other settings too, so only what looks like a slip is logged. */
  configureAll(properties: Properties, prefix = ''): this {
    for (const name of properties.stringPropertyNames()) {
      const warning =
        name.startsWith(prefix) && this.configure(name.slice(prefix.length), properties.getProperty(name)!);
      if (warning && warning.endsWith('?')) logOnce('warn', `${getJavaName(this.constructor)}: ${warning}`);
    }
    return this;
  }

  close(): void {
    this.#isClosed = true;
    this.#pool?.close();
  }

  isClosed(): boolean {
    return this.#isClosed;
  }
}
