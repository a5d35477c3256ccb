import { createRequire } from 'node:module';
import type * as Saxes from 'saxes';
import type { Location, Problem } from '../problems.js';
import { Entities } from './entities.js';
import { explain } from './explain.js';
import { openSource, type Source } from './source.js';
import { XML_LIMITS, XmlElement, XmlError } from './tree.js';
import type { XmlDoctype, XmlDocument, XmlLimits, XmlOptions } from './tree.js';

// Loaded by `require`, which spares Node the scan of a CommonJS file for its exports.
const { SaxesParser } = createRequire(import.meta.url)('saxes') as typeof Saxes;

/**
 * saxes takes an entity for plain text, but one may hold markup. So it is handed this character, which no XML may
 * contain, and the entity is parsed where the character comes out.
 */
const ENTITY_MARK = '\uffff';
const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

interface Reference {
  readonly name: string;
  readonly at: Location;
}

class TreeBuilder {
  readonly warnings: Problem[] = [];
  readonly #entities: Entities;
  readonly #open: XmlElement[] = [];
  #root: XmlElement | null = null;
  #doctype: XmlDoctype | null = null;
  #elements = 0;

  constructor(
    private readonly limits: XmlLimits,
    options: XmlOptions,
  ) {
    this.#entities = new Entities(limits, this.warnings, options);
  }

  get document(): XmlDocument | null {
    return this.#root && { root: this.#root, doctype: this.#doctype, warnings: this.warnings };
  }

  /** Takes out the child of the root that a fault has cut short. */
  dropUnfinished(): void {
    if (this.#open.length < 2) return;
    this.#root!.children.pop();
    this.#root!.content.pop();
  }

  /** Adds a document, or with `fragment` an entity's content, to the tree. */
  read(source: Source, fragment: boolean): void {
    const references: Reference[] = [];
    const parser = this.#newParser(source, fragment, references);
    const depth = this.#open.length;
    let settled = 0;
    let closed: XmlElement | undefined;
    const settle = (): void => void (settled = parser.position);
    const tagStart = (): number => source.text.lastIndexOf('<', parser.position - 1);

    parser.on('doctype', () => {
      const start = source.text.indexOf('<!DOCTYPE', settled) + '<!DOCTYPE'.length;
      this.#doctype = this.#entities.readDoctype(source, start, parser.position - 1);
      settle();
    });
    parser.on('opentag', (tag) => {
      const attributes = new Map(references.length === 0 ? Object.entries(tag.attributes) : []);
      if (references.length > 0) {
        for (const name in tag.attributes) attributes.set(name, this.#fill(tag.attributes[name], references));
      }
      this.#openElement(tag.name, attributes, source.locate(tagStart()));
      settle();
    });
    parser.on('closetag', () => {
      closed = this.#open.pop();
      settle();
    });
    parser.on('text', (text) => {
      if (this.#open.length === 0) return;
      const at = (): Location =>
        source.locate(settled + source.text.slice(settled, parser.position).search(/(?!^>)\S|$/));
      const used = references.splice(0);
      text.split(ENTITY_MARK).forEach((piece, index) => {
        const reference = used[index - 1] as Reference | undefined;
        if (reference) this.#entities.expand(reference.name, reference.at, (inner) => this.read(inner, true));
        this.#addText(piece, () => reference?.at ?? at());
      });
      settled = parser.position - 1;
    });
    parser.on('cdata', (text) => {
      this.#addText(text, () => source.locate(settled));
      settle();
    });
    parser.on('comment', settle);
    parser.on('processinginstruction', settle);
    parser.on('error', ({ message }) => {
      const explained = explain(message, source, settled, parser.position);
      if (explained) throw explained;
      if (message.startsWith('unclosed')) {
        const { qualifiedName: name, at } = this.#open.at(-1)!;
        throw new XmlError(at, `<${name}> is never closed. Add </${name}>.`);
      }
      const found = source.text.slice(tagStart(), parser.position);
      // saxes reports the element as closed before it compares the names.
      if (message.startsWith('unexpected')) this.#open.push(closed!);
      const open = this.#open.slice(depth).at(-1);
      const reason = open
        ? `${found} does not match <${open.qualifiedName}> on line ${open.at.line}. Close that with </${open.qualifiedName}>.`
        : `${found} closes nothing. Remove it, or add its start tag.`;
      throw new XmlError(source.locate(tagStart()), reason);
    });
    parser.write(source.text).close();
  }

  #newParser(source: Source, fragment: boolean, references: Reference[]): Saxes.SaxesParser<{ xmlns: false }> {
    const parser = new SaxesParser({ xmlns: false as const, position: false, fragment });
    const lookUp = (_: unknown, name: string): string | undefined => {
      if (PREDEFINED.has(name) || /[\s&<>"'=]/.test(name)) return PREDEFINED.get(name);
      const at = source.locate(parser.position - name.length - 2);
      if (references.push({ name, at }) > this.limits.maxEntityUses) {
        throw new XmlError(at, `entities are used more than ${this.limits.maxEntityUses} times. Write the text out.`);
      }
      return ENTITY_MARK;
    };
    parser.ENTITIES = new Proxy<Record<string, string>>({}, { get: lookUp });
    return parser;
  }

  /** Puts the text of the entities into an attribute value. */
  #fill(value: string, references: Reference[]): string {
    return value.replaceAll(ENTITY_MARK, () => {
      const { name, at } = references.shift()!;
      return this.#entities.expand(name, at, ({ file, text }) => {
        const nested: Reference[] = [];
        const tag = { file, text: `<a v="${text.replaceAll('"', '&quot;')}"/>`, locate: () => at };
        const parser = this.#newParser(tag, false, nested);
        let result = '';
        parser.on('attribute', (attribute) => void (result = attribute.value));
        parser.on('error', () => {
          throw new XmlError(
            at,
            `the entity "${name}" holds markup, so it cannot stand in an attribute. Use plain text.`,
          );
        });
        parser.write(tag.text).close();
        return this.#fill(result, nested);
      });
    });
  }

  #openElement(name: string, attributes: Map<string, string>, at: Location): void {
    const { maxDepth, maxElements } = this.limits;
    if (this.#open.length >= maxDepth) {
      throw new XmlError(at, `elements are nested more than ${maxDepth} deep. Look for missing end tags.`);
    }
    if (++this.#elements > maxElements) {
      throw new XmlError(at, `there are more than ${maxElements} elements. Make the XML smaller.`);
    }
    // Namespaces are worked out here, as saxes would refuse the undeclared prefixes that Java's containers let pass.
    const colon = name.indexOf(':');
    const key = colon < 0 ? 'xmlns' : `xmlns:${name.slice(0, colon)}`;
    const namespace =
      attributes.get(key) ?? this.#open.findLast((open) => open.attributes.has(key))?.attributes.get(key);
    const element = new XmlElement(name, namespace?.trim() ?? '', attributes, at);
    const parent = this.#open.at(-1);
    parent?.children.push(element);
    parent?.content.push(element);
    this.#root ??= element;
    this.#open.push(element);
  }

  #addText(text: string, at: () => Location): void {
    const element = this.#open.at(-1);
    if (!element || text === '') return;
    if (element.textAt === element.at && /\S/.test(text)) element.textAt = at();
    const last = element.content.at(-1);
    if (typeof last === 'string') element.content[element.content.length - 1] = last + text;
    else element.content.push(text);
  }
}

/** @throws XmlError */
export function parseXml(input: Uint8Array | string, options: XmlOptions): XmlDocument {
  const limits = { ...XML_LIMITS, ...options.limits };
  const builder = new TreeBuilder(limits, options);
  try {
    builder.read(openSource(input, { ...options, maxBytes: limits.maxBytes }, builder.warnings), false);
  } catch (error) {
    builder.dropUnfinished();
    if (error instanceof XmlError) error.partial = builder.document;
    throw error;
  }
  return builder.document!;
}
