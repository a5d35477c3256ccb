import { compareStrings, stringOf } from './values.js';
import { streams } from './streams.js';
import type { IntStream } from '../util/stream/streams.js';
import { setJavaPackage } from './class.js';
import { StringIndexOutOfBoundsException } from './exceptions.js';
import type { char, int } from './primitives.js';
import { type CharSequence, checkRange } from './text.js';
import { setAt } from './arrays.js';

/** What `StringBuilder` and `StringBuffer` share. */
export abstract class AbstractStringBuilder {
  #text: string;

  constructor(textOrCapacity: CharSequence | int = '') {
    this.#text = typeof textOrCapacity === 'number' ? '' : textOrCapacity.toString();
  }

  append(value: unknown): this;
  append(text: CharSequence, start: int, end: int): this;
  append(characters: char[], offset: int, count: int): this;
  append(value: unknown, start?: int, endOrCount?: int): this {
    if (start === undefined) {
      this.#text += stringOf(value);
      return this;
    }
    const [text, end] = Array.isArray(value) ? [value.join(''), start + endOrCount!] : [stringOf(value), endOrCount!];
    checkRange(start, end, text.length, 'start');
    return this.append(text.slice(start, end));
  }

  appendCodePoint(codePoint: int): this {
    return this.append(String.fromCodePoint(codePoint));
  }

  insert(offset: int, value: unknown): this {
    if (offset < 0 || offset > this.length())
      throw new StringIndexOutOfBoundsException(`offset ${offset}, length ${this.length()}`);
    return this.replace(offset, offset, stringOf(value));
  }

  replace(start: int, end: int, text: string): this {
    checkRange(start, Math.min(end, this.length()), this.length(), 'start');
    this.#text = this.#text.slice(0, start) + text.toString() + this.#text.slice(end);
    return this;
  }

  delete(start: int, end: int): this {
    return this.replace(start, end, '');
  }

  deleteCharAt(index: int): this {
    return this.replace(this.#checked(index), index + 1, '');
  }

  charAt(index: int): char {
    return this.#text[this.#checked(index)];
  }

  codePointAt(index: int): int {
    return this.#text.codePointAt(this.#checked(index))!;
  }

  setCharAt(index: int, character: char): void {
    this.replace(this.#checked(index), index + 1, character);
  }

  #checked(index: int): int {
    if (index >= 0 && index < this.length()) return index;
    throw new StringIndexOutOfBoundsException(`index ${index}, length ${this.length()}`);
  }

  length(): int {
    return this.#text.length;
  }

  isEmpty(): boolean {
    return this.#text === '';
  }

  setLength(length: int): void {
    if (length < 0) throw new StringIndexOutOfBoundsException(`String index out of range: ${length}`);
    this.#text = this.#text.slice(0, length).padEnd(length, '\0');
  }

  /** A JavaScript string manages its own capacity, so this and `trimToSize` have nothing to do. */
  ensureCapacity(_capacity: int): void {}

  trimToSize(): void {}

  indexOf(part: string, from?: int): int {
    return this.#text.indexOf(part.toString(), from);
  }

  lastIndexOf(part: string, from: int = this.length()): int {
    return from < 0 ? -1 : this.#text.lastIndexOf(part.toString(), from);
  }

  substring(start: int, end: int = this.length()): string {
    checkRange(start, end, this.length(), 'start');
    return this.#text.slice(start, end);
  }

  subSequence(start: int, end: int): CharSequence {
    return this.substring(start, end);
  }

  reverse(): this {
    this.#text = [...this.#text].reverse().join('');
    return this;
  }

  codePoints(): IntStream {
    return new (streams().IntStream)([...this.#text].map((point) => point.codePointAt(0)!));
  }

  chars(): IntStream {
    return new (streams().IntStream)(this.#text.split('').map((unit) => unit.charCodeAt(0)));
  }

  compareTo(other: this): int {
    return compareStrings(this.#text, other.#text);
  }

  toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return this.#text;
  }

  getChars(start: int, end: int, target: char[], offset: int): void {
    this.substring(start, end)
      .split('')
      .forEach((unit, i) => setAt(target, offset + i, unit));
  }
}

export class StringBuilder extends AbstractStringBuilder {}
export class StringBuffer extends AbstractStringBuilder {}
setJavaPackage('java.lang', { StringBuffer, StringBuilder });
