import { getCharset } from '../core/charset.js';
import type { Encoder } from '@nodelet/support/charset';
import { lazy } from '../core/lazy.js';
import { stringOf } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { IOException } from '../core/exceptions.js';
import type { char, int } from '../core/primitives.js';
import type { Charset } from '../nio/charset/index.js';
import type { Locale } from '../util/locales/locale.js';
import { OutputStream, writeChunk } from './byte-streams.js';
import type { File } from './file.js';
import type { StringBuffer } from '../core/string-builder.js';

export const formatter = lazy<typeof import('../util/formatting/formatter.js')>('util/formatting/formatter.js');
const builders = lazy<typeof import('../core/string-builder.js')>('core/string-builder.js');
const fileStreams = lazy<typeof import('./file-streams.js')>('io/file-streams.js');

export function openOutput(file: string | File): OutputStream {
  return new (fileStreams().FileOutputStream)(file);
}

/** What `Writer.write` takes: a string, a `char[]` or a character code. */
export type Characters = string | readonly char[] | int;

/** The text that the arguments of `Writer.write` mean. */
export function textOf(data: Characters, offset?: int, length?: int): string {
  if (typeof data === 'number') return String.fromCharCode(data);
  const text = typeof data === 'string' ? data : Array.isArray(data) ? data.join('') : String(data);
  return offset === undefined ? text : text.slice(offset, length === undefined ? undefined : offset + length);
}

/** `String.valueOf`. */
export function valueOf(value: unknown): string {
  return typeof value === 'string' ? value : stringOf(value);
}

/**
 * Java's protected fields, here and in the other streams, are accessors named `javaOut` and the like. Subclasses in
 * TypeScript may have fields of their own under the plain names.
 */
export abstract class Writer {
  /** @java lock */
  protected get javaLock(): unknown {
    return this;
  }

  abstract write(data: Characters, offset?: int, length?: int): void;

  append(text: unknown, start?: int, end?: int): this {
    this.write(valueOf(text).slice(start, end));
    return this;
  }

  flush(): void {}

  close(): void {}
}

export class StringWriter extends Writer {
  #text = '';
  /** Holds the text from the time that somebody asks for it. */
  #buffer: StringBuffer | undefined;

  constructor(_capacity?: int) {
    super();
  }

  write(data: Characters, offset?: int, length?: int): void {
    if (this.#buffer) this.#buffer.append(textOf(data, offset, length));
    else this.#text += textOf(data, offset, length);
  }

  getBuffer(): StringBuffer {
    return (this.#buffer ??= new (builders().StringBuffer)(this.#text));
  }

  override toString(): string {
    return this.#buffer?.toString() ?? this.#text;
  }
}

export class OutputStreamWriter extends Writer {
  readonly #out: OutputStream;
  readonly #encoder: Encoder;
  /** The first half of a surrogate pair whose second half has not been written yet. */
  #held = '';

  /** @throws UnsupportedEncodingException */
  constructor(out: OutputStream, charset: string | Charset = 'UTF-8') {
    super();
    this.#out = out;
    this.#encoder = getCharset(charset.toString()).newEncoder();
  }

  write(data: Characters, offset?: int, length?: int): void {
    const text = this.#held + textOf(data, offset, length);
    const whole = wholeCharacters(text);
    this.#held = text.slice(whole);
    if (whole > 0) writeChunk(this.#out, this.#encoder.write(text.slice(0, whole)));
  }

  override flush(): void {
    this.#out.flush();
  }

  override close(): void {
    if (this.#held !== '') writeChunk(this.#out, this.#encoder.write('?'));
    this.#held = '';
    this.#out.close();
  }
}

/** The length of `text` without a first half of a surrogate pair at its end. */
export function wholeCharacters(text: string): int {
  return (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.length - 1 : text.length;
}

/** As in Java it never throws an `IOException`; ask `checkError()`. Lines end in LF on every platform. */
export class PrintWriter extends Writer {
  #out: Writer;
  readonly #autoFlush: boolean;
  #failed = false;

  constructor(out: Writer | OutputStream, autoFlush?: boolean, charset?: Charset);
  constructor(file: string | File, charset?: string | Charset);
  constructor(out: Writer | OutputStream | string | File, second?: boolean | string | Charset, charset?: Charset) {
    super();
    const target = typeof out === 'string' || 'getPath' in out ? openOutput(out) : out;
    this.#out =
      target instanceof OutputStream
        ? new OutputStreamWriter(target, typeof second === 'boolean' ? charset : second)
        : target;
    this.#autoFlush = second === true;
  }

  /** @java out */
  protected get javaOut(): Writer {
    return this.#out;
  }

  protected set javaOut(value: Writer) {
    this.#out = value;
  }

  write(data: Characters, offset?: int, length?: int): void {
    try {
      this.#out.write(textOf(data, offset, length));
    } catch (error) {
      this.#note(error);
    }
  }

  print(value: unknown): void {
    this.write(valueOf(value));
  }

  printf(pattern: string, ...values: unknown[]): this;
  printf(locale: Locale | null, pattern: string, ...values: unknown[]): this;
  printf(...parts: unknown[]): this {
    return this.format(...(parts as [string]));
  }

  format(pattern: string, ...values: unknown[]): this;
  format(locale: Locale | null, pattern: string, ...values: unknown[]): this;
  format(...parts: unknown[]): this {
    this.write(formatter().format(parts));
    if (this.#autoFlush) this.flush();
    return this;
  }

  println(value?: unknown): void;
  println(...value: [unknown?]): void {
    this.write(value.length === 0 ? '\n' : `${valueOf(value[0])}\n`);
    if (this.#autoFlush) this.flush();
  }

  /** Java's `println()`, which does not go through a subclass's `write`. */
  protected endPrintedLine(): void {
    PrintWriter.prototype.write.call(this, '\n');
    if (this.#autoFlush) this.flush();
  }

  override flush(): void {
    try {
      this.#out.flush();
    } catch (error) {
      this.#note(error);
    }
  }

  override close(): void {
    try {
      this.#out.close();
    } catch (error) {
      this.#note(error);
    }
  }

  /** Flushes, then tells whether any write has failed. */
  checkError(): boolean {
    this.flush();
    return this.#failed;
  }

  protected setError(): void {
    this.#failed = true;
  }

  protected clearError(): void {
    this.#failed = false;
  }

  /** Resolves when the destination can take more. A long response awaits this between writes. */
  drain(): Promise<void> {
    return (this.#out as Partial<Pick<PrintWriter, 'drain'>>).drain?.() ?? new Promise(setImmediate);
  }

  #note(error: unknown): void {
    if (!(error instanceof IOException)) throw error;
    this.#failed = true;
  }
}
setJavaPackage('java.io', { OutputStreamWriter, PrintWriter, StringWriter, Writer });
