import { longToBigInt } from '../core/numbers.js';
import { byteRange } from '../io/byte-streams.js';
import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException, IllegalStateException, IndexOutOfBoundsException } from '../core/exceptions.js';
import type { byte, char, double, float, int, long, short } from '../core/primitives.js';
import { RuntimeException } from '../core/throwable.js';
import { longOf } from '../core/arithmetic.js';

export class BufferOverflowException extends RuntimeException {}
export class BufferUnderflowException extends RuntimeException {}
export class InvalidMarkException extends IllegalStateException {}

export class ByteOrder {
  static readonly BIG_ENDIAN: ByteOrder = new ByteOrder();
  static readonly LITTLE_ENDIAN: ByteOrder = new ByteOrder();

  private constructor() {}

  toString(): string {
    return this === ByteOrder.BIG_ENDIAN ? 'BIG_ENDIAN' : 'LITTLE_ENDIAN';
  }
}

/** `ByteBuffer`, and also `Buffer`. It always has an array behind it. */
export class ByteBuffer {
  readonly #array: Uint8Array;
  readonly #view: DataView;
  #position = 0;
  #limit: int;
  #mark = -1;
  #isLittle = false;

  private constructor(array: Uint8Array, offset = 0, capacity = array.length) {
    this.#array = array;
    this.#view = new DataView(array.buffer, array.byteOffset + offset, capacity);
    this.#limit = capacity;
  }

  static allocate(capacity: int): ByteBuffer {
    if (capacity < 0) throw new IllegalArgumentException(`capacity < 0: (${capacity} < 0)`);
    return new ByteBuffer(new Uint8Array(capacity));
  }

  static allocateDirect(capacity: int): ByteBuffer {
    return ByteBuffer.allocate(capacity);
  }

  static wrap(array: Uint8Array, offset: int = 0, length?: int): ByteBuffer {
    return new ByteBuffer(array).limit(offset + byteRange(array, offset, length).length).position(offset);
  }

  hasArray(): boolean {
    return true;
  }

  array(): Uint8Array {
    return this.#array;
  }

  arrayOffset(): int {
    return this.#view.byteOffset - this.#array.byteOffset;
  }

  capacity(): int {
    return this.#view.byteLength;
  }

  position(): int;
  position(position: int): this;
  position(position?: int): int | this {
    if (position === undefined) return this.#position;
    this.#position = within('newPosition', position, 'limit', this.#limit);
    if (this.#mark > position) this.#mark = -1;
    return this;
  }

  limit(): int;
  limit(limit: int): this;
  limit(limit?: int): int | this {
    if (limit === undefined) return this.#limit;
    this.#limit = within('newLimit', limit, 'capacity', this.capacity());
    return this.position(Math.min(this.#position, limit));
  }

  order(): ByteOrder;
  order(order: ByteOrder): this;
  order(order?: ByteOrder): ByteOrder | this {
    if (order === undefined) return this.#isLittle ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    this.#isLittle = order !== ByteOrder.BIG_ENDIAN;
    return this;
  }

  remaining(): int {
    return this.#limit - this.#position;
  }

  hasRemaining(): boolean {
    return this.remaining() > 0;
  }

  mark(): this {
    this.#mark = this.#position;
    return this;
  }

  reset(): this {
    if (this.#mark < 0) throw new InvalidMarkException();
    return this.position(this.#mark);
  }

  rewind(): this {
    this.#mark = -1;
    return this.position(0);
  }

  flip(): this {
    return this.limit(this.#position).rewind();
  }

  clear(): this {
    return this.limit(this.capacity()).rewind();
  }

  compact(): this {
    const rest = this.#bytes().slice();
    return this.clear().put(rest);
  }

  slice(): ByteBuffer {
    return new ByteBuffer(this.#array, this.arrayOffset() + this.#position, this.remaining());
  }

  duplicate(): ByteBuffer {
    const copy = new ByteBuffer(this.#array, this.arrayOffset(), this.capacity());
    [copy.#limit, copy.#position, copy.#mark] = [this.#limit, this.#position, this.#mark];
    return copy;
  }

  #bytes(start = this.#position, length = this.remaining()): Uint8Array {
    return new Uint8Array(this.#view.buffer, this.#view.byteOffset + start, length);
  }

  /** Where `size` bytes are: at `index`, or else at the position, which moves past them. */
  #take(size: int, index: int | undefined, Shortage = BufferUnderflowException): int {
    if (index === undefined) {
      if (size > this.remaining()) throw new Shortage();
      return (this.#position += size) - size;
    }
    if (index < 0 || index + size > this.#limit) throw new IndexOutOfBoundsException();
    return index;
  }

  /** @param args the value, after its index if it has one */
  #put<T>(size: int, args: unknown[], write: (at: int, value: T) => void): this {
    const at = this.#take(size, args.length > 1 ? (args[0] as int) : undefined, BufferOverflowException);
    write(at, args.at(-1) as T);
    return this;
  }

  get(index?: int): byte;
  get(target: Uint8Array, offset?: int, length?: int): this;
  get(first?: int | Uint8Array, offset?: int, length?: int): byte | this {
    if (typeof first !== 'object') return this.#view.getInt8(this.#take(1, first));
    const space = byteRange(first, offset, length);
    space.set(this.#bytes(this.#take(space.length, undefined), space.length));
    return this;
  }

  put(value: byte): this;
  put(index: int, value: byte): this;
  put(source: ByteBuffer): this;
  put(source: Uint8Array, offset?: int, length?: int): this;
  put(...args: unknown[]): this {
    const [source, offset, length] = args as [int | Uint8Array | ByteBuffer, int?, int?];
    if (typeof source === 'number') return this.#put<byte>(1, args, (at, value) => this.#view.setInt8(at, value));
    const bytes = source instanceof ByteBuffer ? source.#bytes() : byteRange(source, offset, length);
    this.#bytes(this.#take(bytes.length, undefined, BufferOverflowException), bytes.length).set(bytes);
    if (source instanceof ByteBuffer) source.#position = source.#limit;
    return this;
  }

  getShort(index?: int): short {
    return this.#view.getInt16(this.#take(2, index), this.#isLittle);
  }

  putShort(value: short): this;
  putShort(index: int, value: short): this;
  putShort(...args: unknown[]): this {
    return this.#put<short>(2, args, (at, value) => this.#view.setInt16(at, value, this.#isLittle));
  }

  getChar(index?: int): char {
    return String.fromCharCode(this.#view.getUint16(this.#take(2, index), this.#isLittle));
  }

  putChar(value: char): this;
  putChar(index: int, value: char): this;
  putChar(...args: unknown[]): this {
    return this.#put<char>(2, args, (at, value) => this.#view.setUint16(at, value.charCodeAt(0), this.#isLittle));
  }

  getInt(index?: int): int {
    return this.#view.getInt32(this.#take(4, index), this.#isLittle);
  }

  putInt(value: int): this;
  putInt(index: int, value: int): this;
  putInt(...args: unknown[]): this {
    return this.#put<int>(4, args, (at, value) => this.#view.setInt32(at, value, this.#isLittle));
  }

  getLong(index?: int): long {
    return longOf(this.#view.getBigInt64(this.#take(8, index), this.#isLittle));
  }

  putLong(value: long): this;
  putLong(index: int, value: long): this;
  putLong(...args: unknown[]): this {
    return this.#put<long>(8, args, (at, value) => this.#view.setBigInt64(at, longToBigInt(value), this.#isLittle));
  }

  getFloat(index?: int): float {
    return this.#view.getFloat32(this.#take(4, index), this.#isLittle);
  }

  putFloat(value: float): this;
  putFloat(index: int, value: float): this;
  putFloat(...args: unknown[]): this {
    return this.#put<float>(4, args, (at, value) => this.#view.setFloat32(at, value, this.#isLittle));
  }

  getDouble(index?: int): double {
    return this.#view.getFloat64(this.#take(8, index), this.#isLittle);
  }

  putDouble(value: double): this;
  putDouble(index: int, value: double): this;
  putDouble(...args: unknown[]): this {
    return this.#put<double>(8, args, (at, value) => this.#view.setFloat64(at, value, this.#isLittle));
  }

  equals(other: unknown): boolean {
    return other instanceof ByteBuffer && Buffer.compare(this.#bytes(), other.#bytes()) === 0;
  }

  hashCode(): int {
    return this.#bytes().reduceRight((hash, value) => (Math.imul(hash, 31) + ((value << 24) >> 24)) | 0, 1);
  }

  toString(): string {
    return `java.nio.HeapByteBuffer[pos=${this.#position} lim=${this.#limit} cap=${this.capacity()}]`;
  }
}
export { ByteBuffer as Buffer };

function within(name: string, value: int, bound: string, most: int): int {
  if (value > most) throw new IllegalArgumentException(`${name} > ${bound}: (${value} > ${most})`);
  if (value < 0) throw new IllegalArgumentException(`${name} < 0: (${value} < 0)`);
  return value;
}
setJavaPackage('java.nio', {
  BufferOverflowException,
  BufferUnderflowException,
  ByteBuffer,
  ByteOrder,
  InvalidMarkException,
});
