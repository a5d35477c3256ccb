import { constants, crc32, deflateRawSync, gunzipSync } from 'node:zlib';
import {
  ByteArrayInputStream,
  ByteArrayOutputStream,
  byteRange,
  type InputStream,
  type OutputStream,
  writeChunk,
} from '../../io/byte-streams.js';
import { FilterInputStream, FilterOutputStream } from '../../io/filters.js';
import { setJavaPackage } from '../../core/class.js';
import { EOFException, IOException } from '../../core/exceptions.js';
import type { int, long } from '../../core/primitives.js';

export class ZipException extends IOException {}

/** zlib may take an empty array for no array, and answer that with 0 whatever came before. */
export function crcOf(bytes: Uint8Array, before = 0): number {
  return bytes.length === 0 ? before : crc32(bytes, before);
}

export class CRC32 {
  #value = 0;

  update(data: int | Uint8Array, offset?: int, length?: int): void {
    this.#value = crcOf(typeof data === 'number' ? Uint8Array.of(data) : byteRange(data, offset, length), this.#value);
  }

  getValue(): long {
    return this.#value;
  }

  reset(): void {
    this.#value = 0;
  }
}

const HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);
export const BLOCK = 256 * 1024;
const LARGEST_INFLATED = 256 * 1024 * 1024;

/** Node compresses synchronously only in one go, so this writes one run of deflate blocks for each 256 KiB. */
export class GZIPOutputStream extends FilterOutputStream {
  readonly #pending = new ByteArrayOutputStream();
  readonly #checksum = new CRC32();
  readonly #flushes: boolean;
  #size = 0;
  #isFinished = false;

  constructor(out: OutputStream, sizeOrSyncFlush?: int | boolean, syncFlush?: boolean) {
    super(out);
    this.#flushes = syncFlush ?? sizeOrSyncFlush === true;
    writeChunk(out, HEADER);
  }

  override write(data: int | Uint8Array, offset?: int, length?: int): void {
    if (this.#isFinished) throw new IOException('write beyond end of stream');
    this.#pending.write(data, offset, length);
    if (this.#pending.size() >= BLOCK) this.#deflate(constants.Z_SYNC_FLUSH);
  }

  #deflate(finishFlush: int): void {
    const bytes = this.#pending.toByteArray();
    this.#pending.reset();
    this.#checksum.update(bytes);
    this.#size += bytes.length;
    writeChunk(this.out, deflateRawSync(bytes, { finishFlush }));
  }

  override flush(): void {
    if (this.#flushes && this.#pending.size() > 0) this.#deflate(constants.Z_SYNC_FLUSH);
    super.flush();
  }

  finish(): void {
    if (this.#isFinished) return;
    this.#isFinished = true;
    this.#deflate(constants.Z_FINISH);
    const trailer = Buffer.alloc(8);
    trailer.writeUInt32LE(this.#checksum.getValue());
    trailer.writeUInt32LE(this.#size >>> 0, 4);
    writeChunk(this.out, trailer);
  }

  override close(): void {
    try {
      this.finish();
    } finally {
      this.out.close();
    }
  }
}

/** Calls zlib within the limit on size, and throws as Java would. */
export function inflating<T>(action: (limit: { maxOutputLength: int }) => T): T {
  try {
    return action({ maxOutputLength: LARGEST_INFLATED });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'Z_BUF_ERROR') throw new EOFException('Unexpected end of ZLIB input stream');
    throw new ZipException(code === 'ERR_BUFFER_TOO_LARGE' ? 'The data inflates to over 256 MiB' : message);
  }
}

function inflate(bytes: Uint8Array): Uint8Array {
  if (bytes.length >= 2 && (bytes[0] !== HEADER[0] || bytes[1] !== HEADER[1]))
    throw new ZipException('Not in GZIP format');
  return inflating((limit) => gunzipSync(bytes, limit));
}

/** It inflates all of its source when it is made. */
export class GZIPInputStream extends FilterInputStream {
  readonly #source: InputStream;

  constructor(source: InputStream, _bufferSize?: int) {
    super(new ByteArrayInputStream(inflate(source.readAllBytes())));
    this.#source = source;
  }

  override close(): void {
    this.#source.close();
  }
}
setJavaPackage('java.util.zip', { CRC32, GZIPInputStream, GZIPOutputStream, ZipException });
