/** A page or tag file with all that it includes, and the one Java class that its scripts add up to. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { Location } from '@nodelet/support/problems';
import {
  attributeOf,
  type DecodedPage,
  decodePage,
  type DirectiveNode,
  type ElementNode,
  isBlank,
} from '@nodelet/jsp/internal/parser';
import {
  type PageNode,
  parsePage,
  ParseState,
  type ScriptNode,
  type Source,
  type Span,
  walk,
} from '@nodelet/jsp/internal/parser';
import { IMPLICIT, IN_PAGES, IN_TAGS, PRINT, SERVICE, SLOT, VARIABLE } from '../resolve/page-slots.js';
import type { Source as JavaSource } from '../syntax/node.js';
import type { PageGroup } from './settings.js';
import type { Tags } from './tags.js';

/** One reading of one file. A fragment is read again for each place that includes it. */
export interface PageFile extends DecodedPage {
  /** From the application's root. */
  readonly path: string;
  readonly bytes: Buffer;
  nodes: PageNode[];
  /** The directive that includes it; null for the page itself, a prelude or a coda. */
  readonly includedAt: Span | null;
}

export interface Site {
  /** Each file's path in the application, and where it is now. */
  readonly files: ReadonlyMap<string, string>;
  readonly tags: Tags;
  shown(file: string): string;
  groupOf(path: string): PageGroup;
}

export class PageUnit {
  readonly files = new Map<Source, PageFile>();
  readonly top: PageFile;
  readonly nodes: PageNode[];
  readonly isTag: boolean;
  readonly trims: boolean;

  /** @throws PageError */
  constructor(path: string, site: Site) {
    const group = site.groupOf(path);
    const open: string[] = [];
    const read = (wanted: string, includedAt: Span | null): PageFile | null => {
      const file = site.files.get(wanted);
      if (!file || open.includes(wanted)) return null;
      const bytes = readFileSync(file);
      const page: PageFile = {
        ...decodePage(site.shown(file), bytes, site.groupOf(wanted)),
        path: wanted,
        bytes,
        nodes: [],
        includedAt,
      };
      this.files.set(page.source, page);
      open.push(wanted);
      page.nodes = parsePage(page, state);
      open.pop();
      return page;
    };
    const include = (name: string, at: Span | null): PageNode[] =>
      read(posix.resolve('/', posix.dirname(open.at(-1) ?? ''), name).slice(1), at)?.nodes ?? [];
    const state = new ParseState({
      include,
      isLibrary: (uri) => site.tags.isLibrary(uri),
      bodyOf: (uri, name) => (site.tags.find(uri, name)?.isVerbatim ? 'tagdependent' : 'JSP'),
    });
    const preludes = group.preludes.flatMap((name) => include(name, null));
    this.top = read(path, null)!;
    this.nodes = [...preludes, ...this.top.nodes, ...group.codas.flatMap((name) => include(name, null))];
    this.isTag = /\.tag[xf]?$/.test(path);
    this.trims = group.trims || this.settings('trimDirectiveWhitespaces').includes('true');
  }

  directives(...names: string[]): DirectiveNode[] {
    return [...walk(this.nodes)].filter(
      (node): node is DirectiveNode => node.kind === 'directive' && names.includes(node.name),
    );
  }

  /** The values that `page` and `tag` directives give to one attribute. */
  settings(name: string): string[] {
    return this.directives('page', 'tag').flatMap(({ attributes }) =>
      attributes.flatMap((each) => (each.name === name ? [each.value.trim()] : [])),
    );
  }
}

/** A place in the flow of a page that is not a scriptlet, with the scriptlets that come just before it. */
export interface Slot {
  readonly scriptlets: ScriptNode[];
  /** Where a new scriptlet before it would go. */
  readonly anchor: { readonly source: Source; readonly start: number };
  readonly expression: ScriptNode | null;
}

/** The Java class. Its last method has the scriptlets, and a slot for everything between them. */
export class PageClass implements JavaSource {
  text = '';
  readonly slots: Slot[] = [];
  /** Each declaration, with where its code begins in `text`. */
  readonly declarations: { node: ScriptNode; start: number }[] = [];
  /** The classes that `useBean` makes. */
  readonly beans: { name: string; at: Location }[] = [];
  readonly #origins: { start: number; source: Source; from: number; isCode: boolean }[] = [];
  #scriptlets: ScriptNode[] = [];

  constructor(
    private readonly unit: PageUnit,
    private readonly tags: Tags,
  ) {
    const { source } = unit.top;
    this.#add(
      unit.isTag
        ? 'class $Tag extends jakarta.servlet.jsp.tagext.SimpleTagSupport {\n'
        : 'class $Page extends jakarta.servlet.http.HttpServlet {\n',
      { source, start: 0 },
    );
    for (const node of walk(unit.nodes)) {
      if (node.kind !== 'declaration') continue;
      this.declarations.push({ node, start: this.text.length });
      this.#code(node);
    }
    this.#add(`void ${SERVICE}() {\n`, { source, start: 0 });
    for (const node of unit.directives('attribute')) {
      const type =
        attributeOf(node, 'fragment')?.value === 'true'
          ? 'jakarta.servlet.jsp.tagext.JspFragment'
          : attributeOf(node, 'type')?.value;
      const name = attributeOf(node, 'name')?.value.trim() ?? '';
      for (const each of [name, `this.${name}`]) this.#variable(each, type ?? 'String');
    }
    for (const [name, type] of Object.entries({ ...IMPLICIT, ...(unit.isTag ? IN_TAGS : IN_PAGES) }))
      this.#variable(name, type);
    this.#visit(unit.nodes);
    const last = this.#scriptlets.at(-1);
    this.#slot(last ? { source: last.source, start: last.end } : { source, start: source.text.length }, null);
    this.text += '}}';
  }

  locate(offset: number): Location {
    const { source, start, from, isCode } = this.#origins.findLast((origin) => origin.start <= offset)!;
    return source.locate(isCode ? Math.min(from + offset - start, source.text.length) : from);
  }

  #add(text: string, { source, start }: Slot['anchor'], isCode = false): void {
    this.#origins.push({ start: this.text.length, source, from: start, isCode });
    this.text += text;
  }

  #code({ code, source, codeStart }: ScriptNode): void {
    // Line by line, since the code is shorter than its text where that has escapes or CDATA.
    const lineEnd = /\r\n?|\n/g;
    let start = (lineEnd.lastIndex = codeStart);
    for (const line of code.split(/\r\n?|\n/)) {
      this.#add(`${line}\n`, { source, start }, true);
      start = lineEnd.test(source.text) ? lineEnd.lastIndex : (lineEnd.lastIndex = source.text.length);
    }
  }

  #variable(name: string, type: string): void {
    const cast = /^[\p{L}_][\p{L}\w\s.$,?<>[\]]*$/u.test(type) ? `, (${type.replaceAll('$', '.')}) null` : '';
    this.text += `${VARIABLE}(${JSON.stringify(name.trim())}${cast});\n`;
  }

  #slot(anchor: Slot['anchor'], expression: ScriptNode | null, marker = SLOT): void {
    this.#add(`${marker}(${this.slots.length}${expression ? ', ' : ''}`, anchor);
    if (expression) this.#code(expression);
    this.text += ');\n';
    this.slots.push({ scriptlets: this.#scriptlets, anchor, expression });
    this.#scriptlets = [];
  }

  #element(node: ElementNode): void {
    this.#slot(node, null);
    for (const [part] of node.attributes.map(({ parts }) => parts))
      if (part?.kind === 'expression') this.#slot(node, part, node.kind === 'markup' ? PRINT : SLOT);
    const value = (name: string): string | undefined => attributeOf(node, name)?.value.trim();
    if (node.kind === 'action' && node.name === 'useBean') {
      this.#variable(value('id') ?? '', value('type') ?? value('class') ?? '');
      if (value('class')) this.beans.push({ name: value('class')!, at: node.source.locate(node.start) });
    }
    if (node.kind === 'tag') for (const [name, type] of this.tags.variablesOf(node)) this.#variable(name, type);
    this.#visit(node.children);
    if (this.#scriptlets.length > 0) this.#slot({ source: node.source, start: node.end }, null);
  }

  #visit(nodes: readonly PageNode[]): void {
    for (const node of nodes) {
      if (node.kind === 'scriptlet') {
        this.#scriptlets.push(node);
        this.#code(node);
      } else if (node.kind === 'expression') this.#slot(node, node, PRINT);
      else if (node.kind === 'directive' && node.children.length > 0) this.#include(node);
      else if (node.kind === 'text') {
        if (!(isBlank(node.text) && (this.unit.trims || this.unit.files.get(node.source)!.xml))) this.#slot(node, null);
      } else if (node.kind === 'el') this.#slot(node, null);
      else if ('prefix' in node) this.#element(node);
    }
  }

  /** Each file keeps its own code, where the code around the directive lets a statement stand there. */
  #include(node: DirectiveNode): void {
    const isBetweenStatements = (): boolean =>
      /[;{}]\s*$|^\s*$/.test(this.#scriptlets.at(-1)!.code.replace(/\/\/.*\s*$/, ''));
    if (this.#scriptlets.length > 0 && isBetweenStatements()) this.#slot(node, null);
    this.#visit(node.children);
    if (this.#scriptlets.length > 0 && isBetweenStatements())
      this.#slot({ source: node.source, start: node.end }, null);
  }
}
