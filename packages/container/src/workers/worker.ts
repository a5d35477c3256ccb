import cluster from 'node:cluster';
import { Interrupted, type Interruption } from '../server/interruption.js';
import type { DeployOptions } from '../server/options.js';
import type { Team } from '../server/role.js';
import { parseSessionStore, type SessionStoreFactory } from '../session/stores.js';
import { Channel } from './channel.js';
import { type Listening, type PrimaryCalls, WORKER_VARIABLE, type WorkerCalls } from './protocol.js';

/** Milliseconds that a health check waits for a primary that is busy. */
const HEALTH_PATIENCE = 500;

const ignore = (): void => {};

/** A worker's side of `--workers`. */
export class Worker implements Team {
  readonly worker = Number(process.env[WORKER_VARIABLE]);
  readonly #options: DeployOptions;
  readonly #interruption: Interruption;
  readonly #primary: Channel<PrimaryCalls>;
  #metrics = (): Promise<object> => Promise.resolve([]);
  #databases = (): Promise<boolean | null> => Promise.resolve(null);
  #isStoreAvailable = (): boolean => true;

  constructor(options: DeployOptions, interruption: Interruption) {
    // Processes that an application starts are no workers.
    delete process.env[WORKER_VARIABLE];
    this.#options = options;
    this.#interruption = interruption;
    this.#primary = new Channel(process, {
      stop: interruption.ask,
      ping: () => this.#isStoreAvailable(),
      metrics: () => this.#metrics(),
      databases: () => this.#databases(),
    } satisfies WorkerCalls);
    this.#primary.call('isStopping').then((isStopping) => isStopping && interruption.ask(), interruption.ask);
    // The primary has been killed. Node would end this process on the spot, with its requests and without `destroy`.
    process.prependListener('disconnect', () => {
      cluster.worker!.exitedAfterDisconnect = true;
      interruption.ask();
    });
  }

  port(): Promise<number> {
    const stopped = this.#interruption.asked.then(() => Promise.reject(new Interrupted()));
    return Promise.race([stopped, this.#primary.call('port')]);
  }

  sessionStores(): Promise<SessionStoreFactory> | null {
    if (parseSessionStore(this.#options.sessionStore).isShared) return null;
    return import('./primary-store.js').then(({ primaryStores }) => primaryStores(this.#primary));
  }

  shareMetrics(own: () => Promise<object>): () => Promise<object[]> {
    this.#metrics = own;
    return () => this.#primary.call('allMetrics');
  }

  shareStoreHealth(own: () => boolean): () => Promise<boolean> {
    this.#isStoreAvailable = own;
    return () =>
      new Promise((resolve) => {
        const here = own();
        setTimeout(resolve, HEALTH_PATIENCE, here).unref();
        this.#primary.call('isStoreAvailable', here).then(resolve, () => resolve(here));
      });
  }

  shareDatabaseHealth(own: () => Promise<boolean | null>): () => Promise<boolean | null> {
    this.#databases = own;
    return async () => {
      const late = new Promise<null[]>((resolve) => setTimeout(resolve, HEALTH_PATIENCE, []).unref());
      const others = Promise.race([this.#primary.call('allDatabases').catch(() => []), late]);
      const answers = (await Promise.all([own(), others])).flat().filter((answer) => answer !== null);
      return answers.length === 0 ? null : answers.every(Boolean);
    };
  }

  announce({ url, urls, port, connector }: Listening): void {
    this.#primary.call('listening', { url, urls, port, connector }).catch(ignore);
  }

  /** Leaves the message to the primary, which shows it once for all. */
  async fail(error: unknown): Promise<never> {
    await this.#primary.call('failed', error instanceof Error ? error.message : String(error)).catch(ignore);
    process.exit(1);
  }
}
