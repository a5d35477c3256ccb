import { localNameOf } from '../xml/names.js';

/** The `<option>`s of an element in a mapping file. */
export interface Options {
  getValue(name: string): string | null;
  getNames(): string[];
}

/** The element that is being written. */
export interface ElementDescriptor {
  getQualifiedName(): string;
  getLocalName(): string;
  getURI(): string;
  getOptions(): Options;
}

export interface WriteContext {
  getCurrentDescriptor(): ElementDescriptor;
}

/** The attributes of a start tag, as in SAX. Values are not yet escaped. */
export interface Attributes extends Iterable<[name: string, value: string]> {
  getLength(): number;
  getQName(index: number): string | null;
  getLocalName(index: number): string | null;
  getValue(indexOrName: number | string): string | null;
}

export class AttributeList implements Attributes {
  readonly #values: ReadonlyMap<string, string>;

  constructor(values: ReadonlyMap<string, string>) {
    this.#values = values;
  }

  getLength(): number {
    return this.#values.size;
  }

  getQName(index: number): string | null {
    return [...this.#values.keys()][index] ?? null;
  }

  getLocalName(index: number): string | null {
    const name = this.getQName(index);
    return name && localNameOf(name);
  }

  getValue(indexOrName: number | string): string | null {
    return this.#values.get(typeof indexOrName === 'string' ? indexOrName : (this.getQName(indexOrName) ?? '')) ?? null;
  }

  [Symbol.iterator](): Iterator<[string, string]> {
    return this.#values.entries();
  }
}

/** An element as the hooks see it. */
export class Tag implements WriteContext, ElementDescriptor {
  readonly #name: string;
  readonly #uri: string;
  readonly #options: ReadonlyMap<string, string> | undefined;

  constructor(name: string, uri = '', options?: ReadonlyMap<string, string>) {
    this.#name = name;
    this.#uri = uri;
    this.#options = options;
  }

  getCurrentDescriptor(): ElementDescriptor {
    return this;
  }

  getQualifiedName(): string {
    return this.#name;
  }

  getLocalName(): string {
    return localNameOf(this.#name);
  }

  getURI(): string {
    return this.#uri;
  }

  getOptions(): Options {
    return { getValue: (name) => this.#options?.get(name) ?? null, getNames: () => [...(this.#options?.keys() ?? [])] };
  }
}
