import { isIP } from 'node:net';
import { Redis } from 'ioredis';
import type { RedisAddress } from './address.js';
import { type ScriptName, SCRIPTS } from './scripts.js';
import { Trouble } from './trouble.js';

/** A time-out is counted in this many ticks, so that a pause of this process is not blamed on Redis. */
const TICKS = 10;
const NEEDS_NO_PASSWORD = /no password is set|without any password configured|wrong number of arguments for 'auth'/;

/** One socket to Redis, which is never opened again. So a write that was reported as failed cannot be made later. */
export class Link {
  /** Settles with the reason once it can no longer be used. */
  readonly broken: Promise<Trouble>;
  readonly #address: RedisAddress;
  readonly #client: Redis;
  readonly #watchdog: NodeJS.Timeout;
  #break!: (trouble: Trouble) => void;
  #trouble: Trouble | null = null;
  #pending = 0;
  #silence = 0;

  constructor(address: RedisAddress) {
    const { host, port, timeout } = address;
    this.#address = address;
    this.broken = new Promise((resolve) => (this.#break = resolve));
    const client = (this.#client = new Redis({
      host,
      port,
      tls: address.isSecure ? { servername: isIP(host) ? undefined : host } : undefined,
      protocol: 2,
      connectTimeout: Math.max(timeout, 2) * 1000,
      disconnectTimeout: 0,
      retryStrategy: null,
      enableOfflineQueue: false,
      // The client's own greeting writes its complaints to the console, and carries on in database 0 if SELECT fails.
      enableReadyCheck: false,
      disableClientInfo: true,
    }));
    for (const { name, lua } of SCRIPTS) client.defineCommand(`session:${name}`, { lua, numberOfKeys: 0 });
    client.on('error', (error) => this.close(Trouble.of(error)));
    client.on('close', () => this.close());
    this.#watchdog = setInterval(() => this.#watch(), (timeout * 1000) / TICKS).unref();
  }

  get isClosed(): boolean {
    return this.#trouble !== null;
  }

  /**
   * Connects, logs in and chooses the database.
   * @throws Trouble
   */
  async open(onNeedlessPassword: () => void): Promise<void> {
    const { username, password, database } = this.#address;
    const client = this.#client;
    await Promise.race([new Promise((resolve) => client.once('ready', resolve)), this.broken]);
    try {
      if (username || password)
        await this.#send(() => client.call('auth', username ? [username, password] : [password]));
    } catch (error) {
      if (!NEEDS_NO_PASSWORD.test((error as Trouble).message)) throw error;
      onNeedlessPassword();
    }
    if (database > 0) await this.#send(() => client.select(database));
  }

  /**
   * Replies come in the order of the calls.
   * @throws Trouble
   */
  run(name: ScriptName, parameters: string[]): Promise<unknown> {
    const scripts = this.#client as unknown as Record<string, (list: string[]) => Promise<unknown>>;
    return this.#send(() => scripts[`session:${name}`](parameters));
  }

  close(trouble = new Trouble('the connection was closed')): void {
    if (this.#trouble !== null) return;
    this.#break((this.#trouble = trouble));
    clearInterval(this.#watchdog);
    this.#client.disconnect();
  }

  async #send(command: () => Promise<unknown>): Promise<unknown> {
    if (this.#trouble !== null) throw this.#trouble;
    this.#pending++;
    try {
      return await command();
    } catch (error) {
      const trouble = Trouble.of(error);
      if (trouble.isRefusal) throw trouble;
      // The client's own words for a lost connection do not say why it was lost.
      this.close(/^(Unknown RESP type|LOADING)/.test(trouble.message) ? trouble : undefined);
      throw this.#trouble!;
    } finally {
      this.#pending--;
      this.#silence = 0;
    }
  }

  #watch(): void {
    this.#silence = this.#pending > 0 ? this.#silence + 1 : 0;
    if (this.#silence > TICKS) this.close(new Trouble(`no answer in ${this.#address.timeout} s`));
  }
}
