/** Zip archives as streams, by PKWARE's APPNOTE. There is no Zip64 and no encryption. */
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import {
  ByteArrayInputStream,
  ByteArrayOutputStream,
  type InputStream,
  type OutputStream,
  writeChunk,
} from '../../io/byte-streams.js';
import { FilterInputStream, FilterOutputStream } from '../../io/filters.js';
import { setJavaPackage } from '../../core/class.js';
import { EOFException, IllegalArgumentException, IOException } from '../../core/exceptions.js';
import type { int, long } from '../../core/primitives.js';
import { getCharset } from '../../core/charset.js';
import { type Charset, StandardCharsets } from '../../io/charsets.js';
import { JDate } from '../dates/date.js';
import { BLOCK, crcOf, inflating, ZipException } from './streams.js';

const [LOCAL_HEADER, DESCRIPTOR, CENTRAL_HEADER, END] = [0x04034b50, 0x08074b50, 0x02014b50, 0x06054b50];
const [ENCRYPTED, HAS_DESCRIPTOR, IS_UTF8] = [1, 8, 0x800];

export class ZipEntry {
  static readonly STORED: int = 0;
  static readonly DEFLATED: int = 8;

  readonly #name: string;
  #method = -1;
  #time = -1;
  #size = -1;
  #compressedSize = -1;
  #crc = -1;

  constructor(name: string) {
    if (name.length > 0xffff) throw new IllegalArgumentException('entry name too long');
    this.#name = name;
  }

  getName(): string {
    return this.#name;
  }

  isDirectory(): boolean {
    return this.#name.endsWith('/');
  }

  getMethod(): int {
    return this.#method;
  }

  setMethod(method: int): void {
    if (method !== ZipEntry.STORED && method !== ZipEntry.DEFLATED)
      throw new IllegalArgumentException('invalid compression method');
    this.#method = method;
  }

  getTime(): long {
    return this.#time;
  }

  setTime(value: long): void {
    this.#time = value;
  }

  getSize(): long {
    return this.#size;
  }

  setSize(value: long): void {
    this.#size = value;
  }

  getCompressedSize(): long {
    return this.#compressedSize;
  }

  setCompressedSize(value: long): void {
    this.#compressedSize = value;
  }

  getCrc(): long {
    return this.#crc;
  }

  setCrc(value: long): void {
    this.#crc = value;
  }

  toString(): string {
    return this.#name;
  }
}

/** Little-endian fields, each with its number of bytes. */
function packed(...fields: [value: number, size: 2 | 4][]): Buffer {
  return Buffer.concat(
    fields.map(([value, size]) => {
      if (value >= 256 ** size) throw new ZipException('The archive is past 4 GiB or 65,535 entries');
      const bytes = Buffer.alloc(size);
      bytes.writeUIntLE(value, 0, size);
      return bytes;
    }),
  );
}

/** MS-DOS's date and time, on the local clock, from 1980 to 2107. */
function toDosTime(millis: long): number {
  const date = new JDate(millis);
  const year = Math.min(date.getYear() - 80, 127);
  if (year < 0) return 0x210000;
  const day = (year << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  return day * 0x10000 + ((date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1));
}

function fromDosTime(dos: number): long {
  const part = (shift: int, bits: int): int => (dos >>> shift) & ((1 << bits) - 1);
  return new JDate(part(25, 7) + 80, part(21, 4) - 1, part(16, 5), part(11, 5), part(5, 6), part(0, 5) * 2).getTime();
}

/** An entry that is being written. */
interface Written {
  readonly entry: ZipEntry;
  readonly name: Uint8Array;
  readonly offset: number;
  crc: number;
  size: number;
  compressedSize: number;
}

export class ZipOutputStream extends FilterOutputStream {
  static readonly STORED: int = 0;
  static readonly DEFLATED: int = 8;

  readonly #charset: Charset;
  readonly #pending = new ByteArrayOutputStream();
  readonly #entries = new Map<string, Written>();
  #current: Written | null = null;
  #offset = 0;
  #level = -1;
  #isFinished = false;

  constructor(out: OutputStream, charset: Charset = StandardCharsets.UTF_8) {
    super(out);
    this.#charset = charset;
  }

  setLevel(level: int): void {
    if (level < -1 || level > 9) throw new IllegalArgumentException('invalid compression level');
    this.#level = level;
  }

  #send(...parts: Uint8Array[]): void {
    const bytes = Buffer.concat(parts);
    writeChunk(this.out, bytes);
    this.#offset += bytes.length;
  }

  /** What the local and the central header have in common. */
  #describe({ entry, name }: Written, sums: Uint8Array): Buffer {
    const flags =
      (entry.getMethod() === ZipEntry.STORED ? 0 : HAS_DESCRIPTOR) |
      (this.#charset === StandardCharsets.UTF_8 ? IS_UTF8 : 0);
    const start = packed([20, 2], [flags, 2], [entry.getMethod(), 2], [toDosTime(entry.getTime()), 4]);
    return Buffer.concat([start, sums, packed([name.length, 2], [0, 2])]);
  }

  putNextEntry(entry: ZipEntry): void {
    if (this.#isFinished) throw new IOException('Stream closed');
    this.closeEntry();
    if (entry.getTime() === -1) entry.setTime(Date.now());
    if (entry.getMethod() === -1) entry.setMethod(ZipEntry.DEFLATED);
    const isStored = entry.getMethod() === ZipEntry.STORED;
    const [crc, size] = isStored ? [entry.getCrc(), entry.getSize()] : [0, 0];
    if (crc === -1 || size === -1) throw new ZipException('STORED entry missing size, compressed size, or crc-32');
    if (this.#entries.has(entry.getName())) throw new ZipException(`duplicate entry: ${entry.getName()}`);
    const name = getCharset(this.#charset.name()).encode(entry.getName());
    const written = { entry, name, offset: this.#offset, crc: 0, size: 0, compressedSize: 0 };
    this.#entries.set(entry.getName(), (this.#current = written));
    this.#send(packed([LOCAL_HEADER, 4]), this.#describe(written, sumsOf({ crc, size, compressedSize: size })), name);
  }

  override write(data: int | Uint8Array, offset?: int, length?: int): void {
    if (!this.#current) throw new ZipException('no current ZIP entry');
    this.#pending.write(data, offset, length);
    if (this.#pending.size() >= BLOCK) this.#drain(this.#current, constants.Z_SYNC_FLUSH);
  }

  #drain(written: Written, finishFlush: int): void {
    const bytes = this.#pending.toByteArray();
    this.#pending.reset();
    const isStored = written.entry.getMethod() === ZipEntry.STORED;
    const sent = isStored ? bytes : deflateRawSync(bytes, { finishFlush, level: this.#level });
    written.crc = crcOf(bytes, written.crc);
    written.size += bytes.length;
    written.compressedSize += sent.length;
    this.#send(sent);
  }

  closeEntry(): void {
    const written = this.#current;
    if (!written) return;
    this.#current = null;
    this.#drain(written, constants.Z_FINISH);
    const { entry, crc, size } = written;
    if (entry.getMethod() === ZipEntry.DEFLATED) this.#send(packed([DESCRIPTOR, 4]), sumsOf(written));
    else if (entry.getSize() !== size || entry.getCrc() !== crc)
      throw new ZipException(`The size or CRC that was given for ${entry.getName()} is not that of its bytes`);
    setSums(entry, written);
  }

  finish(): void {
    if (this.#isFinished) return;
    this.closeEntry();
    this.#isFinished = true;
    const start = this.#offset;
    for (const written of this.#entries.values()) {
      const place = packed([0, 2], [0, 2], [0, 2], [0, 4], [written.offset, 4]);
      this.#send(packed([CENTRAL_HEADER, 4], [20, 2]), this.#describe(written, sumsOf(written)), place, written.name);
    }
    const count = this.#entries.size;
    this.#send(packed([END, 4], [0, 4], [count, 2], [count, 2], [this.#offset - start, 4], [start, 4], [0, 2]));
  }

  override close(): void {
    try {
      this.finish();
    } finally {
      this.out.close();
    }
  }
}

type Sums = Pick<Written, 'crc' | 'size' | 'compressedSize'>;

function sumsOf({ crc, compressedSize, size }: Sums): Buffer {
  return packed([crc, 4], [compressedSize, 4], [size, 4]);
}

function setSums(entry: ZipEntry, { crc, compressedSize, size }: Sums): void {
  entry.setCrc(crc);
  entry.setCompressedSize(compressedSize);
  entry.setSize(size);
}

/** It holds the archive in memory, and inflates each entry when it comes to it. */
export class ZipInputStream extends FilterInputStream {
  readonly #source: InputStream;
  readonly #charset: Charset;
  #rest: Buffer | undefined;

  constructor(source: InputStream, charset: Charset = StandardCharsets.UTF_8) {
    super(new ByteArrayInputStream(new Uint8Array()));
    this.#source = source;
    this.#charset = charset;
  }

  #take(count: int): Buffer {
    const rest = this.#rest!;
    if (count > rest.length) throw new EOFException('Unexpected end of ZIP input stream');
    this.#rest = rest.subarray(count);
    return rest.subarray(0, count);
  }

  getNextEntry(): ZipEntry | null {
    this.closeEntry();
    this.#rest ??= Buffer.from(this.#source.readAllBytes());
    if (this.#rest.length < 30 || this.#rest.readUInt32LE() !== LOCAL_HEADER) return null;
    const header = this.#take(30);
    const [flags, method] = [header.readUInt16LE(6), header.readUInt16LE(8)];
    if (flags & ENCRYPTED) throw new ZipException('encrypted ZIP entry not supported');
    if (method !== ZipEntry.STORED && method !== ZipEntry.DEFLATED)
      throw new ZipException('invalid compression method');
    const charset = flags & IS_UTF8 ? StandardCharsets.UTF_8 : this.#charset;
    const entry = new ZipEntry(getCharset(charset.name()).decode(this.#take(header.readUInt16LE(26))));
    entry.setMethod(method);
    entry.setTime(fromDosTime(header.readUInt32LE(10)));
    this.#take(header.readUInt16LE(28));
    const before = this.#rest.length;
    const bytes = method === ZipEntry.STORED ? this.#take(header.readUInt32LE(18)) : this.#inflate();
    const sums = { crc: crcOf(bytes), size: bytes.length, compressedSize: before - this.#rest.length };
    if (sums.crc !== (flags & HAS_DESCRIPTOR ? this.#descriptorCrc() : header.readUInt32LE(14)))
      throw new ZipException(`invalid entry CRC of ${entry.getName()}`);
    setSums(entry, sums);
    this.in = new ByteArrayInputStream(bytes);
    return entry;
  }

  #inflate(): Buffer {
    const { buffer, engine } = inflating((limit) =>
      inflateRawSync(this.#rest!, { ...limit, info: true }),
    ) as unknown as {
      buffer: Buffer;
      engine: { bytesWritten: number };
    };
    this.#take(engine.bytesWritten);
    return buffer;
  }

  /** A descriptor's signature is optional. */
  #descriptorCrc(): number {
    const first = this.#take(4).readUInt32LE();
    const crc = first === DESCRIPTOR ? this.#take(4).readUInt32LE() : first;
    this.#take(8);
    return crc;
  }

  closeEntry(): void {
    this.in = new ByteArrayInputStream(new Uint8Array());
  }

  override close(): void {
    this.#source.close();
  }
}
setJavaPackage('java.util.zip', { ZipEntry, ZipInputStream, ZipOutputStream });
