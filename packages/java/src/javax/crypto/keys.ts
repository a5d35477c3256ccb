import { pbkdf2Sync, randomBytes } from 'node:crypto';
import { setJavaPackage } from '../../core/class.js';
import type { int } from '../../core/primitives.js';
import { InvalidParameterException, NoSuchAlgorithmException } from '../../security/index.js';
import { InvalidKeySpecException, type KeySpec } from '../../security/spec/index.js';
import { PBEKeySpec, SecretKeySpec } from './spec/index.js';

/** PBKDF2, with which applications hash passwords. */
export class SecretKeyFactory {
  readonly #algorithm: string;

  private constructor(algorithm: string) {
    this.#algorithm = algorithm;
  }

  static getInstance(algorithm: string): SecretKeyFactory {
    if (!/^PBKDF2WithHmacSHA(1|224|256|384|512)$/i.test(algorithm))
      throw new NoSuchAlgorithmException(`${algorithm} SecretKeyFactory not available`);
    return new SecretKeyFactory(algorithm);
  }

  generateSecret(spec: KeySpec): SecretKeySpec {
    if (!(spec instanceof PBEKeySpec)) throw new InvalidKeySpecException('Invalid key spec');
    const digest = this.#algorithm.slice('PBKDF2WithHmac'.length);
    const password = spec.getPassword().join('');
    const key = pbkdf2Sync(password, spec.getSalt(), spec.getIterationCount(), spec.getKeyLength() >> 3, digest);
    return new SecretKeySpec(key, this.#algorithm);
  }
}

/** Makes AES keys. */
export class KeyGenerator {
  #bits = 128;

  private constructor() {}

  static getInstance(algorithm: string): KeyGenerator {
    if (algorithm.toUpperCase() !== 'AES')
      throw new NoSuchAlgorithmException(`${algorithm} KeyGenerator not available`);
    return new KeyGenerator();
  }

  init(bits: int): void {
    if (![128, 192, 256].includes(bits))
      throw new InvalidParameterException('Wrong keysize: must be equal to 128, 192 or 256');
    this.#bits = bits;
  }

  generateKey(): SecretKeySpec {
    return new SecretKeySpec(randomBytes(this.#bits / 8), 'AES');
  }
}
setJavaPackage('javax.crypto', { KeyGenerator, SecretKeyFactory });
