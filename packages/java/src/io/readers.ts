import { getCharset } from '../core/charset.js';
import { asBuffer, type Decoder } from '@nodelet/support/charset';
import { lazy } from '../core/lazy.js';
import { setJavaPackage } from '../core/class.js';
import type { char, int, long } from '../core/primitives.js';
import type { Charset } from '../nio/charset/index.js';
import type { Stream } from '../util/stream/streams.js';
import { type InputStream, readChunk } from './byte-streams.js';
import type { Writer } from './writers.js';
import { IOException } from '../core/exceptions.js';

const streams = lazy<typeof import('../util/stream/streams.js')>('util/stream/streams.js');

export abstract class Reader {
  #text = '';
  #position = 0;
  /** Where `reset` goes back to, and how far reading may go before that is forgotten. */
  #mark: { readonly at: int; readonly limit: int } | null = null;

  /** @java lock */
  protected get javaLock(): unknown {
    return this;
  }

  /** The next piece of text, or null at the end. A subclass overrides this, or else `read` as in Java. */
  protected readPiece(): string | null {
    const piece = new Array<char>(1024);
    const count = this.read(piece, 0, piece.length);
    return count < 0 ? null : piece.slice(0, count).join('');
  }

  /** One character code, or the number of characters put into `target`; -1 at the end. */
  read(target?: char[], offset: int = 0, length?: int): int {
    if (!this.ready()) return -1;
    if (target === undefined) return this.#text.charCodeAt(this.#position++);
    const count = Math.min(length ?? target.length - offset, this.#text.length - this.#position);
    for (let i = 0; i < count; i++) target[offset + i] = this.#text[this.#position++];
    return count;
  }

  ready(): boolean {
    while (this.#position >= this.#text.length) {
      const piece = this.readPiece();
      if (piece === null) return false;
      if (this.#mark && this.#position - this.#mark.at > this.#mark.limit) this.#mark = null;
      if (this.#mark) this.#text += piece;
      else [this.#text, this.#position] = [piece, 0];
    }
    return true;
  }

  skip(count: long): long {
    let skipped = 0;
    while (skipped < count && this.read() !== -1) skipped++;
    return skipped;
  }

  transferTo(out: Writer): long {
    let total = 0;
    for (let piece; (piece = Reader.takePiece(this)) !== null; total += piece.length) out.write(piece);
    return total;
  }

  markSupported(): boolean {
    return false;
  }

  mark(limit: int): void {
    if (!this.markSupported()) throw new IOException('mark() not supported');
    this.#mark = { at: this.#position, limit };
  }

  reset(): void {
    if (!this.#mark) throw new IOException(this.markSupported() ? 'Stream not marked' : 'reset() not supported');
    this.#position = this.#mark.at;
  }

  close(): void {}

  /** Takes what `reader` holds, up to and including the first match of `until` (a global pattern). */
  protected static takePiece(reader: Reader, until?: RegExp): string | null {
    if (!reader.ready()) return null;
    const start = reader.#position;
    if (until) until.lastIndex = start;
    reader.#position = until?.test(reader.#text) ? until.lastIndex : reader.#text.length;
    return reader.#text.slice(start, reader.#position);
  }

  /** Skips the next character if it is `character`. */
  protected skipIf(character: string): void {
    if (this.ready() && this.#text[this.#position] === character) this.#position++;
  }
}

export class StringReader extends Reader {
  #rest: string | null;

  constructor(text: string) {
    super();
    this.#rest = text;
    this.mark(text.length);
  }

  override markSupported(): boolean {
    return true;
  }

  protected override readPiece(): string | null {
    const rest = this.#rest;
    this.#rest = null;
    return rest;
  }
}

export class InputStreamReader extends Reader {
  readonly #source: InputStream;
  #decoder: Decoder | null;

  /** @throws UnsupportedEncodingException */
  constructor(source: InputStream, charset: string | Charset = 'UTF-8') {
    super();
    this.#source = source;
    this.#decoder = getCharset(charset.toString()).newDecoder();
  }

  protected override readPiece(): string | null {
    const decoder = this.#decoder;
    if (decoder === null) return null;
    const chunk = readChunk(this.#source);
    if (chunk !== null) return decoder.write(asBuffer(chunk));
    this.#decoder = null;
    return decoder.end() ?? null;
  }

  override close(): void {
    this.#source.close();
  }
}

const LINE_END = /[\r\n]/g;

export class BufferedReader extends Reader {
  readonly #source: Reader;

  constructor(source: Reader, _bufferSize?: int) {
    super();
    this.#source = source;
  }

  protected override readPiece(): string | null {
    return Reader.takePiece(this.#source);
  }

  override markSupported(): boolean {
    return true;
  }

  /** The next line without its LF, CR or CRLF, or null at the end. */
  readLine(): string | null {
    let line: string | null = null;
    for (let piece; (piece = Reader.takePiece(this, LINE_END)) !== null;) {
      const last = piece[piece.length - 1];
      if (last === '\r') this.skipIf('\n');
      if (last === '\r' || last === '\n') return (line ?? '') + piece.slice(0, -1);
      line = (line ?? '') + piece;
    }
    return line;
  }

  lines(): Stream<string> {
    return new (streams().Stream)(this.#lines());
  }

  *#lines(): Iterable<string> {
    for (let line; (line = this.readLine()) !== null;) yield line;
  }

  override close(): void {
    this.#source.close();
  }
}
setJavaPackage('java.io', { BufferedReader, InputStreamReader, Reader, StringReader });
