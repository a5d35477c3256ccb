import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { serve } from '@nodelet/container';
import { buildFixtures, temporaryFolder } from './fixtures.js';
import { USERS } from './layout.js';
import type { Container } from './runner.js';

export type Connector = 'node' | 'uws';

/** Not a literal in the import, as the package is optional. */
const UWS: string = 'uWebSockets.js';
const TOMCATS_REDIRECT_PORT = 443;

export function uwsLoads(): Promise<boolean> {
  return import(UWS).then(
    () => true,
    () => false,
  );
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
