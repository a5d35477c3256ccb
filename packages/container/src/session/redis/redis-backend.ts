import type { Settings } from '../../settings/settings.js';
import type { SessionBackend } from '../remote/backend.js';
import { RemoteStore } from '../remote/remote-store.js';
import type { SessionStoreFactory } from '../stores.js';
import type { RedisAddress } from './address.js';
import { Connection } from './connection.js';

function backendOf(connection: Connection, prefix: string): SessionBackend {
  return {
    get isUp() {
      return connection.isOpen;
    },
    load: (id) => connection.run('load', [prefix, id]),
    save: (key, limit, id, operations) =>
      connection.run('save', [prefix, key, String(limit ?? ''), id].concat(operations)),
    remove: (key) => connection.run('remove', [prefix, key]),
    takeExpired: (most) => connection.run('takeExpired', [prefix, String(most)]),
  };
}

export async function openRedis(
  address: RedisAddress,
  paths: readonly string[],
  { log }: Settings,
): Promise<SessionStoreFactory> {
  const prefixOf = (path: string): string => `${address.prefix}:${path.replace(/[%:]/g, encodeURIComponent) || '/'}:`;
  const connection = await Connection.open(address, paths.map(prefixOf), log);
  return {
    isShared: true,
    get isAvailable() {
      return connection.takesSessions;
    },
    create: (path) => new RemoteStore(backendOf(connection, prefixOf(path))),
    close: () => Promise.resolve(connection.close()),
  };
}
