import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { DeploymentError } from '../../settings/deployment-error.js';
import type { Settings } from '../../settings/settings.js';
import type { SessionStoreFactory } from '../stores.js';
import { FileStore } from './file-store.js';
import { FolderLock } from './lock.js';
import { Shelf } from './shelf.js';

/** A name that any file system takes, and that differs between paths even where case does not count. */
function fileNameOf(path: string): string {
  const escape = (character: string): string => Buffer.from(character).toString('hex').replace(/../g, '%$&');
  return `${path === '' ? 'ROOT' : path.slice(1).replace(/[^a-z0-9_-]/gu, escape)}.sessions`;
}

/** A folder with one file for each application, held by this process alone. */
export async function openFolder(directory: string, { limits, log }: Settings): Promise<SessionStoreFactory> {
  let lock: FolderLock;
  try {
    mkdirSync(directory, { recursive: true, mode: 0o700 });
    lock = await FolderLock.take(directory, log);
  } catch (error) {
    if (error instanceof DeploymentError) throw error;
    throw new DeploymentError(
      `Sessions cannot be kept in ${directory}: ${(error as Error).message}. Name a folder that has room, and that this user can write to.`,
    );
  }
  const stores: FileStore[] = [];
  const leave = (): void => {
    process.off('exit', leave);
    for (const store of stores) store.rescue();
    lock.release();
  };
  process.on('exit', leave);
  return {
    isShared: false,
    isAvailable: true,
    get hasLostSessions() {
      return stores.some((store) => store.isLost);
    },
    create(path) {
      const store = new FileStore(new Shelf(join(directory, fileNameOf(path)), lock), limits);
      stores.push(store);
      return store;
    },
    close() {
      leave();
      return Promise.resolve();
    },
  };
}
