import { constants, crc32, deflateRawSync } from 'node:zlib';

/** RFC 1952: deflate, no flags, no time, no particular system. */
const HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff]);
/** An empty deflate block that is marked as the last. */
const LAST_BLOCK = [3, 0];
const WINDOW = 32 * 1024;

/**
 * Makes one gzip stream from chunks, each of which a client can decode as soon as it has it.
 *
 * zlib's own streams work on other threads, and would put a second queue between a servlet and its client. Here each
 * chunk is deflated at once, with the text before it as the dictionary, so that flushes and back-pressure pass straight
 * through and a quiet response holds no compressor.
 */
export class GzipEncoder {
  #window = Buffer.alloc(0);
  #checksum = 0;
  #size = 0;

  encode(chunk: Uint8Array): Buffer {
    if (chunk.length === 0) return Buffer.alloc(0);
    const first = this.#size === 0;
    const block = deflateRawSync(chunk, {
      finishFlush: constants.Z_SYNC_FLUSH,
      dictionary: first ? undefined : this.#window,
    });
    this.#window = Buffer.concat([this.#window, chunk.subarray(-WINDOW)]).subarray(-WINDOW);
    this.#checksum = crc32(chunk, this.#checksum);
    this.#size += chunk.length;
    return first ? Buffer.concat([HEADER, block]) : block;
  }

  finish(): Buffer {
    const tail = Buffer.alloc(10);
    tail.set(LAST_BLOCK);
    tail.writeUInt32LE(this.#checksum, 2);
    tail.writeUInt32LE(this.#size % 2 ** 32, 6);
    return this.#size === 0 ? Buffer.concat([HEADER, tail]) : tail;
  }
}
