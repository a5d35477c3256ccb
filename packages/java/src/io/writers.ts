import { type Encoder, getCharset } from '../internal/charset.js';
import { setJavaPackage } from '../lang/class.js';
import { IOException } from '../lang/exceptions.js';
import { OutputStream, writeChunk } from './byte-streams.js';

/** What `Writer.write` takes: a string, a `char[]` or a character code. */
export type Characters = string | readonly string[] | number;

/** The text that the arguments of `Writer.write` mean. */
export function textOf(data: Characters, offset?: number, length?: number): string {
  if (typeof data === 'number') return String.fromCharCode(data);
  const text = typeof data === 'string' ? data : Array.isArray(data) ? data.join('') : String(data);
  return offset === undefined ? text : text.slice(offset, length === undefined ? undefined : offset + length);
}

/** `String.valueOf`. */
export function valueOf(value: unknown): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- Java prints any object through its toString
  return typeof value === 'string' ? value : String(value ?? null);
}

export abstract class Writer {
  abstract write(data: Characters, offset?: number, length?: number): void;

  append(text: unknown, start?: number, end?: number): this {
    this.write(valueOf(text).slice(start, end));
    return this;
  }

  flush(): void {}

  close(): void {}
}

export class StringWriter extends Writer {
  #text = '';

  write(data: Characters, offset?: number, length?: number): void {
    this.#text += textOf(data, offset, length);
  }

  override toString(): string {
    return this.#text;
  }
}

export class OutputStreamWriter extends Writer {
  readonly #out: OutputStream;
  readonly #encoder: Encoder;
  /** The first half of a surrogate pair whose second half has not been written yet. */
  #held = '';

  /** @throws UnsupportedEncodingException */
  constructor(out: OutputStream, charsetName = 'UTF-8') {
    super();
    this.#out = out;
    this.#encoder = getCharset(charsetName).newEncoder();
  }

  write(data: Characters, offset?: number, length?: number): void {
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
export function wholeCharacters(text: string): number {
  return (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.length - 1 : text.length;
}

/** As in Java it never throws an `IOException`; ask `checkError()`. Lines end in LF on every platform. */
export class PrintWriter extends Writer {
  readonly #out: Writer;
  readonly #autoFlush: boolean;
  #failed = false;

  constructor(out: Writer | OutputStream, autoFlush = false) {
    super();
    this.#out = out instanceof OutputStream ? new OutputStreamWriter(out) : out;
    this.#autoFlush = autoFlush;
  }

  write(data: Characters, offset?: number, length?: number): void {
    try {
      this.#out.write(textOf(data, offset, length));
    } catch (error) {
      this.#note(error);
    }
  }

  print(value: unknown): void {
    this.write(valueOf(value));
  }

  println(...value: [unknown?]): void {
    this.write(value.length === 0 ? '\n' : `${valueOf(value[0])}\n`);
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

  /** Resolves when the destination can take more. A long response awaits this between writes. */
  drain(): Promise<void> {
    return (this.#out as Partial<Pick<PrintWriter, 'drain'>>).drain?.() ?? Promise.resolve();
  }

  #note(error: unknown): void {
    if (!(error instanceof IOException)) throw error;
    this.#failed = true;
  }
}
setJavaPackage('java.io', { OutputStreamWriter, PrintWriter, StringWriter, Writer });
