import { constants, fstatSync, ftruncateSync, readSync, writeSync } from 'node:fs';
import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException, IOException } from '../core/exceptions.js';
import type { byte, double, int, long } from '../core/primitives.js';
import { byteRange, InputStream, OutputStream } from './byte-streams.js';
import { DataInputStream, DataOutputStream } from './data-streams.js';
import { OpenFile } from './file-streams.js';
import type { File } from './file.js';

/** A file, and the place in it where the next read or write goes. */
class Cursor extends InputStream {
  position = 0;

  constructor(readonly file: OpenFile) {
    super();
  }

  read(target?: Uint8Array, offset?: int, length?: int): int {
    const space = target ? byteRange(target, offset, length) : new Uint8Array(1);
    const count = this.file.use((descriptor) => readSync(descriptor, space, 0, space.length, this.position));
    this.position += count;
    return count === 0 && space.length > 0 ? -1 : target ? count : space[0];
  }
}

class CursorOutput extends OutputStream {
  constructor(private readonly cursor: Cursor) {
    super();
  }

  write(data: int | Uint8Array, offset?: int, length?: int): void {
    const { cursor } = this;
    for (
      let rest = typeof data === 'number' ? Uint8Array.of(data) : byteRange(data, offset, length);
      rest.length > 0;
    ) {
      const count = cursor.file.use((descriptor) => writeSync(descriptor, rest, 0, rest.length, cursor.position));
      cursor.position += count;
      rest = rest.subarray(count);
    }
  }
}

export class RandomAccessFile {
  readonly #cursor: Cursor;
  readonly #in: DataInputStream;
  readonly #out: DataOutputStream;

  /** @throws FileNotFoundException */
  constructor(file: string | File, mode: string) {
    if (!/^r(w[sd]?)?$/.test(mode))
      throw new IllegalArgumentException(`Illegal mode "${mode}" must be one of "r", "rw", "rws", or "rwd"`);
    const { O_RDONLY, O_RDWR, O_CREAT, O_SYNC } = constants;
    this.#cursor = new Cursor(new OpenFile(file, mode === 'r' ? O_RDONLY : O_RDWR | O_CREAT | (mode[2] ? O_SYNC : 0)));
    this.#in = new DataInputStream(this.#cursor);
    this.#out = new DataOutputStream(new CursorOutput(this.#cursor));
  }

  getFilePointer(): long {
    return this.#cursor.position;
  }

  seek(position: long): void {
    if (position < 0) throw new IOException('Negative seek offset');
    this.#cursor.position = position;
  }

  length(): long {
    return this.#cursor.file.use((descriptor) => fstatSync(descriptor).size);
  }

  setLength(length: long): void {
    this.#cursor.file.use((descriptor) => ftruncateSync(descriptor, length));
    this.seek(Math.min(this.getFilePointer(), length));
  }

  close(): void {
    this.#cursor.file.close();
  }

  readLine(): string | null {
    let line: string | null = null;
    for (let unit; (unit = this.read()) !== -1; line += String.fromCharCode(unit)) {
      line ??= '';
      if (unit === 13 && ![10, -1].includes(this.read())) this.#cursor.position--;
      if (unit === 13 || unit === 10) break;
    }
    return line;
  }

  read(target?: Uint8Array, offset?: int, length?: int): int {
    return this.#in.read(target, offset, length);
  }

  readFully(target: Uint8Array, offset?: int, length?: int): void {
    this.#in.readFully(target, offset, length);
  }

  write(data: int | Uint8Array, offset?: int, length?: int): void {
    this.#out.write(data, offset, length);
  }

  skipBytes(count: int): int {
    return this.#in.skipBytes(count);
  }

  writeBytes(text: string): void {
    this.#out.writeBytes(text);
  }

  readBoolean(): boolean {
    return this.#in.readBoolean();
  }

  writeBoolean(value: boolean): void {
    this.#out.writeBoolean(value);
  }

  readByte(): byte {
    return this.#in.readByte();
  }

  writeByte(value: int): void {
    this.#out.writeByte(value);
  }

  readInt(): int {
    return this.#in.readInt();
  }

  writeInt(value: int): void {
    this.#out.writeInt(value);
  }

  readLong(): long {
    return this.#in.readLong();
  }

  writeLong(value: long): void {
    this.#out.writeLong(value);
  }

  readDouble(): double {
    return this.#in.readDouble();
  }

  writeDouble(value: double): void {
    this.#out.writeDouble(value);
  }

  readUTF(): string {
    return this.#in.readUTF();
  }

  writeUTF(value: string): void {
    this.#out.writeUTF(value);
  }
}
setJavaPackage('java.io', { RandomAccessFile });
