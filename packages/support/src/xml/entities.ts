import { didYouMean, type Location, type Problem } from '../problems.js';
import { openSource, type Source } from './source.js';
import { XmlError, type XmlDoctype, type XmlLimits, type XmlOptions } from './tree.js';

type Entity = { readonly value: string } | { readonly systemId: string; readonly from: string; source?: Source };

const MAX_NESTING = 32;
const LITERAL = `(?:"[^"]*"|'[^']*')`;
const EXTERNAL_ID = `(?:SYSTEM|PUBLIC\\s*(?<publicId>${LITERAL}))(?:\\s*(?<systemId>${LITERAL}))?`;
const DOCTYPE = new RegExp(`^\\s*(?<name>[^\\s[]+)\\s*(?:${EXTERNAL_ID}\\s*)?(?:\\[(?<subset>[^]*)\\]\\s*)?$`, 'd');
const ENTITY = `<!ENTITY\\s+(?<percent>%\\s+)?(?<name>[^\\s"'%>]+)\\s+(?:(?<value>${LITERAL})|${EXTERNAL_ID}(?:\\s+NDATA\\s+[^\\s>]+)?)\\s*>`;
const IGNORED = `\\s+|<!--[^]*?-->|<\\?[^]*?\\?>|<!(?:ELEMENT|ATTLIST|NOTATION)\\s[^"'>]*(?:${LITERAL}[^"'>]*){0,1000}>`;
const SUBSET_ITEM = `${ENTITY}|%(?<use>[^\\s;]+);|${IGNORED}`;

const unquote = (literal: string | undefined): string | null => literal?.slice(1, -1) ?? null;

/** Character references in an entity's value are replaced when it is declared, and all others when it is used. */
function replaceCharacterReferences(value: string): string {
  return value.replace(/&#(x[\da-fA-F]+|\d+);/g, (reference, digits: string) => {
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : reference;
  });
}

/** The entities that one document declares, and the budget for using them. Parameter entities are named `%name`. */
export class Entities {
  readonly #declared = new Map<string, Entity>();
  readonly #open: string[] = [];
  #uses = 0;
  #characters = 0;

  constructor(
    private readonly limits: XmlLimits,
    private readonly warnings: Problem[],
    private readonly options: XmlOptions,
  ) {}

  /** Reads what stands between `<!DOCTYPE` and `>`. The external DTD that it names is never read. */
  readDoctype(source: Source, start: number, end: number): XmlDoctype {
    const match = DOCTYPE.exec(source.text.slice(start, end));
    if (!match) {
      const remedy = 'Write <!DOCTYPE name PUBLIC "id" "address">, or remove it.';
      throw new XmlError(source.locate(start), `the DOCTYPE is malformed. ${remedy}`);
    }
    const { name, publicId, systemId, subset } = match.groups!;
    if (subset) this.#readSubset(subset, source, start + match.indices!.groups!.subset[0]);
    return { name, publicId: unquote(publicId)?.replace(/\s+/g, ' ').trim() ?? null, systemId: unquote(systemId) };
  }

  /** Calls `read` with the text that an entity stands for. */
  expand<T>(name: string, at: Location, read: (source: Source) => T): T {
    const { maxEntityUses, maxEntityCharacters } = this.limits;
    if (this.#open.includes(name)) throw new XmlError(at, `the entity "${name}" contains itself. Break the cycle.`);
    const source = this.#sourceOf(name, at);
    this.#characters += source.text.length;
    if (++this.#uses > maxEntityUses || this.#characters > maxEntityCharacters || this.#open.length >= MAX_NESTING) {
      const limits = `${maxEntityUses} uses, ${maxEntityCharacters} characters, ${MAX_NESTING} levels`;
      throw new XmlError(at, `entities expand past the limit (${limits}). Write the text out instead.`);
    }
    this.#open.push(name);
    const result = read(source);
    this.#open.pop();
    return result;
  }

  #sourceOf(name: string, at: Location): Source {
    const entity = this.#declared.get(name);
    if (!entity) {
      const remedy = 'Declare it in the DOCTYPE, write the character itself, or write "&amp;" for an ampersand.';
      throw new XmlError(
        at,
        `the entity "${name}" is not declared. ${remedy}${didYouMean(name, this.#declared.keys())}`,
      );
    }
    if ('value' in entity) return { file: at.file, text: entity.value, locate: () => at };
    if (entity.source) return entity.source;
    const { resolveEntity, onUnreadEntity } = this.options;
    let found;
    try {
      if (!resolveEntity) throw new Error('external entities are not read here. Put its text in the document.');
      found = resolveEntity(entity.systemId, entity.from);
    } catch (error) {
      const reason = `the entity "${name}" ("${entity.systemId}") was not read: ${(error as Error).message}`;
      if (!onUnreadEntity) throw new XmlError(at, reason);
      onUnreadEntity(new XmlError(at, reason));
      found = { file: at.file, bytes: new Uint8Array() };
    }
    entity.source = openSource(found.bytes, { file: found.file, maxBytes: this.limits.maxBytes }, this.warnings);
    return entity.source;
  }

  #readSubset(subset: string, source: Source, base: number): void {
    const items = new RegExp(SUBSET_ITEM, 'y');
    while (items.lastIndex < subset.length) {
      const at = source.locate(base + items.lastIndex);
      const item = items.exec(subset)?.groups;
      if (!item || (item.name && !item.value && !item.systemId)) {
        const remedy = 'An entity is written <!ENTITY name "text"> or <!ENTITY name SYSTEM "file">.';
        throw new XmlError(at, `this declaration in the DOCTYPE is malformed. ${remedy}`);
      }
      if (item.use) this.expand(`%${item.use}`, at, (inner) => this.#readSubset(inner.text, inner, 0));
      const name = item.percent ? `%${item.name}` : item.name;
      // The first declaration of a name binds.
      if (!name || this.#declared.has(name)) continue;
      const value = unquote(item.value);
      this.#declared.set(
        name,
        value === null
          ? { systemId: unquote(item.systemId)!, from: source.file }
          : { value: replaceCharacterReferences(value) },
      );
    }
  }
}
