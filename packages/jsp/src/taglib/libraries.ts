import { createRequire } from 'node:module';
import { didYouMean, Problems } from '@nodelet/support/problems';
import type { JspConfigDescriptor } from '@nodelet/servlet-api';
import { type Files, resolvePath } from '../sources/files.js';

import { CORE } from '../jstl/core/library.js';
import { fail, type Span, TAG_DIRECTORY } from '../parser/nodes.js';
import { PageError } from '../parser/source.js';
import type { TagLibrary } from './library.js';
import { readTld, type Tld } from './tld.js';

const JSTL_URI =
  /^(?:jakarta\.tags\.|http:\/\/(?:java\.sun\.com|xmlns\.jcp\.org)\/(?:jsp\/)?jstl\/)(core|fmt|functions|sql|xml)(?:_rt)?$/;
const COMMON_URIS = ['core', 'fmt', 'functions', 'sql'].flatMap((name) => [
  `jakarta.tags.${name}`,
  `http://java.sun.com/jsp/jstl/${name}`,
]);

/** `core`, `fmt`, `functions`, `sql` or `xml`, for any URI that one of them has had. */
export function jstlName(uri: string): string | undefined {
  return JSTL_URI.exec(uri)?.[1];
}

const require = createRequire(import.meta.url);

/** The larger ones are loaded by the first page that declares them. */
function jstlLibrary(name: string): TagLibrary {
  if (name === 'fmt') return (require('../jstl/fmt/index.js') as typeof import('../jstl/fmt/index.js')).FMT;
  if (name === 'sql') return (require('../jstl/sql/index.js') as typeof import('../jstl/sql/index.js')).SQL;
  if (name !== 'functions') return name === 'core' ? CORE : {};
  return { functions: (require('../jstl/functions.js') as typeof import('../jstl/functions.js')).FUNCTIONS };
}

/** Finds an application's tag libraries by URI. */
export class Libraries {
  readonly #files: Files;
  readonly #config: JspConfigDescriptor | null;

  readonly #tlds = new Map<string, { tld: Tld | null; problems: Problems }>();
  readonly #libraries = new Map<string, TagLibrary>();
  #found: string[] | undefined;
  #paths: Map<string, string> | undefined;

  constructor(files: Files, config: JspConfigDescriptor | null) {
    this.#files = files;
    this.#config = config;
  }

  /** The TLDs that the descriptor names, and those under WEB-INF. */
  tldPaths(): string[] {
    this.#found ??= [...this.#files.walk('/WEB-INF/')].filter((path) => path.endsWith('.tld'));
    return [...new Set([...this.#configured().map(([, path]) => path), ...this.#found])];
  }

  tld(path: string): { tld: Tld | null; problems: Problems } {
    let read = this.#tlds.get(path);
    if (!read) {
      const problems = new Problems();
      this.#tlds.set(path, (read = { tld: readTld(this.#files, path, problems), problems }));
    }
    return read;
  }

  isKnown(uri: string): boolean {
    return jstlName(uri) !== undefined || this.#byUri().has(uri);
  }

  /** The form of a URI that means the same in every file. `from` is the file that has it. */
  canonical(uri: string, from: string): string {
    if (this.isKnown(uri) || /^[a-z][\w+.-]*:/i.test(uri)) return uri;
    const path = resolvePath(uri, from);
    return path !== null && this.#files.isFile(path) ? path : uri;
  }

  /** @throws PageError */
  get(uri: string, at: Span): TagLibrary {
    if (!this.#libraries.has(uri)) this.#libraries.set(uri, this.#find(uri, at));
    return this.#libraries.get(uri)!;
  }

  #find(uri: string, at: Span): TagLibrary {
    if (uri.startsWith(TAG_DIRECTORY)) return this.#directory(uri.slice(TAG_DIRECTORY.length), at);
    let name = jstlName(uri);
    if (name === undefined) {
      const path = this.#byUri().get(uri) ?? (uri.startsWith('/') ? resolvePath(uri) : null);
      const tld = (path === null ? null : this.#sound(path)) ?? this.#unknown(uri, path, at);
      // Many applications carry copies of JSTL's own descriptors.
      name = jstlName(tld.uri ?? '');
      if (name === undefined) return tld;
    }
    return jstlLibrary(name);
  }

  /** The version of JSP that a tag file is written for. */
  versionOfTagFile(path: string): number {
    const listing = this.tldPaths().map((tld) => this.tld(tld).tld);
    const owner = listing.find((tld) => Object.values(tld?.tagFiles ?? {}).includes(path));
    return (owner ?? this.#sound(path.replace(/[^/]*$/, 'implicit.tld')))?.version ?? 2;
  }

  #sound(path: string): Tld | null {
    const { tld, problems } = this.tld(path);
    const error = problems.list.find(({ severity }) => severity === 'error');
    if (error)
      throw new PageError(
        error,
        this.#files
          .read(path)
          ?.toString()
          .split(/\r\n?|\n/)[error.line - 1],
      );
    return tld;
  }

  #unknown(uri: string, path: string | null, at: Span): never {
    if (path !== null) fail(at, `There is no tag library descriptor at "${path}".`);
    const broken = this.tldPaths().find((other) => this.#files.isFile(other) && this.tld(other).tld === null);
    const advice =
      didYouMean(uri, [...COMMON_URIS, ...this.#byUri().keys()]) ||
      (broken
        ? ` It may be in ${broken.slice(1)}, which cannot be read: ${this.tld(broken).problems.list[0].message}`
        : '') ||
      ' Put its TLD under WEB-INF and its handlers in WEB-INF/classes: jars are not read.';
    return fail(at, `No tag library has the URI "${uri}".${advice}`);
  }

  #directory(written: string, at: Span): TagLibrary {
    const folder = `${resolvePath(written) ?? ''}/`.replace(/\/\/$/, '/');
    if (!folder.startsWith('/WEB-INF/tags/')) fail(at, `The tagdir "${written}" must begin with /WEB-INF/tags.`);
    const names = (this.#files.list(folder) ?? []).filter((name) => /\.tagx?$/.test(name));
    return { tagFiles: Object.fromEntries(names.map((name) => [name.replace(/\.tagx?$/, ''), folder + name])) };
  }

  #configured(): [uri: string, path: string][] {
    return (this.#config?.getTaglibs() ?? []).flatMap((taglib): [string, string][] => {
      const path = resolvePath(taglib.getTaglibLocation(), '/WEB-INF/web.xml');
      return path === null || path.endsWith('.jar') ? [] : [[taglib.getTaglibURI(), path]];
    });
  }

  #byUri(): Map<string, string> {
    if (this.#paths) return this.#paths;
    const paths = new Map(this.#configured());
    for (const path of this.tldPaths()) {
      const uri = this.tld(path).tld?.uri;
      if (uri && !paths.has(uri)) paths.set(uri, path);
    }
    return (this.#paths = paths);
  }
}
