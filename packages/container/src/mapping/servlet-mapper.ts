import { normalizePath } from './canonical-path.js';
import { kindOf, PatternTable } from './pattern-table.js';
import { Route } from './route.js';

export interface Mapping<Target> {
  readonly pattern: string;
  readonly target: Target;
  /** The target serves files, as the JSP servlet does: the whole path names one, and a folder is not for it. */
  readonly servesFiles?: boolean;
}

interface Entry<Target> extends Mapping<Target> {
  /** Of an exact pattern, the one route there is; of a prefix, that of the prefix alone. */
  readonly route: Route<Target>;
}

/** Finds the servlet for a path (Servlet 6.1, 12.1), by way of a welcome file where it names a folder (10.10). */
export class ServletMapper<Target> {
  readonly #table = new PatternTable<Entry<Target>>();
  readonly #welcomeFiles: readonly string[];
  readonly #isFile: (path: string) => boolean;

  /** Of two mappings with one pattern, the later holds. One has the pattern `/`. */
  constructor(
    mappings: readonly Mapping<Target>[],
    welcomeFiles: readonly string[],
    isFile: (path: string) => boolean,
  ) {
    this.#welcomeFiles = welcomeFiles;
    this.#isFile = isFile;
    for (const { pattern, target, servesFiles = false } of mappings) {
      const servletPath = kindOf(pattern) === 'prefix' ? pattern.slice(0, -2) : pattern;
      const route = new Route(target, pattern, servletPath || '/', servletPath);
      this.#table.set(pattern, { pattern, target, servesFiles, route });
    }
  }

  /** `path` is canonical and starts with a slash. */
  map(path: string): Route<Target> {
    return (
      this.#byPath(path) ??
      this.#whole(this.#table.extension(path), path) ??
      (path.endsWith('/') ? this.#welcome(path) : null) ??
      this.#whole(this.#table.fallback, path)!
    );
  }

  #byPath(path: string): Route<Target> | null {
    const exact = this.#table.exact(path);
    if (exact) return exact.route;
    const prefix = this.#table.prefix(path);
    if (!prefix) return null;
    if (prefix.servesFiles) return path.endsWith('/') ? null : this.#whole(prefix, path);
    return new Route(prefix.target, prefix.pattern, path, prefix.route.servletPath);
  }

  #whole(entry: Entry<Target> | undefined, path: string): Route<Target> | null {
    return entry ? new Route(entry.target, entry.pattern, path) : null;
  }

  #welcome(folder: string): Route<Target> | null {
    let byExtension: Route<Target> | null = null;
    for (const name of this.#welcomeFiles) {
      const path = normalizePath(folder + name);
      if (path === null) continue;
      const entry = this.#table.exact(path) ?? this.#table.prefix(path);
      if (entry && !entry.servesFiles) return this.#byPath(path);
      if (this.#isFile(path)) return this.map(path);
      // `index.do` needs no file, but any welcome file that exists comes before it.
      const extension = this.#table.extension(path);
      if (!extension?.servesFiles) byExtension ??= this.#whole(extension, path);
    }
    return byExtension;
  }
}
