/** Finds the files that Java would find on the class path. */
import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ByteArrayInputStream, type InputStream } from './byte-streams.js';
import type { URL } from '../net/url.js';
import { lazy } from '../core/lazy.js';

const urls = lazy<typeof import('../net/url.js')>('net/url.js');
const LIBRARY = fileURLToPath(new globalThis.URL('..', import.meta.url));

function callerFiles(): string[] {
  const { stackTraceLimit } = Error;
  const prepare = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace') ?? {
    value: undefined,
    writable: true,
    configurable: true,
  };
  Object.assign(Error, { stackTraceLimit: 12, prepareStackTrace: (_: Error, sites: NodeJS.CallSite[]) => sites });
  const sites = new Error().stack as unknown as NodeJS.CallSite[];
  Error.stackTraceLimit = stackTraceLimit;
  Object.defineProperty(Error, 'prepareStackTrace', prepare);
  return sites
    .map((site) => site.getScriptNameOrSourceURL() ?? '')
    .map((name) => (name.startsWith('file:') ? fileURLToPath(name) : name))
    .filter((file) => isAbsolute(file) && !file.startsWith(LIBRARY));
}

const rootsByFolder = new Map<string, string | null>();

function classesAround(folder: string): string | null {
  let found = rootsByFolder.get(folder);
  if (found === undefined) {
    const classes = join(folder, 'WEB-INF', 'classes');
    const isApplication = statSync(classes, { throwIfNoEntry: false })?.isDirectory();
    found = isApplication ? classes : dirname(folder) === folder ? null : classesAround(dirname(folder));
    rootsByFolder.set(folder, found);
  }
  return found;
}

/** The `WEB-INF/classes` of the application whose code is calling. */
export function callerRoots(): string[] {
  for (const file of callerFiles()) {
    const classes = classesAround(dirname(file));
    if (classes !== null) return [classes];
  }
  return [process.cwd()];
}

/** The file of this name under the first root that has it. A name cannot lead out of a root. */
export function findResource(roots: readonly string[], name: string): string | null {
  for (const root of roots) {
    const file = join(root, name);
    try {
      if (file.startsWith(join(root, sep)) && statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
    } catch {
      // A name that the file system refuses names no resource.
    }
  }
  return null;
}

/** The part of `ClassLoader` that finds files. */
export class ResourceLoader {
  readonly #roots: readonly string[];

  constructor(roots: readonly string[]) {
    this.#roots = roots;
  }

  getResourceAsStream(name: string): InputStream | null {
    const file = findResource(this.#roots, name);
    return file === null ? null : new ByteArrayInputStream(readFileSync(file));
  }

  getResource(name: string): URL | null {
    const file = findResource(this.#roots, name);
    return file === null ? null : urls().fileUrl(file);
  }
}

export function callerResources(): ResourceLoader {
  return new ResourceLoader(callerRoots());
}
