/** Where libraries are: Nodelet's own beside this package, and a user's wherever Node would find them. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Library, readLibrary } from './manifest.js';

/** `packages` in the repository, and `node_modules/@nodelet` where the packages are installed one by one. */
export const OWN_PACKAGES = fileURLToPath(new URL('../../..', import.meta.url));

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith('.'))
      .sort();
  } catch {
    return [];
  }
}

let own: Library[] | undefined;

export function ownLibraries(): Library[] {
  return (own ??= namesIn(OWN_PACKAGES).flatMap((name) => readLibrary(join(OWN_PACKAGES, name)) ?? []));
}

/** The `node_modules` folders that a module in `folder` can import from, the nearest first. */
export function packageFolders(folder: string): string[] {
  const at = resolve(folder);
  const here = join(at, 'node_modules');
  return [...(existsSync(here) ? [here] : []), ...(dirname(at) === at ? [] : packageFolders(dirname(at)))];
}

/**
 * The libraries that are installed in or above any of `folders`. Of two packages with one name, the first counts.
 * @throws Error if the declaration of one is wrong
 */
export function installedLibraries(folders: readonly string[]): Library[] {
  const found = new Map<string, Library | null>();
  for (const parent of new Set(folders.flatMap(packageFolders))) {
    // The container provides its own scope, whatever is installed under that name.
    const names = namesIn(parent)
      .filter((name) => name !== '@nodelet')
      .flatMap((name) => (name.startsWith('@') ? namesIn(join(parent, name)).map((each) => `${name}/${each}`) : name));
    for (const name of names) if (!found.has(name)) found.set(name, readLibrary(join(parent, name), name));
  }
  return [...found.values()].filter((library) => library !== null);
}

/** The library that a module in `folder` gets by a package's name; null if that package is none. */
export function libraryNamed(folder: string, name: string): Library | null {
  const installed = packageFolders(folder).find((parent) => existsSync(join(parent, name)));
  return installed ? readLibrary(join(installed, name), name) : null;
}

/** Tells a running application which modules may have the classes of a Java package, in the order that they count. */
export function libraryModules(classesFolder: string): (javaPackage: string) => string[] {
  let libraries: Library[] | undefined;
  return (javaPackage) => {
    libraries ??= [...installedLibraries([classesFolder]), ...ownLibraries()];
    const path = /^(java|javax|org|com)(\.[a-z]\w*)+$/.test(javaPackage)
      ? javaPackage.replace(/^java\.(?!internal|runtime)/, '').replaceAll('.', '/')
      : null;
    const isJdk = path !== null && existsSync(join(OWN_PACKAGES, 'java/dist', path, 'index.js'));
    return [
      ...libraries.flatMap(({ modules }) => modules.get(javaPackage) ?? []),
      ...(isJdk ? [`@nodelet/java/${path}`] : []),
    ];
  };
}
