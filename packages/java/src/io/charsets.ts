import { findCharset } from '@nodelet/support/charset';
import { hashCode } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException, IOException } from '../core/exceptions.js';
import type { int } from '../core/primitives.js';

export class UnsupportedCharsetException extends IllegalArgumentException {}
export class IllegalCharsetNameException extends IllegalArgumentException {}
export class CharacterCodingException extends IOException {}
export class MalformedInputException extends CharacterCodingException {}

const instances = new Map<string, Charset>();

/** Whatever takes one of these also takes its name. */
export class Charset {
  readonly #name: string;

  private constructor(name: string) {
    this.#name = name;
  }

  static forName(name: string): Charset {
    if (name == null) throw new IllegalArgumentException('Null charset name');
    if (!Charset.isSupported(name)) throw new UnsupportedCharsetException(name);
    const canonical = findCharset(name)!.name;
    if (!instances.has(canonical)) instances.set(canonical, new Charset(canonical));
    return instances.get(canonical)!;
  }

  static isSupported(name: string): boolean {
    if (!/^[a-z\d][\w.:+-]*$/i.test(name)) throw new IllegalCharsetNameException(name);
    return findCharset(name) !== null;
  }

  static defaultCharset(): Charset {
    return StandardCharsets.UTF_8;
  }

  /** Does not load the tables of a character set until it is used. */
  static #standard(name: string): Charset {
    return instances.set(name, new Charset(name)).get(name)!;
  }

  static {
    for (const name of ['UTF-8', 'ISO-8859-1', 'US-ASCII', 'UTF-16', 'UTF-16BE', 'UTF-16LE']) this.#standard(name);
  }

  name(): string {
    return this.#name;
  }

  displayName(): string {
    return this.#name;
  }

  hashCode(): int {
    return hashCode(this.#name);
  }

  toString(): string {
    return this.#name;
  }
}

export abstract class StandardCharsets {
  static readonly UTF_8: Charset = instances.get('UTF-8')!;
  static readonly ISO_8859_1: Charset = instances.get('ISO-8859-1')!;
  static readonly US_ASCII: Charset = instances.get('US-ASCII')!;
  static readonly UTF_16: Charset = instances.get('UTF-16')!;
  static readonly UTF_16BE: Charset = instances.get('UTF-16BE')!;
  static readonly UTF_16LE: Charset = instances.get('UTF-16LE')!;
}
setJavaPackage('java.nio.charset', {
  CharacterCodingException,
  Charset,
  IllegalCharsetNameException,
  MalformedInputException,
  UnsupportedCharsetException,
});
