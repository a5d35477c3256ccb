import { nonNull, stringOf } from '../../core/values.js';
import { setJavaPackage } from '../../core/class.js';
import { NoSuchElementException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import type { CharSequence } from '../../core/text.js';
import type { Enumeration } from '../collections/enumeration.js';

export class StringTokenizer implements Enumeration<unknown> {
  readonly #characters: string[];
  readonly #returnsDelimiters: boolean;
  #delimiters: Set<string>;
  #at = 0;

  constructor(text: string, delimiters = ' \t\n\r\f', returnDelimiters = false) {
    this.#characters = [...nonNull(text)];
    this.#delimiters = new Set(delimiters);
    this.#returnsDelimiters = returnDelimiters;
  }

  /** Where the first token from `from` starts and ends, or null. */
  #scan(from: int): [int, int] | null {
    const isDelimiter = (at: int): boolean => this.#delimiters.has(this.#characters[at]);
    let start = from;
    while (!this.#returnsDelimiters && isDelimiter(start)) start++;
    let end = start;
    while (end < this.#characters.length && !isDelimiter(end)) end++;
    return start < this.#characters.length ? [start, Math.max(end, start + 1)] : null;
  }

  hasMoreTokens(): boolean {
    return this.#scan(this.#at) !== null;
  }

  nextToken(delimiters?: string): string {
    if (delimiters !== undefined) this.#delimiters = new Set(delimiters);
    const span = this.#scan(this.#at);
    if (span === null) throw new NoSuchElementException();
    this.#at = span[1];
    return this.#characters.slice(...span).join('');
  }

  countTokens(): int {
    let count = 0;
    for (let span = this.#scan(this.#at); span; span = this.#scan(span[1])) count++;
    return count;
  }

  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  nextElement(): unknown {
    return this.nextToken();
  }

  *[Symbol.iterator](): Iterator<string> {
    while (this.hasMoreTokens()) yield this.nextToken();
  }
}

export class StringJoiner {
  readonly #frame: readonly string[];
  readonly #parts: string[] = [];
  #ifEmpty: string | null = null;

  constructor(delimiter: CharSequence, prefix: CharSequence = '', suffix: CharSequence = '') {
    this.#frame = [delimiter, prefix, suffix].map((text) => text.toString());
  }

  add(text: CharSequence | null): this {
    this.#parts.push(stringOf(text));
    return this;
  }

  merge(other: StringJoiner): this {
    return other.#parts.length === 0 ? this : this.add(other.#parts.join(other.#frame[0]));
  }

  setEmptyValue(text: CharSequence): this {
    this.#ifEmpty = text.toString();
    return this;
  }

  length(): int {
    return this.toString().length;
  }

  toString(): string {
    const [delimiter, prefix, suffix] = this.#frame;
    return (this.#parts.length === 0 ? this.#ifEmpty : null) ?? prefix + this.#parts.join(delimiter) + suffix;
  }
}
setJavaPackage('java.util', { StringJoiner, StringTokenizer });
