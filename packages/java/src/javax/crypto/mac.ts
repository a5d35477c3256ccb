import { createHmac } from 'node:crypto';
import { byteRange } from '../../io/byte-streams.js';
import { setJavaPackage } from '../../core/class.js';
import { IllegalStateException } from '../../core/exceptions.js';
import type { byte, int } from '../../core/primitives.js';
import { NoSuchAlgorithmException } from '../../security/index.js';
import type { SecretKeySpec } from './spec/index.js';

export class Mac {
  readonly #algorithm: string;
  #key: Uint8Array | undefined;
  #hmac: ReturnType<typeof createHmac> | undefined;

  private constructor(algorithm: string) {
    this.#algorithm = algorithm;
  }

  static getInstance(algorithm: string): Mac {
    if (!/^hmac(md5|sha(1|(3-)?(224|256|384|512)))$/i.test(algorithm))
      throw new NoSuchAlgorithmException(`Algorithm ${algorithm} not available`);
    return new Mac(algorithm);
  }

  getAlgorithm(): string {
    return this.#algorithm;
  }

  init(key: SecretKeySpec): void {
    this.#key = key.getEncoded();
    this.reset();
  }

  #started(): ReturnType<typeof createHmac> {
    if (!this.#key) throw new IllegalStateException('MAC not initialized');
    return (this.#hmac ??= createHmac(this.#algorithm.slice('hmac'.length).toLowerCase(), this.#key));
  }

  update(data: byte | Uint8Array, offset?: int, length?: int): void {
    this.#started().update(typeof data === 'number' ? Uint8Array.of(data) : byteRange(data, offset, length));
  }

  doFinal(last?: Uint8Array): Uint8Array {
    if (last) this.update(last);
    const result = this.#started().digest();
    this.reset();
    return result;
  }

  reset(): void {
    this.#hmac = undefined;
  }
}
setJavaPackage('javax.crypto', { Mac });
