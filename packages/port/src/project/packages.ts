/** The npm packages around an application. */
import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Library } from '../library/manifest.js';
import type { Layout } from './layout.js';

/** The folders from which libraries are looked for, upwards: the application's as it is, and as it will be. */
export function packagePlaces({ project, webRoot }: Layout, out: string): string[] {
  return [join(webRoot ?? project, 'WEB-INF/classes'), project, join(out, 'WEB-INF/classes')];
}

/** The package of a name that the modules in a folder get. */
function packageSeenFrom(folder: string, name: string): string | null {
  const here = join(folder, 'node_modules', name);
  if (existsSync(here)) return realpathSync(here);
  return dirname(folder) === folder ? null : packageSeenFrom(dirname(folder), name);
}

/** Lets the ported application import the libraries from where they are, with the packages that they need. */
export function linkLibraries(libraries: readonly Library[], out: string): void {
  for (const { name, folder } of libraries) {
    const [target, root] = [realpathSync(folder), realpathSync(out)];
    if (packageSeenFrom(join(root, 'WEB-INF'), name) !== null) continue;
    const link = join(root, 'WEB-INF/node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    rmSync(link, { force: true });
    symlinkSync(relative(dirname(link), target), link, 'junction');
  }
}
