/** What the descriptor, the TLDs and the tag files say that bears on the Java in a page. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Problems } from '@nodelet/java/internal/problems';
import { readXmlFile, type XmlElement } from '@nodelet/java/internal/xml';
import {
  attributeOf,
  decodePage,
  type DirectiveNode,
  type ElementNode,
  PageError,
  parsePage,
} from '@nodelet/jsp/internal/parser';
import { type Expression, routinesOf, walk } from '../model/tree.js';
import type { Program } from '../resolve/scope.js';

export function readXml(path: string | undefined, displayName: string): XmlElement | null {
  // The container reports what is wrong with such a file, and better.
  return path ? (readXmlFile(path, { displayName }, new Problems())?.root ?? null) : null;
}

export interface PageGroup {
  readonly pageEncoding: string | null;
  readonly isXml: boolean | null;
  readonly trims: boolean;
  readonly preludes: string[];
  readonly codas: string[];
}

/** How closely a URL pattern matches a path; 0 if it does not. */
function closeness(pattern: string, path: string): number {
  if (pattern.startsWith('*.')) return Number(path.endsWith(pattern.slice(1)));
  if (pattern.endsWith('/*')) return path.startsWith(pattern.slice(0, -1)) ? pattern.length : 0;
  return pattern === path ? Number.MAX_SAFE_INTEGER : 0;
}

export function groupOf(descriptor: XmlElement | null, path: string): PageGroup {
  const rank = (group: XmlElement): number =>
    Math.max(0, ...group.childrenNamed('url-pattern').map(({ text }) => closeness(text.trim(), `/${path}`)));
  const groups = (descriptor?.childrenNamed('jsp-config') ?? [])
    .flatMap((config) => config.childrenNamed('jsp-property-group'))
    .filter((group) => rank(group) > 0 && !/\.tag[xf]?$/.test(path));
  const setting = (name: string): string | null =>
    groups
      .toSorted((a, b) => rank(b) - rank(a))
      .map((group) => group.childText(name))
      .find((text) => text) ?? null;
  const all = (name: string): string[] =>
    groups.flatMap((group) => group.childrenNamed(name).map(({ text }) => text.trim()));
  return {
    pageEncoding: setting('page-encoding'),
    isXml: setting('is-xml') === null ? null : setting('is-xml') === 'true',
    trims: setting('trim-directive-whitespaces') === 'true',
    preludes: all('include-prelude'),
    codas: all('include-coda'),
  };
}

/** A scripting variable that a tag declares: by its name, or by the attribute that gives its name. */
interface TagVariable {
  readonly name: string | null;
  readonly attribute: string | null;
  readonly type: string;
}

function fromExtraInfo(className: string | null, program: Program): TagVariable[] {
  const symbol = program.classes.get(className ?? '');
  const text = (value: Expression | undefined): string | null =>
    value?.kind === 'literal' ? String(value.value) : null;
  return (symbol ? routinesOf(symbol) : []).flatMap((routine) =>
    [...walk(routine)].flatMap((part) => {
      if (part.kind !== 'new' || part.symbol.name !== 'VariableInfo') return [];
      const [given, type] = part.args;
      const name = given.kind === 'local' ? (given.variable.initial ?? given) : given;
      const call = [...walk(name)].find((each) => each.kind === 'call');
      return [{ name: text(name), attribute: call ? (text(call.args[0]) ?? 'id') : null, type: text(type) ?? '' }];
    }),
  );
}

function fromTagFile(path: string, file: string): TagVariable[] {
  try {
    const directives = parsePage(decodePage(path, readFileSync(file))).filter(
      (node): node is DirectiveNode => node.kind === 'directive' && node.name === 'variable',
    );
    const value = (node: DirectiveNode, name: string): string | null => attributeOf(node, name)?.value ?? null;
    return directives.map((node) => ({
      name: value(node, 'name-given'),
      attribute: value(node, 'name-from-attribute'),
      type: value(node, 'variable-class') ?? 'String',
    }));
  } catch (error) {
    if (error instanceof PageError) return [];
    throw error;
  }
}

/** The variables of the application's own tags, by the tags' names. */
export class TagVariables {
  readonly #byTag = new Map<string, TagVariable[]>();

  constructor(files: ReadonlyMap<string, string>, program: Program) {
    const add = (tag: string, variables: TagVariable[]): void =>
      void this.#byTag.set(tag, [...(this.#byTag.get(tag) ?? []), ...variables]);
    for (const [path, file] of files) {
      if (/\.tagx?$/.test(path)) add(posix.parse(path).name, fromTagFile(path, file));
      for (const tag of (path.endsWith('.tld') && readXml(file, path)?.childrenNamed('tag')) || []) {
        const declared = tag.childrenNamed('variable').map((variable) => ({
          name: variable.childText('name-given'),
          attribute: variable.childText('name-from-attribute'),
          type: variable.childText('variable-class') ?? 'String',
        }));
        add(tag.childText('name') ?? '', [
          ...declared,
          ...fromExtraInfo(tag.childText('tei-class') ?? tag.childText('teiclass'), program),
        ]);
      }
    }
  }

  /** Names and Java types. */
  declaredBy(tag: ElementNode): [name: string, type: string][] {
    return (this.#byTag.get(tag.name) ?? []).flatMap(({ name, attribute, type }) => {
      const given = name ?? attributeOf(tag, attribute ?? '')?.value;
      return given ? [[given, type]] : [];
    });
  }
}
