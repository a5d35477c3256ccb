import { didYouMean } from '@nodelet/support/problems';
import type { JspConfigDescriptor } from '@nodelet/servlet-api';
import { originsPath, type PageOrigins } from '@nodelet/support/source-map';
import { type Files, resolvePath } from '../sources/files.js';
import type { Modules } from '../sources/modules.js';
import { isTagFile, type PageProperties, propertiesOf } from '../sources/property-groups.js';
import { parsePage } from '../parser/parse-page.js';
import { type DecodedPage, decodePage } from '../parser/encoding.js';
import { fail, type PageNode, type Span, TAG_DIRECTORY } from '../parser/nodes.js';
import { Source } from '../parser/source.js';
import { type ParseHost, ParseState } from '../parser/state.js';
import { jstlName, Libraries } from '../taglib/libraries.js';
import type { TagInfo } from '../taglib/library.js';
import { Directives } from './directives.js';
import { tagFileInfo } from './tag-file-info.js';

/** A page or tag file together with the files that it includes. */
export interface Unit {
  readonly path: string;
  readonly page: DecodedPage;
  /** Where to report what has no place of its own. */
  readonly start: Span;
  /** Every file that went into it, itself first. */
  readonly files: readonly DecodedPage[];
  readonly nodes: readonly PageNode[];
  readonly prefixes: ReadonlyMap<string, string>;
  readonly directives: Directives;
  readonly properties: PageProperties;
  /** Null for a page. */
  readonly tag: TagInfo | null;
}

export interface Settings {
  readonly config: JspConfigDescriptor | null;
  /** Of the deployment descriptor, such as 2.3 or 6.1. */
  readonly version: number;
}

const MAX_INCLUDES = 10_000;

/** Reads an application's pages and tag files. */
export class Units {
  readonly files: Files;
  readonly modules: Modules;
  readonly libraries: Libraries;
  /** Each file that has been included, and the pages that it went into. */
  readonly includers = new Map<string, Set<string>>();
  readonly #settings: Settings;
  /** Null while it is being read: a tag file may use itself. */
  readonly #tagFiles = new Map<string, Unit | null>();

  constructor(files: Files, modules: Modules, settings: Settings) {
    this.files = files;
    this.modules = modules;
    this.libraries = new Libraries(files, settings.config);
    this.#settings = settings;
  }

  /** @throws PageError */
  get(path: string): Unit {
    if (!isTagFile(path)) return this.#read(path);
    let unit = this.#tagFiles.get(path);
    if (unit) return unit;
    this.#tagFiles.set(path, null);
    try {
      this.#tagFiles.set(path, (unit = this.#read(path)));
      return unit;
    } finally {
      if (!unit) this.#tagFiles.delete(path);
    }
  }

  /** @throws PageError */
  tag(uri: string, name: string, at: Span): TagInfo {
    const found = this.#lookUp(uri, name, at);
    return typeof found === 'string' ? this.get(found).tag! : found;
  }

  #lookUp(uri: string, name: string, at: Span): TagInfo | string {
    const { tags = {}, tagFiles = {} } = this.libraries.get(uri, at);
    if (Object.hasOwn(tags, name)) return tags[name];
    if (Object.hasOwn(tagFiles, name)) return tagFiles[name];
    if (jstlName(uri) === 'xml') fail(at, "JSTL's xml tags are not supported. Do this work in a servlet.");
    const advice = didYouMean(name, Object.keys({ ...tags, ...tagFiles }));
    return fail(at, `"${uri.replace(TAG_DIRECTORY, '')}" has no tag "${name}".${advice}`);
  }

  #read(path: string): Unit {
    const properties = propertiesOf(path, this.#settings.config, this.#settings.version);
    const tagVersion = isTagFile(path) ? this.libraries.versionOfTagFile(path) : Infinity;
    const [elIgnored, deferredAsLiteral] = [properties.elIgnored, properties.deferredAsLiteral || tagVersion < 2.1];
    const first = this.#parse(path, properties, { elIgnored, deferredAsLiteral });
    // A directive that turns EL on or off holds for what comes before it too.
    const changed = first.state.elIgnored !== elIgnored || first.state.deferredAsLiteral !== deferredAsLiteral;
    const { nodes, files, state } = changed ? this.#parse(path, properties, first.state) : first;
    const directives = new Directives(nodes, isTagFile(path));
    const tag = isTagFile(path) ? tagFileInfo(path, directives) : null;
    const [page] = files;
    return {
      path,
      page,
      start: startOf(page.source),
      files,
      nodes,
      prefixes: state.prefixes,
      directives,
      properties,
      tag,
    };
  }

  #parse(
    path: string,
    properties: PageProperties,
    { elIgnored, deferredAsLiteral }: Pick<ParseState, 'elIgnored' | 'deferredAsLiteral'>,
  ): { nodes: PageNode[]; files: DecodedPage[]; state: ParseState } {
    const files: DecodedPage[] = [];
    const open: string[] = [];
    const decode = (file: string, at: Span): DecodedPage => {
      const bytes = this.files.read(file) ?? fail(at, `There is no file "${file}".`);
      if (files.length > MAX_INCLUDES) fail(at, `The page includes more than ${MAX_INCLUDES} files.`);
      const defaults = propertiesOf(file, this.#settings.config, this.#settings.version);
      files.push(decodePage(file.slice(1), bytes, defaults, this.#originsOf(file)));
      return files.at(-1)!;
    };
    const parse = (page: DecodedPage): PageNode[] => {
      open.push(page.source.path);
      const nodes = parsePage(page, state);
      open.pop();
      return nodes;
    };
    const include = (written: string, at: Span): PageNode[] => {
      const file = resolvePath(written, at.source.path) ?? fail(at, `"${written}" leads outside the application.`);
      if (open.includes(file)) fail(at, `"${file}" includes itself: ${[...open, file].join(' → ')}.`);
      this.includers.set(file, (this.includers.get(file) ?? new Set<string>()).add(path));
      return parse(decode(file, at));
    };
    const state = new ParseState({ ...this.#libraryHost(), include });
    Object.assign(state, { elIgnored, deferredAsLiteral });
    state.errorOnUndeclaredNamespace = properties.errorOnUndeclaredNamespace;

    const page = decode(path, startOf(new Source(path.slice(1), '')));
    const around = (paths: readonly string[]): PageNode[] =>
      paths.flatMap((file) => include(file, startOf(page.source)));
    return { nodes: [...around(properties.preludes), ...parse(page), ...around(properties.codas)], files, state };
  }

  #originsOf(path: string): PageOrigins | undefined {
    const stored = this.files.read(`/${originsPath(path.slice(1))}`);
    return stored ? (JSON.parse(stored.toString()) as PageOrigins) : undefined;
  }

  #libraryHost(): ParseHost {
    return {
      isLibrary: (uri) => this.libraries.isKnown(uri),
      declareLibrary: (_prefix, written, at) => {
        const uri = this.libraries.canonical(written, at.source.path);
        this.libraries.get(uri, at);
        // The same library is often declared by one URI in a page and by another in its fragments.
        const jstl = written.includes('.com/jstl/') ? undefined : jstlName(uri);
        return jstl ? `jakarta.tags.${jstl}` : uri;
      },
      bodyOf: (uri, name, at) => {
        const found = this.#lookUp(uri, name, at);
        return typeof found === 'string' && this.#tagFiles.get(found) === null
          ? 'scriptless'
          : this.tag(uri, name, at).body;
      },
    };
  }
}

function startOf(source: Source): Span {
  return { source, start: 0, end: 0 };
}
