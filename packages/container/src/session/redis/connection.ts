import { isIP } from 'node:net';
import { Redis } from 'ioredis';
import { DeploymentError } from '../../settings/deployment-error.js';
import type { Log } from '../../settings/log.js';
import type { Replies } from '../remote/backend.js';
import { StoreUnavailableException } from '../session-store.js';
import type { RedisAddress } from './address.js';
import { SCRIPTS } from './scripts.js';

/** A time-out is counted in this many ticks, so that a pause of this process is not blamed on Redis. */
const TICKS = 10;
/** Milliseconds between log lines about the same trouble. */
const REMINDER = 60_000;
/** Answers that only other settings can change. */
const MISCONFIGURED = /^(WRONGPASS|NOAUTH|NOPERM|ERR DB index|ERR invalid password)/;

/** One connection for all applications. While Redis is down, nothing waits for it, and it is tried in the background. */
export class Connection {
  isUp = false;
  readonly #address: RedisAddress;
  readonly #log: Log;
  readonly #client: Redis;
  readonly #watchdog: NodeJS.Timeout;
  readonly #reported = new Map<string, number>();
  #pending = 0;
  #silence = 0;
  #isClosed = false;
  #wasLost = false;
  /** Hears how the first attempt to connect has ended. */
  #onFirstAttempt: ((problem: string | null) => void) | null = null;

  private constructor(address: RedisAddress, log: Log) {
    const { host, port, username, password, timeout } = address;
    this.#address = address;
    this.#log = log;
    const client = (this.#client = new Redis({
      host,
      port,
      username: username || undefined,
      password: password || undefined,
      tls: address.isSecure ? { servername: isIP(host) ? undefined : host } : undefined,
      protocol: 2,
      connectTimeout: Math.max(timeout, 2) * 1000,
      disconnectTimeout: 0,
      retryStrategy: (attempts) => Math.min(attempts * 50, 500),
      // A write that was reported as failed must not be made later.
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      // After a failover, the name leads to the new primary.
      reconnectOnError: ({ message }) => message.includes('READONLY'),
    }));
    for (const { name, lua } of SCRIPTS) client.defineCommand(`session:${name}`, { lua, numberOfKeys: 0 });
    client.on('error', (error: NodeJS.ErrnoException) => this.#lost(error.message || String(error.code)));
    client.on('close', () => this.#lost('the connection was closed'));
    client.on('ready', () => void this.#select());
    this.#watchdog = setInterval(() => this.#watch(), (timeout * 1000) / TICKS).unref();
  }

  /** Redis being down does not stop a start, as it may be starting too. Being turned away by it does. */
  static async open(address: RedisAddress, log: Log): Promise<Connection> {
    const connection = new Connection(address, log);
    const problem = await new Promise<string | null>((resolve) => (connection.#onFirstAttempt = resolve));
    connection.#onFirstAttempt = null;
    if (problem !== null && MISCONFIGURED.test(problem)) {
      connection.close();
      throw new DeploymentError(
        `Redis at ${address.shown} refuses: ${problem.replace(/\.$/, '')}. Check the user, password and database in its URL.`,
      );
    }
    if (problem !== null) connection.#lost(problem);
    return connection;
  }

  /** Replies come in the order of the calls. */
  async run<Name extends keyof Replies>(name: Name, parameters: string[]): Promise<Replies[Name]> {
    if (!this.isUp) throw new StoreUnavailableException();
    const script = (this.#client as unknown as Record<string, (list: string[]) => Promise<unknown>>)[`session:${name}`];
    this.#pending++;
    try {
      return (await script.call(this.#client, parameters)) as Replies[Name];
    } catch (error) {
      // Only the message, as the error itself holds the command with the session's content.
      const { name: type, message } = error as Error;
      if (type === 'ReplyError') this.#report(message.split(' ', 1)[0], `refuses: ${message.split(' script:', 1)[0]}`);
      throw new StoreUnavailableException();
    } finally {
      this.#pending--;
      this.#silence = 0;
    }
  }

  close(): void {
    this.#isClosed = true;
    this.isUp = false;
    clearInterval(this.#watchdog);
    this.#client.disconnect();
  }

  /** Not left to the client, which would carry on in database 0 if this failed. */
  async #select(): Promise<void> {
    const { database, shown } = this.#address;
    try {
      if (database > 0) await this.#client.select(database);
    } catch (error) {
      return this.#lost((error as Error).message);
    }
    this.isUp = !this.#isClosed;
    this.#silence = 0;
    this.#onFirstAttempt?.(null);
    if (this.#wasLost) this.#log({ level: 'info', message: `The session store at ${shown} is back.` });
    this.#wasLost = false;
  }

  #watch(): void {
    const { status, stream } = this.#client;
    const isWaiting = this.isUp ? this.#pending > 0 : status === 'connect' || status === 'ready';
    this.#silence = isWaiting ? this.#silence + 1 : 0;
    if (this.#silence <= TICKS) return;
    this.#silence = 0;
    this.#lost(`no answer in ${this.#address.timeout} s`);
    stream.destroy();
  }

  #lost(reason: string): void {
    if (this.#isClosed) return;
    this.isUp = false;
    if (this.#onFirstAttempt) return this.#onFirstAttempt(reason);
    if (this.#report('lost', `cannot be reached: ${reason}`, this.#wasLost ? REMINDER : 1000)) this.#wasLost = true;
  }

  #report(topic: string, problem: string, pause = REMINDER): boolean {
    const now = performance.now();
    if (now - (this.#reported.get(topic) ?? -Infinity) < pause) return false;
    this.#reported.set(topic, now);
    const message = `The session store at ${this.#address.shown} ${problem.replace(/\.$/, '')}. Requests that need a session get 503.`;
    this.#log({ level: 'error', message });
    return true;
  }
}
