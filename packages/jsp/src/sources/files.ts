import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';

/** A path from the application's root, for one written in the file `from`. Null if it leads outside. */
export function resolvePath(path: string, from = '/'): string | null {
  const written = path.replaceAll('\\', '/');
  const relative = posix.normalize(`./${written.startsWith('/') ? written : `${posix.dirname(from)}/${written}`}`);
  return relative === '..' || relative.startsWith('../') || path.includes('\0') ? null : posix.join('/', relative);
}

function stampOf(file: string | null): string {
  try {
    const { mtimeMs, size } = statSync(file ?? '');
    return `${mtimeMs} ${size}`;
  } catch {
    return 'absent';
  }
}

/** An application's files, by paths that begin with `/`. It remembers what was asked for, to tell of changes. */
export class Files {
  readonly root: string;
  readonly #locate: (path: string) => string | null;
  readonly #stamps: Map<string, string> | null;

  /** `locate` gives the place on disk of a path, if the application may serve it. */
  constructor(root: string, options: { locate?: (path: string) => string | null; watch?: boolean } = {}) {
    this.root = root;
    this.#locate = options.locate ?? ((path) => join(root, path));
    this.#stamps = options.watch ? new Map() : null;
  }

  /** Null if there is no such file. */
  read(path: string): Buffer | null {
    return this.isFile(path) ? readFileSync(this.#locate(path)!) : null;
  }

  isFile(path: string): boolean {
    const file = this.#note(path);
    try {
      return file !== null && statSync(file).isFile();
    } catch {
      return false;
    }
  }

  /** The names in a folder, folders with a closing slash; null if there is no such folder. */
  list(folder: string): string[] | null {
    try {
      const entries = readdirSync(this.#note(folder) ?? '', { withFileTypes: true });
      return entries.map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name)).sort();
    } catch {
      return null;
    }
  }

  /** The files under a folder (given with its closing slash), at any depth, apart from packages and hidden folders. */
  *walk(folder: string): Generator<string> {
    for (const name of this.list(folder) ?? []) {
      if (!name.endsWith('/')) yield folder + name;
      else if (name !== 'node_modules/' && !name.startsWith('.')) yield* this.walk(folder + name);
    }
  }

  hasChanged(): boolean {
    return [...(this.#stamps ?? [])].some(([path, stamp]) => stampOf(this.#locate(path)) !== stamp);
  }

  #note(path: string): string | null {
    const file = this.#locate(path);
    if (this.#stamps?.has(path) === false) this.#stamps.set(path, stampOf(file));
    return file;
  }
}
