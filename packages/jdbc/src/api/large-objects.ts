/** Large objects. They are held in memory, and changing one does not change the row that it came from. */
import { ByteArrayInputStream, type InputStream, OutputStream, type Reader, StringReader } from '@nodelet/java/io';
import type { int, long } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import { SQLException } from './exceptions.js';

/** From JDBC's position, which counts from 1. */
function offsetOf(position: long, size: int): int {
  if (position >= 1 && position <= size + 1) return position - 1;
  throw new SQLException(`Position ${position} is not between 1 and ${size + 1}.`, 'S1009');
}

class BlobOutput extends OutputStream {
  constructor(
    private readonly blob: Blob,
    private position: long,
  ) {
    super();
  }

  write(data: int | Uint8Array, offset?: int, length?: int): void {
    const bytes = typeof data === 'number' ? Uint8Array.of(data) : data;
    this.position += this.blob.setBytes(this.position, bytes, offset, length);
  }
}

export class Blob {
  #bytes: Uint8Array;
  #size: int;

  constructor(source: Uint8Array | Blob) {
    this.#bytes = source instanceof Blob ? source.getBytes(1, source.#size) : new Uint8Array(source);
    this.#size = this.#bytes.length;
  }

  length(): long {
    return this.#size;
  }

  getBytes(position: long, length: int): Uint8Array {
    const start = offsetOf(position, this.#size);
    return this.#bytes.slice(start, Math.min(start + Math.max(0, length), this.#size));
  }

  getBinaryStream(position: long = 1, length: long = this.#size): InputStream {
    return new ByteArrayInputStream(this.getBytes(position, length));
  }

  position(pattern: Uint8Array | Blob, start: long): long {
    const wanted = pattern instanceof Blob ? pattern.getBytes(1, pattern.#size) : pattern;
    return Buffer.from(this.#bytes.buffer, 0, this.#size).indexOf(wanted, offsetOf(start, this.#size)) + 1 || -1;
  }

  setBytes(position: long, bytes: Uint8Array, offset: int = 0, length: int = bytes.length): int {
    const start = offsetOf(position, this.#size);
    if (start + length > this.#bytes.length) {
      const larger = new Uint8Array(Math.max(start + length, this.#size * 2));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes.set(bytes.subarray(offset, offset + length), start);
    this.#size = Math.max(this.#size, start + length);
    return length;
  }

  setBinaryStream(position: long): OutputStream {
    return new BlobOutput(this, offsetOf(position, this.#size) + 1);
  }

  truncate(length: long): void {
    this.#size = offsetOf(length + 1, this.#size);
  }

  free(): void {
    this.#bytes = new Uint8Array((this.#size = 0));
  }
}

export class Clob {
  #text: string;

  constructor(source: readonly string[] | Clob) {
    this.#text = source instanceof Clob ? source.#text : source.join('');
  }

  length(): long {
    return this.#text.length;
  }

  getSubString(position: long, length: int): string {
    const start = offsetOf(position, this.#text.length);
    return this.#text.slice(start, start + Math.max(0, length));
  }

  getCharacterStream(): Reader {
    return new StringReader(this.#text);
  }

  getAsciiStream(): InputStream {
    return new ByteArrayInputStream(Buffer.from(this.#text));
  }

  position(pattern: string, start: long): long {
    return this.#text.indexOf(pattern, offsetOf(start, this.#text.length)) + 1 || -1;
  }

  setString(position: long, text: string): int {
    const start = offsetOf(position, this.#text.length);
    this.#text = this.#text.slice(0, start) + text + this.#text.slice(start + text.length);
    return text.length;
  }

  truncate(length: long): void {
    this.#text = this.#text.slice(0, offsetOf(length + 1, this.#text.length));
  }

  free(): void {
    this.#text = '';
  }
}

/** `java.sql.Array`. */
export class JArray {
  readonly #typeName: string;
  readonly #type: int;
  readonly #elements: readonly unknown[];

  /** @internal */
  constructor(typeName: string, type: int, elements: readonly unknown[]) {
    this.#typeName = typeName;
    this.#type = type;
    this.#elements = elements;
  }

  getBaseTypeName(): string {
    return this.#typeName;
  }

  getBaseType(): int {
    return this.#type;
  }

  getArray(): unknown {
    return [...this.#elements];
  }

  free(): void {}

  /** As PostgreSQL writes an array. */
  toString(): string {
    const textOf = (value: unknown): string => {
      if (value == null) return 'NULL';
      if (Array.isArray(value)) return `{${value.map(textOf).join(',')}}`;
      const text = value instanceof Uint8Array ? `\\x${Buffer.from(value).toString('hex')}` : `${value as string}`;
      return /^$|^null$|[\s{}",\\]/i.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text;
    };
    return textOf(this.#elements);
  }
}

setJavaPackage('java.sql', { Blob, Clob, Array: JArray });
