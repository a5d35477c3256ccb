import type { Replies, SessionBackend } from '../session/remote/backend.js';
import type { RemoteState } from '../session/remote/remote-state.js';
import { RemoteStore } from '../session/remote/remote-store.js';
import { StoreUnavailableException } from '../session/session-store.js';
import type { SessionStoreFactory } from '../session/stores.js';
import type { Channel } from './channel.js';
import type { PrimaryCalls } from './protocol.js';

function backendOf(primary: Channel<PrimaryCalls>, path: string): SessionBackend {
  const ask = <Name extends keyof Replies>(name: Name, ...args: unknown[]): Promise<Replies[Name]> =>
    primary.call('sessions', path, name, args).then(
      (reply) => reply as Replies[Name],
      () => Promise.reject(new StoreUnavailableException()),
    );
  return {
    get isUp() {
      return process.connected;
    },
    load: (id) => ask('load', id),
    save: (key, limit, id, operations) => ask('save', key, limit, id, operations),
    remove: (key) => ask('remove', key),
    takeExpired: (most) => ask('takeExpired', most),
  };
}

/** Sessions that the primary keeps. They outlive any worker, and end with the last, whose listeners hear of it. */
class PrimaryStore extends RemoteStore {
  readonly #leave: () => Promise<boolean>;

  constructor(primary: Channel<PrimaryCalls>, path: string) {
    super(backendOf(primary, path));
    this.#leave = () => primary.call('leave', path).catch(() => false);
  }

  override async close(): Promise<RemoteState[]> {
    const batches = [await super.close()];
    if (await this.#leave()) {
      do batches.push(await this.takeExpired());
      while (batches.at(-1)!.length > 0);
    }
    return batches.flat();
  }
}

export function primaryStores(primary: Channel<PrimaryCalls>): SessionStoreFactory {
  return {
    isShared: true,
    get isAvailable() {
      return process.connected;
    },
    create: (path) => new PrimaryStore(primary, path),
    close: () => Promise.resolve(),
  };
}
