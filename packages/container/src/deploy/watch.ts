import { realpathSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { foldersOf, javaIn } from '@nodelet/port/detect';
import { filesBelow } from '../loader/class-files.js';

const INTERVAL = 250;
const PAGE = /\.(jsp[xf]?|tag[xf]?)$/i;
const CODE = /\.(m?[jt]s|cjs|json|xml|tld|properties|betwixt)$/;

/**
 * `file` is from the application's root, with a leading separator. Static files are read afresh anyway, and pages
 * recompile by themselves, unless they are Java.
 */
function matters(file: string, isPorted: boolean): boolean {
  if (isPorted) return !/[\\/](target|build|out)[\\/]|\.(db|sqlite|log)[\w-]*$/.test(file);
  if (file.endsWith('.java') || file.endsWith(`${sep}web.xml`)) return true;
  return (
    CODE.test(file) &&
    (file.includes(`${sep}WEB-INF${sep}classes${sep}`) || /WEB-INF[\\/][^\\/]*\.(xml|tld)$/.test(file))
  );
}

function stampsOf(files: readonly string[]): string {
  return files
    .map((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return stats?.isFile() ? `${file} ${stats.mtimeMs} ${stats.size}` : '';
    })
    .join('\n');
}

/**
 * Tells whether an application's code or configuration has changed. It compares, because a watcher's events race with
 * the request that a developer sends right after saving, and mounted folders send none.
 */
export class Changes {
  readonly #paths: readonly string[];
  #isPorted = false;
  /** The other modules of a Java project. */
  #others: readonly string[] = [];
  #pages: { stamps: string; java: 'all' | string[] } = { stamps: '', java: [] };
  #seen = '';
  #timer: NodeJS.Timeout | undefined;

  /** @param paths the application's first */
  constructor(paths: readonly string[]) {
    this.#paths = paths;
    this.take();
  }

  /** Whether anything changed since the last call. */
  take(): boolean {
    const before = this.#seen;
    try {
      this.#seen = this.#snapshot();
    } catch {
      // A folder went while it was being read; the next look will tell.
    }
    return this.#seen !== before;
  }

  followPort(isPorted: boolean): void {
    const [application] = this.#paths;
    const others = isPorted && statSync(application).isDirectory() ? foldersOf(realpathSync(application)).others : [];
    if (isPorted === this.#isPorted && others.join() === this.#others.join()) return;
    [this.#isPorted, this.#others] = [isPorted, others];
    this.take();
  }

  #snapshot(): string {
    const all = [...this.#paths, ...this.#others].map((path) => [path, [...filesBelow(path)]] as const);
    const stamps = stampsOf(
      all.flatMap(([path, files]) => [
        path,
        ...files.filter((file) => matters(sep + relative(path, file), this.#isPorted)),
      ]),
    );
    if (this.#isPorted) return stamps;
    // A page that is Java, or has become Java, needs the port, as it would at a start.
    const [[application, files]] = all;
    const pages = stampsOf(files.filter((file) => PAGE.test(file)));
    if (pages !== this.#pages.stamps) this.#pages = { stamps: pages, java: javaIn(application) };
    const { java } = this.#pages;
    return stamps + (java === 'all' ? java : stampsOf(java.map((path) => join(application, path))));
  }

  poll(look: () => void): void {
    this.#timer = setInterval(look, INTERVAL).unref();
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}
