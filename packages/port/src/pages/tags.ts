/** What the application's own tags mean for the Java around them. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import {
  attributeOf,
  decodePage,
  type DirectiveNode,
  type ElementNode,
  PageError,
  parsePage,
  TAG_DIRECTORY,
} from '@nodelet/jsp/internal/parser';
import { type Expression, routinesOf, walk } from '../model/tree.js';
import { ancestors } from '../model/types.js';
import type { Program } from '../resolve/scope.js';
import { readXml } from './settings.js';

/** A scripting variable that a tag declares: by its name, or by the attribute that gives its name. */
interface TagVariable {
  readonly name: string | null;
  readonly attribute: string | null;
  readonly type: string;
}

interface Tag {
  /** The URIs that its library is surely known by. */
  readonly uris: string[];
  /** Whether its body is plain text, scriptlets and all. */
  readonly isVerbatim: boolean;
  readonly variables: TagVariable[];
}

function fromExtraInfo(className: string | null, program: Program): TagVariable[] {
  const type = program.findQualified((className ?? '').replaceAll('$', '.'));
  // The variables may be those of a superclass.
  const classes = type?.kind === 'class' ? ancestors(type.symbol).filter(({ source }) => source) : [];
  const text = (value: Expression | undefined): string | null =>
    value?.kind === 'literal' ? String(value.value) : null;
  return classes.flatMap(routinesOf).flatMap((routine) =>
    [...walk(routine)].flatMap((part) => {
      if (part.kind !== 'new' || part.symbol.name !== 'VariableInfo') return [];
      const [given, type] = part.args;
      const name = given.kind === 'local' ? (given.variable.initial ?? given) : given;
      const call = [...walk(name)].find((each) => each.kind === 'call');
      return [{ name: text(name), attribute: call ? (text(call.args[0]) ?? 'id') : null, type: text(type) ?? '' }];
    }),
  );
}

function fromTagFile(path: string, file: string): Tag {
  let directives: DirectiveNode[] = [];
  try {
    directives = parsePage(decodePage(path, readFileSync(file)))
      .flatMap((node) => (node.kind === 'action' ? node.children : node))
      .filter((node) => node.kind === 'directive');
  } catch (error) {
    // It is reported where it is read as a page.
    if (!(error instanceof PageError)) throw error;
  }
  const value = (node: DirectiveNode, name: string): string | null => attributeOf(node, name)?.value ?? null;
  return {
    uris: [`${TAG_DIRECTORY}/${posix.dirname(path)}`],
    isVerbatim: directives.some((node) => value(node, 'body-content') === 'tagdependent'),
    variables: directives
      .filter(({ name }) => name === 'variable')
      .map((node) => ({
        name: value(node, 'name-given'),
        attribute: value(node, 'name-from-attribute'),
        type: value(node, 'variable-class') ?? 'String',
      })),
  };
}

export class Tags {
  /** The names of the static methods that tag libraries declare as functions. */
  readonly functions = new Set<string>();
  readonly #byName = new Map<string, Tag[]>();

  constructor(files: ReadonlyMap<string, string>, program: Program) {
    const add = (name: string, tag: Tag): void => void this.#byName.set(name, [...(this.#byName.get(name) ?? []), tag]);
    for (const [path, file] of files) {
      if (/\.tagx?$/.test(path)) add(posix.parse(path).name, fromTagFile(path, file));
      const library = path.endsWith('.tld') ? readXml(file, path) : null;
      for (const declared of library?.childrenNamed('function') ?? []) {
        const [name] = /[^\s(]+(?=\s*\()/.exec(declared.childText('function-signature') ?? '') ?? [];
        if (name) this.functions.add(name);
      }
      for (const tag of library?.childrenNamed('tag') ?? []) {
        const declared = tag.childrenNamed('variable').map((variable) => ({
          name: variable.childText('name-given'),
          attribute: variable.childText('name-from-attribute'),
          type: variable.childText('variable-class') ?? 'String',
        }));
        add(tag.childText('name') ?? '', {
          uris: [`/${path}`, path, library!.childText('uri') ?? path],
          isVerbatim: (tag.childText('body-content') ?? tag.childText('bodycontent'))?.toLowerCase() === 'tagdependent',
          variables: [...declared, ...fromExtraInfo(tag.childText('tei-class') ?? tag.childText('teiclass'), program)],
        });
      }
    }
  }

  /** A library has other URIs too, from web.xml or relative to a page, so a tag's name is the next best clue. */
  find(uri: string, name: string): Tag | undefined {
    const named = /^jakarta\.tags\.|\/jstl\//.test(uri) ? [] : (this.#byName.get(name) ?? []);
    return named.find(({ uris }) => uris.includes(uri.replace(/\/$/, ''))) ?? named[0];
  }

  /** Whether a namespace of a JSP document is a tag library. */
  isLibrary(uri: string): boolean {
    return (
      /^(urn:jsp|jakarta\.tags\.)|\/jstl\/|\.tld$/.test(uri) ||
      [...this.#byName.values()].flat().some(({ uris }) => uris.includes(uri))
    );
  }

  /** Names and Java types. */
  variablesOf(tag: ElementNode): [name: string, type: string][] {
    return (this.find(tag.uri, tag.name)?.variables ?? []).flatMap(({ name, attribute, type }) => {
      const given = name ?? attributeOf(tag, attribute ?? '')?.value;
      return given ? [[given, type]] : [];
    });
  }
}
