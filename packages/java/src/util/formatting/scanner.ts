import { InputStream } from '../../io/byte-streams.js';
import { FileInputStream } from '../../io/file-streams.js';
import type { File } from '../../io/file.js';
import { InputStreamReader, Reader } from '../../io/readers.js';
import { StringWriter } from '../../io/writers.js';
import { setJavaPackage } from '../../core/class.js';
import { IllegalStateException, NoSuchElementException, NumberFormatException } from '../../core/exceptions.js';
import { Integer } from '../../core/integer.js';
import { Long } from '../../core/long.js';
import type { double, float, int, long } from '../../core/primitives.js';
import type { Charset } from '../../nio/charset/index.js';
import type { Path } from '../../nio/file/path.js';
import { numberData } from '../../locales/locale-data.js';
import { InputMismatchException } from '../exceptions.js';
import { iterate, type JIterator } from '../collections/iterator.js';
import { Locale } from '../locales/locale.js';
import { Pattern } from '../regex/pattern.js';
import type { Stream } from '../stream/streams.js';
import { lazy } from '../../core/lazy.js';

const streams = lazy<typeof import('../stream/streams.js')>('util/stream/streams.js');

const LINE = /([^\n\r\x85\u2028\u2029]*)(?:\r\n|[^]|$)/y;

/** It reads all of its source when it is made. */
export class Scanner implements JIterator<string> {
  readonly #reader: Reader | null = null;
  /** Null once closed. */
  #text: string | null;
  #at = 0;
  #delimiter = Pattern.compile('\\p{javaWhitespace}+');
  #locale = Locale.getDefault();

  constructor(source: string | Reader | InputStream | File | Path, charset?: string | Charset) {
    const text = new StringWriter();
    if (typeof source !== 'string') {
      this.#reader =
        source instanceof Reader
          ? source
          : new InputStreamReader(
              source instanceof InputStream ? source : new FileInputStream(source.toString()),
              charset,
            );
      this.#reader.transferTo(text);
    }
    this.#text = typeof source === 'string' ? source : text.toString();
  }

  useDelimiter(pattern: string | Pattern): this {
    this.#delimiter = typeof pattern === 'string' ? Pattern.compile(pattern) : pattern;
    return this;
  }

  useLocale(locale: Locale): this {
    this.#locale = locale;
    return this;
  }

  #input(): string {
    if (this.#text === null) throw new IllegalStateException('Scanner closed');
    return this.#text;
  }

  /** The next token and where it ends, or null. */
  #peek(): [string, int] | null {
    const text = this.#input();
    const matcher = this.#delimiter.matcher(text);
    const start = matcher.find(this.#at) && matcher.start() === this.#at ? matcher.end() : this.#at;
    if (start >= text.length) return null;
    const isFound = matcher.find(start) && (matcher.end() > start || matcher.find());
    const end = isFound ? matcher.start() : text.length;
    return [text.slice(start, end), end];
  }

  #read<T>(convert: (token: string) => T | null, advances: boolean): T | null {
    const [token, end] = this.#peek() ?? [];
    if (token === undefined && advances) throw new NoSuchElementException();
    const value = token === undefined ? null : convert(token);
    if (value === null && advances) throw new InputMismatchException();
    if (advances) this.#at = end!;
    return value;
  }

  /** A number of the locale, without its grouping and with a point. */
  #plain(token: string): string {
    const { grouping, decimal } = numberData(this.#locale);
    const marked = token.replace(/[^\w+-]/g, (mark) => (mark === grouping ? ',' : mark === decimal ? '.' : '?'));
    return /^[+-]?\d{1,3}(,\d{3})+(\.|$)/.test(marked) ? marked.replaceAll(',', '') : marked;
  }

  #whole(parse: (text: string) => number): (token: string) => number | null {
    return (token) => {
      try {
        return parse(this.#plain(token));
      } catch (error) {
        if (error instanceof NumberFormatException) return null;
        throw error;
      }
    };
  }

  readonly #toInt = this.#whole((text) => Integer.parseInt(text));
  readonly #toLong = this.#whole((text) => Long.parseLong(text));
  readonly #toBoolean = (token: string): boolean | null => (/^(true|false)$/i.test(token) ? token.length === 4 : null);
  readonly #toDouble = (token: string): double | null =>
    /^[+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|NaN|Infinity)$/.test(this.#plain(token))
      ? Number(this.#plain(token))
      : null;

  hasNext(): boolean {
    return this.#peek() !== null;
  }

  next(): string {
    return this.#read((token) => token, true)!;
  }

  hasNextInt(): boolean {
    return this.#read(this.#toInt, false) !== null;
  }

  nextInt(): int {
    return this.#read(this.#toInt, true)!;
  }

  hasNextLong(): boolean {
    return this.#read(this.#toLong, false) !== null;
  }

  nextLong(): long {
    return this.#read(this.#toLong, true)!;
  }

  hasNextDouble(): boolean {
    return this.#read(this.#toDouble, false) !== null;
  }

  nextDouble(): double {
    return this.#read(this.#toDouble, true)!;
  }

  hasNextBoolean(): boolean {
    return this.#read(this.#toBoolean, false) !== null;
  }

  nextBoolean(): boolean {
    return this.#read(this.#toBoolean, true)!;
  }

  nextFloat(): float {
    return Math.fround(this.nextDouble());
  }

  hasNextFloat(): boolean {
    return this.hasNextDouble();
  }

  tokens(): Stream<string> {
    return new (streams().Stream)(iterate(this));
  }

  hasNextLine(): boolean {
    return this.#at < this.#input().length;
  }

  nextLine(): string {
    if (!this.hasNextLine()) throw new NoSuchElementException('No line found');
    LINE.lastIndex = this.#at;
    const [, line] = LINE.exec(this.#input())!;
    this.#at = LINE.lastIndex;
    return line;
  }

  close(): void {
    this.#text = null;
    this.#reader?.close();
  }
}
setJavaPackage('java.util', { Scanner });
