import { setJavaPackage } from '../core/class.js';
import type { byte, char, double, float, int, long, short } from '../core/primitives.js';
import { longToBigInt } from '../core/numbers.js';
import { longOf } from '../core/arithmetic.js';
import { byteRange } from './byte-streams.js';
import { EOFException } from '../core/exceptions.js';
import { FilterInputStream, FilterOutputStream } from './filters.js';
import { UTFDataFormatException } from './exceptions.js';

export class DataInputStream extends FilterInputStream {
  readFully(target: Uint8Array, offset?: int, length?: int): void {
    const space = byteRange(target, offset, length);
    space.set(this.#exactly(space.length));
  }

  #exactly(count: int): Buffer {
    const bytes = this.readNBytes(count) as Buffer;
    if (bytes.length < count) throw new EOFException();
    return bytes;
  }

  readBoolean(): boolean {
    return this.readByte() !== 0;
  }

  readByte(): byte {
    return this.#exactly(1).readInt8();
  }

  readUnsignedByte(): int {
    return this.readByte() & 0xff;
  }

  readShort(): short {
    return this.#exactly(2).readInt16BE();
  }

  readUnsignedShort(): int {
    return this.readShort() & 0xffff;
  }

  readChar(): char {
    return String.fromCharCode(this.readShort());
  }

  readInt(): int {
    return this.#exactly(4).readInt32BE();
  }

  readLong(): long {
    return longOf(this.#exactly(8).readBigInt64BE());
  }

  readFloat(): float {
    return this.#exactly(4).readFloatBE();
  }

  readDouble(): double {
    return this.#exactly(8).readDoubleBE();
  }

  skipBytes(count: int): int {
    return this.skip(count);
  }

  readUTF(): string {
    const bytes = this.#exactly(this.readUnsignedShort()).toString('latin1');
    return bytes.replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]/g, (run, at: int) => {
      if (run.length === 1) throw new UTFDataFormatException(`malformed input around byte ${at}`);
      const [first, ...rest] = Buffer.from(run, 'latin1');
      return String.fromCharCode(rest.reduce((unit, next) => (unit << 6) | (next & 0x3f), first & 0x1f));
    });
  }
}

export class DataOutputStream extends FilterOutputStream {
  #written = 0;

  /** @java written */
  protected get javaWritten(): int {
    return this.#written;
  }

  protected set javaWritten(value: int) {
    this.#written = value;
  }

  override write(data: int | Uint8Array, offset?: int, length?: int): void {
    super.write(data, offset, length);
    this.#written += typeof data === 'number' ? 1 : (length ?? data.length);
  }

  size(): int {
    return this.#written;
  }

  #writeNumber(size: int, fill: (bytes: Buffer) => void): void {
    const bytes = Buffer.alloc(size);
    fill(bytes);
    this.write(bytes);
  }

  writeBoolean(value: boolean): void {
    this.write(Number(value));
  }

  writeByte(value: int): void {
    this.write(value);
  }

  writeShort(value: int): void {
    this.write(Uint8Array.of(value >> 8, value));
  }

  writeChar(value: int): void {
    this.writeShort(value);
  }

  writeInt(value: int): void {
    this.#writeNumber(4, (bytes) => bytes.writeInt32BE(value));
  }

  writeLong(value: long): void {
    this.#writeNumber(8, (bytes) => bytes.writeBigInt64BE(longToBigInt(value)));
  }

  writeFloat(value: float): void {
    this.#writeNumber(4, (bytes) => bytes.writeFloatBE(value));
  }

  writeDouble(value: double): void {
    this.#writeNumber(8, (bytes) => bytes.writeDoubleBE(value));
  }

  /** The low byte of each character. */
  writeBytes(text: string): void {
    this.write(Buffer.from(text, 'latin1'));
  }

  writeChars(text: string): void {
    this.write(Buffer.from(text, 'utf16le').swap16());
  }

  /** Its length, and then UTF-8 of each UTF-16 unit, with two bytes for zero. */
  writeUTF(text: string): void {
    const bytes = text.split('').flatMap((character) => {
      const unit = character.charCodeAt(0);
      const tail = (shift: int): int => 0x80 | ((unit >> shift) & 0x3f);
      if (unit > 0 && unit < 0x80) return [unit];
      return unit < 0x800 ? [0xc0 | (unit >> 6), tail(0)] : [0xe0 | (unit >> 12), tail(6), tail(0)];
    });
    if (bytes.length > 0xffff) throw new UTFDataFormatException(`encoded string too long: ${bytes.length} bytes`);
    this.writeShort(bytes.length);
    this.write(Uint8Array.from(bytes));
  }
}
setJavaPackage('java.io', { DataInputStream, DataOutputStream });
