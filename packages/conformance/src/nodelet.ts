import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serve } from '@nodelet/container';
import { buildFixtures, temporaryFolder } from './fixtures.js';
import { USERS } from './layout.js';
import type { Container } from './runner.js';

export type Connector = 'node' | 'uws';

const TOMCATS_REDIRECT_PORT = 443;

/** In a process of its own, since the library would settle its limits here before the container could. */
export function uwsLoads(): boolean {
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  return spawnSync(process.execPath, ['-e', "require('uWebSockets.js')"], { cwd }).status === 0;
}

/** Serves each folder under its own name. Fixtures fail on purpose, so the log is dropped unless it is asked for. */
export function serveFolders(folders: string[], connector: Connector, showLog = false): Promise<Container> {
  const apps = folders.map((path) => ({ path, contextPath: basename(path) === 'ROOT' ? '' : `/${basename(path)}` }));
  return serve({
    apps,
    port: 0,
    connector,
    users: USERS,
    redirectPort: TOMCATS_REDIRECT_PORT,
    ...(showLog ? {} : { log: () => {} }),
  });
}

export async function startNodelet(apps: string[], connector: Connector, showLog = false): Promise<Container> {
  const folder = temporaryFolder();
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  try {
    const server = await serveFolders(buildFixtures(apps, 'typescript', folder), connector, showLog);
    return { url: server.url, close: () => server.close().finally(remove) };
  } catch (error) {
    remove();
    throw error;
  }
}
