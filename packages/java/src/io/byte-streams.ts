import { setJavaPackage } from '../core/class.js';
import { IndexOutOfBoundsException, IOException } from '../core/exceptions.js';
import { getCharset } from '../core/charset.js';
import type { int, long } from '../core/primitives.js';
import type { Charset } from '../nio/charset/index.js';

/** The part of `bytes` that an `(array, offset, length)` call means. */
export function byteRange(bytes: Uint8Array, offset: int = 0, length = bytes.length - offset): Uint8Array {
  if (offset < 0 || length < 0 || offset + length > bytes.length) {
    throw new IndexOutOfBoundsException(`Range [${offset}, ${offset + length}) is outside an array of ${bytes.length}`);
  }
  return length === bytes.length ? bytes : bytes.subarray(offset, offset + length);
}

const CHUNK = 65536;

/** A subclass overrides `read`. One that declares no parameter is Java's `read()`, and array reads are built on it. */
export abstract class InputStream {
  constructor() {
    const stream = this as InputStream;
    if (stream.read.length > 0) return;
    const readByte = stream.read.bind(this);
    stream.read = (target, offset, length) => {
      if (target === undefined) return readByte();
      const space = byteRange(target, offset, length);
      let count = 0;
      for (let byte; count < space.length && (byte = readByte()) !== -1;) space[count++] = byte;
      return count === 0 && space.length > 0 ? -1 : count;
    };
  }

  /** One byte, or the number of bytes put into `target`; -1 at the end. */
  abstract read(target?: Uint8Array, offset?: int, length?: int): int;

  readAllBytes(): Uint8Array {
    return this.readNBytes(Infinity);
  }

  readNBytes(count: int): Uint8Array {
    const chunks: Uint8Array[] = [];
    for (let left = count; left > 0;) {
      const chunk = readChunk(this, Math.min(left, CHUNK));
      if (chunk === null) break;
      chunks.push(chunk);
      left -= chunk.length;
    }
    return Buffer.concat(chunks);
  }

  transferTo(out: OutputStream): long {
    let total = 0;
    for (let chunk; (chunk = readChunk(this)) !== null; total += chunk.length) writeChunk(out, chunk);
    return total;
  }

  skip(count: long): long {
    let skipped = 0;
    for (let chunk; skipped < count && (chunk = readChunk(this, Math.min(Number(count) - skipped, CHUNK)));) {
      skipped += chunk.length;
    }
    return skipped;
  }

  available(): int {
    return 0;
  }

  close(): void {}

  markSupported(): boolean {
    return false;
  }

  mark(_limit: int): void {}

  reset(): void {
    throw new IOException('mark/reset not supported');
  }
}

/** Up to `limit` bytes from any stream, or null at its end. */
export function readChunk(stream: InputStream, limit = CHUNK): Uint8Array | null {
  const chunk = Buffer.allocUnsafe(Math.min(limit, stream.available() || 4096));
  const count = stream.read(chunk, 0, chunk.length);
  return count > 0 ? chunk.subarray(0, count) : null;
}

/** A subclass overrides `write`. One that declares one parameter is Java's `write(int)`, and gets a byte at a time. */
export abstract class OutputStream {
  constructor() {
    const stream = this as OutputStream;
    if (stream.write.length !== 1) return;
    const writeByte = stream.write.bind(this);
    stream.write = (data, offset, length) => {
      if (typeof data === 'number') writeByte(data);
      else for (const byte of byteRange(data, offset, length)) writeByte(byte);
    };
  }

  /** Writes one byte, or a range of an array. */
  abstract write(data: int | Uint8Array, offset?: int, length?: int): void;

  flush(): void {}

  close(): void {}
}

/** Writes all of `bytes` to any stream. */
export function writeChunk(stream: OutputStream, bytes: Uint8Array): void {
  stream.write(bytes, 0, bytes.length);
}

export class ByteArrayInputStream extends InputStream {
  #bytes: Uint8Array;
  #position: int;
  #end: int;
  #mark: int;

  constructor(bytes: Uint8Array, offset: int = 0, length?: int) {
    super();
    this.#bytes = bytes;
    this.#position = this.#mark = offset;
    this.#end = offset + byteRange(bytes, offset, length).length;
  }

  /** @java buf */
  protected get javaBuf(): Uint8Array {
    return this.#bytes;
  }

  protected set javaBuf(value: Uint8Array) {
    this.#bytes = value;
  }

  /** @java pos */
  protected get javaPos(): int {
    return this.#position;
  }

  protected set javaPos(value: int) {
    this.#position = value;
  }

  /** @java count */
  protected get javaCount(): int {
    return this.#end;
  }

  protected set javaCount(value: int) {
    this.#end = value;
  }

  /** @java mark */
  protected get javaMark(): int {
    return this.#mark;
  }

  protected set javaMark(value: int) {
    this.#mark = value;
  }

  read(target?: Uint8Array, offset?: int, length?: int): int {
    if (this.#position >= this.#end) return -1;
    if (target === undefined) return this.#bytes[this.#position++];
    const space = byteRange(target, offset, length);
    const taken = this.#bytes.subarray(this.#position, Math.min(this.#position + space.length, this.#end));
    space.set(taken);
    this.#position += taken.length;
    return taken.length;
  }

  override available(): int {
    return this.#end - this.#position;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(_limit: int): void {
    this.#mark = this.#position;
  }

  override reset(): void {
    this.#position = this.#mark;
  }
}

export class ByteArrayOutputStream extends OutputStream {
  #store: Uint8Array;
  #size = 0;

  constructor(capacity = 32) {
    super();
    // A subclass can see the part that is not written yet.
    this.#store = new.target === ByteArrayOutputStream ? Buffer.allocUnsafe(capacity) : Buffer.alloc(capacity);
  }

  /** @java buf */
  protected get javaBuf(): Uint8Array {
    return this.#store;
  }

  protected set javaBuf(value: Uint8Array) {
    this.#store = value;
  }

  /** @java count */
  protected get javaCount(): int {
    return this.#size;
  }

  protected set javaCount(value: int) {
    this.#size = value;
  }

  write(data: int | Uint8Array, offset?: int, length?: int): void {
    const bytes = typeof data === 'number' ? [data] : byteRange(data, offset, length);
    const size = this.#size + bytes.length;
    if (size > this.#store.length) this.#store = Buffer.concat([this.#store], size * 2);
    this.#store.set(bytes, this.#size);
    this.#size = size;
  }

  size(): int {
    return this.#size;
  }

  writeBytes(bytes: Uint8Array): void {
    this.write(bytes);
  }

  reset(): void {
    this.#size = 0;
  }

  toByteArray(): Uint8Array {
    return Buffer.from(this.#store.subarray(0, this.#size));
  }

  writeTo(out: OutputStream): void {
    writeChunk(out, this.toByteArray());
  }

  override toString(charset: string | Charset = 'UTF-8'): string {
    return getCharset(charset.toString()).decode(this.#store.subarray(0, this.#size));
  }
}
setJavaPackage('java.io', { ByteArrayInputStream, ByteArrayOutputStream, InputStream, OutputStream });
