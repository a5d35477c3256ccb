import { stringOf } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { IOException } from '../core/exceptions.js';
import type { int } from '../core/primitives.js';
import type { Charset } from '../nio/charset/index.js';
import type { Locale } from '../util/locales/locale.js';
import { OutputStream } from './byte-streams.js';
import type { File } from './file.js';
import { formatter, openOutput, OutputStreamWriter } from './writers.js';

/** As in Java it never throws an `IOException`; ask `checkError()`. */
export class PrintStream extends OutputStream {
  #out: OutputStream;
  readonly #text: OutputStreamWriter;
  readonly #autoFlush: boolean;
  #failed = false;

  constructor(out: OutputStream, autoFlush?: boolean, charset?: string | Charset);
  constructor(file: string | File, charset?: string | Charset);
  constructor(out: OutputStream | string | File, second?: boolean | string | Charset, charset?: string | Charset) {
    super();
    this.#out = out instanceof OutputStream ? out : openOutput(out);
    this.#text = new OutputStreamWriter(this, typeof second === 'boolean' ? charset : second);
    this.#autoFlush = second === true;
  }

  /** @java out */
  protected get javaOut(): OutputStream {
    return this.#out;
  }

  protected set javaOut(value: OutputStream) {
    this.#out = value;
  }

  #quietly(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      this.#failed = true;
    }
  }

  write(data: int | Uint8Array, offset?: int, length?: int): void {
    this.#quietly(() => this.#out.write(data, offset, length));
    if (this.#autoFlush) this.flush();
  }

  print(value: unknown): void {
    this.#text.write(stringOf(value));
  }

  println(value?: unknown): void {
    this.print(arguments.length === 0 ? '\n' : `${stringOf(value)}\n`);
  }

  append(text: unknown): this {
    this.print(text);
    return this;
  }

  printf(pattern: string, ...values: unknown[]): this;
  printf(locale: Locale | null, pattern: string, ...values: unknown[]): this;
  printf(...parts: unknown[]): this {
    return this.append(formatter().format(parts));
  }

  format(pattern: string, ...values: unknown[]): this;
  format(locale: Locale | null, pattern: string, ...values: unknown[]): this;
  format(...parts: unknown[]): this {
    return this.append(formatter().format(parts));
  }

  override flush(): void {
    this.#quietly(() => this.#out.flush());
  }

  override close(): void {
    this.#quietly(() => this.#out.close());
  }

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

  writeBytes(bytes: Uint8Array): void {
    this.write(bytes);
  }
}
setJavaPackage('java.io', { PrintStream });
