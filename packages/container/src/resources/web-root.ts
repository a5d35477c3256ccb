import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { dirname, join, posix, resolve, sep } from 'node:path';
import { privateNames } from './private-names.js';

/** A file or folder as it was at one time. The same object is given for as long as its content is surely the same. */
export interface Resource {
  /** Where it really is on disk, with links resolved. */
  readonly file: string;
  /** Where it really is in the application: `/`-rooted, with links resolved and no closing slash. */
  readonly path: string;
  readonly isDirectory: boolean;
  readonly size: number;
  /** In whole milliseconds since 1970. */
  readonly lastModified: number;
}

interface Entry {
  /** The path as asked for, on disk. */
  readonly file: string | null;
  readonly stats: Stats | null;
  readonly resource: Resource | null;
  readonly resolvedAt: number;
  /** A file's times move in ticks, so one that changed just now can change again and look the same. */
  readonly settled: boolean;
  checkedAt: number;
}

const MAX_ENTRIES = 10_000;
const MAX_CACHED_PATH = 512;

// Times are in milliseconds.
const WINDOW = 50;
const CHECKS_PER_WINDOW = 200;
/** How long an answer may be repeated unchecked, once a window's checks are spent. */
const TRUST = 250;
/** How long links and spelling are taken to be the same, while a path leads to the same unchanged file. */
const RESOLUTION_LIFE = 1000;
/** The coarsest tick of any file system's clock. */
const TICK = 2000;

/**
 * The files of one application.
 *
 * Each look-up is checked against the disk with one `stat`, so a change shows at once. Only under load, past 4,000
 * look-ups a second, is a recent answer repeated with no system call. A watcher would do worse: its events race with
 * requests, and network and container mounts send none.
 */
export class WebRoot {
  readonly #root: string;
  /** Names in the top folder that are no part of the application. */
  readonly #private: ReadonlySet<string>;
  readonly #entries = new Map<string, Entry>();
  #windowStart = 0;
  #checks = 0;

  constructor(directory: string) {
    this.#root = realFile(directory) ?? resolve(directory);
    this.#private = privateNames(this.#root);
  }

  /** The file system path for a `/`-rooted path, existing or not; null if it leaves the root. */
  realPath(path: string): string | null {
    const file = this.#fileOf(path);
    if (file === null) return null;
    for (let at = file; at.length > this.#root.length; at = dirname(at)) {
      const real = realFile(at);
      if (real !== null) return this.#pathOf(real) === null ? null : file;
    }
    return file;
  }

  /**
   * Null if it is absent, behind a link that leaves the root, spelt in another case or otherwise aliased, or a file
   * asked for with a closing slash.
   */
  find(path: string): Resource | null {
    const now = performance.now();
    if (now - this.#windowStart > WINDOW) {
      this.#windowStart = now;
      this.#checks = 0;
    }
    const known = this.#entries.get(path);
    if (known === undefined) return this.#resolve(path, now, null);
    if (++this.#checks > CHECKS_PER_WINDOW && now - known.checkedAt < TRUST) return known.resource;
    if (!known.settled || !isSame(known.stats, statsOf(known.file))) return this.#resolve(path, now, null);
    if (now - known.resolvedAt > RESOLUTION_LIFE) return this.#resolve(path, now, known);
    known.checkedAt = now;
    return known.resource;
  }

  /** The names in a folder that `find` would find, sorted, folders with a closing slash; null if it is no folder. */
  list(path: string): string[] | null {
    const folder = this.find(path);
    if (!folder?.isDirectory) return null;
    return namesIn(folder.file)
      .sort()
      .flatMap((name) => {
        const real = name.includes('\\') ? null : realFile(join(folder.file, name));
        const stats = real === null || this.#pathOf(real) === null ? null : statsOf(real);
        return stats === null ? [] : [stats.isDirectory() ? `${name}/` : name];
      });
  }

  #resolve(path: string, now: number, unchanged: Entry | null): Resource | null {
    const file = this.#fileOf(path);
    const stats = statsOf(file);
    let resource = file === null || stats === null ? null : this.#describe(file, stats);
    if (unchanged?.resource?.file === resource?.file && isSame(unchanged?.stats ?? null, stats)) {
      resource = unchanged?.resource ?? null;
    }
    if (path.length > MAX_CACHED_PATH) return resource;
    if (this.#entries.size >= MAX_ENTRIES && !this.#entries.has(path)) this.#entries.clear();
    const settled = stats === null || Math.abs(Date.now() - stats.ctimeMs) > TICK;
    this.#entries.set(path, { file, stats, resource, settled, resolvedAt: now, checkedAt: now });
    return resource;
  }

  #describe(file: string, stats: Stats): Resource | null {
    const isDirectory = stats.isDirectory();
    if (file.endsWith(sep) && !isDirectory) return null;
    const real = realFile(file);
    const path = real === null ? null : this.#pathOf(real);
    if (real === null || path === null || !this.#isSpeltAsOnDisk(file, real)) return null;
    return { file: real, path, isDirectory, size: stats.size, lastModified: Math.floor(stats.mtimeMs) };
  }

  /** Constraints and mappings go by spelling, so a file must answer to no name but its own, and those of links. */
  #isSpeltAsOnDisk(file: string, real: string): boolean {
    const names = file.slice(this.#root.length).split(sep).filter(Boolean);
    const plain = join(this.#root, ...names) === real && names.every((name) => /^[ -~]+$/.test(name));
    // Linux does not correct the case of a path on a mount that ignores case.
    if (plain && statsOf(join(this.#root, ...names.map(swapCase))) === null) return true;
    return names.every((name, depth) => namesIn(join(this.#root, ...names.slice(0, depth))).includes(name));
  }

  #fileOf(path: string): string | null {
    if (path.includes('\0') || path.includes('\\')) return null;
    const relative = posix.normalize(`./${/(^|\/)\.\.?$/.test(path) ? `${path}/` : path}`);
    return relative.startsWith('../') ? null : join(this.#root, relative);
  }

  #pathOf(real: string): string | null {
    if (real === this.#root) return '/';
    const inside = this.#root.endsWith(sep) ? this.#root : this.#root + sep;
    const names = real.slice(inside.length).split(sep);
    return real.startsWith(inside) && !this.#private.has(names[0]) ? `/${names.join('/')}` : null;
  }
}

function isSame(a: Stats | null, b: Stats | null): boolean {
  if (a === null || b === null) return a === b;
  return a.ino === b.ino && a.size === b.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs;
}

function swapCase(name: string): string {
  return name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase();
}

/** Null for all but a file or folder: reading a pipe or a device might never end. */
function statsOf(file: string | null): Stats | null {
  try {
    const stats = file === null ? undefined : statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() || stats?.isDirectory() ? stats : null;
  } catch {
    return null;
  }
}

function realFile(file: string): string | null {
  try {
    return realpathSync.native(file);
  } catch {
    return null;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
