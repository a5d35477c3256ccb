import type { Location, Problem } from '../problems.js';

export interface XmlLimits {
  /** Of the document, and of each external entity. */
  readonly maxBytes: number;
  /** Of elements within elements. */
  readonly maxDepth: number;
  readonly maxElements: number;
  /** How many times in all declared entities may be used. */
  readonly maxEntityUses: number;
  /** How many characters in all they may stand for. */
  readonly maxEntityCharacters: number;
}

export const XML_LIMITS: XmlLimits = {
  maxBytes: 16 * 1024 * 1024,
  maxDepth: 200,
  maxElements: 500_000,
  maxEntityUses: 20_000,
  maxEntityCharacters: 8 * 1024 * 1024,
};

/**
 * Gives the content of an external entity, and its name for messages. `from` is the name of the file that declared it.
 * To refuse, throw an Error whose message gives the reason and the remedy.
 */
export type EntityResolver = (systemId: string, from: string) => { file: string; bytes: Uint8Array };

export interface XmlOptions {
  /** The name of the input in locations. */
  readonly file: string;
  /** A character set known from outside, such as a Content-Type header. Only a byte-order mark beats it. */
  readonly encoding?: string | null;
  /** Without one, to use an external entity is an error. */
  readonly resolveEntity?: EntityResolver;
  /** If given, it is told of an external entity that could not be read, which then counts as empty. */
  readonly onUnreadEntity?: (error: XmlError) => void;
  readonly limits?: Partial<XmlLimits>;
}

export interface XmlDoctype {
  readonly name: string;
  readonly publicId: string | null;
  readonly systemId: string | null;
}

export interface XmlDocument {
  readonly root: XmlElement;
  readonly doctype: XmlDoctype | null;
  /** About bytes whose encoding had to be guessed. */
  readonly warnings: readonly Problem[];
}

export class XmlElement {
  /** Without a prefix. */
  readonly name: string;
  /** Child elements and text, in document order. */
  readonly content: (XmlElement | string)[] = [];
  readonly children: XmlElement[] = [];
  /** Where the text starts, past white space; without text, where the element does. */
  textAt: Location;

  constructor(
    readonly qualifiedName: string,
    /** Empty if there is none, or if the prefix is not declared. */
    readonly namespace: string,
    /** By qualified name, `xmlns` ones included. */
    readonly attributes: ReadonlyMap<string, string>,
    /** Where its `<` stands. */
    readonly at: Location,
  ) {
    this.name = qualifiedName.slice(qualifiedName.indexOf(':') + 1);
    this.textAt = at;
  }

  /** Its own text and CDATA, not that of its children. Not trimmed. */
  get text(): string {
    return this.content.filter((node) => typeof node === 'string').join('');
  }

  /** The first child of that local name. */
  child(name: string): XmlElement | null {
    return this.children.find((child) => child.name === name) ?? null;
  }

  childrenNamed(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  /** The trimmed text of the first child of that local name. */
  childText(name: string): string | null {
    return this.child(name)?.text.trim() ?? null;
  }
}

/** The input is not well-formed or passes a limit. `message` is `reason` behind the location. */
export class XmlError extends Error {
  override readonly name = 'XmlError';
  /** The root, if it was reached, with those of its children that were complete before the fault. */
  partial: XmlDocument | null = null;

  constructor(
    readonly at: Location,
    readonly reason: string,
  ) {
    super(`${at.file}:${at.line}:${at.column} ${reason}`);
  }
}
