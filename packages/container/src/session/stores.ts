import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DeploymentError } from '../settings/deployment-error.js';
import type { Settings } from '../settings/settings.js';
import { MemoryStore } from './memory-store.js';
import { parseRedisAddress, type RedisAddress } from './redis/address.js';
import type { SessionStore } from './session-store.js';

/** Where the applications of one container keep their sessions. */
export interface SessionStoreFactory {
  /** Whether several processes that are given the same store see the same sessions. */
  readonly isShared: boolean;
  /** False while the store cannot be reached, or refuses sessions. */
  readonly isAvailable: boolean;
  /** Sessions that were to outlast the stop could not be stored. */
  readonly hasLostSessions?: boolean;
  /** `path` is the application's decoded context path. */
  create(path: string): SessionStore;
  /** Call it once the applications have stopped. */
  close(): Promise<void>;
}

export type SessionStoreChoice = { readonly isShared: boolean; /** Without a password. */ readonly shown: string } & (
  | { readonly kind: 'memory' }
  | { readonly kind: 'file'; readonly directory: string }
  | { readonly kind: 'redis'; readonly address: RedisAddress }
);

const FORMS = 'Write memory, file:<folder>, redis://<host>:<port> or rediss://<host>:<port>.';

function directoryOf(spec: string): string {
  return resolve(spec.startsWith('file:///') ? fileURLToPath(spec) : spec.slice('file:'.length));
}

/**
 * Reads the value of `--session-store`, and opens nothing.
 * @throws DeploymentError, which never repeats what might be a password
 */
export function parseSessionStore(given: string | undefined): SessionStoreChoice {
  const spec = given?.trim() ?? 'memory';
  if (spec === 'memory') return { kind: 'memory', isShared: false, shown: spec };
  if (/^file:./s.test(spec)) return { kind: 'file', isShared: false, shown: spec, directory: directoryOf(spec) };
  if (/^rediss?:\/\//.test(spec)) {
    const address = parseRedisAddress(spec);
    return { kind: 'redis', isShared: true, shown: address.shown, address };
  }
  const shown = spec.replace(/(?<=^[\w.-]*[^\w.-]).+/s, '…');
  throw new DeploymentError(`"${shown}" is no session store. ${FORMS}`);
}

/** Only the code of the chosen store is loaded. `paths` are those that `create` will be given. */
export async function sessionStoreFactory(
  spec: string | undefined,
  paths: readonly string[],
  settings: Settings,
): Promise<SessionStoreFactory> {
  const choice = parseSessionStore(spec);
  if (choice.kind === 'file') return (await import('./file/folder.js')).openFolder(choice.directory, settings);
  if (choice.kind === 'redis')
    return (await import('./redis/redis-backend.js')).openRedis(choice.address, paths, settings);
  return { isShared: false, isAvailable: true, create: () => new MemoryStore(settings.limits), close: async () => {} };
}
