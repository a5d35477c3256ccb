import { Buffer } from 'node:buffer';
import { type Charset, type Encoder, UTF_8 } from '@nodelet/support/charset';
import { wholeCharacters } from '@nodelet/java/internal/io';

/**
 * The response buffer. UTF-8 text stays a string for as long as it can, since connectors encode one faster than
 * JavaScript does, and it is measured only when it might be near the limit.
 */
export class ResponseBuffer {
  /** Text that has not been measured yet. */
  loose = '';
  /** The bytes that all but `loose` come to. */
  size = 0;
  #text = '';
  #chunks: Buffer[] | null = null;
  #encoder: Encoder | null = null;

  get isEmpty(): boolean {
    return this.size === 0 && this.loose === '';
  }

  useCharset(charset: Charset): void {
    this.#encoder = charset === UTF_8 ? null : charset.newEncoder();
  }

  /** Counts `loose` into `size`, but for half a surrogate pair if its other half may still come. */
  measure(final: boolean): void {
    if (this.loose === '') return;
    const whole = final ? this.loose.length : wholeCharacters(this.loose);
    const text = this.loose.slice(0, whole);
    this.loose = this.loose.slice(whole);
    if (this.#encoder) return this.addBytes(this.#encoder.write(text));
    this.#text += text;
    this.size += Buffer.byteLength(text);
  }

  addBytes(bytes: Buffer): void {
    (this.#chunks ??= []).push(bytes);
    this.size += bytes.length;
  }

  /** Empties the buffer, and gives all that it held in the cheapest form. */
  takeAll(): string | Buffer {
    if (this.#encoder === null && this.#chunks === null) {
      const text = this.#text + this.loose;
      this.clear();
      return text;
    }
    this.measure(true);
    return this.takeBytes();
  }

  /** Takes what has been measured. */
  takeBytes(): Buffer {
    const chunks = this.#chunks ?? [];
    if (this.#text !== '') chunks.push(Buffer.from(this.#text));
    const { loose } = this;
    this.clear();
    this.loose = loose;
    return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
  }

  clear(): void {
    this.loose = this.#text = '';
    this.#chunks = null;
    this.size = 0;
  }
}
