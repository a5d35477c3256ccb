/**
 * For `node --import`: lets a test or a script import an application's classes as the container loads them. The
 * application is the one that NODELET_APPLICATION names, or else the one around the working directory.
 */
import { existsSync } from 'node:fs';
import Module from 'node:module';
import { dirname, join } from 'node:path';
import { ApplicationLoader } from './application-loader.js';
import type * as Adopting from './adopting-hooks.js';

function applicationAround(folder: string): string | null {
  if (existsSync(join(folder, 'WEB-INF'))) return folder;
  return dirname(folder) === folder ? null : applicationAround(dirname(folder));
}

const root = process.env.NODELET_APPLICATION || (applicationAround(process.cwd()) ?? process.cwd());
const loader = new ApplicationLoader(root);
// The first import installs the hooks that compile.
await loader.importModule('@nodelet/servlet-api', join(loader.files.folder, 'index.js'));

const hooks = new URL(`adopting-hooks.js?application=${loader.tag}`, import.meta.url).href;
const internals = Module as { registerHooks?(hooks: object): void };
if (internals.registerHooks) internals.registerHooks({ resolve: ((await import(hooks)) as typeof Adopting).resolve });
else Module.register(hooks);
