import { createHash, getHashes, type Hash, randomFillSync, timingSafeEqual } from 'node:crypto';
import { byteRange } from '../io/byte-streams.js';
import { javaInterface, setJavaPackage } from '../core/class.js';
import type { byte, int, long } from '../core/primitives.js';
import { Exception } from '../core/throwable.js';
import { Random } from '../util/random.js';
import { IllegalArgumentException } from '../core/exceptions.js';

export class GeneralSecurityException extends Exception {}
export class NoSuchAlgorithmException extends GeneralSecurityException {}

export class InvalidKeyException extends GeneralSecurityException {}
export class InvalidAlgorithmParameterException extends GeneralSecurityException {}
export class NoSuchProviderException extends GeneralSecurityException {}
export class InvalidParameterException extends IllegalArgumentException {}

export interface Principal {
  getName(): string;
}
export const Principal = javaInterface<Principal>('java.security.Principal', 'getName');

export class MessageDigest {
  readonly #algorithm: string;
  readonly #name: string;
  #hash: Hash;

  private constructor(algorithm: string, name: string) {
    this.#algorithm = algorithm;
    this.#name = name;
    this.#hash = createHash(name);
  }

  static getInstance(algorithm: string): MessageDigest {
    const name = algorithm.toLowerCase().replace(/^sha$/, 'sha1').replace(/^sha-/, 'sha').replace('/', '-');
    if (!/^(md5|sha\d)/.test(name) || !getHashes().includes(name))
      throw new NoSuchAlgorithmException(`${algorithm} MessageDigest not available`);
    return new MessageDigest(algorithm, name);
  }

  /** Takes the same time wherever the arrays differ. */
  static isEqual(a: Uint8Array | null, b: Uint8Array | null): boolean {
    return a === b || (a !== null && b !== null && a.length === b.length && timingSafeEqual(a, b));
  }

  getAlgorithm(): string {
    return this.#algorithm;
  }

  getDigestLength(): int {
    return createHash(this.#name).digest().length;
  }

  update(data: byte | Uint8Array, offset?: int, length?: int): void {
    this.#hash.update(typeof data === 'number' ? Uint8Array.of(data) : byteRange(data, offset, length));
  }

  digest(last?: Uint8Array): Uint8Array {
    if (last !== undefined) this.update(last);
    const result = this.#hash.digest();
    this.reset();
    return result;
  }

  reset(): void {
    this.#hash = createHash(this.#name);
  }
}

/** It draws on the operating system, and a seed never makes it repeat. */
export class SecureRandom extends Random {
  constructor(_seed?: Uint8Array) {
    super();
  }

  static getInstance(_algorithm: string, _provider?: string): SecureRandom {
    return new SecureRandom();
  }

  static getInstanceStrong(): SecureRandom {
    return new SecureRandom();
  }

  override setSeed(_seed: long | Uint8Array): void {}

  protected override next(bits: int): int {
    return (randomFillSync(new Uint32Array(1))[0] >>> (32 - bits)) | 0;
  }

  override nextBytes(target: Uint8Array): void {
    randomFillSync(target);
  }

  generateSeed(length: int): Uint8Array {
    return randomFillSync(Buffer.alloc(length));
  }
}
setJavaPackage('java.security', {
  GeneralSecurityException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidParameterException,
  NoSuchProviderException,
  MessageDigest,
  NoSuchAlgorithmException,
  SecureRandom,
});
