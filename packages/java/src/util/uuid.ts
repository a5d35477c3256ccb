import { createHash, randomUUID } from 'node:crypto';
import { longToBigInt } from '../core/numbers.js';
import { compareNumbers } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException } from '../core/exceptions.js';
import type { int, long } from '../core/primitives.js';
import { longOf } from '../core/arithmetic.js';

const WIDTHS = [8, 4, 4, 4, 12];

export class UUID {
  #bytes = Buffer.alloc(16);

  constructor(mostSignificantBits: long, leastSignificantBits: long) {
    this.#bytes.writeBigInt64BE(longToBigInt(mostSignificantBits), 0);
    this.#bytes.writeBigInt64BE(longToBigInt(leastSignificantBits), 8);
  }

  static randomUUID(): UUID {
    return UUID.fromString(randomUUID());
  }

  static nameUUIDFromBytes(name: Uint8Array): UUID {
    const uuid = new UUID(0, 0);
    createHash('md5').update(name).digest().copy(uuid.#bytes);
    uuid.#bytes[6] = (uuid.#bytes[6] & 0x0f) | 0x30;
    uuid.#bytes[8] = (uuid.#bytes[8] & 0x3f) | 0x80;
    return uuid;
  }

  static fromString(text: string): UUID {
    if (text.length > 36) throw new IllegalArgumentException('UUID string too large');
    if (!/^[\da-f]+(-[\da-f]+){4}$/i.test(text)) throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
    const uuid = new UUID(0, 0);
    uuid.#bytes.write(
      text
        .split('-')
        .map((part, i) => part.padStart(WIDTHS[i], '0').slice(-WIDTHS[i]))
        .join(''),
      'hex',
    );
    return uuid;
  }

  version(): int {
    return this.#bytes[6] >> 4;
  }

  getMostSignificantBits(): long {
    return longOf(this.#bytes.readBigInt64BE(0));
  }

  getLeastSignificantBits(): long {
    return longOf(this.#bytes.readBigInt64BE(8));
  }

  compareTo(other: UUID): int {
    const half = (at: int): int => compareNumbers(this.#bytes.readBigInt64BE(at), other.#bytes.readBigInt64BE(at));
    return half(0) || half(8);
  }

  equals(other: unknown): boolean {
    return other instanceof UUID && this.#bytes.equals(other.#bytes);
  }

  hashCode(): int {
    return [0, 4, 8, 12].reduce((hash, at) => hash ^ this.#bytes.readInt32BE(at), 0);
  }

  toString(): string {
    return this.#bytes.toString('hex').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }

  toJSON(): string {
    return this.toString();
  }

  variant(): int {
    return [0, 0, 0, 0, 2, 2, 6, 7][this.#bytes[8] >> 5];
  }
}
setJavaPackage('java.util', { UUID });
