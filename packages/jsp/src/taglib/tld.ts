import type { Location, Problems } from '@nodelet/support/problems';
import { readXmlFile, type XmlElement } from '@nodelet/support/xml';
import { join } from 'node:path';
import type { Files } from '../sources/files.js';
import type { AttributeInfo, BodyKind, FunctionInfo, TagInfo, TagLibrary, TagVariable } from './library.js';

export interface Tld extends TagLibrary {
  readonly uri: string | null;
  /** The version of JSP that it is written for. */
  readonly version: number;
  readonly listeners: readonly string[];
  /** Where each class is named. */
  readonly classes: ReadonlyMap<string, Location>;
}

const BODY_KINDS: readonly BodyKind[] = ['empty', 'scriptless', 'JSP', 'tagdependent'];
const VARIABLE_SCOPES = ['NESTED', 'AT_BEGIN', 'AT_END'] as const;

export function bodyKindOf(text: string): BodyKind | undefined {
  return BODY_KINDS.find((kind) => kind.toLowerCase() === text.toLowerCase());
}

export function variableScopeOf(text: string): TagVariable['scope'] | undefined {
  return VARIABLE_SCOPES.find((scope) => scope === text);
}

const isTrue = (text: string | null): boolean => /^(true|yes)$/i.test(text ?? '');

/** Reads a tag library descriptor of any version. Null if it is not there or not XML. */
export function readTld(files: Files, path: string, problems: Problems): Tld | null {
  if (!files.isFile(path)) return null;
  const document = readXmlFile(join(files.root, path), { displayName: path.slice(1), root: files.root }, problems);
  if (!document?.complete) return null;
  if (document.root.name === 'taglib') return new TldReader(files, problems).read(document.root);
  problems.error(document.root.at, `A tag library descriptor begins with <taglib>, not <${document.root.name}>.`);
  return null;
}

class TldReader {
  readonly #files: Files;
  readonly #problems: Problems;
  readonly #classes = new Map<string, Location>();

  constructor(files: Files, problems: Problems) {
    this.#files = files;
    this.#problems = problems;
  }

  read(root: XmlElement): Tld {
    const version = root.attributes.get('version') ?? root.childText('jsp-version') ?? root.childText('jspversion');
    return {
      uri: root.childText('uri'),
      version: Number.parseFloat(version ?? '2.0'),
      listeners: root.childrenNamed('listener').map((listener) => this.#className(listener, 'listener-class')),
      tags: this.#byName(root, 'tag', (tag) => this.#tag(tag)),
      tagFiles: this.#byName(root, 'tag-file', (tag) => this.#tagFile(tag)),
      functions: this.#byName(root, 'function', (element) => this.#function(element)),
      classes: this.#classes,
    };
  }

  #byName<T>(parent: XmlElement, kind: string, read: (element: XmlElement) => T): Record<string, T> {
    return Object.fromEntries(parent.childrenNamed(kind).map((child) => [this.#required(child, 'name'), read(child)]));
  }

  #required(parent: XmlElement, name: string): string {
    // JSP 1.1 spelled the names without hyphens.
    const text = parent.childText(name) ?? parent.childText(name.replace('-', ''));
    if (!text) this.#problems.error(parent.at, `<${parent.name}> needs a <${name}>.`);
    return text ?? '';
  }

  #className(parent: XmlElement, element: string): string {
    const name = this.#required(parent, element);
    if (name !== '') this.#classes.set(name, (parent.child(element) ?? parent).at);
    return name;
  }

  #tag(tag: XmlElement): TagInfo {
    const written = tag.childText('body-content') || tag.childText('bodycontent') || 'JSP';
    const body = bodyKindOf(written);
    if (!body) this.#problems.error(tag.at, `The body-content "${written}" is not one of ${BODY_KINDS.join(', ')}.`);
    return {
      body: body ?? 'JSP',
      handler: this.#className(tag, 'tag-class'),
      extraInfo:
        tag.childText('tei-class') || tag.childText('teiclass') ? this.#className(tag, 'tei-class') : undefined,
      dynamicAttributes: isTrue(tag.childText('dynamic-attributes')),
      attributes: this.#byName(tag, 'attribute', attributeInfo),
      variables: tag.childrenNamed('variable').map((variable) => this.#variable(variable)),
    };
  }

  #variable(variable: XmlElement): TagVariable {
    const written = variable.childText('scope') ?? 'NESTED';
    const scope = variableScopeOf(written);
    if (!scope)
      this.#problems.error(variable.at, `The scope "${written}" is not one of ${VARIABLE_SCOPES.join(', ')}.`);
    const fromAttribute = variable.childText('name-from-attribute') ?? undefined;
    return {
      given: fromAttribute ? undefined : this.#required(variable, 'name-given'),
      fromAttribute,
      type: variable.childText('variable-class') ?? 'java.lang.String',
      declare: isTrue(variable.childText('declare') ?? 'true'),
      scope: scope ?? 'NESTED',
    };
  }

  #tagFile(tag: XmlElement): string {
    const path = this.#required(tag, 'path');
    if (path !== '' && !(path.startsWith('/WEB-INF/tags/') && !path.includes('..') && this.#files.isFile(path))) {
      this.#problems.error(tag.at, `There is no tag file "${path}". Give a path that begins with /WEB-INF/tags/.`);
    }
    return path;
  }

  #function(element: XmlElement): FunctionInfo {
    const signature = this.#required(element, 'function-signature');
    const [, head = '', list = ''] = /^([^()]+)\(([^()]*)\)$/.exec(withoutTypeArguments(signature)) ?? [];
    const words = head.trim().split(/\s+/);
    if (signature !== '' && words.length < 2) {
      this.#problems.error(element.at, `The signature "${signature}" is not of the form "type name(type, type)".`);
    }
    return {
      returnType: words.at(-2),
      parameterTypes: list.split(',').flatMap((type) => /^\S+/.exec(type.trim().replace(/\s(?=[\s[\]])/g, '')) ?? []),
      call: { className: this.#className(element, 'function-class'), method: words.at(-1)! },
    };
  }
}

function withoutTypeArguments(signature: string): string {
  let depth = 0;
  return signature.replace(/[^]/g, (character) => {
    if (character === '<') depth++;
    return (character === '>' ? depth-- : depth) > 0 ? '' : character;
  });
}

function attributeInfo(attribute: XmlElement): AttributeInfo {
  const fragment = isTrue(attribute.childText('fragment'));
  return {
    type: attribute.childText('type') ?? undefined,
    required: isTrue(attribute.childText('required')),
    literal: !fragment && !isTrue(attribute.childText('rtexprvalue')),
    fragment,
  };
}
