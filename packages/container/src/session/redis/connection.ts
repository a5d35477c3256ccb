import { DeploymentError } from '../../settings/deployment-error.js';
import type { Log } from '../../settings/log.js';
import type { Replies } from '../remote/backend.js';
import { StoreUnavailableException } from '../session-store.js';
import type { RedisAddress } from './address.js';
import { Availability } from './availability.js';
import { Link } from './link.js';
import type { Trouble } from './trouble.js';

/** Milliseconds between probes, and between new connections to a Redis that refuses them. */
const PROBE_INTERVAL = 1000;

/** One connection for all applications. While Redis is down, nothing waits for it, and it is tried in the background. */
export class Connection {
  /** Calls are sent. A Redis that refuses sessions gets them too: a full one makes room by a logout or an expiry. */
  isOpen = false;
  readonly #address: RedisAddress;
  readonly #prefixes: readonly string[];
  readonly #log: Log;
  readonly #availability: Availability;
  #link!: Link;
  /** For the next probe, or the next attempt to connect. */
  #timer: NodeJS.Timeout | undefined;
  #attempts = 0;
  #isClosed = false;
  #hasWarnedOfPassword = false;

  private constructor(address: RedisAddress, prefixes: readonly string[], log: Log) {
    this.#address = address;
    this.#prefixes = prefixes;
    this.#log = log;
    this.#availability = new Availability(address.shown, log);
  }

  /**
   * Trouble that can pass does not stop a start, as Redis may be starting too. Trouble that needs other settings does.
   * `prefixes` are those of the applications' keys.
   */
  static async open(address: RedisAddress, prefixes: readonly string[], log: Log): Promise<Connection> {
    const connection = new Connection(address, prefixes, log);
    const trouble = await connection.#connect();
    if (trouble?.remedy) {
      connection.close();
      throw new DeploymentError(`Redis at ${address.shown} ${trouble.report}. ${trouble.remedy}`);
    }
    connection.#carryOn(trouble);
    return connection;
  }

  get takesSessions(): boolean {
    return this.isOpen && this.#availability.isUp;
  }

  /** Replies come in the order of the calls. */
  async run<Name extends keyof Replies>(name: Name, parameters: string[]): Promise<Replies[Name]> {
    if (!this.isOpen) throw new StoreUnavailableException();
    try {
      return (await this.#link.run(name, parameters)) as Replies[Name];
    } catch (error) {
      const trouble = error as Trouble;
      if (trouble.isOfTheStore) this.#availability.failed(trouble);
      else if (trouble.isRefusal) this.#availability.report(trouble, 'Requests for that session get 503.');
      throw new StoreUnavailableException();
    }
  }

  close(): void {
    this.#isClosed = true;
    this.isOpen = false;
    clearTimeout(this.#timer);
    this.#link.close();
  }

  /** Gives what keeps sessions from being stored, if anything. */
  async #connect(): Promise<Trouble | null> {
    const link = (this.#link = new Link(this.#address));
    try {
      await link.open(() => this.#warnOfPassword());
    } catch (error) {
      link.close(error as Trouble);
      return error as Trouble;
    }
    // A script is sent whole the first time and by its digest after that, and a user may be denied either.
    return (await this.#probe('thorough')) ?? this.#probe('light');
  }

  /** A connection that cannot get over what it finds is closed. */
  async #probe(depth: 'thorough' | 'light'): Promise<Trouble | null> {
    try {
      await this.#link.run('probe', [depth, ...this.#prefixes]);
      return null;
    } catch (error) {
      const trouble = error as Trouble;
      if (trouble.needsNewConnection) this.#link.close(trouble);
      return trouble;
    }
  }

  /** Watches a new connection until it breaks, and then tries another. */
  #carryOn(trouble: Trouble | null): void {
    if (this.#isClosed) return;
    this.#note(trouble);
    void this.#link.broken.then((cause) => {
      if (this.#isClosed) return;
      this.isOpen = false;
      this.#availability.failed(cause);
      const delay = cause.isRefusal ? PROBE_INTERVAL : Math.min(++this.#attempts * 50, 500);
      this.#after(delay, async () => this.#carryOn(await this.#connect()));
    });
  }

  /** Takes what a probe has found, and plans the next. */
  #note(trouble: Trouble | null): void {
    if (this.#link.isClosed) return;
    this.isOpen = true;
    if (trouble === null) this.#availability.passed();
    else this.#availability.failed(trouble);
    if (this.#availability.isUp) this.#attempts = 0;
    this.#after(PROBE_INTERVAL, async () => {
      const link = this.#link;
      const found = await this.#probe(this.#availability.isUp ? 'light' : 'thorough');
      if (link === this.#link) this.#note(found);
    });
  }

  #after(delay: number, step: () => Promise<void>): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void step(), delay).unref();
  }

  #warnOfPassword(): void {
    if (this.#hasWarnedOfPassword) return;
    this.#hasWarnedOfPassword = true;
    const message = `Redis at ${this.#address.shown} does not check the user or password in its URL, and may be open to anyone.`;
    this.#log({ level: 'warn', message });
  }
}
