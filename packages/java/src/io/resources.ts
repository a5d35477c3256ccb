/** Finds the files that Java would find on the class path. */
import { readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ByteArrayInputStream, type InputStream } from './byte-streams.js';
import type { URL } from '../net/url.js';
import { ClassPath } from '../core/class-path.js';
import { lazy } from '../core/lazy.js';

const urls = lazy<typeof import('../net/url.js')>('net/url.js');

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

/** Those of the application whose code is running. */
export function currentResources(): ResourceLoader {
  return new ResourceLoader([ClassPath.currentRoot()]);
}
