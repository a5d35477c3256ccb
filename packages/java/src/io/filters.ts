import { setJavaPackage } from '../core/class.js';
import { IOException } from '../core/exceptions.js';
import type { char, int } from '../core/primitives.js';
import { ByteArrayOutputStream, byteRange, InputStream, OutputStream, readChunk } from './byte-streams.js';
import { StringReader } from './readers.js';
import { type Characters, textOf, Writer } from './writers.js';

const BUFFER_SIZE = 8192;

export class FilterInputStream extends InputStream {
  protected in: InputStream;

  constructor(source: InputStream) {
    super();
    this.in = source;
  }

  read(target?: Uint8Array, offset?: int, length?: int): int {
    return this.in.read(target, offset, length);
  }

  override available(): int {
    return this.in.available();
  }

  override close(): void {
    this.in.close();
  }
}

export class BufferedInputStream extends FilterInputStream {
  #buffer: Uint8Array = new Uint8Array();
  #at = 0;
  /** Where `reset` goes back to, and how far reading may go before that is forgotten. */
  #mark: { readonly at: int; readonly limit: int } | null = null;

  constructor(source: InputStream, _bufferSize?: int) {
    super(source);
  }

  #fill(): boolean {
    if (this.#at < this.#buffer.length) return true;
    const chunk = readChunk(this.in);
    if (chunk === null) return false;
    if (this.#mark && this.#at - this.#mark.at > this.#mark.limit) this.#mark = null;
    if (this.#mark) this.#buffer = Buffer.concat([this.#buffer, chunk]);
    else [this.#buffer, this.#at] = [chunk, 0];
    return true;
  }

  override read(target?: Uint8Array, offset?: int, length?: int): int {
    const space = target && byteRange(target, offset, length);
    if (space?.length !== 0 && !this.#fill()) return -1;
    if (!space) return this.#buffer[this.#at++];
    const taken = this.#buffer.subarray(this.#at, this.#at + space.length);
    space.set(taken);
    this.#at += taken.length;
    return taken.length;
  }

  override available(): int {
    return this.#buffer.length - this.#at + super.available();
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(limit: int): void {
    this.#mark = { at: this.#at, limit };
  }

  override reset(): void {
    if (!this.#mark) throw new IOException('Resetting to invalid mark');
    this.#at = this.#mark.at;
  }
}

export class FilterOutputStream extends OutputStream {
  protected out: OutputStream;

  constructor(out: OutputStream) {
    super();
    this.out = out;
  }

  write(data: int | Uint8Array, offset?: int, length?: int): void {
    this.out.write(data, offset, length);
  }

  override flush(): void {
    this.out.flush();
  }

  override close(): void {
    try {
      this.flush();
    } finally {
      this.out.close();
    }
  }
}

export class BufferedOutputStream extends FilterOutputStream {
  readonly #buffer = new ByteArrayOutputStream();
  readonly #size: int;

  constructor(out: OutputStream, size: int = BUFFER_SIZE) {
    super(out);
    this.#size = size;
  }

  override write(data: int | Uint8Array, offset?: int, length?: int): void {
    this.#buffer.write(data, offset, length);
    if (this.#buffer.size() >= this.#size) this.#drain();
  }

  #drain(): void {
    if (this.#buffer.size() > 0) this.#buffer.writeTo(this.out);
    this.#buffer.reset();
  }

  override flush(): void {
    this.#drain();
    super.flush();
  }
}

export class BufferedWriter extends Writer {
  readonly #out: Writer;
  readonly #size: int;
  /** Null once closed. */
  #text: string | null = '';

  constructor(out: Writer, size: int = BUFFER_SIZE) {
    super();
    this.#out = out;
    this.#size = size;
  }

  write(data: Characters, offset?: int, length?: int): void {
    if (this.#text === null) throw new IOException('Stream closed');
    this.#text += textOf(data, offset, length);
    if (this.#text.length >= this.#size) this.#drain();
  }

  newLine(): void {
    this.write('\n');
  }

  #drain(): void {
    if (!this.#text) return;
    this.#out.write(this.#text);
    this.#text = '';
  }

  override flush(): void {
    this.#drain();
    this.#out.flush();
  }

  override close(): void {
    try {
      this.#drain();
    } finally {
      this.#text = null;
      this.#out.close();
    }
  }
}

export abstract class FilterWriter extends Writer {
  protected out: Writer;

  protected constructor(out: Writer) {
    super();
    this.out = out;
  }

  /** A whole string or array goes through the form with a range, which is the one that a subclass overrides. */
  write(data: Characters, offset?: int, length?: int): void {
    if (typeof data !== 'number' && offset === undefined) this.write(data, 0, data.length);
    else this.out.write(data, offset, length);
  }

  override flush(): void {
    this.out.flush();
  }

  override close(): void {
    this.out.close();
  }
}

export class CharArrayWriter extends Writer {
  #text = '';
  /** Holds the text from the time that a subclass asks for it. */
  #exposed: { characters: char[]; count: int } | null = null;

  constructor(_capacity?: int) {
    super();
  }

  #expose(): { characters: char[]; count: int } {
    return (this.#exposed ??= { characters: this.#text.split(''), count: this.#text.length });
  }

  #contents(): string {
    return this.#exposed?.characters.slice(0, this.#exposed.count).join('') ?? this.#text;
  }

  /** @java buf */
  protected get javaBuf(): char[] {
    return this.#expose().characters;
  }

  protected set javaBuf(value: char[]) {
    this.#expose().characters = value;
  }

  /** @java count */
  protected get javaCount(): int {
    return this.#expose().count;
  }

  protected set javaCount(value: int) {
    this.#expose().count = value;
  }

  write(data: Characters, offset?: int, length?: int): void {
    const text = textOf(data, offset, length);
    if (!this.#exposed) this.#text += text;
    else for (const character of text.split('')) this.#exposed.characters[this.#exposed.count++] = character;
  }

  writeTo(out: Writer): void {
    out.write(this.#contents());
  }

  reset(): void {
    this.#text = '';
    if (this.#exposed) this.#exposed.count = 0;
  }

  size(): int {
    return this.#exposed?.count ?? this.#text.length;
  }

  toCharArray(): char[] {
    return this.#contents().split('');
  }

  override toString(): string {
    return this.#contents();
  }
}

export class CharArrayReader extends StringReader {
  constructor(characters: char[], offset?: int, length?: int) {
    super(textOf(characters, offset, length));
  }
}
setJavaPackage('java.io', {
  BufferedInputStream,
  BufferedOutputStream,
  BufferedWriter,
  CharArrayReader,
  CharArrayWriter,
  FilterInputStream,
  FilterOutputStream,
  FilterWriter,
});
