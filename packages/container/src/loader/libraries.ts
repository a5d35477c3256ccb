/** Finds the classes of libraries by their Java names. */
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as Find from '@nodelet/port/internal/libraries';

const IN_CLASSES = /^(.*[\\/]WEB-INF[\\/]classes)[\\/](.+)$/;
/** No class has this name, and no file has to. */
const WHOLE_PACKAGE = 'library-package.mjs';

// Most applications never ask.
const find = (): typeof Find => createRequire(import.meta.url)('@nodelet/port/internal/libraries') as typeof Find;
const finders = new Map<string, (javaPackage: string) => string[]>();

/** The modules that may have the classes of a Java package, for the application whose classes are in `folder`. */
export function libraryModules(folder: string, javaPackage: string): string[] {
  if (!finders.has(folder)) finders.set(folder, find().libraryModules(folder));
  return finders.get(folder)!(javaPackage);
}

/** The folder of the package that the modules in `folder` import by a name, if it is a library. */
export function installedLibrary(folder: string, name: string): string | null {
  return find().libraryNamed(folder, name)?.folder ?? null;
}

function modulesBeside(file: string): string[] {
  const [, folder, path] = IN_CLASSES.exec(dirname(file)) ?? [];
  return path ? libraryModules(folder, path.replace(/[\\/]/g, '.')) : [];
}

/**
 * Ported code runs `Class.forName` of a computed name by importing the class's file. Where there is none and libraries
 * have its package, this gives the URL of a module that has all their classes of that package.
 */
export function libraryPackageAt(missing: URL): string | null {
  const file = fileURLToPath(missing);
  const isProvided = /^\p{Lu}/u.test(basename(file)) && modulesBeside(file).length > 0;
  return isProvided ? pathToFileURL(join(dirname(file), WHOLE_PACKAGE)).href : null;
}

/** The text of that module; null for any other file. */
export function libraryPackageSource(file: string): string | null {
  if (basename(file) !== WHOLE_PACKAGE) return null;
  return modulesBeside(file)
    .map((specifier) => `export * from ${JSON.stringify(specifier)};\n`)
    .join('');
}
